import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../core/failure.ts';
import { withCopy } from '../marking/hand-in.ts';
import { mayBeChance, type MarkedAnswer, type MarkedHandIn } from '../marking/mark.ts';
import { Marker } from '../marking/marker.ts';
import { useObserved } from '../../../widgets/page/use-observed.ts';
import { browserExaminer } from './browser-examiner.ts';
import { ClassFiles, type ClassFile } from './class-files.ts';
import type { PickedFile } from './picked-files.ts';

/** Enough to keep every worker busy. */
const FILES_AT_ONCE = 4;

interface Run {
  isWorking: boolean;
  /** It was stopped in this tab. Otherwise, files that wait may be in the hands of another. */
  isStopped?: boolean;
  /** Why the work broke off, when nobody stopped it. */
  trouble?: string;
}

export interface GradingControls extends Run {
  handIns: MarkedHandIn<MarkedAnswer>[];
  /** A `fault` completes the sentence "The file …". */
  unread: { path: string; fault: string }[];
  /** The number of files still to grade. */
  waiting: number;
  /** How many of the files last given were here already. */
  repeats: number;
  areKept: boolean;
  /** Adds files, if any, and grades all that are waiting. */
  start(picked?: PickedFile[]): void;
  /** Absent unless an answer ran out of time or met a fault of ours. */
  tryAgain?: () => void;
  stop(): void;
  /** Without a key, removes all. */
  remove(key?: string): void;
}

const isUnlucky = (marks: MarkedAnswer[] = []): boolean => marks.some(({ verdict }) => mayBeChance(verdict));

export function useGrading(): GradingControls {
  const files = useMemo(() => new ClassFiles(), []);
  useObserved(files);
  const [run, setRun] = useState<Run>({ isWorking: false });
  const [repeats, setRepeats] = useState(0);
  const running = useRef<AbortController>();
  const isWaiting = (file: ClassFile): boolean => 'work' in file.read && !files.marksOf(file);

  const end = (how: Omit<Run, 'isWorking'> = {}): void => {
    running.current?.abort();
    files.tellOtherTabs();
    setRun({ isWorking: false, ...how });
  };

  async function grade(picked: PickedFile[] = [], isDue = isWaiting): Promise<void> {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    setRun({ isWorking: true });
    const marker = new Marker(browserExaminer(signal));
    const take = async (due: Iterable<ClassFile>): Promise<void> => {
      for (const { key, read } of due) {
        if ('fault' in read || !files.has(key)) continue;
        const { marks } = await marker.markHandIn(read);
        signal.throwIfAborted();
        await files.setMarks(key, marks);
      }
    };
    try {
      setRepeats(await files.add(picked));
      signal.throwIfAborted();
      const due = files.all.filter(isDue).values();
      await Promise.all(Array.from({ length: FILES_AT_ONCE }, () => take(due)));
      if (!signal.aborted) end();
    } catch (error) {
      if (!signal.aborted) end({ isStopped: true, trouble: messageOf(error) });
    }
  }

  useEffect(() => {
    void files.open().then(() => void (!running.current && files.all.some(isWaiting) && grade()));
  }, []);

  const handIns = files.all.flatMap((file) => {
    const { read, paths } = file;
    const marks = files.marksOf(file);
    return marks && 'cover' in read ? { cover: paths.reduce(withCopy, read.cover), marks } : [];
  });
  const tryAgain = (): void => void grade([], (file) => isWaiting(file) || isUnlucky(files.marksOf(file)));
  return {
    ...run,
    handIns,
    unread: files.all.flatMap(({ paths: [path], read }) => ('fault' in read ? { path, fault: read.fault } : [])),
    waiting: files.all.filter(isWaiting).length,
    repeats,
    areKept: files.areKept,
    start: (picked) => void grade(picked),
    tryAgain: handIns.some(({ marks }) => isUnlucky(marks)) ? tryAgain : undefined,
    stop: () => end({ isStopped: true }),
    remove(key) {
      if (key === undefined) end();
      setRepeats(0);
      void files.remove(key);
    },
  };
}
