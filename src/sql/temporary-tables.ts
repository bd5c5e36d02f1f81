import type { Statement } from './statements.ts';
import { nameOf, phraseAt } from './tokens.ts';

/** The name that follows `phrase` and an optional `guard` at the start of a statement, or ''. */
function nameAfter({ tokens }: Statement, phrase: string, guard: string): string {
  if (!phraseAt(tokens, 0, phrase)) return '';
  const at = phrase.split(' ').length;
  return nameOf(tokens[phraseAt(tokens, at, guard) ? at + guard.split(' ').length : at]);
}

/** The temporary table that a statement creates, or ''. */
export const temporaryTableOf = (statement: Statement): string =>
  nameAfter(statement, 'CREATE TEMP TABLE', 'IF NOT EXISTS') ||
  nameAfter(statement, 'CREATE TEMPORARY TABLE', 'IF NOT EXISTS');

export const droppedTableOf = (statement: Statement): string => nameAfter(statement, 'DROP TABLE', 'IF EXISTS');
