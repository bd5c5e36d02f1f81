import type { Outline } from '../../../sql/outline.ts';
import { rowCount } from '../../generate/integrity.ts';
import type { Repair, Rule, Suspect } from '../../mistakes/repair.ts';
import { RULES } from '../../mistakes/rules.ts';
import { CONDITION_RULES } from '../../mistakes/value-rules.ts';
import { change, changed, conflict, costOf, type Change } from './align/change.ts';
import { align } from './align/plans.ts';
import { likeness, type Reading } from './align/reading.ts';
import type { Mending } from './mending.ts';
import { minimized } from './minimize.ts';
import { mutationsOf } from './mutations.ts';
import type { Trials } from './trials.ts';

const MOST_SOLUTIONS = 4;
const MOST_REPAIRS_PER_RULE = 40;
/** A mending this cheap is one word, and nothing simpler is looked for. */
const SIMPLEST = 4.5;
/** An edit that only happens to work must be this much smaller to be preferred to one that a right answer bears out. */
const GUESS_COST = 1.5;
const MOST_DEPTH = 4;
const [PROBES, FOLLOWED, BEAM] = [3, 24, 3];

export interface Slip {
  rule: Rule;
  repair: Repair;
}

interface Attempt {
  changes: Change[];
  distance: number;
}

/** Looks for the cheapest mending: first by aligning the answer with right ones, then among small edits of the answer alone. */
export class MendingSearch {
  readonly slips: Slip[];
  private readonly trials: Trials;
  private readonly answer: Reading;
  private readonly outline: Outline;
  /** The most like the answer first. */
  private readonly solutions: Reading[];
  /** Versions that a whole check has turned down. */
  private readonly refused: ReadonlySet<string>;
  private best: Mending | undefined;
  /** The cost of the best, with what it was charged for how it was found. */
  private bound = Infinity;
  /** The answer with each named slip repaired. */
  private known = new Set<string>();

  constructor(trials: Trials, answer: Reading, refused: ReadonlySet<string>) {
    this.trials = trials;
    this.answer = answer;
    this.outline = answer.outline;
    this.refused = refused;
    const words = answer.words(answer.outline.whole);
    const fit = (solution: Reading): number => likeness(words, solution.words(solution.outline.whole));
    const solutions = trials.subject.solutions.map((sql) => answer.read(sql));
    this.solutions = solutions.sort((a, b) => fit(b) - fit(a)).slice(0, MOST_SOLUTIONS);
    const suspect = this.suspect();
    this.slips = RULES.flatMap((rule) =>
      rule
        .repairs(suspect)
        .slice(0, MOST_REPAIRS_PER_RULE)
        .map((repair) => ({ rule, repair })),
    );
  }

  private suspect(): Suspect {
    const { outline: solution, names: solutionNames } = this.solutions[0] ?? this.answer;
    return { answer: this.outline, names: this.answer.names, solution, solutionNames };
  }

  private async consider(plan: readonly Change[], surcharge: number): Promise<boolean> {
    const mending = await minimized(this.trials, this.answer, plan, this.bound - surcharge);
    if (!mending || this.refused.has(mending.sql)) return false;
    [this.best, this.bound] = [mending, mending.cost + surcharge];
    return true;
  }

  async run(): Promise<Mending | undefined> {
    const alignments = this.solutions.map((solution) => align(this.answer, solution));
    const plans = new Map(alignments.flatMap(({ plans }) => plans).map((plan) => [changed(this.outline, plan), plan]));
    // Minimizing can make a costly plan cheap, but each is allowed only a share of the effort.
    const reserve = this.trials.effortLeft / 2;
    for (const plan of [...plans.values()].sort((a, b) => costOf(a) - costOf(b))) {
      if (this.bound <= SIMPLEST) return this.best;
      if (!this.best || this.trials.effortLeft > reserve) await this.consider(plan, 0);
    }
    if (this.bound <= SIMPLEST) return this.best;
    const slips = this.slips.map(({ rule, repair }) => ({ ...change(repair.edits), rule }));
    const borneOut = [...[...plans.values()].flat(), ...slips];
    const guesses = [
      ...alignments.slice(0, 2).flatMap(({ parts }) => parts()),
      ...mutationsOf(this.suspect()).map((edits) => change(edits)),
    ];
    const all = [...borneOut, ...guesses.map(({ edits, cost }) => ({ edits, cost: cost + GUESS_COST }))];
    this.known = new Set(
      slips.filter(({ rule }) => !CONDITION_RULES.includes(rule)).map((slip) => changed(this.outline, [slip])),
    );
    const byText = new Map(all.sort((a, b) => b.cost - a.cost).map((one) => [changed(this.outline, [one]), one]));
    const edits = [...byText.values()].sort((a, b) => a.cost - b.cost);
    await this.simplify(edits);
    // An outer join changes nothing until a condition lets its rows through, so no climb would begin with it.
    const widened = slips.filter(
      ({ rule, edits }) => rule.name === 'inner-for-outer-join' && edits.every(({ text }) => text === 'LEFT JOIN'),
    );
    await this.climb(edits, []);
    for (const start of widened.slice(-2))
      await this.climb(
        edits.filter((one) => this.isKnown(one)),
        [start],
      );
    return this.best;
  }

