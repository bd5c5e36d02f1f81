import type { Database, Engine } from '../../../engine/engine.ts';
import { charged } from '../../../engine/meter.ts';
import { using } from '../../../engine/using.ts';
import type { TaskOf } from '../../../core/exercise.ts';
import type { Schema } from '../../../core/schema.ts';
import type { Finding } from '../../../core/tutoring.ts';
import { code, listed } from '../../../core/words.ts';
import { readScript } from '../../../sql/script.ts';
import type { Statement } from '../../../sql/tokens/statements.ts';
import { notesOn } from '../../kinds/statements.ts';

/** These notes are only about portability, and cannot be why a test failed. */
const HARMLESS = /^alias-in-/;

function built<T>(
  engine: Engine,
  { dataset }: TaskOf<'schema'>,
  script: string,
  look: (database: Database) => Promise<T>,
): Promise<T> {
  return using(engine.open(dataset), async (database) => {
    for (const { sql } of readScript(script, engine.name)) await charged(() => database.execute(sql));
    await database.rollBack();
    return look(database);
  });
}

const named = <T extends { name: string }>(items: T[], name: string): T | undefined =>
  items.find((item) => item.name.toLowerCase() === name.toLowerCase());

/** How the tables and views that the prompt names differ in kind or in columns. */
function misshapen(expected: Schema, actual: Schema, prompt: string): string[] {
  const isAsked = ({ name }: { name: string }): boolean => prompt.includes(code(name));
  const absent = (kind: string, name: string): string =>
    `After your script has run, there is no ${kind} ${code(name)}.`;
  return [
    ...expected.views.filter(isAsked).flatMap(({ name }) => {
      if (named(actual.tables, name))
        return `Your ${code(name)} is a table, not a view. A table keeps the rows that were put in it, and does not by itself follow later changes to other tables.`;
      return named(actual.views, name) ? [] : absent('view', name);
    }),
    ...expected.tables.filter(isAsked).flatMap(({ name, columns }) => {
      const own = named(actual.tables, name);
      if (!own) return absent('table', name);
      const lacking = columns.filter((column) => isAsked(column) && !named(own.columns, column.name));
      return lacking.length > 0
        ? `Your ${code(name)} has no column ${listed(
            lacking.map((column) => code(column.name)),
            'or',
          )}.`
        : [];
    }),
  ];
}

const createsView = ({ verb, tokens }: Statement): boolean =>
  verb === 'CREATE' && tokens.slice(1, 4).some(({ key }) => key === 'VIEW');

async function slipsInViews(database: Database, answer: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const statement of readScript(answer, database.dialect).filter(createsView)) {
    const at = statement.tokens.findIndex(({ key }) => key === 'AS') + 1;
    const from = statement.tokens[at]?.from ?? statement.from;
    const query = {
      verb: 'SELECT',
      from,
      sql: statement.sql.slice(from - statement.from),
      tokens: statement.tokens.slice(at),
    };
    for (const { name, message, place } of await notesOn(database, query))
      if (!HARMLESS.test(name)) findings.push({ says: message, place });
  }
  return findings;
}

/** Causes of a failed test that the test itself does not show. */
export async function designFindings(engine: Engine, task: TaskOf<'schema'>, answer: string): Promise<Finding[]> {
  const expected = await built(engine, task, task.exercise.solution, (database) => database.schema());
  return built(engine, task, answer, async (database) => [
    ...misshapen(expected, await database.schema(), task.exercise.prompt).map((says) => ({ says })),
    ...(await slipsInViews(database, answer)),
  ]);
}
