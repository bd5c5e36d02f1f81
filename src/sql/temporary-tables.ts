import type { Statement } from './tokens/statements.ts';
import { findPhrase, nameOf, phraseAt } from './tokens/tokens.ts';

/** The name that follows `phrase` and an optional `guard` at the start of a statement, or ''. */
function nameAfter({ tokens }: Statement, phrase: string, guard: string): string {
  if (!phraseAt(tokens, 0, phrase)) return '';
  const at = phrase.split(' ').length;
  return nameOf(tokens[phraseAt(tokens, at, guard) ? at + guard.split(' ').length : at]);
}

/** The name in PostgreSQL's `SELECT … INTO TEMP name`, or ''. */
function selectedInto({ verb, tokens }: Statement): string {
  const [into = NaN] = verb === 'SELECT' ? findPhrase(tokens, 'INTO') : [];
  const isTemporary = ['TEMP', 'TEMPORARY'].includes(tokens[into + 1]?.key ?? '');
  return isTemporary ? nameOf(tokens[into + (tokens[into + 2]?.key === 'TABLE' ? 3 : 2)]) : '';
}

/** The temporary table that a statement creates, or ''. */
export const temporaryTableOf = (statement: Statement): string =>
  nameAfter(statement, 'CREATE TEMP TABLE', 'IF NOT EXISTS') ||
  nameAfter(statement, 'CREATE TEMPORARY TABLE', 'IF NOT EXISTS') ||
  selectedInto(statement);

export const droppedTableOf = (statement: Statement): string => nameAfter(statement, 'DROP TABLE', 'IF EXISTS');
