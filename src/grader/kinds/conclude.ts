import { fetchedCode } from '../../model/download-error.ts';
import type { Note, Place } from '../../model/outcome.ts';
import { correct, errorVerdict, incorrect, type Verdict } from '../../model/verdict.ts';
import { Outline } from '../../sql/outline.ts';
import { rowCount } from '../generate/integrity.ts';
import type { Case } from '../mistakes/diagnose.ts';
import { lacksParents } from '../search/census.ts';
import { counterexampleOf, shownComparison } from '../search/counterexample.ts';
import type { Difference, Duel } from '../search/duel.ts';
import { needsOf } from '../search/needs.ts';
import { refine, type Search } from '../search/search.ts';
import { agreement, differenceClause, hiddenDifference, sentence, untested } from './wording.ts';

export interface Contest extends Search {
  /** The duel that gave the proof. */
  duel: Duel;
}

export interface Evidence extends Omit<Case, 'proof'> {
  contest: Contest;
  /** How the answer differs on the exercise's own dataset. */
  today?: Difference;
  /** Where the answer's text starts in what the reader typed. */
  offset: number;
  notes: Note[];
}

/** The share of a check's databases on which a repaired answer is tried. */
const REPAIR_SHARE = 0.5;
const MAX_REPAIR_TRIALS = 400;

/** The verdict on an answer that the usual databases do not tell from the solution. */
async function concludeFurther(details: Omit<Case, 'proof'>, usual: Search, notes: Note[]): Promise<Verdict> {
  const { bench, effort } = details;
  const hasDataset = bench.world.samples !== undefined;
  const agreed = (databases: number): Verdict => correct(agreement(databases, hasDataset), { databases, notes });
  const solution = new Outline(details.solution, bench.scratch.dialect);
  const answer = new Outline(details.answer, bench.scratch.dialect);
  const needs = usual.tried > 0 ? needsOf(bench, solution, answer) : [];
  const starved = usual.isStarved || (await lacksParents(bench));
  if (needs.length === 0 && !starved) return agreed(usual.tried);
  const { searchFurther } = await fetchedCode(import('../search/further/further.ts'));
  const quarry = { ...details, solution, answer, trials: effort.trials };
  const { proof, tried, mistake, obstacle } = await searchFurther(quarry, usual, needs, starved);
  if (obstacle) return { ...errorVerdict({ reason: 'internal', message: untested(obstacle) }), since: 2 };
  if (!proof) return agreed(usual.tried + tried);
  const { mistakeNamed } = await fetchedCode(import('../mistakes/catalogue.ts'));
  return incorrect(hiddenDifference(proof.difference, hasDataset, rowCount(proof.database) === 0), {
    counterexample: counterexampleOf(bench, proof.database, proof.difference),
    mistake: mistake && mistakeNamed(mistake),
    databases: usual.tried + tried,
    notes: notes.filter(({ name }) => name !== 'inner-order'),
    since: 2,
  });
}

/** Turns what the search found into a verdict: shrinks the proof, names the mistake and words it. */
export async function conclude({ contest, today, offset, notes, ...details }: Evidence): Promise<Verdict> {
  const { bench, effort } = details;
  const hasDataset = bench.world.samples !== undefined;
  const comparisons = today?.comparisons.map(shownComparison);
  if (!contest.proof) {
    if (!today) return concludeFurther(details, contest, notes);
    return incorrect(sentence(differenceClause(today)), { comparisons, notes });
  }
  const proof = await refine(bench, contest.duel, contest.proof);
  const counterexample = counterexampleOf(bench, proof.database, proof.difference);
  const { failure } = proof.difference;
  const edition = contest.isLate && !today ? { since: 2 } : {};
  if (failure && failure.reason !== 'sql' && !today) {
    const lead = hasDataset ? 'It matches on today’s data, but on these rows it' : 'On these rows it';
    return {
      ...errorVerdict({ ...failure, message: `${lead} does not finish. ${failure.message}` }),
      counterexample,
      notes,
      ...edition,
    };
  }
  const trials = Math.min(MAX_REPAIR_TRIALS, Math.ceil(effort.trials * REPAIR_SHARE));
  const { diagnose } = await fetchedCode(import('../mistakes/diagnose.ts'));
  const diagnosis =
    failure && failure.reason !== 'sql'
      ? undefined
      : await diagnose({ ...details, proof, effort: { ...effort, trials } });
  const place: Place | undefined = diagnosis?.place && {
    from: diagnosis.place.from + offset,
    to: diagnosis.place.to + offset,
  };
  const message = today
    ? sentence(differenceClause(today))
    : hiddenDifference(proof.difference, hasDataset, rowCount(proof.database) === 0);
  return incorrect(message, {
    comparisons,
    counterexample,
    mistake: diagnosis?.mistake,
    place,
    databases: contest.tried,
    notes,
    ...edition,
  });
}
