import type { DatasetScripts } from '../../../../engine/engine.ts';
import { messageOf } from '../../../../core/failure.ts';
import { missingDataNotice } from '../../files/left-out.ts';
import { readNotebookLink } from '../../files/link.ts';
import { newCell, type Notebook } from '../../model/notebook.ts';
import { refused } from '../../model/refusal.ts';
import { readSeedHash, type Seed } from '../../../../core/notebook-seed.ts';
import { Session, type SavedSession } from '../../workbook/session.ts';
import { Keeper } from '../../workbook/keeper.ts';
import { RunQueue } from '../../workbook/run-queue.ts';
import { putTogether } from '../../workbook/stored-notebook.ts';
import { Workbook } from '../../workbook/workbook.ts';
import { openBrowserDatabase } from '../../worker/browser-databases.ts';
import { datasetFile } from '../../../site/site-data.ts';
import { listNotebooks, readNotebook, writeNotebook } from './library.ts';

export interface CourseDataset {
  name: string;
  title: string;
  /** The only engine that can load it, if it is so. */
  needs?: 'postgres';
  /** It exists for one exercise alone. */
  isSingleUse?: boolean;
  /** Lessons use it unless they name another. */
  isMain?: boolean;
}

export interface OpenNotebook {
  workbook: Workbook;
  session: Session;
  keeper: Keeper;
  queue: RunQueue;
  /** What the reader should know of how it opened, as sentences. */
  remarks: string[];
}

export const hashOfStored = (id: string): string => `#open=${id}`;

export const blankNotebook = (): Notebook => ({ title: 'Untitled', cells: [newCell('code')] });

function assemble(workbook: Workbook, session: Session, keeper: Keeper, remarks: string[]): OpenNotebook {
  const queue = new RunQueue(workbook, session, () => keeper.settled());
  return { workbook, session, keeper, queue, remarks: remarks.concat(workbook.missingData ?? []) };
}

/** Nothing in it runs. `inherited` holds the databases that it starts with. */
export async function openNew(
  notebook: Notebook,
  datasets: readonly CourseDataset[],
  inherited?: SavedSession,
): Promise<OpenNotebook> {
  const { setup, ...rest } = notebook;
  const session = new Session(openBrowserDatabase, inherited);
  const findDataset = async (name: string): Promise<DatasetScripts | undefined> =>
    datasets.some((dataset) => dataset.name === name) ? (await datasetFile(name).get()).dataset : undefined;
  const remarks = setup ? await session.prepare(setup, findDataset).catch((error) => [messageOf(error)]) : [];
  const workbook = new Workbook(rest);
  workbook.missingData = setup && missingDataNotice(setup);
  return assemble(workbook, session, new Keeper(workbook, session, writeNotebook), remarks);
}

async function openStored(id: string): Promise<OpenNotebook> {
  const found = await readNotebook(id).catch(() => undefined);
  if (!found)
    throw refused(
      'That notebook is not in this browser. To pass one on, use Export: this address holds only its name.',
    );
  const { stored, parts } = found;
  const { workbook, session } = putTogether(stored, parts, openBrowserDatabase);
  return assemble(
    workbook,
    session,
    new Keeper(workbook, session, writeNotebook, { ...stored, parts }),
    session.takeUndone(),
  );
}

const notebookOf = ({ title, engine, dataset, rows, cells }: Seed): Notebook => ({
  title,
  cells: (cells.length > 0 ? cells : ['']).map((sql) => newCell('code', sql)),
  setup: { databases: [{ name: dataset, engine, dataset, rows }], variables: {} },
});

/** What an address asks for, or else the notebook that was changed last. Rejects with a `FailureError` for a bad one. */
export async function openAddress(hash: string, datasets: readonly CourseDataset[]): Promise<OpenNotebook> {
  const seed = readSeedHash(hash);
  const linked = seed ? notebookOf(seed) : await readNotebookLink(hash);
  if (linked) return openNew(linked, datasets);
  const id = new URLSearchParams(hash.slice(1)).get('open') ?? (await listNotebooks())[0]?.id;
  return id === undefined ? openNew(blankNotebook(), datasets) : openStored(id);
}
