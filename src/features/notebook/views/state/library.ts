import type { DBSchema } from 'idb';
import { databaseName } from '../../../../core/this-site.ts';
import type { WriteNotebook } from '../../workbook/keeper.ts';
import type { Parts, StoredNotebook } from '../../workbook/stored-notebook.ts';
import { ownDatabase } from '../../../progress/own-database.ts';

interface Stores extends DBSchema {
  notebooks: { key: string; value: StoredNotebook };
  parts: { key: [notebook: string, part: string]; value: unknown };
}

/** Any call rejects where storage is blocked. */
const library = ownDatabase<Stores>(databaseName('notebooks'), (made) => {
  made.createObjectStore('notebooks', { keyPath: 'id' });
  made.createObjectStore('parts');
});

/** An array sorts after every string. */
const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** The latest first. Empty where storage is blocked. */
export async function listNotebooks(): Promise<StoredNotebook[]> {
  try {
    return (await (await library()).getAll('notebooks')).sort((a, b) => b.updated - a.updated);
  } catch {
    return [];
  }
}

export async function readNotebook(id: string): Promise<{ stored: StoredNotebook; parts: Parts } | undefined> {
  const transaction = (await library()).transaction(['notebooks', 'parts']);
  const parts = transaction.objectStore('parts');
  const [stored, keys, values] = await Promise.all([
    transaction.objectStore('notebooks').get(id),
    parts.getAllKeys(partsOf(id)),
    parts.getAll(partsOf(id)),
  ]);
  return stored && { stored, parts: new Map(keys.map(([, name], index) => [name, values[index]])) };
}

export const writeNotebook: WriteNotebook = async (stored, changes) => {
  const transaction = (await library()).transaction(['notebooks', 'parts'], 'readwrite');
  const notebooks = transaction.objectStore('notebooks');
  const parts = transaction.objectStore('parts');
  const write = async (): Promise<boolean> => {
    if (((await notebooks.get(stored.id))?.revision ?? 0) !== stored.revision - 1) return false;
    for (const [name, part] of changes)
      await (part === undefined ? parts.delete([stored.id, name]) : parts.put(part, [stored.id, name]));
    await notebooks.put(stored);
    return true;
  };
  const undo = (error: unknown): never => {
    // A request that fails ends its transaction, but a call that throws does not.
    if (!transaction.error) transaction.abort();
    throw error;
  };
  const [isWritten] = await Promise.all([write().catch(undo), transaction.done]);
  return isWritten;
};

export async function deleteNotebook(id: string): Promise<void> {
  const transaction = (await library()).transaction(['notebooks', 'parts'], 'readwrite');
  await Promise.all([
    transaction.objectStore('notebooks').delete(id),
    transaction.objectStore('parts').delete(partsOf(id)),
    transaction.done,
  ]);
}
