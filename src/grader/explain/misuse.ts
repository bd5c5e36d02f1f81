import { code } from '../../model/words.ts';
import { selectItems } from '../../sql/clauses.ts';
import { callsIn, columnReferences, isAggregate, type Call } from '../../sql/expressions.ts';
import { contains, type Outline, type Span } from '../../sql/outline.ts';
import { byMessage, shown, type Finding, type Inquiry } from './inquiry.ts';
import { clauseAt, coresAround } from './scope.ts';

const MAX_CALLS = 200;
const TO_HAVING = 'To filter groups, put the condition in `HAVING`, after `GROUP BY`.';
const IN_STEPS = 'Work out the inner one in a subquery or CTE, and the outer one from its result.';

const AGGREGATE_IN: Record<string, string> = {
  WHERE: `\`WHERE\` tests one row at a time, before any groups are made, so it cannot use an aggregate. ${TO_HAVING} To compare each row with an overall figure, work that out in a subquery.`,
  FROM: `Rows are joined before any groups are made, so \`ON\` cannot use an aggregate. ${TO_HAVING}`,
  'GROUP BY':
    'An aggregate is worked out from the groups, so it cannot be what makes them. Group by the other columns.',
  SET: '`SET` works on one row at a time, so it cannot use an aggregate directly. Work it out in a subquery.',
};

/** The calls that the engine may mean, each also as every use of its alias. */
function uses({ outline, pointed }: Inquiry, test: (call: Call) => boolean): Span[] {
  const calls = callsIn(outline).filter(test).slice(0, MAX_CALLS);
  if (pointed !== undefined) return calls.filter(({ start }) => start === pointed).concat(calls);
  const aliased = [...new Set(calls.flatMap(({ start }) => coresAround(outline, start).slice(0, 1)))].flatMap(
    (core) => {
      const items = selectItems(outline, core);
      const holdsCall = (item: Span | undefined): boolean => !!item && calls.some(({ start }) => contains(item, start));
      const aliases = new Set(items.filter(holdsCall).map(({ alias }) => alias));
      const later = [core.where, core.groupBy, core.having].flatMap((clause) => (clause ? outline.level(clause) : []));
      const ordinals = (core.groupBy ? outline.split(core.groupBy) : []).filter((term) =>
        holdsCall(items[Number(outline.text(term)) - 1]),
      );
      return [
        ...columnReferences(outline, later).filter(({ name, qualifier }) => !qualifier && aliases.has(name)),
        ...ordinals,
      ];
    },
  );
  return [...calls, ...aliased.slice(0, MAX_CALLS)];
}

/** The first span that stands inside one of `calls`, with no subquery between them. */
const nestedIn = (outline: Outline, spans: Span[], calls: Call[]): Span | undefined =>
  spans.find(({ start }) => {
    const outer = calls.findLast((call) => contains(call.inside, start));
    return outer && coresAround(outline, outer.start)[0] === coresAround(outline, start)[0];
  });

function misusedAggregate(inquiry: Inquiry): Finding | undefined {
  const { outline } = inquiry;
  const aggregates = callsIn(outline).filter((call) => isAggregate(outline, call));
  const spans = uses(inquiry, (call) => isAggregate(outline, call));
  const nested = nestedIn(outline, spans, aggregates);
  if (nested) return { mark: nested, explanation: `One aggregate cannot go inside another. ${IN_STEPS}` };
  const misplaced = spans.find(({ start }) => clauseAt(outline, start) in AGGREGATE_IN);
  if (misplaced) return { mark: misplaced, explanation: AGGREGATE_IN[clauseAt(outline, misplaced.start)] };
  const mark = spans.find(
    ({ start }) => clauseAt(outline, start) === 'ORDER BY' && !coresAround(outline, start)[0]?.groupBy,
  );
  return mark && { mark, explanation: 'To sort by an aggregate, the query needs groups. Add `GROUP BY`.' };
}

function misusedWindow(inquiry: Inquiry, name = ''): Finding | undefined {
  const { outline } = inquiry;
  const calls = callsIn(outline);
  const bare = calls.find((call) => call.name === name.toUpperCase() && !call.over && !isAggregate(outline, call));
  if (bare) {
    return {
      mark: bare,
      explanation: `${shown(name)} is a window function, so it needs \`OVER\` after its brackets, as in \`OVER (ORDER BY …)\`.`,
    };
  }
  const spans = uses(inquiry, (call) => call.over !== undefined);
  const early = spans.find(({ start }) => ['WHERE', 'GROUP BY', 'HAVING', 'FROM'].includes(clauseAt(outline, start)));
  if (early) {
    return {
      mark: early,
      explanation: `Window functions are worked out after ${code(clauseAt(outline, early.start))}, so it cannot use one. Give the result a name in a subquery or CTE, and use that name in the outer query.`,
    };
  }
  const outer = calls.filter((call) => call.over || isAggregate(outline, call));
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
      explanation: `The rows of one group may differ in ${shown(name)}, so there is no one value to give. Add it to \`GROUP BY\`, or put it inside an aggregate such as \`max\`.`,
    }),
  ],
]);
