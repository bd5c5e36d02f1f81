import type { Place } from '../../core/outcome.ts';
import { code } from '../../core/words.ts';
import { COMPARISONS } from '../../sql/conditions.ts';
import { RESERVED } from '../../sql/keywords.ts';
import { insertAt, replace, single, type Edit, type Outline } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import { nameOf } from '../../sql/tokens/tokens.ts';
import { clauseStarting, SET_OPERATORS } from './clause-order.ts';
import { words, type Finding, type Inquiry } from './inquiry.ts';
import { shown } from './shown.ts';
import { nearest } from './nearest.ts';

/** An edit of tokens, or of characters where a token is too much. It may have words of its own. */
export type Change = (Edit | (Place & { text: string })) & { says?: string };

/** Edits that may fix one fault. The engine says whether they do. */
export interface Repair {
  edits: Change[];
  /** What is wrong, without the fix. */
  says: string;
  /** How unlikely it is to be what the reader meant: 1 for a plain slip, 3 for a guess, 5 or more for a last resort. */
  doubt: number;
  mistake?: string;
}

/** A repair that is likely enough to explain an error by. */
export interface Guess extends Finding, Repair {
  edits: Edit[];
  /** `plain` holds even if the engine cannot be asked. `weak` holds only if the whole statement then compiles. */
  evidence?: 'plain' | 'weak';
}

export const KEYWORDS = [
  ...words(`SELECT FROM WHERE GROUP ORDER BY HAVING LIMIT OFFSET JOIN INNER LEFT RIGHT OUTER CROSS ON USING AND OR NOT
  NULL LIKE BETWEEN IN IS AS ASC DESC DISTINCT CASE WHEN THEN ELSE END UNION EXCEPT INTERSECT EXISTS WITH RECURSIVE OVER
  PARTITION ROWS UNBOUNDED PRECEDING FOLLOWING CURRENT INSERT INTO VALUES UPDATE SET DELETE RETURNING CREATE TABLE INDEX
  VIEW DROP ALTER PRIMARY FOREIGN KEY REFERENCES UNIQUE BEGIN COMMIT ROLLBACK EXPLAIN`),
  ...['GROUP BY', 'ORDER BY', 'PARTITION BY', 'INNER JOIN', 'LEFT JOIN', 'UNION ALL'],
];
/** Reserved words that people often use as names. */
const NOUNS = words('ORDER GROUP TABLE INDEX VALUES CHECK DEFAULT REFERENCES TRANSACTION PRIMARY UNIQUE LIMIT TO USER');
/** Keywords that are often left out, each with what it would begin. */
const MISSING_WORDS: Record<string, string> = {
  ON: 'the condition of the join',
  THEN: 'the result of this branch',
  WHEN: 'the condition of this branch',
  WHERE: 'the condition that filters the rows',
  FROM: 'the table',
  JOIN: 'the next table',
  AS: '',
  INTO: 'the table that gets the rows',
  SET: 'the columns to change',
  VALUES: 'the new rows',
  SELECT: 'the columns to return',
};
export const TESTS = new Set([...COMPARISONS, 'LIKE', 'IN', 'IS', 'BETWEEN']);

export const isName = (outline: Outline, index: number): boolean =>
  nameOf(outline.token(index)) !== '' && (!RESERVED.has(outline.key(index)) || outline.key(index - 1) === '.');

/** Whether a token ends what stands before it: a clause, a closing parenthesis or the end of the text. */
export const isBoundary = ({ outline }: Inquiry, index: number): boolean =>
  index >= outline.whole.end ||
  clauseStarting(outline, index) !== '' ||
  [')', ...SET_OPERATORS].includes(outline.key(index));

export const COMMA_IN_CONDITION = 'A comma cannot join two conditions. Decide whether both must be true.';

function commas(inquiry: Inquiry, at: number): Guess[] {
  const { outline } = inquiry;
  const stray = (index: number, says: string, advice: string): Guess => {
    return {
      edits: [replace(single(index), '')],
      mark: single(index),
      explanation: `${says} ${advice}`,
      says,
      doubt: 1.2,
    };
  };
  if (outline.key(at - 1) === ',' && (isBoundary(inquiry, at) || outline.key(at) === ',')) {
    const removal = stray(
      at - 1,
      'Nothing follows this comma in its list.',
      'Remove it, or add the item that is missing.',
    );
    return [{ ...removal, doubt: 0.5, evidence: 'plain' }];
  }
  if (outline.key(at) !== ',') return [];
  const removal = stray(at, 'This comma does not belong here.', 'Commas go only between the items of a list.');
  if (!['WHERE', 'HAVING'].includes(inquiry.clauseAt(at))) return [removal];
  const explanation = 'Conditions are joined with `AND` or `OR`, not with commas. For a list of values, use `IN (…)`.';
  return [
    removal,
    { edits: [replace(single(at), 'AND')], mark: single(at), explanation, says: COMMA_IN_CONDITION, doubt: 1.2 },
  ];
}

