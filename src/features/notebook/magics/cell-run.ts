import type { Connections } from './connections.ts';
import type { Watch } from '../model/local-database.ts';
import type { NamedFile } from '../model/workspace.ts';
import type { Output } from '../model/output.ts';
import type { Variables } from './variables.ts';
import type { Settings } from './settings.ts';

/** What the parts of a cell work with, during one run. */
export interface CellRun {
  connections: Connections;
  variables: Variables;
  settings: Settings;
  findFile(path: string): Promise<NamedFile | undefined>;
  watch?: Watch;
  /** What the cell has given so far. */
  outputs: Output[];
}

export function note({ outputs }: CellRun, message: string): void {
  outputs.push({ kind: 'note', message });
}
