import { ProgressStore } from '../../src/features/progress/store.ts';

/** A store on storage that, like a browser's, refuses to grow past `room` characters. */
export function storageWith(entries: Record<string, string> = {}) {
  const storage = {
    entries,
    room: Infinity,
    get length() {
      return Object.keys(entries).length;
    },
    key: (index: number) => Object.keys(entries)[index] ?? null,
    getItem: (key: string) => entries[key] ?? null,
    removeItem: (key: string) => void Reflect.deleteProperty(entries, key),
    setItem(key: string, text: string) {
      if (Object.values({ ...entries, [key]: text }).join('').length > storage.room)
        throw new Error('QuotaExceededError');
      entries[key] = text;
    },
  };
  return { storage, store: new ProgressStore(() => storage) };
}
