import { windowCalls, windowText, type WindowCall } from '../../sql/calls.ts';
import { insertAt, replace, single, type Outline } from '../../sql/outline.ts';
import { coreOf, itemMeant, withKeywords } from '../../sql/queries.ts';
import type { List, Node, OrderTerm, Span } from '../../sql/tree/nodes.ts';
import { eachAndAll, everySource, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import { directionFlipped, everyOrderTerm, framesMoved, limitsMoved, rankingSwaps } from '../rewrites/slips.ts';
import { ctesText, keyOf } from './join-rules.ts';
import type { Repair, Rule, Suspect } from './repair.ts';
import { translated } from './translate.ts';

const UNFRAMED = ['ROW_NUMBER', 'RANK', 'DENSE_RANK', 'NTILE', 'LAG', 'LEAD', 'PERCENT_RANK', 'CUME_DIST'];

const RANKINGS = ['ROW_NUMBER', 'RANK', 'DENSE_RANK'];
const OPPOSITES: Record<string, string> = { LAG: 'LEAD', LEAD: 'LAG' };

/** A call's window with one part replaced or added. A named window is written out, as other calls may share it. */
function withWindow(outline: Outline, call: WindowCall, part: 'partitionBy' | 'frame', text: string): Rewrite {
  const { over } = call;
  if (over.base) return rewrite(over, windowText(outline, call, { [part]: text }), call.call);
  const added = part === 'frame' ? insertAt(over.end - 1, text) : insertAt(over.start + 1, `PARTITION BY ${text}`);
  const old = over[part];
  return { edits: [old ? replace(old, text) : added], at: call.call };
}

/**
 * A `lag` or `lead` that looks the wrong way can be fixed by its name or by its order. These are the ones
 * whose name is at fault: they sort as the solution does, or else upwards.
 */
function misnamedNeighbours({ answer, solution }: Suspect): WindowCall[] {
  const models = windowCalls(solution).filter(({ call }) => OPPOSITES[call.name]);
  const directions = models.length > 0 ? models.map(({ terms }) => terms[0]?.descending) : [false];
  return windowCalls(answer).filter(
    ({ call, terms }) => OPPOSITES[call.name] && directions.includes(terms[0]?.descending),
  );
}

const neighboursSwapped = (suspect: Suspect): Rewrite[] =>
  eachAndAll(
    misnamedNeighbours(suspect).map(({ call }) =>
      rewrite(single(call.start), OPPOSITES[call.name]?.toLowerCase() ?? '', call),
    ),
  );

function directionsFlipped(suspect: Suspect): Rewrite[] {
  const { answer } = suspect;
  const leading = misnamedNeighbours(suspect).map(({ terms }) => terms[0]);
  const terms = everyOrderTerm(answer).filter((term) => !leading.includes(term));
  return eachAndAll(terms.map((term) => directionFlipped(answer, term)));
}

/** The solution keeps the first rows of each group, and the answer those of the whole result. */
function isLimitPerGroup({ answer, solution }: Suspect): boolean {
  const ranksInGroups = (outline: Outline): boolean =>
    windowCalls(outline).some(({ call, partitionBy }) => partitionBy && RANKINGS.includes(call.name));
  return ranksInGroups(solution) && !ranksInGroups(answer) && solution.queries.every(({ limit }) => !limit);
}

/** Parts of the solution, as the answer would write them at any of these nodes. */
function translatedFor(suspect: Suspect, spans: readonly Span[], nodes: readonly Node[]): string[] {
  const cores = [...new Set(nodes.flatMap((node) => coreOf(suspect.answer, node) ?? []))];
  return [...new Set(spans.flatMap((span) => cores.flatMap((core) => translated(suspect, span, core))))];
}

const comparesRows = (outline: Outline): boolean =>
  outline.find('source').length > 1 || windowCalls(outline).length > 0;

function framesGiven({ answer, solution }: Suspect): Rewrite[] {
  const frames = windowCalls(solution).flatMap(({ frame }) => (frame ? solution.text(frame) : []));
  const calls = windowCalls(answer).filter(
    ({ call, orderBy, frame }) => orderBy && !frame && !UNFRAMED.includes(call.name),
  );
  return ['ROWS UNBOUNDED PRECEDING', 'ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING', ...frames].flatMap(
    (frame) => eachAndAll(calls.map((call) => withWindow(answer, call, 'frame', frame))),
  );
}

function partitionsAdded(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  // Where the solution reads each row alone, a partition by its key would only switch the window off.
  if (!comparesRows(solution) && !solution.cores.some(({ groupBy }) => groupBy)) return [];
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
        withWindow(answer, call, 'partitionBy', call.partitionBy ? `${answer.text(call.partitionBy)}, ${key}` : key),
      ),
    ),
  );
}

const partitionsKeyed = ({ answer, names }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ source }) => {
    const key = keyOf(names, source).join(', ');
    const calls = windowCalls(answer).filter(({ partitionBy }) => key && partitionBy);
    return eachAndAll(calls.map((call) => withWindow(answer, call, 'partitionBy', key)))
      .slice(-1)
      .filter(() => calls.some(({ partitionBy }) => names.uses(partitionBy, source)));
  });

/** The evidence is that a row past the limit ties with the last one kept. */
function limitsLifted(suspect: Suspect): Repair[] {
  const { answer, solution } = suspect;
  // One more row can also fix a LIMIT that is too small, or that should not be there at all.
  const own = solution.queries[0]?.limit;
  if (!(own ? own.withTies : comparesRows(solution)) || isLimitPerGroup(suspect)) return [];
  return answer.queries.flatMap(({ limit, orderBy, cores: [core, second] }) => {
    if (!limit?.count || !orderBy || !core?.select || second) return [];
    const keys = orderBy.items.map(
      ({ expression, descending }) =>
        `${answer.text(itemMeant(answer, core, expression)?.expression ?? expression)} ${descending ? 'DESC' : ''}`,
    );
    const isInCte = core.start < (answer.queries[0]?.cores[0]?.start ?? 0);
    const body = answer.text({ start: core.select.end, end: core.end });
    const count = answer.text(limit.count);
    const at = withKeywords(limit);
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
              .map((call) => withWindow(answer, call, 'frame', solution.text(frame)))
          : [],
      ),
    ],
  },
  { name: 'lag-lead-swapped', repairs: neighboursSwapped },
  {
    name: 'limit-is-not-per-group',
    telling: true,
    repairs: (suspect: Suspect): Rewrite[] => {
      const limit = suspect.answer.queries[0]?.limit;
      return limit && isLimitPerGroup(suspect) ? [rewrite(withKeywords(limit), '')] : [];
    },
  },
  { name: 'limit-drops-ties', telling: true, causes: 'missing', repairs: limitsLifted },
  { name: 'missing-tie-breaker', repairs: tieBreakersAdded },
  { name: 'wrong-order', repairs: directionsFlipped },
  {
    name: 'wrong-limit',
    repairs: ({ answer, solution }: Suspect): Rewrite[] => {
      const limits = solution.queries.flatMap(({ limit }) => (limit ? solution.text(withKeywords(limit)) : []));
      const replaced = answer.queries.flatMap(({ limit, end }) => {
        const span = limit ? withKeywords(limit) : { start: end, end };
        return [...limits, ...(limit ? [''] : [])].map((text) => rewrite(span, text));
      });
      return [...limitsMoved(answer, [1, -1]), ...replaced];
    },
  },
];
