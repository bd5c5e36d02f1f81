import { attempt, FailureError } from '../../../../core/failure.ts';
import { code } from '../../../../core/words.ts';
import { quoteName, quoteText } from '../../../../sql/quote.ts';
import type { Workspace } from '../../model/workspace.ts';
import { excerpt, excerpts } from '../parts/excerpt.ts';
import { MissingExtensions } from './missing-extensions.ts';
import { LEFT_OPEN, type ScriptRunner } from './runner.ts';

interface Skip {
  statement: RegExp;
  /** It is tried, and skipped only if it fails in this way. */
  failure?: RegExp;
  /** Without this, the words that `statement` matched. */
  kind?: string;
}

const NO_ROLE = /^(role|database) ".*" does not exist/;

/** What a dump says about the server that it came from. The first that matches counts. */
const SKIPS: Skip[] = [
  { statement: /^(CREATE|ALTER|DROP|COMMENT\s+ON)\s+(DATABASE|TABLESPACE|SUBSCRIPTION)\b/i },
  // The file has been decoded already, and an engine that changed its user could not change back.
  { statement: /^(SET\s+(client_encoding|NAMES)|(RE)?SET\s+SESSION\s+AUTHORIZATION)\b/i },
  {
    statement: /^SET\s+[\w.]+/i,
    failure:
      /^unrecognized configuration|WITH OIDS|cannot be changed|^invalid value for parameter "(default_|lc_)|^role /,
  },
  { statement: /^ALTER\b[^]*\bOWNER\s+TO\b/i, failure: NO_ROLE, kind: 'OWNER TO' },
  { statement: /^(GRANT|REVOKE|ALTER\s+DEFAULT\s+PRIVILEGES)\b/i, failure: NO_ROLE },
  { statement: /^(DROP\s+(ROLE|USER|GROUP|OWNED)|REASSIGN\s+OWNED)\b/i, failure: NO_ROLE },
  { statement: /^ALTER\s+(ROLE|USER)\b(?=[^]*\bIN\s+DATABASE\b)/i, failure: NO_ROLE },
  { statement: /^CREATE\s+(SCHEMA\s+public|ROLE\s+postgres|(PROCEDURAL\s+)?LANGUAGE)\b/i, failure: /already exists/ },
];
/** `pg_dump --clean` starts by dropping what a new database does not have. */
const CLEANING: Skip = { statement: /^(DROP|ALTER\s+TABLE\b[^]*\bDROP)\b/, failure: /does not exist/, kind: 'DROP' };

/** To skip one of these because a role is missing would lose a schema, or change which rows a policy shows. */
const NEEDS_ROLES = /^((CREATE|ALTER|COMMENT\s+ON)\s+(POLICY|SCHEMA|ROLE|USER|GROUP)|DO)\b/i;
const ON_EXTENSION = /^(CREATE|ALTER|COMMENT\s+ON)\s+EXTENSION\b/i;

const SETTINGS = `SELECT name, current_setting(name) FROM pg_settings WHERE source = 'session'
  UNION ALL SELECT 'role', current_setting('role')`;
const SCHEMAS_OFF_PATH = `SELECT DISTINCT schemaname FROM pg_tables
  WHERE schemaname !~ '^(pg_|information_schema$)' AND schemaname <> ALL (current_schemas(true)) ORDER BY 1`;

export async function postgresRunner(workspace: Workspace, isDump: boolean): Promise<ScriptRunner> {
  const textRows = async (query: string): Promise<string[][]> =>
    (await workspace.execute(query)).rows.map((row) => row.map(String));
  const settings = await textRows(SETTINGS);
  const earlierSchemas = (await textRows(SCHEMAS_OFF_PATH)).flat();
  const skips = isDump ? [...SKIPS, CLEANING] : SKIPS;
  const missing = new MissingExtensions();
  const madeRoles: string[] = [];
  let inTransaction = false;

  /** Gives the message of a failure that is tolerated. A savepoint keeps it from aborting the script's transaction. */
  async function tryToRun(statement: string, isTolerated: (message: string) => boolean): Promise<string | undefined> {
    if (inTransaction) await workspace.execute('SAVEPOINT rowcraft_import');
    const outcome = await attempt(workspace.execute(statement));
    const hasFailed = outcome instanceof FailureError;
    if (hasFailed && !isTolerated(outcome.message)) throw outcome;
    if (inTransaction && hasFailed) await workspace.execute('ROLLBACK TO rowcraft_import');
    if (inTransaction) await workspace.execute('RELEASE rowcraft_import');
    return hasFailed ? outcome.message : undefined;
  }

  async function runWithRoles(statement: string): Promise<void> {
    const roleIn = (message = ''): string | undefined => /^role "(.+)" does not exist/.exec(message)?.[1];
    const isNew = (role: string | undefined): boolean => role !== undefined && !madeRoles.includes(role);
    for (let role; (role = roleIn(await tryToRun(statement, (message) => isNew(roleIn(message)))));) {
      await workspace.execute(`CREATE ROLE ${quoteName(role)}`);
      madeRoles.push(role);
    }
  }

  /** Gives the kind of statement that it was, if it was skipped. */
  async function runOrSkip(statement: string): Promise<string | undefined> {
    const skip = skips.find((candidate) => candidate.statement.test(statement));
    if (skip) {
      const { failure } = skip;
      if (failure && !(await tryToRun(statement, (message) => failure.test(message)))) return undefined;
      return excerpt(skip.kind ?? skip.statement.exec(statement)?.[0] ?? statement);
    }
    const onExtension = ON_EXTENSION.exec(statement)?.[0];
    if (onExtension) return (await tryToRun(statement, (message) => missing.excuses(message))) && excerpt(onExtension);
    await (NEEDS_ROLES.test(statement) ? runWithRoles(statement) : workspace.execute(statement));
    return undefined;
  }

  const roleNotes = (): string[] =>
    madeRoles.length === 0
      ? []
      : [`Made the roles that the script names and does not make itself: ${excerpts(madeRoles)}.`];

  async function reachNewSchemas(): Promise<string[]> {
    const schemas = (await textRows(SCHEMAS_OFF_PATH)).flat().filter((name) => !earlierSchemas.includes(name));
    if (schemas.length === 0) return [];
    const added = quoteText(schemas.map(quoteName).join(', '));
    await workspace.execute(
      `SELECT set_config('search_path', concat_ws(', ', nullif(current_setting('search_path'), ''), ${added}), false)`,
    );
    return [`Added ${excerpts(schemas)} to ${code('search_path')}, so that tables there are found by name.`];
  }

  return {
    async run(statement) {
      const skipped = await runOrSkip(statement);
      if (skipped) return skipped;
      if (/^(BEGIN|START)\b/i.test(statement)) inTransaction = true;
      else if (/^(COMMIT|END|ABORT|ROLLBACK)\b(?![^]*\b(TO|AND\s+CHAIN)\b)/i.test(statement)) inTransaction = false;
      return undefined;
    },
    adviceOn: (message) => missing.adviceOn(message),
    async finish() {
      if (inTransaction) await workspace.execute('COMMIT');
      // A dump empties search_path, and turns off checks that the reader's own statements should get.
      await workspace.execute('RESET ALL');
      for (const [name = '', value = ''] of settings) {
        await workspace.execute(`SELECT set_config(${quoteText(name)}, ${quoteText(value)}, false)`);
      }
      return [...(inTransaction ? [LEFT_OPEN] : []), ...missing.notes, ...roleNotes(), ...(await reachNewSchemas())];
    },
  };
}
