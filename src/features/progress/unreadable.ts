import { readEntry } from './format.ts';
import { DAMAGED_PREFIX, EXERCISE_PREFIX, type ProgressStore } from './store.ts';

/** A stored entry that this release cannot read in full. */
export interface Unreadable {
  key: string;
  id: string;
  text: string;
  state: 'damaged' | 'newer';
}

export function unreadableIn({ shelf }: ProgressStore): Unreadable[] {
  const current = shelf.namesAfter(EXERCISE_PREFIX).flatMap((id) => {
    const key = EXERCISE_PREFIX + id;
    const text = shelf.get(key);
    const { state } = readEntry(text);
    return text && state !== 'sound' ? [{ key, id, text, state }] : [];
  });
  const copies = shelf.namesAfter(DAMAGED_PREFIX).map((name): Unreadable => {
    const key = DAMAGED_PREFIX + name;
    return { key, id: name.replace(/:\d+$/, ''), text: shelf.get(key) ?? '', state: 'damaged' };
  });
  return [...current, ...copies].sort((a, b) => a.key.localeCompare(b.key));
}

/** Forgets damaged text. What could still be read of the entry stays. */
export function discardDamaged(store: ProgressStore, { key, id, text }: Unreadable): void {
  // Saving an entry fixes it, and moves the damaged text to a copy.
  if (key.startsWith(EXERCISE_PREFIX)) store.update(id, () => ({}));
  for (const copy of unreadableIn(store))
    if (copy.key.startsWith(DAMAGED_PREFIX) && copy.id === id && copy.text === text) store.shelf.remove(copy.key);
  store.changed(null);
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

/** The SQL in an entry that is no longer valid JSON, even where it is cut short. */
export function salvage(text: string): string[] {
  const found = [...text.matchAll(/"(?:draft|answer|setAside)"\s*:\s*"([^"\\]*(?:\\.[^"\\]*)*)/g)];
  const texts = found.map(([, body = '']) => body.replace(/\\(.)/g, (all, letter: string) => ESCAPES[letter] ?? all));
  return [...new Set(texts)].filter((sql) => sql.trim() !== '');
}
