import { decodeText } from '../../../../core/encoding.ts';
import { failureOf } from '../../../../core/failure.ts';
import { Observable } from '../../../../core/observable.ts';
import { code, listed } from '../../../../core/words.ts';
import type { NamedFile } from '../../model/workspace.ts';
import { kindOfFile, schemasFirst, type IdentifiedFile } from '../../import/parts/kind-of-file.ts';
import { DEFAULT_SETTINGS } from '../../magics/settings.ts';
import { failureText } from '../../model/output-text.ts';
import { readIpynb } from '../../files/read-ipynb.ts';
import type { SavedSession } from '../../workbook/session.ts';
import { DownloadError } from '../../../../core/download-error.ts';
import { downloadAdvice } from '../../../../runtime/downloads/download-advice.ts';
import { blankNotebook, hashOfStored, openAddress, openNew } from './open-notebook.ts';
import type { CourseDataset, OpenNotebook } from './open-notebook.ts';

export interface Report {
  text: string;
  details?: string[];
  isProblem?: boolean;
  /** It is about the open notebook, and goes when another opens. */
  isWarning?: boolean;
}

/** A file that waits for the reader to say how it should be loaded. */
export type PendingFile = IdentifiedFile;

const UNSAVED = 'This notebook could not be saved in this browser. Leave it, and lose what has not been exported?';

export const problemText = (error: unknown): string =>
  error instanceof DownloadError ? `${error.message} ${downloadAdvice()}` : failureText(failureOf(error));

/** The databases that hold the reader's own data, for a notebook that is opened after its data. */
function ownData({ connections, current, files }: SavedSession): SavedSession {
  const kept = connections.filter(({ database }) => database.snapshot);
  const inUse = kept.find(({ name }) => name === current) ?? kept.at(-1);
  return { version: 1, connections: kept, current: inUse?.name, files, variables: [], settings: DEFAULT_SETTINGS };
}

/** The page as a whole: which notebook is open, the files that wait, and what the reader has been told. */
export class Desk extends Observable {
  open: OpenNotebook | undefined;
  reports: Report[] = [];
  pending: PendingFile[] = [];
  readonly datasets: readonly CourseDataset[];
  /** Opening takes turns, so that a file picked as the page wakes goes into the right notebook. */
  private turn: Promise<void> = Promise.resolve();

  constructor(datasets: readonly CourseDataset[]) {
    super();
    this.datasets = datasets;
  }

  report(report: Report): void {
    this.reports = [...this.reports, report];
    this.changed();
  }

  dismiss(report?: Report): void {
    this.reports = report ? this.reports.filter((other) => other !== report) : [];
    if (this.open) this.forgetDismissed(this.open);
    this.changed();
  }

  /** Does something for the reader, and tells them if it fails. */
  async attempt(work: () => Promise<void>): Promise<void> {
    await work().catch((error) => this.report({ text: problemText(error), isProblem: true }));
  }

  /** Given the hash as the reader left it, because a save may have written over it since. */
  followAddress(hash: string): Promise<void> {
    return this.inTurn(async () => {
      const last = this.open;
      // A link within the page, such as "Skip to content", names no notebook.
      if (last && (!hash.includes('=') || hash === hashOfStored(last.keeper.id))) return;
      await this.attempt(() => this.replace(() => openAddress(hash, this.datasets)));
      if (!this.open) this.show(await openNew(blankNotebook(), this.datasets));
      if (last && this.open !== last && location.hash === hashOfStored(last.keeper.id))
        history.replaceState(null, '', hash);
    });
  }

  startNew(notebook = blankNotebook()): Promise<void> {
    return this.inTurn(async () => {
      const inherited = notebook.cells.some(({ source }) => source) && !notebook.setup && this.open?.session.saved();
      await this.replace(() => openNew(notebook, this.datasets, inherited ? ownData(inherited) : undefined));
      history.replaceState(null, '', location.pathname);
    });
  }

  /** Notebooks open first, so that data picked with one goes into it. */
  async take(files: readonly File[]): Promise<void> {
    await this.turn;
    this.dismiss();
    const found: PendingFile[] = [];
    for (const blob of files) {
      const file = { name: blob.name, blob };
      await this.attempt(async () => void found.push({ ...(await kindOfFile(file)), file }));
    }
    for (const { kind, file } of found) if (kind === 'notebook') await this.attempt(() => this.openIpynb(file));
    for (const { kind, file } of found) if (kind === 'sqlite') await this.attempt(() => this.openSqlite(file));
    this.pending = [
      ...this.pending,
      ...schemasFirst(found).filter(({ kind }) => kind === 'table' || kind === 'script'),
    ];
    this.changed();
  }

  settle(file: PendingFile): void {
    this.pending = this.pending.filter((other) => other !== file);
    this.changed();
  }

  private forgetDismissed({ workbook, keeper }: OpenNotebook): void {
    if (!workbook.missingData || this.reports.some(({ text }) => text === workbook.missingData)) return;
    workbook.missingData = undefined;
    // A linked notebook is first saved when the reader changes it.
    if (keeper.state !== 'untouched') keeper.save();
  }

  private async openIpynb({ name, blob }: NamedFile): Promise<void> {
    const notebook = readIpynb(decodeText(new Uint8Array(await blob.arrayBuffer())), name);
    const before = this.open;
    await this.startNew(notebook);
    if (!this.open || this.open === before) return;
    this.open.keeper.save();
    const copies = notebook.setup ? [] : this.open.session.connections().map((connection) => code(connection.name));
    const details = copies.length > 0 ? [`It has its own copy of ${listed(copies)}.`] : [];
    this.report({ text: `Opened ${code(name)} as a new notebook. Nothing runs until you ask.`, details });
  }

  private async openSqlite(file: NamedFile): Promise<void> {
    const details: string[] = [];
    const name = await this.open?.session.addSqliteFile(file, undefined, (note) => details.push(note));
    await this.open?.keeper.settled();
    if (name) this.report({ text: `Opened a copy of ${code(file.name)} as the database ${code(name)}.`, details });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    return (this.turn = this.turn.then(() => this.attempt(work)));
  }

  private async replace(opening: () => Promise<OpenNotebook>): Promise<void> {
    const last = this.open;
    await last?.keeper.settled();
    if (last?.keeper.isAtRisk && !confirm(UNSAVED)) return;
    const next = await opening();
    last?.queue.stop();
    last?.session.close();
    this.show(next);
  }

  private show(open: OpenNotebook): void {
    const { keeper, remarks } = open;
    this.open = open;
    // From its first save, the address names the notebook, so that a reload comes back to it.
    const name = (): void => {
      const isStored = keeper.state === 'saved' || keeper.state === 'cells-only';
      if (this.open === open && isStored && location.hash !== hashOfStored(keeper.id))
        history.replaceState(null, '', hashOfStored(keeper.id));
    };
    keeper.subscribe(name);
    name();
    this.reports = [
      ...this.reports.filter(({ isProblem }) => isProblem),
      ...remarks.map((text) => ({ text, isWarning: true })),
    ];
    this.changed();
  }
}
