import type { Schema, Table } from '../../core/schema.ts';

export const HEAD_HEIGHT = 26;
const ROW_HEIGHT = 19;
/** The room for the letters that mark one kind of key. */
export const KEY_WIDTH = 18;
export const BOX_PADDING = 8;
/** The room beside a box for a line that leads back to it. */
export const LOOP_ROOM = 20;

const NAME_CHARACTER = 7.3;
const TYPE_CHARACTER = 6.1;

export interface Box {
  table: Table;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A foreign key, by its first column. */
export interface Link {
  from: Table;
  column: string;
  to: Table;
  reference: string;
}

export interface Diagram {
  width: number;
  height: number;
  boxes: Box[];
  /** Each `path` starts at `start`, the foreign key, and ends at `end`, travelling right if `heading` is 1. */
  lines: { link: Link; path: string; start: Point; end: Point; heading: 1 | -1 }[];
}

export type Point = [x: number, y: number];

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const linksOf = ({ tables }: Schema): Link[] =>
  tables.flatMap((from) =>
    from.foreignKeys.flatMap(({ table, columns: [column = ''], references: [reference = ''] }) => {
      const to = tables.find(({ name }) => sameName(name, table));
      return to ? [{ from, column, to, reference }] : [];
    }),
  );

export const heightOf = ({ columns }: Table): number => HEAD_HEIGHT + columns.length * ROW_HEIGHT + 6;

export const keysOf = ({ primaryKey, foreignKeys }: Table, column: string): ('PK' | 'FK')[] => [
  ...(primaryKey.includes(column) ? (['PK'] as const) : []),
  ...(foreignKeys.some(({ columns }) => columns.includes(column)) ? (['FK'] as const) : []),
];

/** Where the names of a table's columns start. */
export const indentOf = (table: Table): number =>
  BOX_PADDING + 2 + KEY_WIDTH * Math.max(1, ...table.columns.map(({ name }) => keysOf(table, name).length));

export function widthOf(table: Table): number {
  const { name, columns } = table;
  const rows = columns.map(
    (column) => indentOf(table) + column.name.length * NAME_CHARACTER + (column.type.length + 2) * TYPE_CHARACTER,
  );
  return Math.ceil(Math.max(BOX_PADDING + name.length * (NAME_CHARACTER + 1), ...rows)) + BOX_PADDING;
}

/** The middle of a column's row, from the top of its box. */
export const rowOffset = ({ columns }: Table, column: string): number =>
  HEAD_HEIGHT + 3 + (columns.findIndex(({ name }) => sameName(name, column)) + 0.5) * ROW_HEIGHT;

/** A line that leaves a box's edge, runs along a lane at `laneX`, and comes back to the same edge. */
export function laneLine(link: Link, start: Point, end: Point, laneX: number): Diagram['lines'][number] {
  const [[x, y], [, endY]] = [start, end];
  const outward = Math.sign(laneX - x);
  const [bendX, bendY] = [laneX - 6 * outward, 6 * Math.sign(endY - y)];
  const path = `M${x} ${y}H${bendX}Q${laneX} ${y} ${laneX} ${y + bendY}V${endY - bendY}Q${laneX} ${endY} ${bendX} ${endY}H${x}`;
  return { link, path, start, end, heading: outward > 0 ? -1 : 1 };
}

export function loopLine(link: Link, { x, y, table }: Box): Diagram['lines'][number] {
  return laneLine(link, [x, y + rowOffset(table, link.column)], [x, y + rowOffset(table, link.reference)], x - 17);
}
