import type { Notebook } from './notebook.ts';

/** The hash of a link, with its `#`. Rejects with a `FailureError` that states the limit, for a notebook that is too large. */
export declare function notebookLink(notebook: Notebook): Promise<string>;

/** Undefined for a hash of another kind. Rejects with a `FailureError` for a link that is damaged or from a newer version. */
export declare function readNotebookLink(hash: string): Promise<Notebook | undefined>;
