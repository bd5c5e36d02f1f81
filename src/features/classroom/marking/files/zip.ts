import { unzipSync, type UnzipFileInfo } from 'fflate';
import { decodeText } from '../../../../core/encoding.ts';
import { groupBy } from '../../../../core/group-by.ts';
import { counted } from '../../../../core/words.ts';
import {
  byPath,
  faultBeforeReading,
  isClutter,
  isZip,
  MAX_ZIP_BYTES,
  partsOf,
  UNZIP_IT,
  type GivenFile,
} from './given-file.ts';
import { isTypedPage } from './typed-page.ts';

const MAX_ENTRIES = 20_000;
const MAX_ENTRY_BYTES = 5_000_000;
/** A platform's ZIP file, a student's inside it, and one more level. */
const MAX_DEPTH = 3;
const [STORED, DEFLATED] = [0, 8];
/** Deflating adds at most this much to what it cannot shrink. */
const worstDeflated = (bytes: number): number => bytes * 1.15 + 1000;
const MAY_HOLD_ANSWERS = /\.(\w*sql|jsonl?|txt|md|csv|zip)$|(^|\/)[^./]*$/i;

/** What is left of the limits, which a ZIP file shares with those inside it. */
interface Room {
  entries: number;
  bytes: number;
}

class Refusal extends Error {}

/** By default, fflate reads a name that is not marked as UTF-8 as Latin-1, though most such names are UTF-8. */
const unzip = (bytes: Uint8Array, filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> =>
  unzipSync(bytes, { filter, filenameDecoder: decodeText });

function faultOf({ name, size, originalSize, compression }: UnzipFileInfo, depth: number): string | undefined {
  const fault = faultBeforeReading(name, originalSize);
  if (fault) return fault;
  if (!MAY_HOLD_ANSWERS.test(name) && !isTypedPage(name)) return 'is neither a hand-in nor a .sql file';
  if (isZip(name) && depth >= MAX_DEPTH) return UNZIP_IT;
  if (!isZip(name) && originalSize > MAX_ENTRY_BYTES)
    return `is over ${MAX_ENTRY_BYTES / 1e6} MB, which is too large for a hand-in in a ZIP file`;
  if (compression !== STORED && compression !== DEFLATED)
    return 'is packed in a way that Rowcraft cannot read: unzip it first, then grade the folder';
  return size > worstDeflated(originalSize) ? 'is damaged: its sizes in the ZIP file disagree' : undefined;
}

/** From the ZIP file's directory alone, so nothing is inflated. */
function entriesOf(bytes: Uint8Array, room: Room): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzip(bytes, (entry) => {
    if (entries.push(entry) > room.entries)
      throw new Refusal(`holds more than ${counted(MAX_ENTRIES, 'file')}: unzip it first, then grade the folder`);
    return false;
  });
  room.entries -= entries.length;
  return entries.filter(({ name }) => !/[/\\]$/.test(name) && !partsOf(name).some(isClutter));
}

function unpacked(path: string, bytes: Uint8Array, room: Room, depth: number): GivenFile[] {
  const entries = [...groupBy(entriesOf(bytes, room), ({ name }) => name)].map(([name, [entry, twin]]) => ({
    name,
    size: Math.max(entry?.originalSize ?? 0, entry?.size ?? 0),
    fault: entry && !twin ? faultOf(entry, depth) : 'is in the ZIP file more than once',
  }));
  if (entries.length === 0) throw new Refusal('holds no files to grade');
  const wanted = entries.filter(({ fault }) => !fault);
  const size = wanted.reduce((sum, entry) => sum + entry.size, 0);
  if (size > room.bytes) throw new Refusal(`unpacks to more than ${MAX_ZIP_BYTES / 1e6} MB, which is the limit`);
  room.bytes -= size;
  const names = new Set(wanted.map(({ name }) => name));
  const contents = unzip(bytes, ({ name }) => names.has(name));
  return entries
    .sort((a, b) => byPath(a.name, b.name))
    .flatMap(({ name, fault }) => {
      const [inner, data = new Uint8Array()] = [[path, ...partsOf(name)].join('/'), contents[name]];
      if (fault) return { path: inner, fault };
      return isZip(name) ? filesInZip(inner, data, room, depth + 1) : { path: inner, text: decodeText(data) };
    });
}

/** The files in a ZIP file, and in those inside it. One that cannot be opened stands for itself, with its fault. */
export function filesInZip(
  path: string,
  bytes: Uint8Array,
  room: Room = { entries: MAX_ENTRIES, bytes: MAX_ZIP_BYTES },
  depth = 1,
): GivenFile[] {
  try {
    return unpacked(path, bytes, room, depth);
  } catch (error) {
    const damaged = `${UNZIP_IT}. Rowcraft could not open it, so it may be damaged or have a password`;
    return [{ path, fault: error instanceof Refusal ? error.message : damaged }];
  }
}
