import type { Database, Engine } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { using } from '../../engine/using.ts';
import type { Probe, TaskOf } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Result } from '../../core/result.ts';
import { valueFromJson } from '../../core/value.ts';
import { correct, incorrect, type ProbeOutcome, type Verdict } from '../../core/verdict.ts';
import { counted, thousands } from '../../core/words.ts';
import { readScript } from '../../sql/script.ts';
import { splitStatements, type Statement } from '../../sql/tokens/statements.ts';
import { sameRows } from '../compare/rows.ts';
import { NOT_A_RULE } from '../design/conduct.ts';
import { DesignTest } from '../design/design-test.ts';
import { rowsText } from '../design/findings.ts';
import { raisedBy } from '../design/rules.ts';
import type { Finding } from '../design/trial.ts';
import { explained } from './statements.ts';

async function lastResult(database: Database, script: string): Promise<Result> {
  let result: Result = { columns: [], rows: [] };
  for (const { sql } of splitStatements(script, database.dialect)) result = await database.execute(sql);
  return result;
}

/** What happened instead of what the probe expects; undefined if it passes. */
async function unexpectedOutcome(
  database: Database,
  { given, sql, expect }: Probe,
  script: Statement[],
): Promise<string | undefined> {
  const prepared = await attempt(lastResult(database, given ?? ''));
  if (prepared instanceof FailureError) return `The statements before it failed: ${prepared.message}`;
  const result = await attempt(lastResult(database, sql));
  if (result instanceof FailureError) {
    if (result.failure.reason !== 'sql') throw result;
    const isRule = !NOT_A_RULE.test(result.message) || raisedBy(script, database.dialect)(result.message);
    return expect === 'fails' && isRule ? undefined : `It failed: ${result.message}`;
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

export async function probeOutcomes(
  engine: Engine,
  { exercise, dataset }: TaskOf<'schema'>,
  text: string,
): Promise<ProbeOutcome[]> {
  const statements = readScript(text, engine.name);
  const probes: ProbeOutcome[] = [];
  for (const probe of exercise.probes) {
    const happened = await using(engine.open(dataset), async (database) => {
      await applyAll(database, statements);
      return charged(() => unexpectedOutcome(database, probe, statements));
    });
    probes.push({
      says: probe.says,
      sql: [probe.given?.replace(/;?$/, ';'), probe.sql].filter(Boolean).join('\n'),
      passed: !happened,
      happened,
    });
  }
  return probes;
}

/** A probe that the solution fails too is broken, and shows nothing about an answer. */
async function requireSound(engine: Engine, { exercise, dataset }: TaskOf<'schema'>, probe: Probe): Promise<void> {
  const statements = readScript(exercise.solution, engine.name);
  const happened = await using(engine.open(dataset), async (database) => {
    for (const { sql } of statements) await database.execute(sql);
    await database.rollBack();
    return unexpectedOutcome(database, probe, statements);
  });
  if (happened) throw new Error(`the exercise's own solution fails one of its probes. ${probe.says} ${happened}`);
}

function disproved({ trial, says, happened }: Finding, probes: ProbeOutcome[]): Verdict {
  const sql = [...(trial.data?.empties ?? []), ...trial.given, trial.sql]
    .map((statement) => `${statement};`)
    .join('\n');
  return incorrect(`It fails a generated test. ${says} ${happened}\n${sql}`, {
    probes: [...probes, { says: `Generated test: ${says}`, sql, passed: false, happened, matter: trial.matter }],
    since: 2,
  });
}

export async function gradeSchema(engine: Engine, task: TaskOf<'schema'>, text: string): Promise<Verdict> {
  const probes = await probeOutcomes(engine, task, text);
  const hasSolution = !task.lock.sealed;
  for (const [index, probe] of task.exercise.probes.entries())
    if (hasSolution && !probes[index]?.passed) await requireSound(engine, task, probe);
  const failed = probes.filter(({ passed }) => !passed);
  const [first] = failed;
  if (first)
    return incorrect(
      `It fails ${failed.length} of ${counted(probes.length, 'test')}. This should hold: ${first.says} ${first.happened}`,
      { probes },
    );
  const test = hasSolution ? await DesignTest.prepare(engine, task, text) : undefined;
  const { finding, tried = 0 } = (await test?.judge(text)) ?? {};
  if (finding) return disproved(finding, probes);
  const more = tried > 0 ? `, and ${thousands(tried)} more that Rowcraft generated` : '';
  return correct(`Correct. It passed ${probes.length === 1 ? 'the test' : `all ${probes.length} tests`}${more}.`, {
    probes,
  });
}
