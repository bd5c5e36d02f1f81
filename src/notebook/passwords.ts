import type { Notebook } from './notebook.ts';

/** Text with `***` in place of each password. */
export declare function scrubPasswords(text: string): string;

/** Call it on what is about to be saved. Reading and writing an .ipynb or a link do so themselves. */
export declare function withoutPasswords(notebook: Notebook): Notebook;
