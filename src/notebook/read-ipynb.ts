import type { Notebook } from './notebook.ts';

/** Outputs are left behind. Throws a `FailureError` for a file that is damaged, too old or no notebook. */
export declare function readIpynb(text: string, fileName: string): Notebook;
