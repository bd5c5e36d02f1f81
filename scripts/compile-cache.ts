// Tests start many processes and threads, and each would strip the types from the same source and compile it again.
import { resolve } from 'node:path';

process.env.NODE_COMPILE_CACHE ??= resolve('.cache', 'compiled');
