import { windowCalls, windowText, type WindowCall } from '../../sql/calls.ts';
import { insertAt, single, type Outline } from '../../sql/outline.ts';
import { coreOf, itemMeant } from '../../sql/queries.ts';
import type { List, Node, OrderTerm, Span } from '../../sql/tree/nodes.ts';
import { eachAndAll, everySource, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import { directionFlipped, everyOrderTerm, framesMoved, limitsMoved, rankingSwaps } from '../rewrites/slips.ts';
import { ctesText, keyOf } from './join-rules.ts';
import type { Repair, Rule, Suspect } from './repair.ts';
import { translated } from './translate.ts';

const UNFRAMED = ['ROW_NUMBER', 'RANK', 'DENSE_RANK', 'NTILE', 'LAG', 'LEAD', 'PERCENT_RANK', 'CUME_DIST'];

const withWindow = (outline: Outline, call: WindowCall, changes: Parameters<typeof windowText>[2]): Rewrite =>
  rewrite(call.over, windowText(outline, call, changes), call.call);

/** Parts of the solution, as the answer would write them at any of these nodes. */
function translatedFor(suspect: Suspect, spans: readonly Span[], nodes: readonly Node[]): string[] {
  const cores = [...new Set(nodes.flatMap((node) => coreOf(suspect.answer, node) ?? []))];
  return [...new Set(spans.flatMap((span) => cores.flatMap((core) => translated(suspect, span, core))))];
}

function framesGiven({ answer, solution }: Suspect): Rewrite[] {
  const frames = windowCalls(solution).flatMap(({ frame }) => (frame ? solution.text(frame) : []));
  const calls = windowCalls(answer).filter(
    ({ call, orderBy, frame }) => orderBy && !frame && !UNFRAMED.includes(call.name),
  );
  return ['ROWS UNBOUNDED PRECEDING', 'ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING', ...frames].flatMap(
    (frame) => eachAndAll(calls.map((call) => withWindow(answer, call, { frame }))),
  );
}

function partitionsAdded(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  const wanted = windowCalls(solution).flatMap(({ partitionBy }) => partitionBy ?? []);
  const own = answer.find('column').map((column) => answer.text(column));
  const calls = windowCalls(answer);
  // A solution with no window, such as a correlated subquery, gives no hint, so the answer's own columns are tried.
  const keys =
    wanted.length > 0
      ? translatedFor(
          suspect,
          wanted,
          calls.map(({ call }) => call),
        )
      : [...new Set(own)];
  return keys.flatMap((key) =>
    eachAndAll(
      calls.map((call) =>
        withWindow(answer, call, { partitionBy: call.partitionBy ? `${answer.text(call.partitionBy)}, ${key}` : key }),
      ),
    ),
  );
}

const partitionsKeyed = ({ answer, names }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ source }) => {
    const key = keyOf(names, source).join(', ');
    const calls = windowCalls(answer).filter(({ partitionBy }) => key && partitionBy);
    return eachAndAll(calls.map((call) => withWindow(answer, call, { partitionBy: key })))
      .slice(-1)
      .filter(() => calls.some(({ partitionBy }) => names.uses(partitionBy, source)));
  });

/** The evidence is that a row past the limit ties with the last one kept. */
function limitsLifted({ answer }: Suspect): Repair[] {
  return answer.queries.flatMap(({ limit, orderBy, cores: [core, second] }) => {
    if (!limit?.count || !orderBy || !core?.select || second) return [];
    const keys = orderBy.items.map(
      ({ expression, descending }) =>
        `${answer.text(itemMeant(answer, core, expression)?.expression ?? expression)} ${descending ? 'DESC' : ''}`,
    );
    const isInCte = core.start < (answer.queries[0]?.cores[0]?.start ?? 0);
    const body = answer.text({ start: core.select.end, end: core.end });
    const count = answer.text(limit.count);
    const at = { start: limit.keyword, end: limit.end };
    return keys.flatMap((_, last) => {
      const order = `OVER (ORDER BY ${keys.slice(0, last + 1).join(', ')})`;
      const ranked = `SELECT rank() ${order} AS place, row_number() ${order} AS nth ${body}`;
      const evidence = `${isInCte ? '' : ctesText(answer)} SELECT 1 FROM (${ranked}) AS ranked WHERE place <= ${count} AND nth > ${count}`;
      return [1, 2].map((more) => ({ ...rewrite(at, `LIMIT ${count} + ${more}`), evidence }));
    });
  });
}

function tieBreakersAdded(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  const clauses = (outline: Outline): List<OrderTerm>[] => [
    ...new Set([...outline.queries, ...windowCalls(outline)].flatMap(({ orderBy }) => orderBy ?? [])),
  ];
  const tails = clauses(solution).flatMap(({ items, end }) => items.slice(1).map(({ start }) => ({ start, end })));
  return translatedFor(suspect, tails, clauses(answer)).flatMap((tail) =>
    eachAndAll(clauses(answer).map((clause) => ({ edits: [insertAt(clause.end, `, ${tail}`)], at: clause }))),
  );
}

export const ORDER_RULES: Rule[] = [
  { name: 'wrong-ranking-function', repairs: ({ answer }) => rankingSwaps(answer) },
  { name: 'grouped-by-non-key', repairs: partitionsKeyed },
  { name: 'missing-partition', repairs: partitionsAdded },
  { name: 'default-frame', repairs: framesGiven },
  {
    name: 'wrong-frame',
    repairs: ({ answer, solution }) => [
      ...framesMoved(answer, [-1, 1]),
      ...answer.find('frame').map(({ start, unit }) => rewrite(single(start), unit === 'ROWS' ? 'RANGE' : 'ROWS')),
      ...windowCalls(solution).flatMap(({ frame }) =>
        frame
          ? windowCalls(answer)
              .filter((call) => call.frame)
              .map((call) => withWindow(answer, call, { frame: solution.text(frame) }))
          : [],
      ),
    ],
  },
  { name: 'limit-drops-ties', telling: true, repairs: limitsLifted },
  { name: 'missing-tie-breaker', repairs: tieBreakersAdded },
  {
    name: 'wrong-order',
    repairs: ({ answer }) => eachAndAll(everyOrderTerm(answer).map((term) => directionFlipped(answer, term))),
  },
  {
    name: 'wrong-limit',
    repairs: ({ answer, solution }: Suspect): Rewrite[] => {
      const limits = solution.queries.flatMap(({ limit }) =>
        limit ? solution.text({ start: limit.keyword, end: limit.end }) : [],
      );
      const replaced = answer.queries.flatMap(({ limit, end }) => {
        const span = limit ? { start: limit.keyword, end: limit.end } : { start: end, end };
        return [...limits, ...(limit ? [''] : [])].map((text) => rewrite(span, text));
      });
      return [...limitsMoved(answer, [1, -1]), ...replaced];
    },
  },
];
