import { valueText, type Value } from '../../core/value.ts';
import { code } from '../../core/words.ts';
import { isGrouped, windowCalls, windowText, type WindowCall } from '../../sql/calls.ts';
import { selectItems, ungrouped } from '../../sql/queries.ts';
import type { Core } from '../../sql/tree/nodes.ts';
import { numberOf } from '../chart/roles.ts';
import { decline } from '../query/decline.ts';
import { groupedBy, shortened } from '../query/rows.ts';
import { choicesOf, scopesOf, type Choice, type Scope, type Subject } from '../query/scope.ts';
import { BY_PEERS, BY_PLACE, framedRows, inputsOf, READS_A_ROW, type FramedRow } from './frames.ts';

const DRAWN_ROWS = 40;
const CONTEXT_COLUMNS = 2;

export interface WindowRow extends FramedRow {
  partitionSize: number;
  /** Itself included. */
  peerCount: number;
}

export interface WindowModel {
  /** The call, with a named window spelt out. */
  call: string;
  /** What to head its value with. */
  name: string;
  columns: string[];
  /** By partition, each in the window's order. */
  rows: WindowRow[];
  total: number;
  usesFrame: boolean;
  readsARow: boolean;
  notes: string[];
}

/** An average in full would crowd out the other columns. One that loses more than a rounding error says so. */
function rounded(value: Value): Value {
  const number = numberOf(value);
  if (number === undefined || !/\.\d{7,}$/.test(valueText(value))) return value;
  const short = Number(Math.abs(number) < 1 ? number.toPrecision(3) : number.toFixed(3));
  const losesDigits = Math.abs(short - number) > 1e-9 * Math.abs(number);
  return { decimal: `${losesDigits ? '≈' : ''}${short}` };
}

/** The columns to show, by their index in a framed row: a few of the query's own, then what the call depends on. */
function shownColumns(scope: Scope, core: Core, window: WindowCall, names: string[]): [index: number, label: string][] {
  const { outline } = scope;
  const items = selectItems(core);
  const hasStar = items.some(({ expression }) => expression.kind === 'star');
  const { keys, terms, values, filter } = inputsOf(scope, window);
  const inputs = new Map<number, string>();
  const seen = new Set<string>();
  for (const [at, span] of [...keys, ...terms, ...values, ...filter].map(ungrouped).entries()) {
    const spelling = outline.spelling(span);
    const own = hasStar
      ? names.indexOf(scope.words(span))
      : items.findIndex(({ expression }) => outline.spelling(ungrouped(expression)) === spelling);
    if (!seen.has(spelling)) inputs.set(own < 0 ? names.length + at : own, names[own] ?? scope.words(span));
    seen.add(spelling);
  }
  const isWindowed = (index: number): boolean =>
    !hasStar && outline.find('call', items[index]).some(({ over }) => over);
  const context = [...names.entries()].filter(([index]) => !inputs.has(index) && !isWindowed(index));
  return [...context.slice(0, CONTEXT_COLUMNS), ...inputs].sort(([a], [b]) => a - b);
}

function notesOn(scope: Scope, core: Core, window: WindowCall): string[] {
  const { call, orderBy, frame } = window;
  const name = code(`${call.name.toLowerCase()}()`);
  const defaultFrame = orderBy
    ? 'No frame is written, so it runs from the start of the partition to the last peer of the row.'
    : 'With no `ORDER BY` in the window, all the rows of a partition are peers, and the frame is all of them.';
  const ignoresFrame = BY_PEERS.includes(call.name) || BY_PLACE.includes(call.name);
  return [
    BY_PEERS.includes(call.name) && `${name} ignores the frame, and gives peers the same value.`,
    BY_PLACE.includes(call.name) &&
      `${name} ignores the frame. It uses positions in the partition, and peers may be in any order.`,
    !ignoresFrame && !frame && defaultFrame,
    call.filter !== undefined && '`FILTER` leaves out the rows of the frame for which its condition is not true.',
    isGrouped(scope.outline, core) && 'The window sees the groups, so each row here is one group.',
  ].filter((note) => note !== false);
}

async function windowModel(scope: Scope, core: Core, window: WindowCall, name: string): Promise<WindowModel> {
  if (!(await scope.standsAlone()))
    decline('This window is evaluated again for each outer row, so one figure cannot show it.');
  const names = await scope.columnsOf(scope.words(core));
  const framed = await framedRows(scope, core, window, names.length);
  if (framed.length === 0) decline('No rows reach the window function, so there is nothing to draw.');
  const columns = shownColumns(scope, core, window, names);
  const partitions = groupedBy(framed, ({ partition }) => partition);
  // A long first partition must not hide that there are others.
  const rowsEach = framed.length <= DRAWN_ROWS ? DRAWN_ROWS : DRAWN_ROWS / Math.min(partitions.length, 2);
  const rows: WindowRow[] = [];
  for (const partition of partitions) {
    const shown = partition.slice(0, rowsEach);
    if (rows.length + shown.length > DRAWN_ROWS) break;
    for (const row of shown) {
      rows.push({
        ...row,
        cells: columns.map(([index]) => shortened(row.cells[index] ?? null)),
        value: rounded(shortened(row.value)),
        partitionSize: partition.length,
        peerCount: partition.filter(({ peers }) => peers === row.peers).length,
      });
    }
  }
  const { call, over, partitionBy, orderBy, frame } = window;
  const parts = Object.entries({ partitionBy, orderBy, frame }).map(([part, span]) => [
    part,
    span && scope.words(span),
  ]);
  return {
    call: `${scope.words({ start: call.start, end: over.start })} ${windowText(scope.outline, {}, Object.fromEntries(parts))}`,
    name,
    columns: columns.map(([, label]) => label),
    rows,
    total: framed.length,
    usesFrame: !BY_PEERS.includes(call.name) && !BY_PLACE.includes(call.name),
    readsARow: READS_A_ROW.includes(call.name),
    notes: notesOn(scope, core, window),
  };
}

export function windowFigure(subject: Subject): Promise<Choice<WindowModel>[]> {
  const { outline } = subject;
  const windows = new Map(windowCalls(outline).map((window) => [window.call, window]));
  const candidates = scopesOf(subject).flatMap((scope) =>
    scope.query.cores.flatMap((core) =>
      selectItems(core).flatMap((item) =>
        outline.own('call', item).flatMap((call) => {
          const window = windows.get(call);
          if (!window) return [];
          const isWhole = ungrouped(item.expression) === call;
          const name = (isWhole && item.alias) || scope.words({ start: call.start, end: call.inside.end + 1 });
          const label = !isWhole && item.alias ? `${name} in ${item.alias}` : name;
          return { label, work: () => windowModel(scope, core, window, name) };
        }),
      ),
    ),
  );
  if (candidates.length > 0) return choicesOf(candidates);
  return decline(
    windows.size > 0
      ? 'Only window functions in a select list are drawn.'
      : 'This query has no window function: nothing in it has `OVER`.',
  );
}
