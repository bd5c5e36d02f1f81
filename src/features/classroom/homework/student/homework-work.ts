import type { ExerciseProgress } from '../../../../core/progress.ts';
import type { WorkStore } from '../../../../widgets/host.ts';
import { mergeProgress, textsOf } from '../../../progress/merge.ts';
import type { ProgressStore } from '../../../progress/store.ts';
import { isSameHomework, isSameQuestion, slotOf } from './work-keys.ts';

export interface HomeworkProgress extends ExerciseProgress {
  /** When it was last changed, in ISO 8601. */
  savedAt?: string;
  /** It was written for another form of the question. */
  isCarried?: boolean;
}

const timeOf = ({ savedAt }: HomeworkProgress): string => (typeof savedAt === 'string' ? savedAt : '');

/** One homework's work, by question id. `keys` are from `workKeysOf`. */
export function workOn(store: ProgressStore, keys: Map<string, string>, now = () => new Date()): WorkStore {
  const keyFor = (id: string): string => keys.get(id) ?? '';
  return {
    read: (id) => store.read(keyFor(id)),
    update: (id, change) =>
      store.update(keyFor(id), (progress): Partial<HomeworkProgress> => {
        const changes = change(progress);
        return { ...changes, savedAt: now().toISOString(), ...(changes.solved && { isCarried: undefined }) };
      }),
    watch: (id, listener) => store.watch(keyFor(id), listener),
  };
}

/** Every text, with the accepted answer in the editor, but no verdict, since that was about another question. */
export function withoutVerdict(progress: ExerciseProgress): ExerciseProgress {
  const [draft, ...otherDrafts] = new Set([...(progress.solved ? [progress.solved.answer] : []), ...textsOf(progress)]);
  return { ...progress, draft, otherDrafts, setAside: undefined, solved: undefined, reviewed: undefined };
}

/** The original stays as it is. */
function carry(store: ProgressStore, key: string, from: HomeworkProgress): void {
  const theirs = withoutVerdict(from);
  store.update(key, (ours): Partial<HomeworkProgress> => {
    const merged = textsOf(ours).length > 0 ? mergeProgress(ours, theirs) : { ...theirs, isCarried: true };
    return { ...merged, savedAt: timeOf(from) };
  });
}

/** For each key, the latest answer under the same homework and question ids that `accepts` allows. */
function latestOthers(
  store: ProgressStore,
  keys: string[],
  accepts: (key: string, other: string) => boolean,
): [key: string, other: HomeworkProgress][] {
  const written = [...store.exercises()]
    .filter(([, progress]) => textsOf(progress).length > 0)
    .sort(([, a], [, b]) => timeOf(b).localeCompare(timeOf(a)));
  return keys.flatMap((key) => {
    const found = written.find(([other]) => other !== key && slotOf(other) === slotOf(key) && accepts(key, other));
    return found ? [[key, found[1]] as [string, HomeworkProgress]] : [];
  });
}

/** Brings answers to the questions that a corrected file has changed. `opened` has the keys of each file opened before. */
export function carryCorrected(store: ProgressStore, keys: string[], opened: string[][]): void {
  const related = new Set(opened.filter((others) => isSameHomework(keys, others)).flat());
  const isRelated = (key: string, other: string): boolean => related.has(other) || isSameQuestion(key, other);
  for (const [key, other] of latestOthers(store, keys, isRelated)) {
    const ours = store.read(key);
    const isUnwritten = ours.draft === undefined && !ours.solved;
    if (isUnwritten || timeOf(other) > timeOf(ours)) carry(store, key, other);
  }
}

/**
 * Answers to a homework with the same title and other questions. Only the student knows whether this file replaces it,
 * so they are copied on request, and only to questions that have no answer.
 */
export function namesakeAnswers(store: ProgressStore, keys: string[]): { count: number; copy(): void } {
  const find = (): [string, HomeworkProgress][] =>
    latestOthers(store, keys, () => true).filter(([key]) => store.read(key).draft === undefined);
  return { count: find().length, copy: () => find().forEach(([key, other]) => carry(store, key, other)) };
}
