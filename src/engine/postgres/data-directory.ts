import { MemoryFS, PGlite } from '@electric-sql/pglite';

type Files = PGlite['Module']['FS'];

/**
 * PostgreSQL's files, packed: a line of JSON that lists them, then their contents. Unlike PGlite's tar, it holds equal
 * files once, and the template databases are nearly all such copies.
 */
export type DataDirectory = Uint8Array<ArrayBuffer>;

/** A folder has no span. */
type Entry = [path: string, span?: [from: number, to: number]];

const { PGDATA } = PGlite.paths;
const NEWLINE = 0x0a;

function* pathsIn(files: Files, folder: string): Generator<{ path: string; isFolder: boolean }> {
  for (const name of files.readdir(PGDATA + folder).sort()) {
    if (name === '.' || name === '..') continue;
    const path = `${folder}/${name}`;
    const isFolder = files.isDir(files.stat(PGDATA + path).mode);
    yield { path, isFolder };
    if (isFolder) yield* pathsIn(files, path);
  }
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function packDirectory(files: Files, keeps: (path: string) => boolean = () => true): DataDirectory {
  const entries: Entry[] = [];
  const parts: { name: string; bytes: Uint8Array; from: number }[] = [];
  let size = 0;
  for (const { path, isFolder } of pathsIn(files, '')) {
    if (isFolder) entries.push([path]);
    if (isFolder || !keeps(path)) continue;
    const name = path.slice(path.lastIndexOf('/'));
    const bytes = files.readFile(PGDATA + path);
    const twin = parts.find((part) => part.name === name && areEqual(part.bytes, bytes));
    const from = twin?.from ?? size;
    entries.push([path, [from, from + bytes.length]]);
    if (twin) continue;
    parts.push({ name, bytes, from });
    size += bytes.length;
  }
  const list = new TextEncoder().encode(`${JSON.stringify(entries)}\n`);
  const packed = new Uint8Array(list.length + size);
  packed.set(list);
  for (const { bytes, from } of parts) packed.set(bytes, list.length + from);
  return packed;
}

/** Gives an instance a copy of the directory, so that PGlite finds a database and does not run `initdb`. */
export class UnpackedDirectory extends MemoryFS {
  private readonly packed: DataDirectory;

  constructor(packed: DataDirectory) {
    super();
    // The file system copies with `slice`, which for a Node Buffer makes no copy.
    this.packed = new Uint8Array(packed.buffer, packed.byteOffset, packed.length);
  }

  override async initialSyncFs(): Promise<void> {
    const files = (this.pg as PGlite).Module.FS;
    const listEnd = this.packed.indexOf(NEWLINE);
    const contents = this.packed.subarray(listEnd + 1);
    files.mkdirTree(PGDATA);
    for (const [path, span] of JSON.parse(new TextDecoder().decode(this.packed.subarray(0, listEnd))) as Entry[]) {
      if (span) files.writeFile(PGDATA + path, contents.subarray(...span));
      else files.mkdir(PGDATA + path);
    }
  }
}