  private isKnown(one: Change): boolean {
    return this.known.has(changed(this.outline, [one]));
  }

  /** Tries a smaller edit in place of each step. */
  private async simplify(edits: Change[]): Promise<void> {
    const mending = this.best;
    if (!mending || mending.pieces.length < 2) return;
    const steps = mending.pieces.map((piece) => change([mending.editOf(piece)]));
    for (const step of steps.toSorted((a, b) => b.cost - a.cost)) {
      const rest = steps.filter((other) => other !== step);
      const [{ start, end } = { start: 0, end: 0 }] = step.edits;
      const isNear = (one: Change): boolean => one.edits.some((edit) => edit.start <= end && start <= edit.end);
      const options = edits.filter(
        (one) => one.cost < step.cost && isNear(one) && !rest.some((other) => conflict(one, other)),
      );
      const versions = options.map((one) => changed(this.outline, [one, ...rest]));
      const passing = await this.trials.passing(versions.slice(0, Math.max(this.trials.effortLeft / 20, 0)));
      const smaller = options.find((_, at) => passing.has(versions[at] ?? ''));
      if (smaller && (await this.consider([smaller, ...rest], this.isKnown(smaller) ? 0 : GUESS_COST)))
        return this.simplify(edits);
    }
  }

  /** Adds one edit after another, each of which brings the results nearer to the solution's. */
  private async climb(edits: Change[], start: Change[]): Promise<void> {
    let open: Attempt[] = [{ changes: start, distance: Infinity }];
    const seen = new Set<string>();
    for (let next; this.trials.effortLeft > 0 && this.bound > SIMPLEST && (next = open.shift());) {
      const followers = await this.followers(next.changes, edits, seen);
      for (const { changes } of followers.filter(({ distance }) => distance === 0))
        await this.consider(changes, changes.every((one) => this.isKnown(one)) ? -GUESS_COST : GUESS_COST);
      const deeper = followers.filter(({ changes }) => changes.length < MOST_DEPTH).slice(0, BEAM * 2);
      const scored = await this.scored([...open, ...deeper].map(({ changes }) => changes));
      open = scored.filter(({ distance }) => distance > 0).slice(0, BEAM);
    }
  }

  /** The nearest first, and of equals the cheapest. */
  private async scored(plans: Change[][]): Promise<Attempt[]> {
    const distances = await this.trials.distances(plans.map((changes) => changed(this.outline, changes)));
    return plans
      .map((changes, at) => ({ changes, distance: distances[at] ?? Infinity }))
      .sort((a, b) => a.distance - b.distance || costOf(a.changes) - costOf(b.changes));
  }

  private async followers(changes: Change[], edits: Change[], seen: Set<string>): Promise<Attempt[]> {
    const { trials, outline } = this;
    const sql = changed(outline, changes);
    const failed = await trials.failedBy(sql);
    const probes = failed.sort((a, b) => rowCount(a.rows) - rowCount(b.rows)).slice(0, PROBES);
    const room = this.bound - costOf(changes) - changes.length - 1;
    const plans = edits
      .filter(
        (one) =>
          one.cost - (this.isKnown(one) ? 2 * GUESS_COST : 0) < room && !changes.some((other) => conflict(one, other)),
      )
      .map((one) => [...changes, one])
      .filter((plan) => !seen.has(changed(outline, plan)))
      .slice(0, Math.max(trials.effortLeft / (PROBES + 3), 0));
    const versions = plans.map((plan) => changed(outline, plan));
    const [now = 0, ...distances] = await trials.distances([sql, ...versions], probes);
    const nearer = plans
      .map((plan, at) => ({ plan, distance: distances[at] ?? Infinity }))
      .filter(({ distance }) => distance < now)
      .sort((a, b) => a.distance - b.distance);
    // Many edits are right on a few rows by luck, so each that is right on all of them is tried further.
    const complete = nearer.filter(({ distance }) => distance === 0).map(({ plan }) => plan);
    const passing = await trials.passing(complete.map((plan) => changed(outline, plan)));
    const followed = [
      ...complete.filter((plan) => passing.has(changed(outline, plan))),
      ...nearer.slice(0, FOLLOWED).map(({ plan }) => plan),
    ];
    for (const plan of followed) seen.add(changed(outline, plan));
    const [whole = 0] = await trials.distances([sql]);
    return (await this.scored([...new Set(followed)])).filter(({ distance }) => distance < whole);
  }
}
