import {
  isQuery,
  isTransactionControl,
  isWrite,
  splitStatements,
  type Statement,
} from '../../sql/tokens/statements.ts';

/**
 * What a statement may do that the engine's own records would not show: nothing, a change to the dataset's files, as VACUUM
 * makes, or anything at all. This can only condemn an instance. It is `traces.ts` that shows one to be clean.
 */
export const DAMAGE = { none: 0, dataset: 1, instance: 2 } as const;
export type Damage = (typeof DAMAGE)[keyof typeof DAMAGE];

const SESSION_VERBS = ['EXPLAIN', 'SHOW', 'SET', 'RESET', 'PREPARE', 'EXECUTE', 'DEALLOCATE'];
const CATALOG_STATEMENT =
  /^(?:(?:CREATE|ALTER|DROP) (?:OR REPLACE |UNIQUE |TEMP |TEMPORARY |MATERIALIZED )?(?:TABLE|INDEX|VIEW|SEQUENCE|TYPE|EXTENSION)|TRUNCATE|ANALYZE|VACUUM|CLUSTER|REFRESH)\b/;
/** The administration functions reach files and shared memory, and `set_config` can make a custom setting. */
const SYSTEM_FUNCTION = /^"?(pg_(?!(typeof|size_pretty|\w*_size)$)|lo_|set_config)/i;

/** Once made, a setting such as `app.user` stays as an empty string. No view lists it, and DISCARD does not remove it. */
const makesSetting = ({ verb, tokens }: Statement): boolean =>
  (verb === 'SET' || verb === 'RESET') &&
  tokens.slice(1, 4).some(({ kind, text }) => kind !== 'string' && text.includes('.'));

function damageOfOne(statement: Statement): Damage {
  const { tokens, verb } = statement;
  if (tokens.some(({ text }, index) => tokens[index + 1]?.key === '(' && SYSTEM_FUNCTION.test(text)))
    return DAMAGE.instance;
  if (makesSetting(statement)) return DAMAGE.instance;
  if (isQuery(statement) || isWrite(statement) || isTransactionControl(statement) || SESSION_VERBS.includes(verb))
    return DAMAGE.none;
  const opening = tokens.slice(0, 4).map(({ key }) => key);
  return CATALOG_STATEMENT.test(opening.join(' ')) ? DAMAGE.dataset : DAMAGE.instance;
}

/** Anything that is not known to be milder costs the instance. */
export const damageOf = (script: string): Damage =>
  splitStatements(script, 'postgres').reduce<Damage>(
    (worst, statement) => Math.max(worst, damageOfOne(statement)) as Damage,
    DAMAGE.none,
  );
