import {
  isQuery,
  isTransactionControl,
  isWrite,
  splitStatements,
  type Statement,
} from '../../sql/tokens/statements.ts';
import { codeTokens, nameOf, unquoted, type Token } from '../../sql/tokens/tokens.ts';

/**
 * What a statement may do that the engine's own records would not show: nothing, a change to the dataset's files, as VACUUM
 * makes, or anything at all. This can only condemn an instance. It is `traces.ts` that shows one to be clean.
 */
export const DAMAGE = { none: 0, dataset: 1, instance: 2 } as const;
export type Damage = (typeof DAMAGE)[keyof typeof DAMAGE];

const SESSION_VERBS = ['EXPLAIN', 'SHOW', 'SET', 'RESET', 'PREPARE', 'EXECUTE', 'DEALLOCATE', 'CALL'];
const CATALOG_STATEMENT =
  /^(?:(?:CREATE|ALTER|DROP) (?:OR REPLACE |UNIQUE |TEMP |TEMPORARY |MATERIALIZED )?(?:TABLE|INDEX|VIEW|SEQUENCE|TYPE|EXTENSION|POLICY|TRIGGER|SCHEMA|DOMAIN)|DROP (?:FUNCTION|PROCEDURE)|GRANT|REVOKE|TRUNCATE|ANALYZE|VACUUM|CLUSTER|REFRESH)\b/;
const NEW_ROUTINE = /^CREATE (?:OR REPLACE )?(?:FUNCTION|PROCEDURE)\b/;
/** The administration functions reach files and shared memory, and `set_config` can make a custom setting. */
const SYSTEM_FUNCTION = /^"?(pg_(?!(typeof|size_pretty|\w*_size)$)|lo_|set_config)/i;
/** In a routine, these reach files, or run code that is not there to be read. */
const OPEN_ENDED_WORDS = ['ALTER', 'COPY', 'CREATE', 'DO', 'EXECUTE', 'LOAD'];

const callsSystem = (tokens: readonly Token[]): boolean =>
  tokens.some(({ text }, index) => tokens[index + 1]?.key === '(' && SYSTEM_FUNCTION.test(text));

/** Once made, a setting such as `app.user` stays as an empty string. No view lists it, and DISCARD does not remove it. */
const makesSetting = (tokens: readonly Token[], at: number): boolean =>
  ['SET', 'RESET'].includes(tokens[at]?.key ?? '') &&
  tokens.slice(at + 1, at + 4).some(({ kind, text }) => kind !== 'string' && text.includes('.'));

/** Whether the routine that these tokens define can do no more than the statements that are known to be mild. */
function isPlainRoutine(definition: readonly Token[]): boolean {
  const bodies = definition.filter(({ kind }) => kind === 'string');
  // Escapes could spell any word.
  if (bodies.some(({ text }) => !/^['$]/.test(text))) return false;
  const languages = definition.filter((_, at) => definition[at - 1]?.key === 'LANGUAGE');
  if (languages.some((name) => !['sql', 'plpgsql'].includes(nameOf(name)))) return false;
  const tokens = [...definition.slice(1), ...bodies.flatMap((body) => codeTokens(unquoted(body), 'postgres'))];
  return (
    !callsSystem(tokens) && !tokens.some(({ key }, at) => OPEN_ENDED_WORDS.includes(key) || makesSetting(tokens, at))
  );
}

const openingOf = ({ tokens }: Statement): string =>
  tokens
    .slice(0, 4)
    .map(({ key }) => key)
    .join(' ');

/** The names of all the routines that a script defines, unless all are plain: a plain one may call another. */
export function openEndedRoutines(script: string): string[] {
  if (!/\b(function|procedure)\b/i.test(script)) return [];
  const definitions = splitStatements(script, 'postgres').filter((statement) => NEW_ROUTINE.test(openingOf(statement)));
  if (definitions.every(({ tokens }) => isPlainRoutine(tokens))) return [];
  return definitions.map(({ tokens }) => nameOf(tokens.find((_, at) => tokens[at + 1]?.key === '(')));
}

/** A string may be the body of a new routine. */
const callsAny = (tokens: readonly Token[], routines: readonly string[]): boolean =>
  tokens.some((token, at) =>
    token.kind === 'string'
      ? routines.some((name) => token.text.toLowerCase().includes(name))
      : tokens[at + 1]?.key === '(' && routines.includes(nameOf(token)),
  );

function damageOfOne(statement: Statement, openEnded: readonly string[]): Damage {
  const { tokens, verb } = statement;
  if (callsSystem(tokens) || makesSetting(tokens, 0) || callsAny(tokens, openEnded)) return DAMAGE.instance;
  if (isQuery(statement) || isWrite(statement) || isTransactionControl(statement) || SESSION_VERBS.includes(verb))
    return DAMAGE.none;
  const opening = openingOf(statement);
  const isMild = NEW_ROUTINE.test(opening) ? isPlainRoutine(tokens) : CATALOG_STATEMENT.test(opening);
  return isMild ? DAMAGE.dataset : DAMAGE.instance;
}

/** Anything that is not known to be milder costs the instance, and so does a call of one of the dataset's `openEnded` routines. */
export const damageOf = (script: string, openEnded: readonly string[] = []): Damage =>
  splitStatements(script, 'postgres').reduce<Damage>(
    (worst, statement) => Math.max(worst, damageOfOne(statement, openEnded)) as Damage,
    DAMAGE.none,
  );
