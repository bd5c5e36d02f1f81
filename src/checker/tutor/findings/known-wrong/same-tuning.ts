import type { Engine } from '../../../../engine/engine.ts';
import { using } from '../../../../engine/using.ts';
import type { TaskOf } from '../../../../core/exercise.ts';
import { attempt, FailureError } from '../../../../core/failure.ts';
import type { Cost } from '../../../../core/outcome.ts';
import type { Statement } from '../../../../sql/tokens/statements.ts';
import { nameOf } from '../../../../sql/tokens/tokens.ts';
import { createsIndex, readTuning, withGiven } from '../../../kinds/tune.ts';

/** What a statement does, without the name of a new index, quotes, or words that say the default. */
function effectOf(statement: Statement): string {
  const { tokens } = statement;
  const start = createsIndex(statement) ? tokens.findIndex(({ key }) => key === 'ON') : 0;
  return tokens
    .slice(start)
    .map((token) => nameOf(token) || token.text)
    .join(' ')
    .replace(/ (asc|using btree|if exists)\b/g, '');
}

/** Statistics cover only the indexes that exist by then, so where there are any the order counts. */
function effectsOf(changes: Statement[]): string {
  const effects = changes.map(effectOf);
  return (changes.some(({ verb }) => verb === 'ANALYZE') ? effects : effects.toSorted()).join(';');
}

/** The steps of a plan, without the aliases and the names that the reader chose. */
const stepsOf = ({ plan }: Cost): string =>
  plan
    .map(({ depth, text }) => depth + text.replace(/\b(SCAN|SEARCH|INDEX|MATERIALIZE|CO-ROUTINE|using) \S+/g, '$1'))
    .join();

/**
 * Those of `others` that make the same indexes as an answer. If either rewrites the query, both must, and must read as many
 * pages with the same plan.
 */
export async function withSameTuning(
  engine: Engine,
  task: TaskOf<'tune'>,
  { answer, cost, others }: { answer: string; cost: Cost; others: string[] },
): Promise<string[]> {
  const { own, suspects } = await using(engine.open(task.dataset), async (database) => {
    const own = await readTuning(database, task.exercise, answer);
    const suspects: { other: string; query?: Statement }[] = [];
    for (const other of others) {
      const { changes, query } = await readTuning(database, task.exercise, other);
      if (effectsOf(changes) === effectsOf(own.changes) && !query === !own.query) suspects.push({ other, query });
    }
    return { own, suspects };
  });
  if (!own.query || suspects.length === 0) return suspects.map(({ other }) => other);
  return withGiven(engine, task, async (database) => {
    for (const { sql } of own.changes) await database.execute(sql);
    const alike: string[] = [];
    for (const { other, query } of suspects) {
      const theirs = await attempt(database.measure(query?.sql ?? ''));
      if (!(theirs instanceof FailureError) && theirs.pages === cost.pages && stepsOf(theirs) === stepsOf(cost))
        alike.push(other);
    }
    return alike;
  });
}
