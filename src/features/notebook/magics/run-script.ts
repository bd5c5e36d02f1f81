import { FailureError } from '../../../core/failure.ts';
import type { Place } from '../../../core/outcome.ts';
import { splitMetaCommands } from '../meta/split.ts';
import { runMetaCommand } from './run-meta.ts';
import { failureIn } from '../model/output.ts';
import type { CellRun } from './cell-run.ts';
import { connectionInUse } from './connect.ts';

/** Gives the place in the cell of a place in a script, or undefined for a script from a file. */
export type Locate = (place: Place) => Place | undefined;

async function execute(run: CellRun, sql: string, locate: Locate): Promise<void> {
  const { name, database } = connectionInUse(run);
  const { autocommit, autolimit, displaylimit, feedback } = run.settings;
  const request = { sql, bindings: run.variables.bindingsFor(sql), autocommit, maxRows: autolimit || undefined };
  const { failure, notes, ...rest } = await database.execute(request, run.watch);
  const inCell = <T extends { place?: Place }>(item: T): T => ({ ...item, place: item.place && locate(item.place) });
  run.outputs.push({
    kind: 'execution',
    connection: name,
    engine: database.engine,
    request,
    execution: { ...rest, failure: failure && inCell(failure), notes: notes.map(inCell) },
    displayLimit: displaylimit || undefined,
    feedback,
  });
}

/** Runs SQL and the meta-commands among it, up to the first failure. */
export async function runScript(run: CellRun, script: string, locate: Locate): Promise<void> {
  for (const { meta, from, to } of splitMetaCommands(script, run.connections.current?.database.engine ?? 'sqlite')) {
    const text = script.slice(from, to);
    try {
      if (meta) await runMetaCommand(run, text);
      else await execute(run, text, (place) => locate({ from: from + place.from, to: from + place.to }));
    } catch (error) {
      throw error instanceof FailureError ? new FailureError({ ...error.failure, place: locate({ from, to }) }) : error;
    }
    if (failureIn(run.outputs)) return;
  }
}
