import { Random } from '../../../core/random.ts';
import type { SmallDatabase } from '../../../core/schema.ts';
import type { Outline } from '../../../sql/outline.ts';
import { alignedDatabase } from '../../generate/assembly.ts';
import { Generator } from '../../generate/generator.ts';
import { rowCount } from '../../generate/integrity.ts';
import type { Plan } from '../../generate/plan.ts';
import type { Sandbox, Trial } from '../sandbox.ts';
import type { Difference, Comparator } from '../comparator.ts';
import type { Search } from '../search.ts';
import { proofOf, type Proof } from '../proof.ts';

const SEED = 20_251_201;
const SHARE = 0.1;
const MIN_ROUNDS = 40;
const MAX_SEED_ROWS = 16;
/** Keeps the generator's large groups small, as the usual search has tried them. */
const JOIN_WIDTH = 3;

export interface QueryPair {
  sandbox: Sandbox;
  solution: Outline;
  answer: Outline;
  comparatorFor(answer: string): Comparator;
  trials: number;
}

/** What the further stages share: the two queries, and a way to try a database on them. */
export class AimedSearch {
  readonly random = new Random(SEED);
  readonly queries: QueryPair;
  readonly sandbox: Sandbox;
  /** How many databases a stage may try. */
  readonly rounds: number;
  plan: Plan;
  comparator: Comparator;
  tried = 0;
  /** Changes rows that the rules would keep out. */
  adjust = (database: SmallDatabase): Promise<SmallDatabase> => Promise.resolve(database);
  private readonly seeds: SmallDatabase[];

  constructor(queries: QueryPair, { fruitful = [] }: Search) {
    this.queries = queries;
    this.sandbox = queries.sandbox;
    this.plan = queries.sandbox.plan;
    this.rounds = Math.max(MIN_ROUNDS, Math.ceil(queries.trials * SHARE));
    this.seeds = fruitful.filter((database) => rowCount(database) <= MAX_SEED_ROWS);
    this.comparator = this.comparatorFor(queries.answer.sql);
  }

  /** A failure is no evidence here: aimed data can be too large or too deep for a right answer. */
  comparatorFor(answer: string, counts: (difference: Difference) => boolean = () => true): Comparator {
    const comparator = this.queries.comparatorFor(answer);
    return async (data) => {
      const round = await comparator(data);
      return round.difference && (round.difference.failure || !counts(round.difference)) ? {} : round;
    };
  }

  async compareOn(candidate: SmallDatabase, comparator = this.comparator): Promise<Trial> {
    const glanced = await this.sandbox.glance(comparator, await this.adjust(candidate));
    const trial = glanced.difference ? await this.sandbox.confirm(comparator, glanced.database) : glanced;
    const size = rowCount(trial.database);
    if (comparator === this.comparator && size > 0 && (trial.fruitful !== undefined || trial.difference)) this.tried++;
    if (trial.fruitful && size > 0 && size <= MAX_SEED_ROWS) this.seeds.push(trial.database);
    return trial;
  }

  async proofOn(candidate: SmallDatabase): Promise<Proof | undefined> {
    return proofOf(await this.compareOn(candidate));
  }

  /** A small database on which the queries are likely to find something. */
  seed(): SmallDatabase {
    const { random, seeds } = this;
    return seeds.length > 0 && random.chance(0.8) ? random.pick(seeds) : alignedDatabase(random, this.plan, [1, 1, 2]);
  }

  /** Searches the databases of another plan. */
  async search(plan: Plan, rounds: number): Promise<Proof | undefined> {
    const generator = new Generator(plan, JOIN_WIDTH);
    for (let round = 0; round < rounds; round++) {
      const trial = await this.compareOn(
        round % 2 ? alignedDatabase(this.random, plan, [1, 2, 2, 3]) : generator.next(),
      );
      if (trial.difference) return proofOf(trial);
      if (trial.fruitful) generator.keep(trial.database);
    }
    return undefined;
  }
}