export const notAKeyword = (text: string): string =>
  `${shown(text)} is not a word of SQL. This looks like a misspelt keyword.`;

function misspellings({ outline, schema }: Inquiry, index: number): Guess[] {
  const { kind, key, text } = outline.token(index);
  const isKnown = schema.tables.some((table) =>
    [table, ...table.columns].some(({ name }) => name.toUpperCase() === key),
  );
  if (kind !== 'word' || isKnown || RESERVED.has(key) || KEYWORDS.includes(key)) return [];
  return nearest(key, KEYWORDS)
    .slice(0, 3)
    .map((keyword, rank) => ({
      edits: [replace(single(index), keyword)],
      says: notAKeyword(text),
      doubt: 0.8 + rank / 10,
      mark: single(index),
      explanation: `${shown(text)} is not an SQL keyword. Did you mean ${code(keyword)}?`,
      evidence: rank === 0 && key.length > 4 ? 'plain' : undefined,
    }));
}

function reservedName({ outline, schema }: Inquiry, index: number): Guess[] {
  const { key, text } = outline.token(index);
  const isLabel = ['AS', '.'].includes(outline.key(index - 1)) && [',', 'FROM'].includes(outline.key(index + 1));
  if (!(NOUNS.includes(key) || (isLabel && RESERVED.has(key))) || outline.key(index + 1) === 'BY') return [];
  const followsFrom = ['FROM', 'JOIN', 'INTO', 'UPDATE'].includes(outline.key(index - 1));
  const tables = followsFrom ? schema.tables.map(({ name }) => name) : [];
  const [table] = nearest(text, tables);
  const advice = table
    ? `Did you mean the table ${shown(table)}?`
    : `Choose another name, or put it in double quotes: ${code(`"${text}"`)}.`;
  const isColumn = schema.tables.some(({ columns }) => columns.some(({ name }) => name.toUpperCase() === key));
  const says = `${code(text)} is a reserved word, so it cannot be a name without quotes.`;
  const edits = [
    replace(single(index), table && /^\w+$/.test(table) && table.toUpperCase() !== key ? table : `"${table ?? text}"`),
  ];
  return [
    {
      edits,
      mark: single(index),
      explanation: `${says} ${advice}`,
      says,
      doubt: table || isColumn ? 1 : isLabel || outline.key(0) === 'CREATE' ? 2.4 : Infinity,
    },
  ];
}

export const NOT_MARKED_AS_TEXT = 'This seems to be a text value, but nothing marks it as text.';

/** Words with spaces between them, where one value or one name was meant. */
function unquotedWords({ outline }: Inquiry, at: number): Guess[] {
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
  const says =
    before === 'AS' ? 'A name ends at its first space, unless it is marked as one name.' : NOT_MARKED_AS_TEXT;
  return [
    { edits: [replace(mark, before === 'AS' ? `"${text}"` : quoteText(text))], mark, explanation, says, doubt: 1.8 },
  ];
}

function whatIsMissing(inquiry: Inquiry, index: number, text: string): string {
  const [before, after] = [inquiry.show(index - 1), inquiry.show(index)];
  if (text === ',') return `Nothing separates ${before} from ${after}. Two items of a list cannot stand side by side.`;
  if (text === 'AND' || text === 'OR') return 'Two parts of a condition stand side by side here. No word joins them.';
  if (TESTS.has(text)) return `Nothing says how ${before} is compared with what follows it.`;
  if (MISSING_WORDS[text]) return `A keyword is missing before ${MISSING_WORDS[text]}.`;
  const place = index < inquiry.outline.whole.end ? `before ${after}` : `after ${before}`;
  return `${/^\w/.test(text) ? 'A keyword' : 'A symbol'} is missing ${place}.`;
}

/** A keyword or a symbol that was left out before the token at `index`. */
export const omission = (inquiry: Inquiry, index: number, text: string, doubt: number): Repair & { edits: Edit[] } => ({
  edits: [insertAt(index, text)],
  says: whatIsMissing(inquiry, index, text),
  doubt,
});

function omissions(inquiry: Inquiry, index: number): Guess[] {
  const { outline } = inquiry;
  const before = outline.key(index - 1);
  if (index < 1 || index >= outline.whole.end) return [];
  const missing = (text: string, name = code(text)): Guess => ({
    ...omission(inquiry, index, text, text === 'AS' ? 2.2 : text in MISSING_WORDS ? 1.7 : 1.4),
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
    ...(startsValue || outline.key(index) === '(' ? Object.keys(MISSING_WORDS).map((word) => missing(word)) : []),
  ];
}

/** The slips that could make the engine stop at `at`, likeliest first. */
export function repairsAt(inquiry: Inquiry, at: number): Guess[] {
  const { outline } = inquiry;
  const before = outline.key(at - 1);
  const by: Guess = {
    edits: [insertAt(at, 'BY')],
    says: `${code(before)} is only the first word of a keyword that has two.`,
    doubt: 0.8,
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
