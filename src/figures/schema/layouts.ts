import type { Schema, Table } from '../../core/schema.ts';
import {
  heightOf,
  laneLine,
  linksOf,
  LOOP_ROOM,
  loopLine,
  rowOffset,
  widthOf,
  type Box,
  type Diagram,
  type Link,
  type Point,
} from './diagram.ts';

const COLUMN_GAP = 52;
const BOX_GAP = 16;
const LANE_GAP = 10;

/** How many foreign keys lead from each table to one that refers to nothing. A cycle is cut where it closes. */
function depthsOf(tables: Table[], links: Link[]): Map<Table, number> {
  const depths = new Map<Table, number>();
  const visit = (table: Table): number => {
    const known = depths.get(table);
    if (known !== undefined) return known;
    depths.set(table, -1);
    const depth = Math.max(-1, ...links.filter(({ from }) => from === table).map(({ to }) => visit(to))) + 1;
    depths.set(table, depth);
    return depth;
  };
  tables.forEach(visit);
  return depths;
}

/** Tables in an order that keeps those which share a referring table together, so that few lines cross. */
function neighbourly(tables: Table[], links: Link[], depths: Map<Table, number>): Table[] {
  const seen = new Set<Table>();
  const order: Table[] = [];
  const visit = (table: Table): void => {
    if (seen.has(table)) return;
    seen.add(table);
    const rowOf = ({ column }: Link): number => rowOffset(table, column);
    const own = links.filter(({ from }) => from === table).sort((a, b) => rowOf(a) - rowOf(b));
    for (const { to } of own) visit(to);
    order.push(table);
  };
  tables.toSorted((a, b) => (depths.get(b) ?? 0) - (depths.get(a) ?? 0)).forEach(visit);
  return order;
}

function boxOf(boxes: Box[], table: Table): Box {
  const box = boxes.find((candidate) => candidate.table === table);
  if (!box) throw new Error(`${table.name} has no box.`);
  return box;
}

const bottomOf = (boxes: Box[]): number => Math.max(0, ...boxes.map(({ y, height }) => y + height));

/** A line between two columns of boxes. It passes those in between through their nearest gap. */
function crossingLine(link: Link, columns: Box[][]): Diagram['lines'][number] {
  const [from, to] = [boxOf(columns.flat(), link.from), boxOf(columns.flat(), link.to)];
  const heading = to.x > from.x ? 1 : -1;
  const leave = ({ x, width }: Box): number => (heading > 0 ? x + width : x);
  const enter = ({ x, width }: Box): number => (heading > 0 ? x : x + width);
  const start: Point = [leave(from), from.y + rowOffset(link.from, link.column)];
  const end: Point = [enter(to), to.y + rowOffset(link.to, link.reference)];
  let [x, y] = start;
  let path = `M${x} ${y}`;
  const curveTo = (nextX: number, nextY: number, onwardX: number): void => {
    path += `C${(x + nextX) / 2} ${y} ${(x + nextX) / 2} ${nextY} ${nextX} ${nextY}H${onwardX}`;
    [x, y] = [onwardX, nextY];
  };
  for (const column of heading > 0 ? columns : columns.toReversed()) {
    const [first] = column;
    if (!first || (first.x - from.x) * (first.x - to.x) >= 0) continue;
    const distance = (gap: number): number => Math.abs(gap - (start[1] + end[1]) / 2);
    const gaps = [first.y - BOX_GAP / 2, ...column.map((box) => box.y + box.height + BOX_GAP / 2)];
    curveTo(enter(first), gaps.sort((a, b) => distance(a) - distance(b))[0] ?? y, leave(first));
  }
  curveTo(end[0] - 7 * heading, end[1], end[0]);
  return { link, path, start, end, heading };
}

/** For a wide page: each table stands to the right of those that it refers to. */
export function inColumns(schema: Schema): Diagram {
  const links = linksOf(schema);
  const depths = depthsOf(schema.tables, links);
  const order = neighbourly(schema.tables, links, depths);
  const columns: Box[][] = [];
  let x = LOOP_ROOM;
  for (let depth = 0; depth <= Math.max(-1, ...depths.values()); depth++) {
    const tables = order.filter((table) => depths.get(table) === depth);
    const width = Math.max(...tables.map(widthOf));
    const placed = columns.flat();
    let free = BOX_GAP / 2 + 1;
    const place = (table: Table): Box => {
      const height = heightOf(table);
      const targets = placed.filter((box) => links.some(({ from, to }) => from === table && to === box.table));
      const level = targets.reduce((sum, box) => sum + box.y, 0) / (targets.length || 1);
      const y = Math.round(Math.max(free, Math.min(level, bottomOf(placed) - height)));
      free = y + height + BOX_GAP;
      return { table, x, y, width, height };
    };
    columns.push(tables.map(place));
    x += width + COLUMN_GAP;
  }
  const boxes = columns.flat();
  const lines = links.map((link) =>
    link.from === link.to ? loopLine(link, boxOf(boxes, link.from)) : crossingLine(link, columns),
  );
  return { width: x - COLUMN_GAP + 1, height: bottomOf(boxes) + BOX_GAP / 2 + 1, boxes, lines };
}

/** For a narrow page: one table under another, with the lines in lanes beside them. */
export function inStack(schema: Schema): Diagram {
  const links = linksOf(schema);
  const width = Math.max(0, ...schema.tables.map(widthOf));
  const boxes: Box[] = [];
  for (const table of neighbourly(schema.tables, links, depthsOf(schema.tables, links))) {
    const y = boxes.length > 0 ? bottomOf(boxes) + BOX_GAP : 1;
    boxes.push({ table, x: LOOP_ROOM, y, width, height: heightOf(table) });
  }
  const edge = LOOP_ROOM + width;
  const lanes: [top: number, bottom: number][][] = [];
  const lines = links
    .map((link) => {
      const fromY = boxOf(boxes, link.from).y + rowOffset(link.from, link.column);
      const toY = boxOf(boxes, link.to).y + rowOffset(link.to, link.reference);
      return { link, fromY, toY, top: Math.min(fromY, toY), bottom: Math.max(fromY, toY) };
    })
    .sort((a, b) => a.bottom - a.top - (b.bottom - b.top))
    .map(({ link, fromY, toY, top, bottom }) => {
      if (link.from === link.to) return loopLine(link, boxOf(boxes, link.from));
      const free = lanes.findIndex((taken) => taken.every(([from, to]) => to < top || from > bottom));
      const lane = free < 0 ? lanes.length : free;
      (lanes[lane] ??= []).push([top, bottom]);
      return laneLine(link, [edge, fromY], [edge, toY], edge + 17 + lane * LANE_GAP);
    });
  return { width: edge + 10 + lanes.length * LANE_GAP, height: bottomOf(boxes) + 1, boxes, lines };
}
