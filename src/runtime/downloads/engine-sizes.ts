// A download of any other size is not the file. A test holds each size to its package.
export const SQLITE_BYTES = 688_280;

export const PGLITE_BYTES = { wasm: 9_468_638, data: 6_339_387 };

/** Unpacked. The build makes it: see `initdb-entry.ts`. */
export const EMPTY_DIRECTORY_BYTES = 9_323_582;

/** It changes with PGlite's version. */
export const EMPTY_DIRECTORY_NAME = `postgres-${PGLITE_BYTES.wasm}-${EMPTY_DIRECTORY_BYTES}`;

/** Unpacked, as some hosts have the browser unpack a `.gz` file. */
export const EXTENSION_BYTES = {
  hstore: 81_920,
  pageinspect: 71_680,
  pg_freespacemap: 10_240,
  pg_trgm: 61_440,
  pg_visibility: 20_480,
};
