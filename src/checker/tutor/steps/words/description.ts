import { code, listed } from '../../../../core/words.ts';
import type { MistakeName } from '../../../mistakes/catalogue.ts';
import type { Site } from '../site.ts';

/** What is wrong at a step, and the mistake that this alone shows. */
export type Description = [says: string, name?: MistakeName];

const MAX_NAMED = 4;

const names = (list: string[]): string => listed(list.slice(0, MAX_NAMED).map(code));

/** Points to the data that a fix must use, unless that is all there is to the fix. */
export function pointers({ newColumns, newTables, added, answer }: Site): string {
  if (added.filter((key) => ![',', '.'].includes(key)).length <= 2) return '';
  const unread = newTables.filter(
    (name) => !answer.outline.find('source').some(({ table }) => table === name.toLowerCase()),
  );
  if (unread.length > 0) return ` What it needs is in ${names(unread)}.`;
  return newColumns.length > 0 ? ` Think about ${names(newColumns)}.` : '';
}

export const isCondition = ({ clause }: Site): boolean => ['WHERE', 'ON', 'HAVING', 'AND'].includes(clause);

export const isResult = ({ clause, depth }: Site): boolean => clause === 'SELECT' && depth === 1;
