import { expressionOf, orderTerms, queriesOf, selectItems } from '../../sql/clauses.ts';
import { columnReferences, windowCalls, windowText, type WindowCall } from '../../sql/expressions.ts';
import { insertAt, type Outline } from '../../sql/outline.ts';
import { eachAndAll, everySource, rewrite, swaps, unqualified, type Rewrite } from '../rewrites/rewrite.ts';
import { directionFlipped, everyOrderTerm, framesMoved, limitsMoved, rankingSwaps } from '../rewrites/slips.ts';
import { keyOf, uses } from './join-rules.ts';
import type { Repair, Rule, Suspect } from './repair.ts';

const UNFRAMED = ['ROW_NUMBER', 'RANK', 'DENSE_RANK', 'NTILE', 'LAG', 'LEAD', 'PERCENT_RANK', 'CUME_DIST'];

const withWindow = (outline: Outline, call: WindowCall, changes: Parameters<typeof windowText>[2]): Rewrite =>
  rewrite(call.over, windowText(outline, call, changes), call);

/** The solution's text as it is, without table aliases, and with each of the answer's. */
function respelled({ answer }: Suspect, texts: string[]): string[] {
  const prefixes = [
    '',
    ...new Set(everySource(answer).flatMap(({ source }) => (source.alias ? `${source.alias}.` : []))),
  ];
  const bare = texts.map(unqualified);
  return [...new Set([...texts, ...prefixes.flatMap((prefix) => bare.map((text) => prefix + text))])];
}

function framesGiven({ answer, solution }: Suspect): Rewrite[] {
  const frames = windowCalls(solution).flatMap(({ frame }) => (frame ? solution.text(frame) : []));
  const calls = windowCalls(answer).filter(({ name, orderBy, frame }) => orderBy && !frame && !UNFRAMED.includes(name));
  return ['ROWS UNBOUNDED PRECEDING', 'ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING', ...frames].flatMap(
    (frame) => eachAndAll(calls.map((call) => withWindow(answer, call, { frame }))),
  );
}

function partitionsAdded(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  const wanted = windowCalls(solution).flatMap(({ partitionBy }) => (partitionBy ? solution.text(partitionBy) : []));
  const own = columnReferences(answer, answer.all()).map((column) => answer.text(column));
  const calls = windowCalls(answer);
  // A solution with no window, such as a correlated subquery, gives no hint, so the answer's own columns are tried.
  return (wanted.length > 0 ? respelled(suspect, wanted) : [...new Set(own)]).flatMap((key) =>
    eachAndAll(
      calls.map((call) =>
        withWindow(answer, call, { partitionBy: call.partitionBy ? `${answer.text(call.partitionBy)}, ${key}` : key }),
      ),
    ),
  );
}

const partitionsKeyed = ({ answer, schema }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ source }) => {
    const key = keyOf(schema, source).join(', ');
    const calls = windowCalls(answer).filter(({ partitionBy }) => key && partitionBy);
    return eachAndAll(calls.map((call) => withWindow(answer, call, { partitionBy: key })))
      .slice(-1)
      .filter(() => calls.some(({ partitionBy }) => partitionBy && uses({ answer, schema }, partitionBy, source)));
  });

/** The evidence is that a row past the limit ties with the last one kept. */
function limitsLifted({ answer }: Suspect): Repair[] {
  return queriesOf(answer).flatMap((query) => {
    const { limit, orderBy, cores } = query;
    const [core] = cores;
    if (!limit || !orderBy || !core?.select || cores.length > 1) return [];
    const items = selectItems(answer, core);
    const keys = orderTerms(answer, orderBy).map((term) => {
      return `${answer.text(expressionOf(answer, items, term.expression))} ${term.descending ? 'DESC' : ''}`;
    });
    const prefix = answer.text({ start: 0, end: queriesOf(answer)[0]?.cores[0]?.start ?? 0 });
    const body = answer.text({ start: core.select.end, end: core.end });
    const count = answer.token(limit.start).text;
    const at = { start: limit.keyword, end: limit.end };
    return keys.flatMap((_, last) => {
      const order = `OVER (ORDER BY ${keys.slice(0, last + 1).join(', ')})`;
      const ranked = `SELECT rank() ${order} AS place, row_number() ${order} AS nth ${body}`;
      const evidence = `${core.start < (queriesOf(answer)[0]?.cores[0]?.start ?? 0) ? '' : prefix} SELECT 1 FROM (${ranked}) AS ranked WHERE place <= ${count} AND nth > ${count}`;
      return [1, 2].map((more) => ({ ...rewrite(limit, `${Number(count) + more}`, at), evidence }));
    });
  });
}

function tieBreakersAdded(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  const clauses = (outline: Outline): { start: number; end: number }[] => [
    ...queriesOf(outline).flatMap(({ orderBy }) => orderBy ?? []),
    ...windowCalls(outline).flatMap(({ orderBy }) => orderBy ?? []),
  ];
  const tails = clauses(solution).flatMap((clause) =>
    solution
      .split(clause)
      .slice(1)
      .map(({ start }) => solution.text({ start, end: clause.end })),
  );
  return respelled(suspect, tails).flatMap((tail) =>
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
      ...swaps(answer, { ROWS: 'RANGE', RANGE: 'ROWS' }),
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
      const limits = queriesOf(solution).flatMap(({ limit }) =>
        limit ? solution.text({ start: limit.keyword, end: limit.end }) : [],
      );
      const replaced = queriesOf(answer).flatMap(({ limit, end }) => {
        const span = limit ? { start: limit.keyword, end: limit.end } : { start: end, end };
        return [...limits, ...(limit ? [''] : [])].map((text) => rewrite(span, text));
      });
      return [...limitsMoved(answer, [1, -1]), ...replaced];
    },
  },
];
