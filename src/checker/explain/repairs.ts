import { code } from '../../core/words.ts';
import { COMPARISONS } from '../../sql/conditions.ts';
import { RESERVED } from '../../sql/keywords.ts';
import { insertAt, replace, single, type Edit, type Outline } from '../../sql/outline.ts';
import { nameOf } from '../../sql/tokens/tokens.ts';
import { clauseStarting, SET_OPERATORS } from './clause-order.ts';
import { shown, words, type Finding, type Inquiry } from './inquiry.ts';
import { nearest } from './nearest.ts';

/** A guess at a slip, with the edit that would mend it. The engine says whether it does. */
export interface Repair extends Finding {
  edit: Edit;
  /** `plain` holds even if the engine cannot be asked. `weak` holds only if the whole statement then compiles. */
  evidence?: 'plain' | 'weak';
}

const KEYWORDS = [
  ...words(`SELECT FROM WHERE GROUP ORDER BY HAVING LIMIT OFFSET JOIN INNER LEFT RIGHT OUTER CROSS ON USING AND OR NOT
  NULL LIKE BETWEEN IN IS AS ASC DESC DISTINCT CASE WHEN THEN ELSE END UNION EXCEPT INTERSECT EXISTS WITH RECURSIVE OVER
  PARTITION ROWS UNBOUNDED PRECEDING FOLLOWING CURRENT INSERT INTO VALUES UPDATE SET DELETE RETURNING CREATE TABLE INDEX
  VIEW DROP ALTER PRIMARY FOREIGN KEY REFERENCES UNIQUE BEGIN COMMIT ROLLBACK EXPLAIN`),
  ...['GROUP BY', 'ORDER BY', 'PARTITION BY', 'INNER JOIN', 'LEFT JOIN', 'UNION ALL'],
];
/** Reserved words that people reach for as names. */
const NOUNS = words('ORDER GROUP TABLE INDEX VALUES CHECK DEFAULT REFERENCES TRANSACTION PRIMARY UNIQUE LIMIT TO USER');
const MISSING_WORDS = words('ON THEN WHEN WHERE FROM JOIN AS INTO SET VALUES SELECT');
const TESTS = new Set([...COMPARISONS, 'LIKE', 'IN', 'IS', 'BETWEEN']);

const isName = (outline: Outline, index: number): boolean =>
  nameOf(outline.token(index)) !== '' && (!RESERVED.has(outline.key(index)) || outline.key(index - 1) === '.');

/** Whether a token ends what stands before it: a clause, a closing bracket or the end of the text. */
export const isBoundary = ({ outline }: Inquiry, index: number): boolean =>
  index >= outline.whole.end ||
  clauseStarting(outline, index) !== '' ||
  [')', ...SET_OPERATORS].includes(outline.key(index));

function commas(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const stray = (index: number, explanation: string): Repair => {
    return { edit: replace(single(index), ''), mark: single(index), explanation };
  };
  if (outline.key(at - 1) === ',' && (isBoundary(inquiry, at) || outline.key(at) === ',')) {
    const explanation = 'Nothing follows this comma in its list. Remove it, or add the item that is missing.';
    return [{ ...stray(at - 1, explanation), evidence: 'plain' }];
  }
  if (outline.key(at) !== ',') return [];
  const removal = stray(at, 'This comma does not belong here. Commas go only between the items of a list.');
  if (!['WHERE', 'HAVING'].includes(inquiry.clauseAt(at))) return [removal];
  const explanation = 'Conditions are joined with `AND` or `OR`, not with commas. For a list of values, use `IN (…)`.';
  return [removal, { edit: replace(single(at), 'AND'), mark: single(at), explanation }];
}

function misspellings({ outline, schema }: Inquiry, index: number): Repair[] {
  const { kind, key, text } = outline.token(index);
  const isKnown = schema.tables.some((table) =>
    [table, ...table.columns].some(({ name }) => name.toUpperCase() === key),
  );
  if (kind !== 'word' || isKnown || RESERVED.has(key) || KEYWORDS.includes(key)) return [];
  return nearest(key, KEYWORDS)
    .slice(0, 3)
    .map((keyword, rank) => ({
      edit: replace(single(index), keyword),
      mark: single(index),
      explanation: `${shown(text)} is not an SQL keyword. Did you mean ${code(keyword)}?`,
      evidence: rank === 0 && key.length > 4 ? 'plain' : undefined,
    }));
}

