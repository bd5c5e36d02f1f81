import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Result } from '../../core/result.ts';
import type { Comparison } from '../../core/verdict.ts';
import { ResultTable, type RowMark } from '../results/ResultTable.tsx';

export interface Side {
  name: string;
  result: Result;
  marks: (RowMark | undefined)[];
  startRow?: number;
}

/** Scrolls a table, and not the page, until its first differing cell or marked row is in view. */
function showMark(scroller: Element): void {
  const frame = scroller.getBoundingClientRect();
  const mark = (
    scroller.querySelector('[data-differs]') ?? scroller.querySelector('td.mark:not(:empty)')
  )?.getBoundingClientRect();
  if (!mark) return;
  const left = Math.max(0, Math.min(mark.right - frame.right, mark.left - frame.left));
  scroller.scrollBy(left, mark.bottom > frame.bottom ? mark.top - frame.top - frame.height / 2 : 0);
}

/** The tables that show a comparison. */
export function Pair({ comparison, sides }: { comparison: Comparison; sides: Side[] }): JSX.Element {
  const pair = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // A table has no size while it is folded away.
    const observer = new ResizeObserver((entries) => entries.forEach(({ target }) => showMark(target)));
    pair.current?.querySelectorAll('.scroller').forEach((scroller) => observer.observe(scroller));
    return () => observer.disconnect();
  }, [comparison]);
  return (
    <div class="pair" ref={pair}>
      {sides.map(({ name, ...side }) => (
        <div>
          <p class="caption">
            {name}
            {comparison.table && (
              <>
                {' in '}
                <code>{comparison.table}</code>
              </>
            )}
          </p>
          <ResultTable {...side} label={name} quiet />
        </div>
      ))}
    </div>
  );
}
