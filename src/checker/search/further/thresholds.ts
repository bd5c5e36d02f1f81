import { attempt, FailureError } from '../../../core/failure.ts';
import type { Cell, SmallDatabase } from '../../../core/schema.ts';
import { valueText } from '../../../core/value.ts';
import { binariesOf, COMPARISONS } from '../../../sql/conditions.ts';
import type { Outline, Span } from '../../../sql/outline.ts';
import { quoteName, tableSql } from '../../../sql/quote.ts';
import { alignedDatabase } from '../../generate/assembly.ts';
import { allows, shifted } from '../../generate/column-rules.ts';
import { isLinked, nameAt } from '../../generate/narrowing.ts';
import type { ColumnPlan, TablePlan } from '../../generate/plan.ts';
import type { Proof } from '../proof.ts';
import type { AimedSearch } from './aimed-search.ts';

/** A comparison of a query, as a query of its own on tables with one row each. */
interface Gauge {
  sql: string;
  tables: TablePlan[];
  /** The cells that can move it. */
  cells: { table: TablePlan; at: number; column: ColumnPlan }[];
}

const MAX_DEPTH = 3;
const MAX_LENGTH = 2000;
const ROUND_VALUES = [1, 2, 2, 4, 5, 10, 20, 100];
const STRIDES = [1, 30, 1000, 36_000, 1_000_000];
const MAX_GAUGES = 12;

function gaugeOf({ plan }: AimedSearch, outline: Outline, sides: Span[]): Gauge[] {
  const items = outline.find('item');
  const tables = new Set<TablePlan>();
  const cells: Gauge['cells'] = [];
  let isComputed = false;
  const written = (span: Span, depth: number): string => {
    const references = outline.find('column', span);
    let text = '';
    for (let at = span.start; at < span.end && text.length < MAX_LENGTH; at++) {
      const reference = references.find(({ start }) => start === at);
      const declared = (table: TablePlan): TablePlan['table']['columns'][number] | undefined =>
        table.table.columns.find(({ name }) => name.toLowerCase() === reference?.name);
      const table = plan.tables.find((other) => other.isRead && declared(other));
      const column = table && declared(table);
      const alias = reference && items.find((item) => item.alias === reference.name);
      if (table && column) {
        tables.add(table);
        text += ` ${tableSql(table.table)}.${quoteName(column.name)}`;
        isComputed ||= column.computed;
        table.columns.forEach((stored, position) => {
          const moves = column.computed || nameAt(table, position) === reference?.name;
          if (moves && stored.rules.kind !== 'text' && !isLinked(table, position))
            cells.push({ table, at: position, column: stored });
        });
      } else if (alias && depth < MAX_DEPTH) text += ` (${written(alias.expression, depth + 1)})`;
      else {
        text += ` ${outline.token(at).text}`;
        isComputed ||= ['(', '+', '-', '*', '/'].includes(outline.key(at));
        continue;
      }
      at = (reference?.end ?? at + 1) - 1;
    }
    return text;
  };
  const [left, right] = sides.map((side) => `(${written(side, 0)})`);
  const from = [...tables].map(({ table }) => tableSql(table)).join(', ');
  const sql = `SELECT ${left}, ${right}, CASE WHEN ${left} < ${right} THEN -1 WHEN ${left} > ${right} THEN 1 WHEN ${left} = ${right} THEN 0 END FROM ${from}`;
  return isComputed && cells.length > 0 ? [{ sql, tables: [...tables], cells }] : [];
}

function gaugesIn(aimedSearch: AimedSearch, outline: Outline): Gauge[] {
  return binariesOf(outline, ...COMPARISONS, 'BETWEEN', 'NOT BETWEEN').flatMap(({ left, right, third }) =>
    [right, third ?? []].flat().flatMap((other) => gaugeOf(aimedSearch, outline, [left, other])),
  );
}

/** Which side is the greater on the loaded rows, and whether only the rounding of floats says so. */
async function read(
  { sandbox }: AimedSearch,
  { sql }: Gauge,
): Promise<{ sign: number; isBlurred: boolean } | undefined> {
  const result = await attempt(sandbox.scratch.execute(sql, 1));
  const row = result instanceof FailureError ? undefined : result.rows[0];
  if (!row || row[2] === null) return undefined;
  const [left = NaN, right = NaN, sign = 0] = row.map((value) => Number(valueText(value)));
  return { sign, isBlurred: sign !== 0 && Math.abs(left - right) <= 1e-9 * Math.max(1, Math.abs(left)) };
}

