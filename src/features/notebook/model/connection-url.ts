import type { EngineName } from '../../../core/exercise.ts';

/** What matters of an SQLAlchemy URL. Its password is never read. */
export interface ConnectionUrl {
  /** As written, without its driver: `postgresql`, `mysql`. */
  dialect: string;
  /** The engine that stands in for it. */
  engine: EngineName;
  /** Whether that engine speaks its dialect. */
  native: boolean;
  /** A name, or for SQLite a path. It is '' for a database in memory. */
  database: string;
  /** What ipython-sql calls the connection: `user@database`. */
  alias: string;
  /** The same for every URL of one database, whoever the user is. */
  address: string;
}

const URL_PARTS = /^([a-z]\w*)(?:\+\w+)?:\/\/(?:([^:/@]*)(?::[^@]*(?:@[^@/?]*)*)?@)?([^/?]*)(?:\/([^?]*))?/i;

export const baseName = (path: string): string => path.replace(/^.*[\\/]/, '');

export const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\.[^.]*$/, '');

export function readConnectionUrl(text: string): ConnectionUrl | undefined {
  const [, scheme, user = '', host = '', path = ''] = URL_PARTS.exec(text) ?? [];
  if (scheme === undefined) return undefined;
  const dialect = scheme.toLowerCase();
  const engine = dialect.startsWith('postgres') ? 'postgres' : 'sqlite';
  const native = engine === 'postgres' || dialect === 'sqlite';
  const database = path === ':memory:' ? '' : path.replace(/^\.\//, '');
  const server = host.replace(/:5432$/, '').replace(/^(?:localhost|127\.0\.0\.1)/, '');
  return {
    dialect,
    engine,
    native,
    database,
    alias:
      user || (database && dialect !== 'sqlite') ? `${user}@${database}` : `${dialect}://${database && `/${database}`}`,
    address: `${native ? engine : dialect}://${server}/${database}`,
  };
}