function reservedName({ outline, schema }: Inquiry, index: number): Repair[] {
  const { key, text } = outline.token(index);
  const isLabel = ['AS', '.'].includes(outline.key(index - 1)) && [',', 'FROM'].includes(outline.key(index + 1));
  if (!(NOUNS.includes(key) || (isLabel && RESERVED.has(key))) || outline.key(index + 1) === 'BY') return [];
  const followsFrom = ['FROM', 'JOIN', 'INTO', 'UPDATE'].includes(outline.key(index - 1));
  const tables = followsFrom ? schema.tables.map(({ name }) => name) : [];
  const [table] = nearest(text, tables);
  const advice = table
    ? `Did you mean the table ${shown(table)}?`
    : `Choose another name, or put it in double quotes: ${code(`"${text}"`)}.`;
  const explanation = `${code(text)} is a reserved word, so it cannot be a name as it stands. ${advice}`;
  return [{ edit: replace(single(index), `"${table ?? text}"`), mark: single(index), explanation }];
}

/** Words with spaces between them, where one value or one name was meant. */
function unquotedWords({ outline }: Inquiry, at: number): Repair[] {
  const mark = { start: at - 1, end: at };
  while (outline.token(mark.end).kind === 'word' && isName(outline, mark.end)) mark.end++;
  if (mark.end === at || outline.token(at - 1).kind !== 'word' || ['(', '.'].includes(outline.key(mark.end))) return [];
  const text = outline.text(mark);
  const before = outline.key(at - 2);
  if (before !== 'AS' && !TESTS.has(before)) return [];
  const explanation =
    before === 'AS'
      ? `A name with a space in it needs double quotes: ${shown(`"${text}"`)}. If these are two columns, put a comma between them.`
      : `Text needs single quotes around it: ${shown(`'${text}'`)}.`;
  return [{ edit: replace(mark, before === 'AS' ? 'x' : "'x'"), mark, explanation }];
}

function omissions(inquiry: Inquiry, index: number): Repair[] {
  const { outline } = inquiry;
  const before = outline.key(index - 1);
  if (index < 1 || index >= outline.whole.end) return [];
  const missing = (text: string, name = code(text)): Repair => ({
    edit: insertAt(index, text),
    mark: { start: index - 1, end: index + 1 },
    explanation: `${name} seems to be missing between ${inquiry.show(index - 1)} and ${inquiry.show(index)}.`,
    evidence: 'weak',
  });
  const testsAt = (offsets: number[]): boolean => offsets.some((offset) => TESTS.has(outline.key(index + offset)));
  // What follows a whole query is in no clause.
  const clause = inquiry.clauseAt(index) || inquiry.clauseAt(index - 1);
  const startsValue = isName(outline, index) || ['string', 'number'].includes(outline.token(index).kind);
  const comma = missing(',', 'A comma');
  const needsComma = (startsValue || ['CASE', 'CAST'].includes(outline.key(index))) && before !== ',';
  return [
    ...(needsComma && clause !== 'FROM' && clause !== 'LIMIT' ? [{ ...comma, evidence: undefined }] : []),
    ...(startsValue && testsAt([1, 3]) && testsAt([-2, -3, -4]) ? [missing('AND', '`AND` or `OR`')] : []),
    ...(startsValue && /^(WHERE|AND|OR)$/.test(outline.key(index - 2))
      ? [missing('=', 'A comparison such as `=`')]
      : []),
    ...(startsValue || outline.key(index) === '(' ? MISSING_WORDS.map((word) => missing(word)) : []),
  ];
}

/** The slips that could make the engine stop at `at`, likeliest first. */
export function repairsAt(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const before = outline.key(at - 1);
  const by: Repair = {
    edit: insertAt(at, 'BY'),
    mark: single(at - 1),
    explanation: `${code(before)} needs \`BY\` after it: ${code(`${before} BY`)}.`,
    evidence: 'plain',
  };
  // A word that was taken for an alias moves the engine's complaint a token or two on.
  const gaps = ['(', '.', 'AS'].includes(outline.key(at)) || TESTS.has(outline.key(at)) ? [at - 1, at] : [at, at - 1];
  return [
    ...commas(inquiry, at),
    ...[at, at - 1, at - 2].flatMap((index) => misspellings(inquiry, index)),
    ...(['ORDER', 'GROUP', 'PARTITION'].includes(before) && outline.key(at) !== 'BY' ? [by] : []),
    ...[at, at - 1].flatMap((index) => reservedName(inquiry, index)),
    ...unquotedWords(inquiry, at),
    ...gaps.flatMap((index) => omissions(inquiry, index)),
  ];
}
