import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** For what a button shows. It takes the focus whenever `what` changes, so that it is read out and comes into view. */
export function useShown<Shown extends HTMLElement>(what: unknown): RefObject<Shown> {
  const shown = useRef<Shown>(null);
  useLayoutEffect(() => shown.current?.focus(), [what]);
  return shown;
}
