import type { Statement } from './tokens/statements.ts';

const OBJECTS = `ACCESS METHOD,AGGREGATE,CAST,COLLATION,DATABASE,DEFAULT PRIVILEGES,DOMAIN,EVENT TRIGGER,EXTENSION,FUNCTION,GROUP,INDEX,LANGUAGE,OPERATOR,OWNED,POLICY,PROCEDURE,PUBLICATION,ROLE,ROUTINE,RULE,SCHEMA,SEQUENCE,SERVER,STATISTICS,SUBSCRIPTION,SYSTEM,TABLE,TABLESPACE,TEXT SEARCH,TRIGGER,TYPE,USER,VIEW`;
const MODIFIERS = `OR REPLACE,CONSTRAINT,FOREIGN,GLOBAL,LOCAL,MATERIALIZED,RECURSIVE,TEMP,TEMPORARY,UNIQUE,UNLOGGED,VIRTUAL`;
const anyOf = (list: string): string => `(?:${list.replaceAll(',', '|')})`;

const LONG_NAME = new RegExp(
  `^(?:(?:CREATE|DROP|ALTER|REFRESH)(?: ${anyOf(MODIFIERS)})* ${anyOf(OBJECTS)}|START TRANSACTION|COMMENT ON|(?:SET|RESET|PRAGMA)(?: SESSION| LOCAL)? (?:TIME ZONE|\\w+(?: \\. \\w+)?))(?= |$)`,
);

/** What a statement is called, such as `CREATE TEMP VIEW` or `WITH … DELETE`. */
export function statementName({ tokens, verb }: Statement): string {
  if (tokens[0]?.key === 'WITH') return `WITH … ${verb}`;
  const opening = tokens.slice(0, 8).map(({ key }) => key);
  return LONG_NAME.exec(opening.join(' '))?.[0].replace(' . ', '.') ?? verb;
}
