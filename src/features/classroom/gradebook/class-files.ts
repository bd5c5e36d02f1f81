import { Observable } from '../../../core/observable.ts';
import { readHandIn, type HandIn } from '../marking/hand-in.ts';
import type { MarkedAnswer } from '../marking/mark.ts';
import { pageRelease } from '../../../runtime/downloads/page-release.ts';
import { KeptFiles, type KeptFile } from './kept-files.ts';
import { openPicked, type PickedFile } from './picked-files.ts';

export interface ClassFile extends KeptFile {
  read: HandIn | { fault: string };
}

const faultKey = (path: string): string => `fault ${path}`;

const readKept = async ({ paths, contents }: Pick<KeptFile, 'paths' | 'contents'>): Promise<ClassFile['read']> =>
  'text' in contents ? readHandIn(paths[0], contents.text) : contents;

/** The files that the gradebook holds, and their marks. What cannot be kept in the browser is held in memory. */
export class ClassFiles extends Observable {
  /** False once something could not be kept. */
  areKept = true;
  private byKey = new Map<string, ClassFile>();
  private kept: KeptFiles | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private release = '';

  get all(): ClassFile[] {
    return [...this.byKey.values()];
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  /** Undefined if it is still to be graded by this release of the course and the checker. */
  marksOf({ graded }: ClassFile): MarkedAnswer[] | undefined {
    return graded?.release === this.release ? graded.marks : undefined;
  }

  /** Brings back what was kept, and follows other tabs from then on. */
  open(): Promise<void> {
    // A site under development has no release, and any reload may follow a change.
    this.release = pageRelease() || String(Date.now());
    try {
      this.kept = new KeptFiles(() => void this.load());
    } catch {
      // A browser that blocks storage may also refuse a channel between tabs.
      this.areKept = false;
    }
    return this.load();
  }

  /** Gives the number of files that were here already. */
  add(picked: PickedFile[]): Promise<number> {
    return this.inTurn(async () => {
      let repeats = 0;
      let order = Math.max(Date.now(), (this.all.at(-1)?.order ?? 0) + 1);
      for (const given of picked) {
        const { path } = given;
        const contents = await openPicked(given);
        const read = await readKept({ paths: [path], contents });
        // An earlier file at this path could not be read, and this one takes its place.
        if (this.byKey.delete(faultKey(path))) await this.keep((kept) => kept.remove(faultKey(path)));
        const key = 'fault' in read ? faultKey(path) : read.cover.identity;
        const known = this.byKey.get(key);
        if (known) repeats++;
        if (known?.paths.includes(path)) continue;
        const file: KeptFile = {
          key,
          order: known?.order ?? order++,
          paths: known ? [...known.paths, path] : [path],
          contents: 'fault' in read ? read : contents,
          graded: known?.graded,
        };
        this.byKey.set(key, { ...file, read: known?.read ?? read });
        await this.keep((kept) => kept.put(file));
      }
      this.tellOtherTabs();
      return repeats;
    });
  }

  setMarks(key: string, marks: MarkedAnswer[]): Promise<void> {
    return this.inTurn(async () => {
      const file = this.byKey.get(key);
      if (!file) return;
      const graded = { release: this.release, marks };
      this.byKey.set(key, { ...file, graded });
      await this.keep((kept) => kept.putMarks(key, graded));
    });
  }

  /** Without a key, removes all. */
  remove(key?: string): Promise<void> {
    return this.inTurn(async () => {
      if (key !== undefined) this.byKey.delete(key);
      else {
        this.byKey.clear();
        this.areKept = this.kept !== undefined;
      }
      await this.keep((kept) => kept.remove(key));
      this.tellOtherTabs();
    });
  }

  tellOtherTabs(): void {
    this.kept?.tellOtherTabs();
  }

  private load(): Promise<void> {
    return this.inTurn(async () => {
      // What is stored may now be only a part of what this tab holds.
      if (!this.areKept) return;
      await this.keep(async (kept) => {
        const files = new Map<string, ClassFile>();
        for (const file of await kept.all()) {
          const held = this.byKey.get(file.key);
          // A tab that is on another release may have written over this tab's marks.
          const graded = file.graded?.release === this.release ? file.graded : held?.graded;
          files.set(file.key, { ...file, graded, read: held?.read ?? (await readKept(file)) });
        }
        this.byKey = files;
      });
    });
  }

  private async keep(use: (kept: KeptFiles) => Promise<void>): Promise<void> {
    try {
      if (this.kept) await use(this.kept);
    } catch {
      this.areKept = false;
    }
  }

  /** One change at a time, so that a slow reading of the store cannot undo a later change. */
  private inTurn<T>(change: () => Promise<T>): Promise<T> {
    const turn = this.queue.then(change).finally(() => this.changed());
    this.queue = turn.catch(() => undefined);
    return turn;
  }
}
