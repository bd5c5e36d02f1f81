import type { Database, Engine } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { using } from '../../engine/using.ts';
import type { Probe, TaskOf } from '../../model/exercise.ts';
import { attempt, FailureError } from '../../model/failure.ts';
import type { Result } from '../../model/result.ts';
import { valueFromJson, valueText } from '../../model/value.ts';
import { correct, incorrect, type ProbeOutcome, type Verdict } from '../../model/verdict.ts';
import { counted } from '../../model/words.ts';
import { readScript } from '../../sql/script.ts';
import { splitStatements, type Statement } from '../../sql/statements.ts';
import { sameRows } from '../compare/rows.ts';
import { explained } from '../statements.ts';

/** A probe that must fail has to be stopped by a rule, and not by a misspelt or missing table. */
const NOT_A_RULE =
  /no such (table|column|function)|has no column|syntax error|does not exist|columns but \d+ values|values for \d+ columns/;
const SHOWN_ROWS = 5;

async function lastResult(database: Database, script: string): Promise<Result> {
  let result: Result = { columns: [], rows: [] };
  for (const { sql } of splitStatements(script, database.dialect)) result = await database.execute(sql);
  return result;
}

function rowsText({ rows }: Result): string {
  const shown = rows
    .slice(0, SHOWN_ROWS)
    .map(
      (row) =>
        `(${row.map((value) => (typeof value === 'string' ? `'${value.slice(0, 80)}'` : valueText(value))).join(', ')})`,
    );
  if (rows.length === 1 && rows[0]?.length === 1) return shown.join().slice(1, -1);
  return rows.length === 0 ? 'no rows' : shown.join(', ') + (rows.length > SHOWN_ROWS ? ' and more' : '');
}

/** What happened instead of what the probe expects; undefined if it passes. */
async function surprise(database: Database, { given, sql, expect }: Probe): Promise<string | undefined> {
  const prepared = await attempt(lastResult(database, given ?? ''));
  if (prepared instanceof FailureError) return `The statements before it failed: ${prepared.message}`;
  const result = await attempt(lastResult(database, sql));
  if (result instanceof FailureError) {
    if (result.failure.reason !== 'sql') throw result;
    return expect === 'fails' && !NOT_A_RULE.test(result.message) ? undefined : `It failed: ${result.message}`;
  }
  if (typeof expect === 'string') return expect === 'fails' ? 'It was allowed.' : undefined;
  const wanted = { columns: [], rows: expect.map((row) => row.map(valueFromJson)) };
  return sameRows(result.rows, wanted.rows)
    ? undefined
    : `It returned ${rowsText(result)}, and should return ${rowsText(wanted)}.`;
}

async function applyAll(database: Database, statements: Statement[]): Promise<void> {
  for (const statement of statements) await explained(database, statement, () => database.execute(statement.sql));
  await database.rollBack();
}

export async function gradeSchema(
  engine: Engine,
  { exercise, dataset }: TaskOf<'schema'>,
  text: string,
): Promise<Verdict> {
  const statements = readScript(text, engine.name);
  const probes: ProbeOutcome[] = [];
  for (const probe of exercise.probes) {
    const happened = await using(engine.open(dataset), async (database) => {
      await applyAll(database, statements);
      return charged(() => surprise(database, probe));
    });
    probes.push({
      says: probe.says,
      sql: [probe.given?.replace(/;?$/, ';'), probe.sql].filter(Boolean).join('\n'),
      passed: !happened,
      happened,
    });
  }
  const failed = probes.filter(({ passed }) => !passed);
  const [first] = failed;
  if (!first)
    return correct(`Correct. It passed ${probes.length === 1 ? 'the test' : `all ${probes.length} tests`}.`, {
      probes,
    });
  return incorrect(
    `It fails ${failed.length} of ${counted(probes.length, 'test')}. This should hold: ${first.says} ${first.happened}`,
    { probes },
  );
}
