import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../model/failure.ts';
import type { MarkedAnswer, MarkedHandIn } from '../../progress/gradebook/mark.ts';
import { Marker } from '../../progress/gradebook/marker.ts';
import { browserExaminer } from './browser-examiner.ts';
import { openHandIn, type PickedFile } from './picked-files.ts';

/** Enough to keep every worker busy. */
const FILES_AT_ONCE = 4;

export interface GivenFile extends PickedFile {
  /** Absent until it is graded. A `fault` completes the sentence "The file …". */
  outcome?: MarkedHandIn<MarkedAnswer> | { fault: string };
}

export interface GradingState {
  files: GivenFile[];
  isWorking: boolean;
  /** Why the work broke off, when nobody stopped it. */
  trouble?: string;
}

export interface GradingControls extends GradingState {
  /** Adds files, if any, and grades all that are waiting. */
  start(picked?: PickedFile[]): void;
  stop(): void;
  clear(): void;
}

export function useGrading(): GradingControls {
  const [state, setState] = useState<GradingState>({ files: [], isWorking: false });
  const files = useRef<GivenFile[]>([]);
  const run = useRef<AbortController>();
  const show = (trouble?: string): void => setState({ files: files.current, isWorking: Boolean(run.current), trouble });

  const end = (trouble?: string): void => {
    run.current?.abort();
    run.current = undefined;
    show(trouble);
  };

  async function start(picked: PickedFile[] = []): Promise<void> {
    run.current?.abort();
    const { signal } = (run.current = new AbortController());
    files.current = [...files.current, ...picked];
    show();
    const marker = new Marker(browserExaminer(signal));
    const waiting = files.current.filter(({ outcome }) => !outcome).values();
    const takeFiles = async (): Promise<void> => {
      for (const given of waiting) {
        const handIn = await openHandIn(given);
        const outcome = 'fault' in handIn ? handIn : await marker.markHandIn(handIn);
        signal.throwIfAborted();
        files.current = files.current.map((other) => (other === given ? { ...given, outcome } : other));
        show();
      }
    };
    try {
      await Promise.all(Array.from({ length: FILES_AT_ONCE }, takeFiles));
      if (!signal.aborted) end();
    } catch (error) {
      if (!signal.aborted) end(messageOf(error));
    }
  }

  const clear = (): void => {
    files.current = [];
    end();
  };
  return { ...state, start: (picked) => void start(picked), stop: () => end(), clear };
}
