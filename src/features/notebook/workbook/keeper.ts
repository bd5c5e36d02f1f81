import { Observable } from '../../../core/observable.ts';
import { newId } from '../model/notebook.ts';
import type { Session } from './session.ts';
import { STORED_VERSION, takeApart, type Parts, type StoredNotebook } from './stored-notebook.ts';
import type { Workbook } from './workbook.ts';

/**
 * Writes all of it or nothing. A part that is undefined is removed. It gives false, and writes nothing, unless what it holds
 * is the revision before this one.
 */
export type WriteNotebook = (stored: StoredNotebook, changes: Parts) => Promise<boolean>;

/** `cells-only`: there was no room for the data. */
export type SaveState = 'untouched' | 'saving' | 'saved' | 'cells-only' | 'unsaved';

/** Saves a notebook after each change. If another tab has saved it meanwhile, this one goes on as a copy. */
export class Keeper extends Observable {
  id: string;
  state: SaveState;
  /** It had to become a copy. */
  isCopy = false;
  private revision: number;
  private written: Parts;
  private isBehind = false;
  private saving: Promise<void> | undefined;
  private readonly workbook: Workbook;
  private readonly session: Session;
  private readonly write: WriteNotebook;

  /** Without `stored` the notebook is new, and is first saved when it changes. */
  constructor(
    workbook: Workbook,
    session: Session,
    write: WriteNotebook,
    stored?: Pick<StoredNotebook, 'id' | 'revision'> & { parts: Parts },
  ) {
    super();
    this.workbook = workbook;
    this.session = session;
    this.write = write;
    this.id = stored?.id ?? newId();
    this.revision = stored?.revision ?? 0;
    this.written = stored?.parts ?? new Map();
    this.state = stored ? 'saved' : 'untouched';
    for (const source of [workbook, session]) source.subscribe(() => this.save());
  }

  /** Leaving now would lose something. */
  get isAtRisk(): boolean {
    return this.saving !== undefined || this.state === 'cells-only' || this.state === 'unsaved';
  }

  save(): void {
    this.isBehind = true;
    this.saving ??= this.catchUp();
  }

  async settled(): Promise<void> {
    await this.saving;
  }

  private async catchUp(): Promise<void> {
    // A warning stays up while the next try is made, so that it does not blink at each key.
    if (!this.isAtRisk) this.show('saving');
    let state: SaveState;
    do {
      this.isBehind = false;
      state = (await this.attempt(true)) ? 'saved' : (await this.attempt(false)) ? 'cells-only' : 'unsaved';
    } while (this.isBehind);
    this.saving = undefined;
    this.show(state);
  }

  private async attempt(withParts: boolean): Promise<boolean> {
    const { parts: present, ...cells } = takeApart(this.workbook, this.session);
    // Outputs must not outlast the text that gave them.
    const isSound = ([name, part]: [string, unknown]): boolean =>
      !name.startsWith('outputs:') || present.get(name) === part;
    const parts = withParts ? present : new Map([...this.written].filter(isSound));
    const names = [...new Set([...parts.keys(), ...this.written.keys()])];
    const changes: Parts = new Map(
      names.filter((name) => parts.get(name) !== this.written.get(name)).map((name) => [name, parts.get(name)]),
    );
    const revision = this.revision + 1;
    try {
      const stored = { version: STORED_VERSION, id: this.id, revision, updated: Date.now(), ...cells };
      if (!(await this.write(stored, changes))) return await this.becomeCopy(withParts);
    } catch {
      return false;
    }
    this.revision = revision;
    this.written = parts;
    return true;
  }

  private becomeCopy(withParts: boolean): Promise<boolean> {
    this.id = newId();
    this.revision = 0;
    this.written = new Map();
    this.isCopy = true;
    this.workbook.rename(`${this.workbook.notebook.title} (copy)`);
    return this.attempt(withParts);
  }

  private show(state: SaveState): void {
    this.state = state;
    this.changed();
  }
}
