// Text that is half typed.

import { insertAt, replace, single, type Outline } from '../../../../sql/outline.ts';
import { sourcesOf } from '../../../../sql/queries.ts';
import { clauseStarting } from '../../../explain/clause-order.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { isBoundary, omission, TESTS, type Repair } from '../../../explain/repairs.ts';
import { NEEDS_MORE } from '../../../explain/syntax.ts';
import { levelBefore } from '../../../explain/unclosed.ts';
import { wordsOf } from '../likeness.ts';
import { coreAt, remove, repair, span, spelt } from './remedy.ts';
import { writes } from './removals.ts';
import { joinConditions, tablesIn } from './tables.ts';

/** More would be the solution's work, not the reader's. */
const MAX_BORROWED = 3;

/** What a solution has between the tokens on each side of a gap. */
function borrowed(inquiry: Inquiry, index: number, solution: Outline): Repair[] {
  const { outline } = inquiry;
  const [own, theirs] = [wordsOf(outline.tokens), wordsOf(solution.tokens)];
  const isEnd = isBoundary(inquiry, index);
  // A whole condition is the reader's to write.
  if (isEnd && /^(WHERE|HAVING|AND|OR)$/.test(outline.key(index - 1)) && outline.key(index - 3) !== 'BETWEEN')
    return [];
  return solution.all().flatMap((start) => {
    const context = [1, 2].filter((back) => index >= back && theirs[start - back] === own[index - back]);
    // A value is right only for the same column.
    if (context[0] !== 1 || (TESTS.has(outline.key(index - 1)) && context.length < 2)) return [];
    return Array.from({ length: MAX_BORROWED }, (_, length) => span(start, start + length + 1)).flatMap((part) => {
      const meets = own[index] !== undefined && theirs[part.end] === own[index];
      const isWhole =
        solution.key(part.end) !== '.' && solution.key(part.end - 1) !== '.' && part.end <= solution.whole.end;
      const opensClause = solution
        .all(part)
        .some((at) => (at > start || !meets) && clauseStarting(solution, at) !== '');
      if (!isWhole || opensClause || solution.all(part).some((at) => solution.key(at) === ';') || !(meets || isEnd))
        return [];
      const doubt =
        1.9 +
        (part.end - start) / 4 +
        (context.length < 2 ? 0.6 : 0) +
        (meets || index === outline.whole.end ? 0 : 0.3);
      return [
        repair(`Something is missing after ${inquiry.show(index - 1)}.`, doubt, insertAt(index, solution.text(part))),
      ];
    });
  });
}

/** The keywords, with nothing after them, that end at a token. */
function dangling(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const before = outline.key(at - 1);
  const start =
    before === 'BY' || outline.has(at - 2, 'UNION ALL') || clauseStarting(outline, at - 2) === 'JOIN' ? at - 2 : at - 1;
  if (!/^(AND|OR|WHERE|HAVING|BY|LIMIT|OFFSET|AS|UNION|ALL|JOIN|ELSE|ORDER|GROUP|[-+*/%]|\|\|)$/.test(before))
    return [];
  if (before === 'WHERE' && writes(outline)) return [];
  const part = span(start, at);
  const says = `Nothing follows \`${outline.spelling(part)}\`. It needs something after it or it cannot stay.`;
  return [repair(says, before === 'AND' || before === 'OR' ? 1.2 : 2.2, remove(part))];
}

function fillings(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const before = outline.key(at - 1);
  const filled = (says: string, texts: string[], doubt = 2): Repair[] =>
    texts.map((text) => repair(says, doubt, insertAt(at, text)));
  const core = coreAt(outline, at - 1);
  if (before === 'SELECT' || (before === 'DISTINCT' && outline.key(at - 2) === 'SELECT'))
    return filled('The query does not say which columns to return.', ['*']);
  if (/^(FROM|JOIN|INTO|UPDATE)$/.test(before))
    return filled(
      `No table is named after \`${before}\`.`,
      tablesIn(inquiry).map((name) => spelt(name)),
    );
  if (before === 'IS' || outline.has(at - 2, 'IS NOT'))
    return filled('This test does not say what it tests for.', ['NULL'], 1.5);
  if (before === 'OVER') return filled('`OVER` needs a window after it.', ['()']);
  const source = core && sourcesOf(core).findLast(({ start }) => start < at);
  if (!source || !(before === 'ON' || (source.end === at && !source.on && source.join !== 'first'))) return [];
  const isLinked = outline
    .own('binary', core.where)
    .some(({ left, right }) => left.kind === 'column' && right.kind === 'column');
  if (isLinked && outline.key(at) === 'WHERE') {
    const says = 'A join needs a condition of its own. This one is written as a filter of the whole query.';
    return [repair(says, 1.2, before === 'ON' ? remove(single(at)) : replace(single(at), 'ON'))];
  }
  const says = 'Nothing says which rows of these tables belong together.';
  const conditions = joinConditions(inquiry, core, source).map((condition) =>
    before === 'ON' ? condition : `ON ${condition}`,
  );
  return filled(says, conditions, 1.6).map((one) => ({ ...one, mistake: 'missing-join-condition' }));
}

/** A query that starts with its columns. */
function headless({ outline }: Inquiry): Repair[] {
  const hasFrom = outline.tokens.some(({ key }) => key === 'FROM');
  const isValue = outline.whole.end === 1 && (outline.key(0) === 'NULL' || outline.token(0).kind !== 'word');
  const says = 'A statement starts with a keyword that says what to do. There is none here.';
  const verb = /^(TABLE|INDEX|UNIQUE|VIEW|TRIGGER)$/.test(outline.key(0))
    ? 'CREATE'
    : outline.key(0) === 'INTO'
      ? 'INSERT'
      : outline.key(1) === 'SET' && 'UPDATE';
  if (verb) return [repair(says, 1.2, insertAt(0, verb))];
  if (outline.key(0) === 'FROM' && !outline.tokens.some(({ key }) => key === 'SELECT'))
    return [repair(says, 2, insertAt(0, 'SELECT *'))];
  if (isValue) return [repair(says, 3, insertAt(0, 'SELECT'))];
  if (!hasFrom || outline.tokens.some(({ key }) => TESTS.has(key) && outline.key(1) === key)) return [];
  const foreignVerb = /^(GET|SHOW|FIND|LIST|DISPLAY|PRINT|RETURN|FETCH|CHOOSE)$/.test(outline.key(0));
  return [
    foreignVerb
      ? repair('A query cannot start with this word.', 1.4, replace(single(0), 'SELECT'))
      : repair(says, 1.8, insertAt(0, 'SELECT')),
  ];
}

export function gapRepairs(inquiry: Inquiry, at: number, solutions: readonly Outline[]): Repair[] {
  const { outline } = inquiry;
  if (at === 0) return headless(inquiry);
  const isCutShort =
    isBoundary(inquiry, at) || /^(AND|OR|,|THEN|ELSE|END|ON|AS|SET|VALUES|ASC|DESC)$/.test(outline.key(at));
  const open = levelBefore(outline, at).opener;
  const gaps = NEEDS_MORE.includes(outline.key(at - 1)) && isCutShort ? [at] : [at, at - 1];
  return [
    ...(outline.key(at) === 'FROM' && outline.key(open) === '(' ? [omission(inquiry, open + 1, 'SELECT', 1.2)] : []),
    ...(isCutShort ? [...dangling(inquiry, at), ...fillings(inquiry, at)] : []),
    ...gaps.flatMap((index) => solutions.flatMap((solution) => borrowed(inquiry, index, solution))),
  ];
}
