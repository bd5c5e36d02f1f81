import { isQuery, isTransactionControl, isWrite, splitStatements, type Statement } from '../../sql/statements.ts';

/** What it takes to undo a statement: nothing, making the schema again, or a whole new instance. */
export const DAMAGE = { none: 0, schema: 1, instance: 2 } as const;
export type Damage = (typeof DAMAGE)[keyof typeof DAMAGE];

const WRITING_WORDS = ['INSERT', 'UPDATE', 'DELETE', 'MERGE', 'INTO', 'NEXTVAL', 'SETVAL', 'CREATE', 'EXECUTE'];
const SCHEMA_STATEMENT =
  /^(?:(?:CREATE|ALTER|DROP) (?:OR REPLACE |UNIQUE |TEMP |TEMPORARY |MATERIALIZED )?(?:TABLE|INDEX|VIEW|SEQUENCE|TYPE|EXTENSION)|TRUNCATE|ANALYZE|VACUUM|CLUSTER|REFRESH|EXPLAIN)\b/;
/** The catalogs and the administration functions reach outside the schema. */
const SYSTEM_NAME = /^"?(pg_|lo_|information_schema|set_config)/i;

function damageOfOne(statement: Statement): Damage {
  const { tokens, verb } = statement;
  const keys = tokens.map(({ key }) => key);
  const reads =
    (isQuery(statement) || verb === 'EXPLAIN' || verb === 'SHOW') && !keys.some((key) => WRITING_WORDS.includes(key));
  const system = tokens.flatMap(({ text }, index) =>
    SYSTEM_NAME.test(text) && !/^pg_(typeof|size_pretty|\w*_size)$/i.test(text) ? [index] : [],
  );
  if (system.some((index) => !reads || keys[index + 1] === '(')) return DAMAGE.instance;
  // Settings are discarded before each use anyway.
  if (reads || verb === 'SET' || verb === 'RESET') return DAMAGE.none;
  const staysInSchema =
    isQuery(statement) ||
    isWrite(statement) ||
    isTransactionControl(statement) ||
    SCHEMA_STATEMENT.test(keys.slice(0, 4).join(' '));
  return staysInSchema ? DAMAGE.schema : DAMAGE.instance;
}

/** Anything that is not known to be milder costs the instance, so a mistake here is slow and never wrong. */
export const damageOf = (script: string): Damage =>
  splitStatements(script, 'postgres').reduce<Damage>(
    (worst, statement) => Math.max(worst, damageOfOne(statement)) as Damage,
    DAMAGE.none,
  );
