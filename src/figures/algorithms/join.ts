import { counted } from '../../core/words.ts';
import { hashJoin } from './hash.ts';
import { Machine, tableOf, type Trace } from './machine.ts';
import { mergeJoin } from './merge.ts';
import { nestedLoopJoin } from './nested-loop.ts';

export const JOIN_ALGORITHMS = ['nested-loop', 'merge', 'hash'] as const;
export type JoinAlgorithm = (typeof JOIN_ALGORITHMS)[number];

export interface JoinKeys {
  /** `customers.id`, so no two are the same. */
  customers: readonly number[];
  /** `orders.customer_id`. */
  orders: readonly number[];
}

export interface JoinSettings {
  algorithm: JoinAlgorithm;
  /** In pages. */
  memory: number;
  /** For nested loops: `orders` is the outer table. */
  isSwapped?: boolean;
  /** For a merge: both tables are stored in key order. */
  isSorted?: boolean;
}

export function traceJoin(keys: JoinKeys, settings: JoinSettings): Trace {
  const { algorithm, memory, isSwapped = false, isSorted = false } = settings;
  const stored = (list: readonly number[]): readonly number[] => (isSorted ? list.toSorted((a, b) => a - b) : list);
  const [customers, orders] = [tableOf('customers', stored(keys.customers)), tableOf('orders', stored(keys.orders))];
  const machine = new Machine(memory, [customers, orders]);
  if (algorithm === 'nested-loop') nestedLoopJoin(machine, customers, orders, isSwapped);
  else if (algorithm === 'merge') mergeJoin(machine, customers, orders, isSorted);
  else hashJoin(machine, customers, orders);
  const { joined, transfers } = machine.trace;
  machine.clear();
  machine.step(
    `Done: ${counted(joined.length, 'row')} joined, for ${counted(transfers.length, 'page')} read or written.`,
  );
  return machine.trace;
}
