/**
 * `sql` is plain SQL, meta-commands or `%%sql`. `magics` is line magics and simple assignments, which all run. Of `mixed`, only those
 * run. `python`, `shell` and `other`, which is another cell magic such as `%%html`, do not run at all.
 */
export type Language = 'sql' | 'magics' | 'mixed' | 'python' | 'shell' | 'other';

export declare function languageOf(source: string): Language;
