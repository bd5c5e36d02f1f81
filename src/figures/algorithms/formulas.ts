import { counted } from '../../core/words.ts';
import type { JoinSettings } from './join.ts';

/** What the textbook expects, in pages read or written, with its working. */
export interface Formula {
  pages: number;
  working: string;
}

/** 1 + ⌈log to base (memory − 1) of ⌈pages / memory⌉⌉, in whole numbers, as logarithms round badly. */
function sortPasses(pages: number, memory: number): number {
  let passes = 1;
  for (let sorted = memory; sorted < pages; sorted *= memory - 1) passes += 1;
  return passes;
}

export function sortFormula(pages: number, memory: number): Formula {
  const passes = sortPasses(pages, memory);
  return { pages: 2 * pages * passes, working: `2 × ${pages} pages × ${counted(passes, 'pass', 'passes')}` };
}

export function joinFormula(customers: number, orders: number, settings: JoinSettings): Formula {
  const { algorithm, memory, isSwapped, isSorted } = settings;
  const both = customers + orders;
  if (algorithm === 'nested-loop') {
    const [outer, inner] = isSwapped ? [orders, customers] : [customers, orders];
    const blocks = Math.ceil(outer / (memory - 2));
    return { pages: outer + blocks * inner, working: `${outer} outer + ${counted(blocks, 'block')} × ${inner} inner` };
  }
  if (algorithm === 'merge') {
    if (isSorted) return { pages: both, working: `${customers} + ${orders}` };
    const [left, right] = [sortFormula(customers, memory).pages, sortFormula(orders, memory).pages];
    return { pages: left + right + both, working: `${left} + ${right} to sort, + ${both} to merge` };
  }
  let splits = 0;
  for (let fitting = memory - 2; fitting < customers; fitting *= memory - 1) splits += 1;
  const working = splits === 0 ? `${customers} + ${orders}` : `${2 * splits + 1} × (${customers} + ${orders})`;
  return { pages: (2 * splits + 1) * both, working };
}
