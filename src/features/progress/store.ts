import { parseJson } from '../../core/json.ts';
import { Observable } from '../../core/observable.ts';
import type { Change, ExerciseProgress, SaveProblem } from '../../core/progress.ts';
import { storageKey } from '../../core/this-site.ts';
import { isLastPlace, readEntry, writeEntry, type LastPlace } from './format.ts';
import { mergeProgress } from './merge.ts';
import { Shelf, type KeyValueStorage } from './shelf.ts';

// One key for each exercise and each lesson, so that two tabs cannot overwrite each other's work.
export const EXERCISE_PREFIX = storageKey('exercise:');
export const DAMAGED_PREFIX = storageKey('damaged:');
const LESSON_PREFIX = storageKey('read:');
const PLACE_KEY = storageKey('place');

export const keyOf = (id: string): string => EXERCISE_PREFIX + id;

/**
 * Saved work. What cannot be saved is held in memory, and is tried again with the next change. Subscribers are told the
 * key that changed, or null where any may have.
 */
export class ProgressStore extends Observable<string | null> {
  readonly shelf: Shelf;
  private readonly unsaved = new Map<string, Partial<ExerciseProgress>>();
  private readonly unsavedLessons = new Set<string>();
  private unsavedPlace: LastPlace | undefined;
  /** The stored draft that this page last read or wrote. Any other is the work of another tab. */
  private readonly seenDrafts = new Map<string, string | undefined>();

  constructor(openStorage: () => KeyValueStorage) {
    super();
    this.shelf = new Shelf(openStorage);
  }

  read(id: string): ExerciseProgress {
    const { progress } = readEntry(this.shelf.get(keyOf(id)));
    if (!this.unsaved.has(id)) this.seenDrafts.set(id, progress.draft);
    return { ...progress, ...this.unsaved.get(id) };
  }

  /** All work by exercise id, also on exercises that the course no longer has. */
  exercises(): Map<string, ExerciseProgress> {
    const ids = [...this.shelf.namesAfter(EXERCISE_PREFIX), ...this.unsaved.keys()].sort();
    return new Map(
      ids.map((id) => [id, { ...readEntry(this.shelf.get(keyOf(id))).progress, ...this.unsaved.get(id) }]),
    );
  }

  /** Applies a change to the entry as it is now, which another tab may have written. */
  update(id: string, change: Change): SaveProblem | undefined {
    const problem = this.save(id, change);
    this.changed(keyOf(id));
    return problem;
  }

  /** Calls `listener` after each change to one exercise, until the returned function is called. */
  watch(id: string, listener: () => void): () => void {
    return this.subscribe((key) => {
      if (key === null || key === keyOf(id)) listener();
    });
  }

  /** The paths of the lessons that have been read. */
  lessonsRead(): string[] {
    return [...new Set([...this.shelf.namesAfter(LESSON_PREFIX), ...this.unsavedLessons])].sort();
  }

  /** False if it could not be saved. */
  markRead(path: string): boolean {
    const key = LESSON_PREFIX + path;
    const isSaved = this.shelf.get(key) !== null || this.shelf.set(key, writeEntry({}));
    if (!isSaved) this.unsavedLessons.add(path);
    this.changed(key);
    return isSaved;
  }

  lastPlace(): LastPlace | undefined {
    const place = this.unsavedPlace ?? parseJson(this.shelf.get(PLACE_KEY) ?? '');
    return isLastPlace(place) ? { kind: place.kind, name: place.name, at: place.at } : undefined;
  }

  setLastPlace(place: LastPlace): void {
    this.unsavedPlace = this.shelf.set(PLACE_KEY, writeEntry(place)) ? undefined : place;
    this.changed(PLACE_KEY);
  }

  /** Copies an entry that cannot be read to a key of its own. False if there is no room. */
  keepDamaged(id: string, text: string): boolean {
    for (let copy = 1; ; copy++) {
      const key = `${DAMAGED_PREFIX}${id}:${copy}`;
      if ((this.shelf.get(key) ?? text) === text) return this.shelf.set(key, text);
    }
  }

  private save(id: string, change: Change): SaveProblem | undefined {
    const text = this.shelf.get(keyOf(id));
    const { state, progress: stored } = readEntry(text);
    const held = this.unsaved.get(id);
    const changes = { ...held, ...change({ ...stored, ...held }) };
    this.unsaved.set(id, changes);
    if (!this.seenDrafts.has(id)) this.seenDrafts.set(id, stored.draft);
    if (state === 'newer') return 'newer';
    if (state === 'damaged' && text && !this.keepDamaged(id, text)) return 'unavailable';
    const unseen = stored.draft === this.seenDrafts.get(id) ? undefined : stored.draft;
    const changed = { ...stored, ...changes };
    // Changes that waited, or that were made without sight of the stored draft, must not undo another tab's work.
    const next = held || unseen ? mergeProgress(changed, { ...stored, draft: unseen }) : changed;
    if (!this.shelf.set(keyOf(id), writeEntry(next))) return 'unavailable';
    this.unsaved.delete(id);
    this.seenDrafts.set(id, next.draft);
    return undefined;
  }
}
