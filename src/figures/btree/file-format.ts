import type { Value } from '../../core/value.ts';

// The layout is that of https://www.sqlite.org/fileformat2.html.
const INTERIOR_INDEX = 2;
const LEAF_INDEX = 10;
/** The size of an integer, by its serial type. */
const INTEGER_BYTES = [0, 1, 2, 3, 4, 6, 8];

export interface IndexPage {
  number: number;
  /** Each is the indexed values, then the rowid. Unlike those of a table, an index's interior pages hold entries too. */
  records: Value[][];
  /** The page before each record, then the one after the last. A leaf has none. */
  children: number[];
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Seven bits from each byte until one has its top bit clear, except that a ninth byte gives all eight. */
export function readVarint(view: DataView, start: number): { value: bigint; end: number } {
  let value = 0n;
  for (let at = start; at < start + 8; at++) {
    const byte = view.getUint8(at);
    value = (value << 7n) | BigInt(byte & 0x7f);
    if (byte < 0x80) return { value, end: at + 1 };
  }
  return { value: BigInt.asIntN(64, (value << 8n) | BigInt(view.getUint8(start + 8))), end: start + 9 };
}

function readValue(view: DataView, at: number, type: number): { value: Value; size: number } {
  if (type === 0) return { value: null, size: 0 };
  if (type === 7) return { value: view.getFloat64(at), size: 8 };
  if (type === 8 || type === 9) return { value: BigInt(type - 8), size: 0 };
  const size = INTEGER_BYTES[type] ?? Math.floor((type - 12) / 2);
  if (type < 7) {
    let value = BigInt(view.getInt8(at));
    for (let next = 1; next < size; next++) value = (value << 8n) | BigInt(view.getUint8(at + next));
    return { value, size };
  }
  const bytes = new Uint8Array(view.buffer, view.byteOffset + at, size);
  return { value: type % 2 === 0 ? bytes.slice() : new TextDecoder().decode(bytes), size };
}

/** A header that gives its own size and the type of each value, then the values. */
function readRecord(view: DataView, start: number): Value[] {
  const header = readVarint(view, start);
  const body = start + Number(header.value);
  const values: Value[] = [];
  for (let typeAt = header.end, valueAt = body; typeAt < body;) {
    const type = readVarint(view, typeAt);
    const { value, size } = readValue(view, valueAt, Number(type.value));
    values.push(value);
    typeAt = type.end;
    valueAt += size;
  }
  return values;
}

export function pageSizeOf(file: Uint8Array): number {
  const size = viewOf(file).getUint16(16);
  return size === 1 ? 65_536 : size;
}

/** Pages count from 1. */
export function readIndexPage(file: Uint8Array, number: number): IndexPage {
  const size = pageSizeOf(file);
  const view = viewOf(file.subarray((number - 1) * size, number * size));
  const type = view.getUint8(0);
  if (type !== INTERIOR_INDEX && type !== LEAF_INDEX) throw new Error(`Page ${number} is not a page of an index.`);
  const isLeaf = type === LEAF_INDEX;
  const usable = size - viewOf(file).getUint8(20);
  const mostInPage = Math.floor(((usable - 12) * 64) / 255) - 23;
  const cells = Array.from({ length: view.getUint16(3) }, (_, cell) => view.getUint16((isLeaf ? 8 : 12) + cell * 2));
  const records = cells.map((cell) => {
    const payload = readVarint(view, isLeaf ? cell : cell + 4);
    if (payload.value > mostInPage) throw new Error(`An entry of page ${number} runs on into an overflow page.`);
    return readRecord(view, payload.end);
  });
  return { number, records, children: isLeaf ? [] : [...cells.map((cell) => view.getUint32(cell)), view.getUint32(8)] };
}