/** Moves one cell until the comparison turns, and gives the databases on both sides of that point. */
async function straddling(aimedSearch: AimedSearch, gauge: Gauge, start: SmallDatabase): Promise<SmallDatabase[]> {
  const { table, at, column } = aimedSearch.random.pick(gauge.cells);
  const [row] = start[table.table.name] ?? [];
  const origin = row?.[at] ?? null;
  if (!row || origin === null) return [];
  const perUnit = column.rules.kind === 'real' ? 10 ** Math.min(column.rules.scale ?? 2, 2) : 1;
  const valueAt = (steps: number): Cell => shifted(origin, steps / perUnit);
  const moved = (steps: number): SmallDatabase => ({ ...start, [table.table.name]: [row.with(at, valueAt(steps))] });
  const isAllowed = (steps: number): boolean => {
    const value = valueAt(steps);
    // A dataset with no negative value in a column does not suggest one.
    const isOdd =
      typeof value === 'number' && value <= 0 && !column.plain.some((other) => Number(other) <= Math.sign(value));
    return value !== null && !isOdd && allows(column.rules, value) && (steps === 0 || value !== origin);
  };
  const signAt = async (steps: number): Promise<number | undefined> => {
    await aimedSearch.sandbox.scratch.refill(
      gauge.tables.map((other) => other.table),
      moved(steps),
    );
    return (await read(aimedSearch, gauge))?.sign;
  };
  const bisect = async (
    from: number,
    to: number,
    holds: (steps: number) => Promise<boolean>,
  ): Promise<[number, number]> => {
    let [near, far] = [from, to];
    while (Math.abs(far - near) > 1) {
      const middle = Math.trunc((near + far) / 2);
      if (await holds(middle)) near = middle;
      else far = middle;
    }
    return [near, far];
  };
  const sign = await signAt(0);
  if (sign === undefined) return [];
  for (const stride of STRIDES.flatMap((size) => [size, -size])) {
    const [end] = isAllowed(stride) ? [stride] : await bisect(0, stride, (steps) => Promise.resolve(isAllowed(steps)));
    if (end === 0 || ((await signAt(end)) ?? sign) === sign) continue;
    const [near, far] = await bisect(0, end, async (steps) => (await signAt(steps)) === sign);
    return [near, far, far + Math.sign(stride)].filter(isAllowed).map(moved);
  }
  return [];
}

/** Rows on and beside a boundary that the queries compute, such as an age, a ratio or a generated column. */
export async function atThresholds(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const { sandbox, plan, random, queries } = aimedSearch;
  const found = [queries.solution, queries.answer].flatMap((outline) => gaugesIn(aimedSearch, outline));
  const gauges = [...new Map(found.map((gauge) => [gauge.sql, gauge])).values()].slice(0, MAX_GAUGES);
  for (let round = 0; gauges.length > 0 && round < Math.min(aimedSearch.rounds / 4, gauges.length * 12); round++) {
    const gauge = gauges[round % gauges.length] ?? random.pick(gauges);
    const seed = aimedSearch.seed();
    const extra = plan.tables.flatMap(({ table }) => seed[table.name]?.slice(1) ?? []);
    const cut = sandbox.integrity.without(seed, extra);
    const isWhole = gauge.tables.every(({ table }) => cut[table.name]?.length);
    const start = structuredClone(isWhole ? cut : alignedDatabase(random, plan, [1]));
    // Among round numbers, the boundary itself is a value that a column can hold.
    for (const { table, at, column } of gauge.cells) {
      const [row = []] = start[table.table.name] ?? [];
      const fitting = ROUND_VALUES.filter((value) => allows(column.rules, value));
      const isKey = table.uniques.flat().includes(at);
      if (row[at] === null || !isKey)
        row[at] = fitting.length > 0 ? random.pick(fitting) : (row[at] ?? random.pick(column.plain));
    }
    for (const database of await straddling(aimedSearch, gauge, await aimedSearch.adjust(start))) {
      const proof = await aimedSearch.proofOn(database);
      let isBlurred = false;
      for (const other of proof ? gauges : []) isBlurred ||= (await read(aimedSearch, other))?.isBlurred ?? false;
      if (proof && !isBlurred) return proof;
    }
  }
  return undefined;
}
