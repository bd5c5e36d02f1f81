import { counted } from '../../../core/words.ts';
import { z } from '../../../core/zod.ts';
import type { OpenDatabase, SavedDatabase } from '../model/local-database.ts';
import type { StoredRows } from '../model/stored-rows.ts';
import type { NamedFile } from '../model/workspace.ts';
import type { CellDatabases, Notebook } from '../model/notebook.ts';
import { failureIn, lastResultIn, type Output } from '../model/output.ts';
import { withoutPasswords } from '../syntax/passwords.ts';
import { refused } from '../model/refusal.ts';
import { Session, type SavedSession } from './session.ts';
import { Workbook, type CellCharts } from './workbook.ts';

/** Raise it when an older release would misread a notebook, and keep reading the old ones. */
export const STORED_VERSION = 1;

/** A larger result is quicker to run again than to save. */
const MAX_OUTPUT_BYTES = 2_000_000;

/** What a list of notebooks shows, and the cells. */
export interface StoredNotebook {
  version: number;
  id: string;
  /** Counts the saves, so that a tab can tell that another has made one. */
  revision: number;
  /** In milliseconds since 1970. */
  updated: number;
  notebook: Notebook;
  charts: [string, CellCharts][];
  missingData?: string;
}

/**
 * All but the cells, by name: `session`, `database:NAME`, `file:NAME`, `variable:NAME` and `outputs:CELL`. Each is the same
 * object until it changes, so that a large one is written only then.
 */
export type Parts = Map<string, unknown>;

interface StoredSession extends Omit<SavedSession, 'connections' | 'files' | 'variables'> {
  connections: Omit<SavedSession['connections'][number], 'database'>[];
  files: string[];
  variables: SavedSession['variables'];
}

const cellSchema = z.object({ id: z.string(), kind: z.enum(['code', 'markdown', 'raw']), source: z.string() });
const storedSchema = z.object({
  notebook: z.object({ title: z.string(), cells: z.array(cellSchema) }),
  charts: z.array(z.tuple([z.string(), z.unknown()])),
});

const rowsIn = (output: Output): (StoredRows | undefined)[] =>
  output.kind === 'execution' ? output.execution.steps.map(({ rows }) => rows) : 'rows' in output ? [output.rows] : [];

const bytesIn = (outputs: Output[]): number =>
  outputs.flatMap(rowsIn).reduce((sum, rows) => sum + (rows?.pages.size ?? 0), 0);

export const isTooLargeToSave = (outputs: Output[]): boolean => bytesIn(outputs) > MAX_OUTPUT_BYTES;

/** So that each stays the same object, and is written once. */
const standIns = new WeakMap<Output[], Output[]>();

/** What is saved in the place of outputs that are too large. */
function standInFor(outputs: Output[]): Output[] {
  const rows = counted(lastResultIn(outputs)?.rowCount ?? 0, 'row');
  const message = `This cell ran, and its last result had ${rows}. Its output was too large to save. Run it again to see it.`;
  const failure = failureIn(outputs);
  const standIn = standIns.get(outputs) ?? [
    { kind: 'note', message },
    ...(failure ? [{ kind: 'failure' as const, failure }] : []),
  ];
  standIns.set(outputs, standIn);
  return standIn;
}

/** Neither holds a password. A cell that had one taken out no longer has the text that ran, so its outputs are left too. */
export function takeApart(
  workbook: Workbook,
  session: Session,
): Pick<StoredNotebook, 'notebook' | 'charts' | 'missingData'> & { parts: Parts } {
  const notebook = withoutPasswords(workbook.notebook);
  const { connections, files, variables, ...rest } = session.saved();
  const parts: Parts = new Map();
  const stored: StoredSession = {
    ...rest,
    connections: connections.map(({ database, ...connection }) => {
      parts.set(`database:${connection.name}`, database);
      return connection;
    }),
    files: files.map((file) => {
      parts.set(`file:${file.name}`, file);
      return file.name;
    }),
    variables: variables.map(([name, { rows, ...held }]) => {
      if (rows) parts.set(`variable:${name}`, rows);
      return [name, held];
    }),
  };
  parts.set('session', stored);
  for (const [id, outputs] of workbook.freshOutputs(notebook.cells))
    parts.set(`outputs:${id}`, isTooLargeToSave(outputs) ? standInFor(outputs) : outputs);
  const charts = [...workbook.charts].filter(([id]) => workbook.cell(id));
  return { notebook, charts, missingData: workbook.missingData, parts };
}

function sessionIn(parts: Parts): SavedSession | undefined {
  const stored = parts.get('session') as StoredSession | undefined;
  if (!stored) return undefined;
  return {
    ...stored,
    connections: stored.connections.flatMap((connection) => {
      const database = parts.get(`database:${connection.name}`) as SavedDatabase | undefined;
      return database ? { ...connection, database } : [];
    }),
    files: stored.files.flatMap((name) => (parts.get(`file:${name}`) as NamedFile | undefined) ?? []),
    variables: stored.variables.map(([name, held]) => [
      name,
      { ...held, rows: parts.get(`variable:${name}`) as StoredRows | undefined },
    ]),
  };
}

/** Throws a `FailureError` for a notebook that is damaged, or that a later release saved. */
export function putTogether(
  stored: StoredNotebook,
  parts: Parts,
  open: OpenDatabase,
): { workbook: Workbook; session: Session } {
  if (stored.version > STORED_VERSION)
    throw refused('That notebook was saved by a newer version of Rowcraft, and is left as it is. Reload the page.');
  if (!storedSchema.safeParse(stored).success) throw refused('That notebook is damaged, and is left as it is.');
  const workbook = new Workbook(stored.notebook);
  workbook.missingData = stored.missingData;
  for (const [id, charts] of stored.charts) workbook.charts.set(id, charts);
  const databases = new Map<string, CellDatabases>();
  for (const { id, source, database } of stored.notebook.cells) {
    const outputs = parts.get(`outputs:${id}`) as Output[] | undefined;
    if (outputs) workbook.runs.set(id, { source, outputs });
    // An earlier release kept a cell's database only in its result.
    const ran = outputs?.find((output) => output.kind === 'execution');
    if (database === undefined && ran?.execution.steps.length) databases.set(id, { database: ran.connection });
  }
  workbook.setDatabases(databases);
  return { workbook, session: new Session(open, sessionIn(parts)) };
}
