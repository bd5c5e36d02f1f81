import type { Note, Place } from '../../core/outcome.ts';
import { errorVerdict, incorrect, type Verdict } from '../../core/verdict.ts';
import { Outline } from '../../sql/outline.ts';
import { rowCount } from '../generate/integrity.ts';
import { diagnose } from '../mistakes/diagnose.ts';
import { pitfallNotes } from '../pitfalls/pitfall-notes.ts';
import type { Proof } from '../search/proof.ts';
import { counterexampleOf, shownComparison } from '../search/counterexample.ts';
import { refine } from '../search/refine.ts';
import type { Evidence } from './conclude.ts';
import { differenceClause, hiddenDifference, sentence } from './wording.ts';

/** The share of a check's databases on which a repaired answer is tried. */
const REPAIR_SHARE = 0.5;
const MAX_REPAIR_TRIALS = 400;

const moved = (place: Place | undefined, offset: number): Place | undefined =>
  place && { from: place.from + offset, to: place.to + offset };

/** The answer's notes, after those on its pitfalls. */
export async function withPitfalls(
  { sandbox, dataset, answer, offset, notes }: Pick<Evidence, 'sandbox' | 'dataset' | 'answer' | 'offset' | 'notes'>,
  proof?: Proof,
): Promise<Note[]> {
  if (proof) await sandbox.admit(proof.database);
  const data = [dataset, proof && sandbox.scratch].filter((database) => database !== undefined);
  const pitfalls = await pitfallNotes(new Outline(answer, sandbox.scratch.dialect), data, sandbox.world.schema);
  return [...pitfalls.map((note) => ({ ...note, place: moved(note.place, offset) })), ...notes];
}

/** The verdict on an answer that differs from the solution: shrinks the proof, names the mistake and words it. */
export async function disproved(details: Evidence): Promise<Verdict> {
  const { sandbox, effort, searched, today, offset } = details;
  const hasDataset = sandbox.world.samples !== undefined;
  const comparisons = today?.comparisons.map(shownComparison);
  const onDataset = today ? sentence(differenceClause(today)) : '';
  if (!searched.proof) return incorrect(onDataset, { comparisons, notes: await withPitfalls(details) });
  const proof = await refine(sandbox, searched.comparator, searched.proof);
  const counterexample = counterexampleOf(sandbox, proof.database, proof.difference);
  const notes = await withPitfalls(details, proof);
  const { failure } = proof.difference;
  const edition = searched.isLate && !today ? { since: 2 } : {};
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
  const diagnosis =
    failure && failure.reason !== 'sql'
      ? undefined
      : await diagnose({ ...details, proof, effort: { ...effort, trials } });
  const message = onDataset || hiddenDifference(proof.difference, hasDataset, rowCount(proof.database) === 0);
  return incorrect(message, {
    comparisons,
    counterexample,
    mistake: diagnosis?.mistake,
    place: moved(diagnosis?.place, offset),
    databases: searched.tried,
    notes,
    ...edition,
  });
}
