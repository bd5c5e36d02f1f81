import { bareColumns } from '../../../sql/grouping.ts';
import type { Outline } from '../../../sql/outline.ts';
import { rowCount } from '../../generate/integrity.ts';
import type { Slip, Suspect } from '../../mistakes/repair.ts';
import { change, changed, conflict, costOf, touch, type Change } from './align/change.ts';
import { align } from './align/plans.ts';
import { likeness, type Reading } from './align/reading.ts';
import type { Correction } from './correction.ts';
import { minimized } from './minimize.ts';
import { offersFor, slipsOf, type Offer } from './offers.ts';
import type { Trials } from './trials.ts';

const MAX_SOLUTIONS = 4;
/** A correction this cheap is one word, and nothing simpler is looked for. */
const SIMPLEST = 4.5;
const MAX_DEPTH = 4;
/** On how many databases each edit is first tried, how many are then tried on all, and how many of those are built on. */
const [PROBES, FOLLOWED, BEAM] = [3, 24, 3];
/** What trying one edit uses of the effort, on average. */
const EFFORT_PER_EDIT = 8;

interface Attempt {
  offers: Offer[];
  distance: number;
}

const doubtOf = (offers: readonly Offer[]): number => offers.reduce((sum, { doubt }) => sum + doubt, 0);
const priceOf = (offers: readonly Offer[]): number => costOf(offers) + offers.length + doubtOf(offers);

const bareCount = ({ outline, names }: Reading): number =>
  outline.cores.flatMap((core) => bareColumns(names, core)).length;

/** Looks for the cheapest correction: first by aligning the answer with right ones, then among small edits of the answer alone. */
export class CorrectionSearch {
  readonly slips: Slip[];
  private readonly trials: Trials;
  private readonly answer: Reading;
  private readonly outline: Outline;
  /** The most like the answer first. */
  private readonly solutions: Reading[];
  private readonly suspect: Suspect;
  /** Versions that a full check has rejected. */
  private readonly refused: ReadonlySet<string>;
  private best: Correction | undefined;
  /** The cost of the best, with the doubt of its edits. */
  private bound = Infinity;

  constructor(trials: Trials, answer: Reading, refused: ReadonlySet<string>) {
    this.trials = trials;
    this.answer = answer;
    this.outline = answer.outline;
    this.refused = refused;
    const words = answer.words(answer.outline.whole);
    const fit = (solution: Reading): number => likeness(words, solution.words(solution.outline.whole));
    const solutions = trials.subject.solutions.map((sql) => answer.read(sql));
    this.solutions = solutions.sort((a, b) => fit(b) - fit(a)).slice(0, MAX_SOLUTIONS);
    const { outline: solution, names: solutionNames } = this.solutions[0] ?? answer;
    this.suspect = { answer: answer.outline, names: answer.names, solution, solutionNames };
    this.slips = slipsOf(this.suspect);
  }

  /** `diagnosed` is the mistake that the verdict names. */
  async run(diagnosed?: string): Promise<Correction | undefined> {
    const alignments = this.solutions.map((solution) => align(this.answer, solution));
    const plans = new Map(alignments.flatMap(({ plans }) => plans).map((plan) => [changed(this.outline, plan), plan]));
    const reserve = this.trials.effortLeft / 2;
    for (const plan of [...plans.values()].sort((a, b) => costOf(a) - costOf(b)))
      if (this.bound > SIMPLEST && (!this.best || this.trials.effortLeft > reserve)) await this.consider(plan, 0);
    if (this.bound <= SIMPLEST) return this.best;
    const offers = offersFor(this.suspect, this.slips, alignments, diagnosed);
    await this.simplify(offers);
    await this.climb(offers, []);
    // An outer join changes nothing until a condition lets its rows through, so no climb would begin with it.
    const named = offers.filter(({ rule }) => rule);
    const outerJoins = named.filter(({ edits }) => edits.every(({ text }) => text === 'LEFT JOIN'));
    for (const start of outerJoins.slice(-2)) await this.climb(named, [start]);
    return this.best;
  }

  private async consider(plan: readonly Change[], doubt: number): Promise<boolean> {
    const correction = await minimized(this.trials, this.answer, plan, this.bound - doubt);
    if (!correction || this.refused.has(correction.sql)) return false;
    // A fix that leaves a column of a group to chance works only by luck, unless a right answer does the same.
    if (bareCount(correction.correctedReading) > Math.max(...[this.answer, ...this.solutions].map(bareCount)))
      return false;
    [this.best, this.bound] = [correction, correction.cost + doubt];
    return true;
  }

