import { cellParts } from './magics/cell-parts.ts';

/**
 * `sql` is plain SQL, meta-commands or `%%sql`. `magics` is line magics and simple assignments, which all run. Of `mixed`, only those
 * run. `python`, `shell` and `other`, which is another magic such as `%%html`, do not run at all.
 */
export type Language = 'sql' | 'magics' | 'mixed' | 'python' | 'shell' | 'other';

export function languageOf(source: string): Language {
  const parts = cellParts(source);
  const foreign = parts.flatMap((part) => (part.kind === 'foreign' ? part.language : []));
  const [first] = foreign;
  if (first === undefined)
    return parts.every((part) => part.kind === 'sql' && part.magic !== '%sql') ? 'sql' : 'magics';
  if (foreign.length < parts.length) return 'mixed';
  return foreign.includes('python') ? 'python' : first;
}

export const holdsSql = (source: string): boolean => cellParts(source).some(({ kind }) => kind === 'sql');
