/** The files that a browser fetches to start PostgreSQL, before any compression by the host. A test holds it to those files. */
export const POSTGRES_BYTES = 16_990_000;

export const POSTGRES_SIZE = `${Math.round(POSTGRES_BYTES / 1e6)} MB`;

export const POSTGRES_LABEL = `PostgreSQL (${POSTGRES_SIZE} on first run)`;