  private affordable<T>(edits: T[]): T[] {
    return edits.slice(0, Math.max(this.trials.effortLeft / EFFORT_PER_EDIT, 0));
  }

  /** Tries a smaller edit in place of each step. */
  private async simplify(offers: Offer[]): Promise<void> {
    const correction = this.best;
    if (!correction || correction.pieces.length < 2) return;
    const steps = correction.pieces.map((piece) => change([correction.editOf(piece)]));
    for (const step of steps.toSorted((a, b) => b.cost - a.cost)) {
      const rest = steps.filter((other) => other !== step);
      const isNear = ({ edits }: Change): boolean => edits.some((edit) => step.edits.some((own) => touch(edit, own)));
      const options = this.affordable(
        offers.filter(
          (one) => one.cost + one.doubt < step.cost && isNear(one) && !rest.some((other) => conflict(one, other)),
        ),
      );
      const versions = options.map((one) => changed(this.outline, [one, ...rest]));
      const passing = await this.trials.passing(versions);
      const smaller = options.find((_, at) => passing.has(versions[at] ?? ''));
      const doubt = this.bound - correction.cost + Math.max(smaller?.doubt ?? 0, 0);
      if (smaller && (await this.consider([smaller, ...rest], doubt))) return this.simplify(offers);
    }
  }

  /** Adds one edit after another, each of which brings the results nearer to the solution's. */
  private async climb(offers: Offer[], start: Offer[]): Promise<void> {
    let open: Attempt[] = [{ offers: start, distance: Infinity }];
    const seen = new Set<string>();
    for (let next; this.trials.effortLeft > 0 && this.bound > SIMPLEST && (next = open.shift());) {
      const followers = await this.followers(next.offers, offers, seen);
      for (const { offers } of followers.filter(({ distance }) => distance === 0))
        if (priceOf(offers) - SIMPLEST < this.bound) await this.consider(offers, doubtOf(offers));
      const deeper = followers.filter(({ offers }) => offers.length < MAX_DEPTH && priceOf(offers) < this.bound);
      const scored = await this.scored([...open, ...deeper.slice(0, BEAM * 2)].map(({ offers }) => offers));
      open = scored.filter(({ distance }) => distance > 0).slice(0, BEAM);
    }
  }

  /** The nearest first, and of equals the cheapest. */
  private async scored(plans: Offer[][]): Promise<Attempt[]> {
    const distances = await this.trials.distances(plans.map((offers) => changed(this.outline, offers)));
    return plans
      .map((offers, at) => ({ offers, distance: distances[at] ?? Infinity }))
      .sort((a, b) => a.distance - b.distance || priceOf(a.offers) - priceOf(b.offers));
  }

  /** The ways to go on from some edits by one more. */
  private async followers(made: Offer[], offers: Offer[], seen: Set<string>): Promise<Attempt[]> {
    const { trials, outline } = this;
    const sql = changed(outline, made);
    const failed = await trials.failedBy(sql);
    const probes = failed.sort((a, b) => rowCount(a.rows) - rowCount(b.rows)).slice(0, PROBES);
    const plans = this.affordable(
      offers
        .filter((one) => priceOf([...made, one]) < this.bound + 1 && !made.some((other) => conflict(one, other)))
        .map((one) => ({ offers: [...made, one], sql: changed(outline, [...made, one]) }))
        .filter(({ sql }) => !seen.has(sql)),
    );
    const [now = 0, ...distances] = await trials.distances([sql, ...plans.map(({ sql }) => sql)], probes);
    const nearer = plans
      .map((plan, at) => ({ ...plan, distance: distances[at] ?? Infinity }))
      .filter(({ distance }) => distance < now)
      .sort((a, b) => a.distance - b.distance);
    // Many edits are right on a few rows by luck, so each that is right on all of them is tried further.
    const passing = await trials.passing(nearer.filter(({ distance }) => distance === 0).map(({ sql }) => sql));
    const affordable = Math.min(FOLLOWED, trials.effortLeft / trials.all.length);
    const followed = nearer.filter(({ sql }, at) => at < affordable || passing.has(sql));
    for (const { sql } of followed) seen.add(sql);
    const [whole = 0] = await trials.distances([sql]);
    return (await this.scored(followed.map(({ offers }) => offers))).filter(({ distance }) => distance < whole);
  }
}
