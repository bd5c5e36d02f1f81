/** The files that a browser fetches to start PostgreSQL, before any compression by the host. A test holds it to PGlite's own. */
export const POSTGRES_BYTES = 16_108_697;

export const POSTGRES_SIZE = `${Math.round(POSTGRES_BYTES / 1e6)} MB`;

export const POSTGRES_LABEL = `PostgreSQL (${POSTGRES_SIZE} on first run)`;
