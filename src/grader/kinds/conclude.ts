import { fetchedCode } from '../../model/download-error.ts';
import type { Note, Place } from '../../model/outcome.ts';
import { correct, errorVerdict, incorrect, type Verdict } from '../../model/verdict.ts';
import { rowCount } from '../generate/integrity.ts';
import type { Case } from '../mistakes/diagnose.ts';
import { counterexampleOf, shownComparison } from '../search/counterexample.ts';
import type { Difference, Duel } from '../search/duel.ts';
import { refine, type Search } from '../search/search.ts';
import { agreement, differenceClause, hiddenDifference, sentence } from './wording.ts';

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

/** Turns what the search found into a verdict: shrinks the proof, names the mistake and words it. */
export async function conclude({ contest, today, offset, notes, ...details }: Evidence): Promise<Verdict> {
  const { bench, effort } = details;
  const hasDataset = bench.world.samples !== undefined;
  const comparisons = today?.comparisons.map(shownComparison);
  if (!contest.proof) {
    if (!today) return correct(agreement(contest.tried, hasDataset), { databases: contest.tried, notes });
    return incorrect(sentence(differenceClause(today)), { comparisons, notes });
  }
  const proof = await refine(bench, contest.duel, contest.proof);
  const counterexample = counterexampleOf(bench, proof.database, proof.difference);
  const { failure } = proof.difference;
  if (failure && failure.reason !== 'sql' && !today) {
    const lead = hasDataset ? 'It matches on today’s data, but on these rows it' : 'On these rows it';
    return {
      ...errorVerdict({ ...failure, message: `${lead} does not finish. ${failure.message}` }),
      counterexample,
      notes,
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
  });
}
