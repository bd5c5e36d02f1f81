// Where statements begin and end, and what stands around them.

import { RESERVED } from '../../../../sql/keywords.ts';
import { insertAt, Outline, single } from '../../../../sql/outline.ts';
import { statementName } from '../../../../sql/statement-name.ts';
import { isQuery, isWrite, type Statement } from '../../../../sql/tokens/statements.ts';
import { clauseStarting } from '../../../explain/clause-order.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { TESTS, type Repair } from '../../../explain/repairs.ts';
import { isSyntaxError, VERBS } from '../../../explain/syntax.ts';
import { levelBefore } from '../../../explain/unclosed.ts';
import type { Diagnosis } from '../diagnosis.ts';
import { remove, repair, span } from './remedy.ts';

const PROSE = 'The database cannot read this as a part of the SQL. It is not marked as a comment.';
const CODE_WORDS = /\b(FROM|WHERE|JOIN|GROUP BY|ORDER BY|HAVING|VALUES|SET)\b|[=<>*]/;
const STATEMENT_START =
  /\b(?:select\s|with\s+(?:recursive\s+)?\w+\s*(?:as\s*)?\(|insert\s+into\s|update\s+\w+\s+set\s|delete\s+from\s|create\s+(?:unique\s+)?(?:table|index|view)\s)/gi;

const isStatement = (statement: Statement): boolean =>
  VERBS.includes(statement.verb) || isQuery(statement) || isWrite(statement);

/** Whether a statement is the rest of the one before it. */
export const isCutOff = ({ statements, statement }: Diagnosis): boolean =>
  statement !== statements[0] && statement.verb === 'FROM';

function isOnlyCtes({ sql }: Statement, { outline: { dialect } }: Inquiry): boolean {
  const outline = new Outline(sql, dialect);
  return outline.queries[0]?.ctes.at(-1)?.end === outline.whole.end;
}

/** A semicolon before or after the statement that cuts it in two. */
function semicolons({ statements, statement, stop, inquiry }: Diagnosis): Repair[] {
  const next = statements[statements.indexOf(statement) + 1];
  const previous = statements[statements.indexOf(statement) - 1];
  const cuts = [
    ...(previous && (stop === 0 || isOnlyCtes(previous, inquiry)) ? [statement] : []),
    ...(next && (stop === inquiry.outline.whole.end || !isStatement(next)) ? [next] : []),
  ];
  return cuts.flatMap(({ semicolonBefore = 0, from: after, verb }) => {
    const from = semicolonBefore - statement.from;
    const says = 'A semicolon ends a statement. This one cuts the statement off from what follows.';
    const space = after === semicolonBefore + 1 ? ' ' : '';
    const isInList = after !== statement.from && levelBefore(inquiry.outline, inquiry.outline.whole.end).opener >= 0;
    const hasFrom = statements.some(({ tokens, from }) => from < after && tokens.some(({ key }) => key === 'FROM'));
    const isPlain = RESERVED.has(verb) || verb === ')' || (after !== statement.from && !isInList);
    return [
      repair(says, isPlain ? 0.7 : 1.4, { from, to: from + 1, text: space }),
      repair(says, isInList || !(RESERVED.has(verb) || hasFrom) ? 1 : 1.5, { from, to: from + 1, text: `,${space}` }),
    ];
  });
}

/** Words before, after or between statements. */
function prose({ statements, statement, stop, inquiry: { outline } }: Diagnosis): Repair[] {
  const { sql } = statement;
  const cut = (from: number, to: number, doubt: number): Repair => repair(PROSE, doubt, { from, to, text: '' });
  if (stop === undefined) return [];
  if (stop > 1 || (stop === 1 && isStatement(statement))) {
    // Prose after a query starts a line, or is a comment of another language. Its first word may pass for an alias.
    return [stop, stop - 1, stop - 2, stop - 3].flatMap((index) => {
      const { from, key } = outline.token(index);
      const end = outline.token(index - 1).to;
      const line = /^[^\r\n]*/.exec(sql.slice(from))?.[0] ?? '';
      if (key === '#' || sql.startsWith('//', from)) {
        return [
          repair('This is not how a comment starts in SQL.', 1, { from, to: from + (key === '#' ? 1 : 2), text: '--' }),
        ];
      }
      const isWords = /^\p{L}[\p{L}'’]*,? \p{L}+|^\p{L}+[!?.]/u.test(line) && !CODE_WORDS.test(sql.slice(from));
      return index > 1 && isWords && !TESTS.has(outline.key(index - 1))
        ? [cut(end, sql.length, sql.slice(end, from).includes('\n') ? 2.2 : 4.5)]
        : [];
    });
  }
  const starts = [...sql.matchAll(STATEMENT_START)]
    .map(({ index }) => index)
    .filter((index) => index > 0 && !CODE_WORDS.test(sql.slice(0, index).replace(/>\s*$/, '')));
  const comment = /^(#|\/\/)/.exec(sql)?.[0];
  return [
    ...(comment
      ? [repair('This is not how a comment starts in SQL.', 0.8, { from: 0, to: comment.length, text: '--' })]
      : []),
    ...starts.slice(0, 3).map((index) => cut(0, index, 2)),
    ...(statements.some(isStatement) && !CODE_WORDS.test(sql) && starts.length === 0
      ? [without(statements, statement, PROSE, 2.5)]
      : []),
  ];
}

function without(statements: Statement[], statement: Statement, says: string, doubt: number): Repair {
  const next = statements[statements.indexOf(statement) + 1];
  const from = next ? 0 : (statement.semicolonBefore ?? statement.from) + 1 - statement.from;
  return repair(says, doubt, { from, to: next ? next.from - statement.from : statement.sql.length, text: '' });
}

/** A statement that starts before the last one has ended. */
async function runOn(inquiry: Inquiry, stop: number): Promise<Repair[]> {
  const { outline } = inquiry;
  const repairs: Repair[] = [];
  for (const at of [stop, stop - 1]) {
    if (at < 1 || !VERBS.includes(outline.key(at)) || levelBefore(outline, at).opener >= 0) continue;
    const first = span(0, at);
    if (isSyntaxError(await inquiry.complaint(outline.text(first)))) continue;
    const isQueryToo = outline.key(at) === 'SELECT' && ['SELECT', 'WITH'].includes(outline.key(0));
    const says = 'A new statement starts after this place. Nothing ends the one before it.';
    if (isQueryToo && !outline.all(first).some((index) => clauseStarting(outline, index) === 'FROM')) {
      repairs.push(
        repair('A query has only one `SELECT`. It takes a list of columns.', 1.2, { ...single(at), text: ',' }),
      );
      continue;
    }
    repairs.push(repair(says, isQueryToo ? 1.6 : 0.8, insertAt(at, ';')));
    const combined = 'Two queries stand side by side here. Nothing combines them or ends the first.';
    if (isQueryToo)
      repairs.push(
        ...['UNION', 'UNION ALL', 'EXCEPT', 'INTERSECT'].map((text) => repair(combined, 2.1, insertAt(at, text))),
      );
  }
  return repairs;
}

/** Where only a query is asked for: what stands around one, or beside it. */
function notAQuery({ statements, statement, inquiry: { outline } }: Diagnosis): Repair[] {
  const says = `This exercise asks only for a query. \`${statementName(statement)}\` cannot be a part of the answer.`;
  const [query] = outline.queries;
  if (statements.some(isQuery)) return [without(statements, statement, says, 3)];
  return query && query.start > 0 && !isWrite(statement) ? [repair(says, 2, remove(span(0, query.start)))] : [];
}

export async function scriptRepairs(diagnosis: Diagnosis): Promise<Repair[]> {
  const { inquiry, failure, stop } = diagnosis;
  if (failure.reason === 'refused') return notAQuery(diagnosis);
  return [...semicolons(diagnosis), ...prose(diagnosis), ...(stop === undefined ? [] : await runOn(inquiry, stop))];
}
