import { attempt, FailureError } from '../../../core/failure.ts';
import type { SmallDatabase } from '../../../core/schema.ts';
import type { Database } from '../../../engine/engine.ts';
import { using } from '../../../engine/using.ts';
import { cleanSql } from '../../../sql/clean.ts';
import { splitStatements } from '../../../sql/tokens/statements.ts';
import { alignByName } from '../../compare/columns.ts';
import { Reference } from '../../compare/reference.ts';
import { datasetWorld, schemaWorld, type World } from '../../generate/world.ts';
import { changeRules } from '../../kinds/change.ts';
import { searchQuery } from '../../kinds/judge-query.ts';
import { forbiddenUses } from '../../kinds/forbids.ts';
import { missingTechniques } from '../../kinds/requires.ts';
import { changeByChance, changeComparator, searchChange } from '../../search/change-comparator.ts';
import type { Comparator } from '../../search/comparator.ts';
import { chanceComparator, queryComparator } from '../../search/query-comparator.ts';
import type { Sandbox } from '../../search/sandbox.ts';
import type { Effort } from '../../search/search.ts';
import type { Proof } from '../../search/proof.ts';
import type { Problem } from '../problem.ts';

/** One version of the answer, ready to be set against the solution. */
export interface Candidate {
  /** It has the columns, the names and the techniques that are asked for. */
  hasForm: boolean;
  comparator: Comparator;
  /** The same with its ties settled in other ways, if it has any. */
  byChance(): Promise<Comparator | undefined>;
  /** Looks for new data on which it is wrong. */
  refute(effort: Effort): Promise<Proof | undefined>;
}

/** An answer to correct, and how versions of it are judged. */
export interface Subject {
  world: World;
  /** The part of the reader's text that is judged, and where it starts. */
  sql: string;
  offset: number;
  solutions: string[];
  writes: boolean;
  witnesses: readonly SmallDatabase[];
  /** Undefined for text that the engine rejects. */
  candidate(sandbox: Sandbox, sql: string): Promise<Candidate | undefined>;
}

type Common = Pick<Subject, 'world' | 'witnesses'>;

const usesTechniques = ({ task, engine }: Problem, sql: string): boolean =>
  !task ||
  (forbiddenUses(task.exercise, engine.name, sql).length === 0 &&
    (task.exercise.requires.length === 0 || missingTechniques(task.exercise, engine.name, sql).length === 0));

async function querySubject(problem: Problem, database: Database, text: string, common: Common): Promise<Subject> {
  const [answer, ...statements] = [text, ...problem.solutions].map((script) =>
    splitStatements(cleanSql(script, database.dialect), database.dialect).at(-1),
  );
  const solutions = statements.map((statement) => statement?.sql ?? '');
  const [solution = '', ...others] = solutions;
  const reference = new Reference({ sql: solution, ordered: problem.ordered, others, schema: common.world.schema });
  const expected = await database.compile(solution);
  const exercise = problem.task?.exercise;
  const names = exercise?.kind === 'query' && exercise.names ? expected.map((name) => name.toLowerCase()) : [];
  return {
    ...common,
    sql: answer?.sql ?? '',
    offset: answer?.from ?? 0,
    solutions,
    writes: false,
    async candidate(sandbox, sql) {
      const columns = await attempt(sandbox.scratch.compile(sql));
      if (columns instanceof FailureError) return undefined;
      const alignment = alignByName(expected, columns);
      const isNamed = names.every((name) => columns.some((column) => column.toLowerCase() === name));
      const options = { alignment, impatient: true };
      const byName = queryComparator(reference, sql, options);
      const asTheyStand = alignment && queryComparator(reference, sql, { impatient: true });
      let chance: Promise<Comparator | undefined> | undefined;
      return {
        hasForm: columns.length === expected.length && isNamed && usesTechniques(problem, sql),
        async comparator(data) {
          const compared = await byName(data);
          const other = compared.difference && (await asTheyStand?.(data));
          return other && !other.difference ? other : compared;
        },
        byChance: () => (chance ??= chanceComparator(reference, sandbox.scratch, sql, alignment)),
        async refute(effort) {
          const { proof } = await searchQuery(sandbox, reference, sql, options, effort);
          return proof && alignment
            ? (await searchQuery(sandbox, reference, sql, { impatient: true }, effort)).proof
            : proof;
        },
      };
    },
  };
}

/** Undefined for a kind of exercise whose answers are not corrected. */
export function subjectOf(problem: Problem, text: string): Promise<Subject | undefined> {
  const { engine, task, dataset } = problem;
  return using(engine.open(dataset), async (database) => {
    if (!task)
      return querySubject(problem, database, text, {
        world: await schemaWorld(database, dataset.schema),
        witnesses: [],
      });
    const { exercise } = task;
    if (exercise.kind !== 'query' && exercise.kind !== 'change') return undefined;
    const world = await datasetWorld(database, task.dataset, exercise.assumptions);
    const common = { world, witnesses: task.lock.witnesses };
    if (exercise.kind === 'query') return querySubject(problem, database, text, common);
    return {
      ...common,
      sql: cleanSql(text, engine.name),
      offset: 0,
      solutions: problem.solutions,
      writes: true,
      async candidate(sandbox, sql) {
        const rules = changeRules({ ...task, exercise }, world, sandbox);
        let chance: Promise<Comparator | undefined> | undefined;
        return {
          hasForm: sql.trim() !== '' && usesTechniques(problem, sql),
          comparator: changeComparator(rules, sql),
          byChance: () => (chance ??= changeByChance(rules, sandbox.scratch, sql)),
          refute: async (effort) => (await searchChange(sandbox, rules, sql, effort)).proof,
        };
      },
    };
  });
}
