import type { Notebook } from './notebook.ts';
import type { Output } from './output.ts';

/** The text of an nbformat 4 file. `outputs` are by cell id. */
export declare function writeIpynb(
  notebook: Notebook,
  outputs?: ReadonlyMap<string, readonly Output[]>,
): Promise<string>;
