import { resolve } from 'node:path';

/** The folder that the site is built from. */
export const CONTENT_DIR = resolve(process.env.CONTENT_DIR || 'content');
