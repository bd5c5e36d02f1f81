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

/** A file or folder of Emscripten's MEMFS. This is not a public interface, and PGlite's version is pinned. */
interface MemoryNode {
  contents: Uint8Array;
  usedBytes: number;
  stream_ops: Record<string, (stream: { node: MemoryNode }, ...rest: unknown[]) => unknown>;
}

interface MemoryFiles {
  createNode(parent: unknown, name: string, mode: number, device: number): MemoryNode;
  stream_ops: Record<'write' | 'msync', MemoryNode['stream_ops'][string]>;
}

const MODE = { file: 0o100666, folder: 0o40777 };

/**
 * Gives an instance the directory, so that PGlite finds a database and does not run `initdb`. Most of its thousand files are
 * only read, so each is copied when it is first written. Creating them by path would be a fifth of a start.
 */
export class UnpackedDirectory extends MemoryFS {
  private readonly packed: DataDirectory;

  constructor(packed: DataDirectory) {
    super();
    // A file is copied with `slice`, which for a Node Buffer makes no copy.
    this.packed = new Uint8Array(packed.buffer, packed.byteOffset, packed.length);
  }

  override async initialSyncFs(): Promise<void> {
    const { FS: files, MEMFS } = (this.pg as PGlite).Module;
    const memory = MEMFS as unknown as MemoryFiles;
    const listEnd = this.packed.indexOf(NEWLINE);
    const contents = this.packed.subarray(listEnd + 1);
    const operations: MemoryNode['stream_ops'] = { ...memory.stream_ops };
    for (const name of ['write', 'msync'] as const) {
      operations[name] = (stream, ...rest): unknown => {
        if (stream.node.contents.buffer === contents.buffer) stream.node.contents = stream.node.contents.slice();
        return memory.stream_ops[name](stream, ...rest);
      };
    }
    files.mkdirTree(PGDATA);
    const folders = new Map<string, unknown>([['', files.lookupPath(PGDATA, {}).node]]);
    for (const [path, span] of JSON.parse(new TextDecoder().decode(this.packed.subarray(0, listEnd))) as Entry[]) {
      const slash = path.lastIndexOf('/');
      const mode = span ? MODE.file : MODE.folder;
      const node = memory.createNode(folders.get(path.slice(0, slash)), path.slice(slash + 1), mode, 0);
      if (!span) folders.set(path, node);
      else
        Object.assign(node, {
          contents: contents.subarray(...span),
          usedBytes: span[1] - span[0],
          stream_ops: operations,
        });
    }
  }
}
