import { readEntry, writeEntry, type ExerciseProgress } from './format.ts';

export type KeyValueStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** `unavailable`: storage is blocked or full. `newer`: a later release wrote the entry, so it is left alone. */
export type SaveProblem = 'unavailable' | 'newer';

export type Change = (progress: ExerciseProgress) => Partial<ExerciseProgress>;

/** One key for each exercise, so that two tabs cannot overwrite each other's work. */
export const keyOf = (id: string): string => `rowcraft:exercise:${id}`;

function keepDamaged(storage: KeyValueStorage, id: string, text: string): void {
  for (let copy = 1; ; copy++) {
    const key = `rowcraft:damaged:${id}:${copy}`;
    if ((storage.getItem(key) ?? text) === text) return storage.setItem(key, text);
  }
}

/** Saved work. What cannot be saved is held in memory, and is tried again with the next change. */
export class ProgressStore {
  private readonly openStorage: () => KeyValueStorage;
  private readonly unsaved = new Map<string, Partial<ExerciseProgress>>();

  /** Takes a function, because a browser that blocks storage throws at the mere mention of it. */
  constructor(openStorage: () => KeyValueStorage) {
    this.openStorage = openStorage;
  }

  read(id: string): ExerciseProgress {
    return { ...readEntry(this.storedText(id)).progress, ...this.unsaved.get(id) };
  }

  /** Applies a change to the entry as it is now, which another tab may have written. */
  update(id: string, change: Change): SaveProblem | undefined {
    const changes = { ...this.unsaved.get(id), ...change(this.read(id)) };
    this.unsaved.set(id, changes);
    try {
      const storage = this.openStorage();
      const text = storage.getItem(keyOf(id));
      const { state, progress } = readEntry(text);
      if (state === 'newer') return 'newer';
      if (state === 'damaged' && text) keepDamaged(storage, id, text);
      storage.setItem(keyOf(id), writeEntry({ ...progress, ...changes }));
    } catch {
      return 'unavailable';
    }
    this.unsaved.delete(id);
    return undefined;
  }

  private storedText(id: string): string | null {
    try {
      return this.openStorage().getItem(keyOf(id));
    } catch {
      return null;
    }
  }
}
