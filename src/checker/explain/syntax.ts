import { COMPARISONS } from '../../sql/conditions.ts';
import { RESERVED } from '../../sql/keywords.ts';
import { replace, single } from '../../sql/outline.ts';
import type { Cause } from './causes.ts';
import { misplacedClause, SET_OPERATORS } from './clause-order.ts';
import { FOREIGN_REACH, foreignWording } from './dialects.ts';
import { words, type Finding, type Inquiry } from './inquiry.ts';
import { isBoundary, repairsAt, type Guess } from './repairs.ts';
import { brokenQuote, levelBefore, unbalanced } from './unclosed.ts';

const ENDS_EARLY = /^incomplete input|^syntax error at end of input/;
const STOPS = /^near "|^unrecognized token|^syntax error at or near|^unterminated |^trailing junk/;
export const NEEDS_MORE = [
  ...words('SELECT DISTINCT FROM JOIN ON WHERE BY HAVING LIMIT AND OR NOT AS IN IS LIKE BETWEEN WHEN THEN ELSE SET'),
  ...words('VALUES UNION + - / || .'),
  ...COMPARISONS,
];
export const VERBS = words('SELECT WITH INSERT UPDATE DELETE CREATE DROP ALTER BEGIN COMMIT ROLLBACK');
/** How many tokens past the error a repair must carry the engine, when the statement has other errors too. */
const PROGRESS = 2;

export const isSyntaxError = (message: string): boolean => ENDS_EARLY.test(message) || STOPS.test(message);

/** The token at which the engine stopped: the last of the shortest prefix that gives the same error. */
export async function locate(inquiry: Inquiry): Promise<number | undefined> {
  const { outline, message, pointed } = inquiry;
  if (ENDS_EARLY.test(message)) return outline.whole.end;
  if (pointed !== undefined) return pointed;
  if (outline.tokens.some(({ key }) => key === 'PRAGMA')) return undefined;
  const quoted = inquiry.where((index) => message === `near "${outline.token(index).text}": syntax error`);
  if (quoted.length === 1) return quoted[0];
  let [low, high] = [0, outline.whole.end];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((await inquiry.complaint(outline.sql.slice(0, outline.token(middle).to))) === message) high = middle;
    else low = middle + 1;
  }
  return low < outline.whole.end ? low : undefined;
}

/** The first repair that makes the statement compile, or else the first that gets the engine past `at`. */
async function bestRepair(inquiry: Inquiry, at: number): Promise<Guess | undefined> {
  const { outline, message } = inquiry;
  const repairs = repairsAt(inquiry, at);
  if ((await inquiry.complaint(outline.sql)) !== message) return repairs.find(({ evidence }) => evidence === 'plain');
  const rest = { start: at + PROGRESS, end: outline.whole.end };
  let parses: Guess | undefined;
  let advances: Guess | undefined;
  for (const repair of repairs) {
    const complaint = await inquiry.complaint(outline.edited(repair.edits));
    if (complaint === '') return repair;
    if (repair.evidence === 'weak') continue;
    if (!isSyntaxError(complaint)) parses ??= repair;
    if (advances || rest.start >= rest.end) continue;
    if (!STOPS.test(await inquiry.complaint(outline.edited([...repair.edits, replace(rest, '')])))) advances = repair;
  }
  return parses ?? advances;
}

/** Slips that the tokens at the error show by themselves. */
export function evidentSlip(inquiry: Inquiry, at: number): Finding | undefined {
  const { outline } = inquiry;
  const [before, key] = [outline.key(at - 1), outline.key(at)];
  const here = (explanation: string, cause?: Cause): Finding => ({ mark: single(at), explanation, cause });
  if (key === 'SELECT' && (COMPARISONS.has(before) || ['IN', 'FROM', 'JOIN', 'EXISTS', 'AS', '('].includes(before))) {
    return here('A subquery needs parentheses of its own around it: `(SELECT …)`.', 'bare-subquery');
  }
  if (before === 'IN' && !isBoundary(inquiry, at)) {
    return here("`IN` needs its list in parentheses, as in `IN ('a', 'b')`.", 'bare-list');
  }
  if (['AND', 'OR'].includes(before) && (COMPARISONS.has(key) || ['BETWEEN', 'IN', 'IS'].includes(key))) {
    return here(
      'Each side of `AND` or `OR` is a whole condition, so name the column again: `a > 1 AND a < 9`.',
      'half-condition',
    );
  }
  if (before === 'LIKE' && key.startsWith('%'))
    return here("A pattern is text, so it needs single quotes: `LIKE '%a%'`.");
  if (key === 'WITH' && outline.key(0) === 'WITH' && [')', ','].includes(before)) {
    return here('Write `WITH` once, and put a comma between one CTE and the next.', 'second-with');
  }
  if (key === 'DISTINCT' && before === ',') {
    return here('`DISTINCT` applies to whole rows, so it goes once, straight after `SELECT`.', 'late-distinct');
  }
  const startsQuery =
    at === 0 || SET_OPERATORS.includes(before) || (before === 'ALL' && outline.key(at - 2) === 'UNION');
  if (key === '(' && startsQuery && inquiry.engine === 'SQLite') {
    return here(
      'SQLite does not take parentheses around a whole query. Remove them, or write `SELECT * FROM (…)`.',
      'wrapped-query',
    );
  }
  return undefined;
}

async function unfinished(inquiry: Inquiry, at: number): Promise<Finding | undefined> {
  const { outline } = inquiry;
  const isNextStatement = at > 0 && VERBS.includes(outline.key(at)) && levelBefore(outline, at).opener < 0;
  if (isNextStatement && (await inquiry.complaint(outline.text({ start: 0, end: at }))) === '') {
    return { mark: single(at), explanation: 'A new statement seems to start here. End the one before it with `;`.' };
  }
  const mark = single(at - 1);
  if (NEEDS_MORE.includes(outline.key(at - 1)) && (isBoundary(inquiry, at) || /^(AND|OR|,)$/.test(outline.key(at)))) {
    return { mark, explanation: `Something is missing after ${inquiry.show(at - 1)}.` };
  }
  if (at < outline.whole.end) return undefined;
  return { mark, explanation: `The statement stops after ${inquiry.show(at - 1)}, before it is complete.` };
}

export async function explainSyntax(inquiry: Inquiry): Promise<Finding | undefined> {
  const at = await locate(inquiry);
  if (at === undefined) return undefined;
  const key = inquiry.outline.key(at);
  const closesSomething = isBoundary(inquiry, at) || key === ',' || RESERVED.has(key);
  return (
    brokenQuote(inquiry, at) ??
    foreignWording(inquiry, at, FOREIGN_REACH) ??
    (closesSomething ? unbalanced(inquiry, at) : undefined) ??
    misplacedClause(inquiry, at) ??
    evidentSlip(inquiry, at) ??
    (await bestRepair(inquiry, at)) ??
    (await unfinished(inquiry, at)) ?? {
      mark: single(at),
      explanation: `${inquiry.engine} did not expect ${inquiry.show(at)} here. The mistake is usually here or just before it.`,
    }
  );
}
