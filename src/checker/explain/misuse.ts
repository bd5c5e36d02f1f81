import { code } from '../../core/words.ts';
import { isAggregate } from '../../sql/calls.ts';
import { contains, covers, type Outline } from '../../sql/outline.ts';
import { coreOf, itemMeant, selectItems, ungrouped } from '../../sql/queries.ts';
import type { Call, Expression } from '../../sql/tree/nodes.ts';
import { byMessage, type Finding, type Inquiry } from './inquiry.ts';
import { shown } from './shown.ts';

const MAX_CALLS = 200;
const TO_HAVING = 'To filter groups, put the condition in `HAVING`, after `GROUP BY`.';
const IN_STEPS = 'Calculate the inner one in a subquery or CTE, and the outer one from its result.';

const AGGREGATE_IN: Record<string, string> = {
  WHERE: `\`WHERE\` tests one row at a time, before any groups are made, so it cannot use an aggregate. ${TO_HAVING} To compare each row with an overall value, calculate that value in a subquery.`,
  FROM: `Rows are joined before any groups are made, so \`ON\` cannot use an aggregate. ${TO_HAVING}`,
  'GROUP BY':
    'An aggregate is calculated after the groups are made, so you cannot group by it. Group by the other columns.',
  SET: '`SET` works on one row at a time, so it cannot use an aggregate directly. Calculate it in a subquery.',
};

/** The calls that the engine may mean, each also as every use of its alias. */
function uses({ outline, resolver, pointed }: Inquiry, test: (call: Call) => boolean): Expression[] {
  const calls = outline.find('call').filter(test).slice(0, MAX_CALLS);
  if (pointed !== undefined) return calls.filter(({ start }) => start === pointed).concat(calls);
  const aliased = [...new Set(calls.flatMap((call) => coreOf(outline, call) ?? []))].flatMap((core) => {
    const items = selectItems(core).filter((item) => calls.some((call) => covers(item, call)));
    const names = [core.where, core.groupBy, core.having].flatMap((clause) => outline.own('column', clause));
    const positions = (core.groupBy?.items ?? []).filter((term) => ungrouped(term).kind === 'literal');
    return [...names, ...positions].filter((use) => {
      const item = use.kind === 'column' ? resolver.meaningOf(use).item : itemMeant(outline, core, use);
      return item && items.includes(item);
    });
  });
  return [...calls, ...aliased.slice(0, MAX_CALLS)];
}

/** The first expression that stands inside one of `calls`, with no subquery between them. */
const nestedIn = (outline: Outline, expressions: Expression[], calls: Call[]): Expression | undefined =>
  expressions.find((inner) => {
    const outer = calls.findLast((call) => contains(call.inside, inner.start));
    return outer && outline.queryOf(outer) === outline.queryOf(inner);
  });

function misusedAggregate(inquiry: Inquiry): Finding | undefined {
  const { outline } = inquiry;
  const aggregates = outline.find('call').filter(isAggregate);
  const spans = uses(inquiry, isAggregate);
  const nested = nestedIn(outline, spans, aggregates);
  if (nested)
    return {
      cause: 'nested-aggregate',
      mark: nested,
      explanation: `One aggregate cannot go inside another. ${IN_STEPS}`,
    };
  const misplaced = spans.find(({ start }) => inquiry.clauseAt(start) in AGGREGATE_IN);
  if (misplaced)
    return {
      cause: 'misplaced-aggregate',
      mark: misplaced,
      explanation: AGGREGATE_IN[inquiry.clauseAt(misplaced.start)],
    };
  const mark = spans.find((use) => inquiry.clauseAt(use.start) === 'ORDER BY' && !coreOf(outline, use)?.groupBy);
  return (
    mark && {
      cause: 'sorts-without-groups',
      mark,
      explanation: 'To sort by an aggregate, the query needs groups. Add `GROUP BY`.',
    }
  );
}

function misusedWindow(inquiry: Inquiry, name = ''): Finding | undefined {
  const { outline } = inquiry;
  const calls = outline.find('call');
  const bare = calls.find((call) => call.name === name.toUpperCase() && !call.over && !isAggregate(call));
  if (bare) {
    return {
      cause: 'window-without-over',
      mark: bare,
      explanation: `${shown(name)} is a window function, so it needs \`OVER\` after its parentheses, as in \`OVER (ORDER BY …)\`.`,
    };
  }
  const spans = uses(inquiry, (call) => call.over !== undefined);
  const early = spans.find(({ start }) => ['WHERE', 'GROUP BY', 'HAVING', 'FROM'].includes(inquiry.clauseAt(start)));
  if (early) {
    return {
      cause: 'early-window',
      mark: early,
      explanation: `Window functions are evaluated after ${code(inquiry.clauseAt(early.start))}, so it cannot use one. Give the result a name in a subquery or CTE, and use that name in the outer query.`,
    };
  }
  const outer = calls.filter((call) => call.over || isAggregate(call));
  const mark = nestedIn(outline, spans, outer);
  return (
    mark && {
      mark,
      explanation: `A window function cannot go inside an aggregate or another window function. ${IN_STEPS}`,
    }
  );
}

export const explainMisuse = byMessage([
  [
    /^misuse of (?:aliased )?aggregate|^aggregate functions are not allowed|^aggregate function calls cannot be/,
    misusedAggregate,
  ],
  [
    /^misuse of (?:aliased )?window function (\w+)|^window function (\w+) requires|^window functions? (?:are not allowed|calls cannot)|cannot contain window function/,
    misusedWindow,
  ],
  [
    /^column "(.+)" must appear in the GROUP BY clause/,
    (_, name) => ({
      cause: 'ungrouped-column',
      explanation: `The rows of one group may differ in ${shown(name)}, so there is no one value to give. Add it to \`GROUP BY\`, or put it inside an aggregate such as \`max\`.`,
    }),
  ],
]);
