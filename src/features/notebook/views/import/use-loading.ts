import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Watch } from '../../model/local-database.ts';
import { problemText } from '../state/desk.ts';

export interface Loading {
  /** Absent while nothing is under way. */
  progress?: { label: string; share?: number };
  problem?: string;
  start(label: string, work: (watch: Watch) => Promise<void>): Promise<void>;
}

/** One piece of work on a file at a time. It is stopped when its panel goes. */
export function useLoading(): Loading {
  const [state, setState] = useState<Omit<Loading, 'start'>>({});
  const closing = useRef(new AbortController()).current;
  useLayoutEffect(() => () => closing.abort(), []);
  const start: Loading['start'] = async (label, work) => {
    let hasStarted = false;
    const show = (share?: number): void =>
      setState({ progress: { label: hasStarted ? label : 'Loading the database engine…', share } });
    const onStart = (): void => {
      hasStarted = true;
      show(0);
    };
    setState({ progress: { label } });
    try {
      await work({ signal: closing.signal, onStart, onProgress: show });
      setState({});
    } catch (error) {
      setState({ problem: problemText(error) });
    }
  };
  return { ...state, start };
}
