import { attempt, FailureError } from '../../../core/failure.ts';
import type { Comparison } from '../../../core/verdict.ts';
import { quoteName, tableSql } from '../../../sql/quote.ts';
import { readScript } from '../../../sql/script.ts';
import { isTransactionControl, isTransactionSetting } from '../../../sql/tokens/statements.ts';
import type { Core } from '../../../sql/tree/nodes.ts';
import { rowKey } from '../../compare/rows.ts';
import { disconnect } from '../../search/change-comparator.ts';
import type { Problem } from '../problem.ts';
import { Answer, valueSql } from './answer.ts';
import { allOf, Block } from './block.ts';
import { ifProved, unproved, type Data } from './data.ts';
import { idleTests, whyBlockIsEmpty, whyEmpty } from './idle-tests.ts';
import { fact, overlap, together, type Fact } from './phrases.ts';
import { causeIn, lastChangedBy, suspectIn } from './slip-causes.ts';
import { TableSlips, type Slip } from './slips.ts';
import { SolutionTests } from './solution-tests.ts';

const MAX_TABLES = 2;
const MAX_STATEMENTS = 12;

/** The old row that a slip is about, as it is now. */
async function stateOf({ database }: Data, { table, names, row }: Slip): Promise<string> {
  const tests = table.primaryKey.map((name) => `${quoteName(name)} = ${valueSql(row[names.indexOf(name)] ?? null)}`);
  return (await database.execute(`SELECT * FROM ${tableSql(table)} WHERE ${allOf(tests)}`, 1)).rows.map(rowKey).join();
}

/** Facts about a statement's tests, whichever rows they concern. */
async function idleIn(answer: Answer, suspects: readonly Core[]): Promise<Fact[]> {
  const idle = await idleTests(answer, false);
  const [core] = suspects;
  if (idle.length > 0 || !core) return idle;
  const empty = await ifProved(core.inner ? whyEmpty(answer, core.inner) : whyBlockIsEmpty(new Block(answer, core)));
  return (empty ?? []).filter(({ isWeak }) => !isWeak);
}

/** Runs the statements in turn. Each is asked about the slips that it alone is of the kind to make, on the rows that it meets. */
async function explained(data: Data, answers: Answer[], slips: Slip[]): Promise<Fact[]> {
  const idle: Fact[] = [];
  const causes = new Map<Slip, Fact | undefined>();
  const changers = new Map<Slip, Answer>();
  const statements = answers.map(({ statement }) => statement);
  // A query of ours that failed would end a transaction of PostgreSQL's, so there is one only where it matters.
  const undoes = statements.some(({ verb }) => verb === 'ROLLBACK' || verb === 'ABORT');
  const watched = slips.filter(({ kind, table }) => !kind.includes('added') && table.primaryKey.length > 0);
  const replay = async (): Promise<void> => {
    for (const answer of answers) {
      const { statement } = answer;
      if (!undoes && (isTransactionControl(statement) || isTransactionSetting(statement))) continue;
      if (!undoes && answer.isRepeatable) {
        const own = slips.filter((slip) =>
          answers.every((other) => (suspectIn(other, slip) !== undefined) === (other === answer)),
        );
        if (data.isOwn)
          idle.push(
            ...(await idleIn(
              answer,
              own.flatMap((slip) => suspectIn(answer, slip) ?? []),
            )),
          );
        for (const slip of own)
          causes.set(slip, await ifProved(causeIn(answer, suspectIn(answer, slip) ?? unproved(), slip)));
      }
      if (answer === answers.at(-1) && watched.every((slip) => causes.get(slip))) return;
      const before: string[] = [];
      for (const slip of watched) before.push(await stateOf(data, slip));
      await data.run(statement.sql);
      for (const [at, slip] of watched.entries())
        if ((await stateOf(data, slip)) !== before[at]) changers.set(slip, answer);
    }
  };
  if (statements.length <= MAX_STATEMENTS) {
    if ((await attempt(replay())) instanceof FailureError) changers.clear();
    await disconnect(data.database, statements);
  }
  return [
    ...idle,
    ...slips.map((slip) => {
      const changer = changers.get(slip);
      const cause = causes.get(slip) ?? (changer && lastChangedBy(changer, slip, answers.length === 1));
      const isSaid = idle.some(({ place }) => overlap(place, cause?.place));
      return isSaid ? fact(slip.says) : fact(together(slip.says, cause?.says), cause?.place);
    }),
  ];
}

/** Which of several statements fails. The verdict has the engine's message. */
async function failingStatement(data: Data, answers: Answer[]): Promise<Fact[]> {
  try {
    for (const answer of answers.length > 1 ? answers : []) {
      const { whole } = answer.outline;
      if (!(await ifProved(data.run(answer.statement.sql))))
        return [fact(`The statement that fails is ${answer.quote(whole)}.`, answer.place(whole))];
    }
    return [];
  } finally {
    await disconnect(
      data.database,
      answers.map(({ statement }) => statement),
    );
  }
}

/** With no comparisons, the answer fails on the data. */
export async function changeFacts(
  problem: Problem,
  text: string,
  data: Data,
  comparisons: readonly Comparison[],
): Promise<Fact[]> {
  const { database, schema } = data;
  const solution = new SolutionTests(problem.solutions, database.dialect, schema);
  const answers = readScript(text, database.dialect).map((statement) => new Answer(data, solution, statement));
  if (comparisons.length === 0) return failingStatement(data, answers);
  const slips: Slip[] = [];
  for (const comparison of comparisons.slice(0, MAX_TABLES)) {
    const table = schema.tables.find(({ name }) => name === comparison.table) ?? unproved();
    const before = await database.execute(`SELECT * FROM ${tableSql(table)}`);
    if (!before.truncated) slips.push(...new TableSlips(table, comparison, before.rows).all);
  }
  return explained(data, answers, slips);
}
