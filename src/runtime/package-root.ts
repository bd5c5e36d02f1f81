import { resolve } from 'node:path';

/** This file is two folders deep, as is the bundle in `lib/cli/`. */
export const PACKAGE_ROOT = resolve(import.meta.dirname, '..', '..');
