import type { Row } from '../../core/result.ts';
import type { Value } from '../../core/value.ts';
import { windowText, type WindowCall } from '../../sql/calls.ts';
import type { Core, Expression, Span } from '../../sql/tree/nodes.ts';
import { requireAgreement } from '../query/decline.ts';
import { areAmong, rowKey } from '../query/rows.ts';
import type { Scope } from '../query/scope.ts';

export const BY_PEERS = ['RANK', 'DENSE_RANK', 'PERCENT_RANK', 'CUME_DIST'];
export const BY_PLACE = ['ROW_NUMBER', 'NTILE', 'LAG', 'LEAD'];
/** These take their value from one other row. */
export const READS_A_ROW = ['LAG', 'LEAD', 'FIRST_VALUE', 'LAST_VALUE', 'NTH_VALUE'];

/** What the engine says of one row. Places count from 1 within its partition. */
export interface FramedRow {
  /** The query's own columns, then the value of each of `inputsOf`. */
  cells: Row;
  value: Value;
  partition: number;
  place: number;
  /** Rows of a partition with the same number are peers. */
  peers: number;
  /** Runs of places. Only EXCLUDE makes more than one. */
  frame: [first: number, last: number][];
  /** The place that the value is taken from. */
  reads?: number;
}

/** The expressions that a call depends on: those of PARTITION BY, of ORDER BY, its arguments and its FILTER. */
export function inputsOf(
  { outline }: Scope,
  { call, partitionBy, terms }: WindowCall,
): Record<'keys' | 'terms' | 'values' | 'filter', Expression[]> {
  const varies = (span: Span): boolean =>
    outline.nodesIn(span).some(({ kind }) => kind === 'column' || kind === 'call' || kind === 'subquery');
  return {
    keys: partitionBy?.items ?? [],
    terms: terms.map(({ expression }) => expression),
    values: call.args.filter(varies),
    filter: call.filter ? [call.filter.test] : [],
  };
}

function runsOf(places: number[]): FramedRow['frame'] {
  const runs: FramedRow['frame'] = [];
  for (const place of places.sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === place - 1) last[1] = place;
    else runs.push([place, place]);
  }
  return runs;
}

/**
 * Gives each row its place in its partition, then has the engine aggregate those places over the call's own window.
 * The call is worked out again over the frames so found, and must give the values that it gave in the query.
 */
export async function framedRows(scope: Scope, core: Core, window: WindowCall, width: number): Promise<FramedRow[]> {
  const { outline } = scope;
  const { call } = window;
  const { keys, terms, values, filter } = inputsOf(scope, window);
  const inputs = [...keys, ...terms, ...values, ...filter];
  const names = Array.from({ length: width + inputs.length }, (_, index) => `c${index}`);
  const inputNames = new Map(inputs.map((input, at) => [input, names[width + at]]));
  const columnOf = (input: Expression): string => inputNames.get(input) ?? scope.words(input);
  const added = [...inputs, call].map((span) => scope.words(span));
  const place = `row_number() OVER ${windowText(outline, window, { frame: '' })}`;
  const { start = core.start, end = core.end } = core.select ?? {};
  const numbered = `SELECT ${scope.words({ start, end })}, ${added.join(', ')}, ${place} ${scope.words({ start: end, end: core.end })}`;

  const frame = window.frame ? scope.words(window.frame) : '';
  const { unit, exclusion = '' } = window.frame ?? {};
  const partitionBy = keys.map(columnOf).join(', ');
  const orderBy = window.terms
    .map((term) => `${columnOf(term.expression)} ${scope.words({ start: term.expression.end, end: term.end })}`)
    .join(', ');
  const ignoresPeers = BY_PLACE.includes(call.name) || (unit === 'ROWS' && !['GROUP', 'TIES'].includes(exclusion));
  const withPeers = windowText(outline, {}, { partitionBy, orderBy });
  const byPlace = ignoresPeers && !BY_PEERS.includes(call.name);
  const own = windowText(
    outline,
    {},
    { partitionBy, orderBy: byPlace ? 'place' : orderBy, frame: BY_PLACE.includes(call.name) ? '' : frame },
  );
  const args = call.args.map(columnOf);
  const readArgs = ['place', ...args.slice(1, 2)].join(', ');
  const excludes = exclusion !== '';
  const facts = [
    `dense_rank() OVER (${partitionBy && `ORDER BY ${partitionBy}`})`,
    'place',
    `dense_rank() OVER ${withPeers}`,
    excludes ? `string_agg(CAST(place AS TEXT), ',') OVER ${own}` : `min(place) OVER ${own}`,
    `max(place) OVER ${own}`,
    READS_A_ROW.includes(call.name) ? `${call.name}(${readArgs}) OVER ${own}` : 'NULL',
    `${call.name}(${args.join(', ')}) ${filter.map((span) => `FILTER (WHERE ${columnOf(span)})`).join('')} OVER ${own}`,
    'outcome',
  ];
  const { rows } = await scope.ask(`SELECT ${[...facts, ...names].join(', ')} FROM rowcraft_rows ORDER BY 1, 2`, [
    `rowcraft_rows (${names.join(', ')}, outcome, place) AS MATERIALIZED (${numbered})`,
  ]);

  const framed = rows.map(
    ([partition, at, peers, first, last, reads, again = null, value = null, ...cells]): FramedRow => {
      requireAgreement(rowKey([again]) === rowKey([value]));
      const whole: FramedRow['frame'] = first === null ? [] : [[Number(first), Number(last)]];
      return {
        cells,
        value,
        partition: Number(partition),
        place: Number(at),
        peers: Number(peers),
        frame: excludes && first !== null ? runsOf(String(first).split(',').map(Number)) : whole,
        ...(reads !== null && { reads: Number(reads) }),
      };
    },
  );
  const real = scope.query.cores.length === 1 ? await scope.result() : await scope.ask(scope.words(core));
  const selected = framed.map(({ cells }) => cells.slice(0, width));
  requireAgreement(areAmong(real.rows, selected));
  return framed;
}
