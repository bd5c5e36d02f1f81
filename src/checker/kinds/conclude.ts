import { fetchedCode } from '../../core/download-error.ts';
import type { Note } from '../../core/outcome.ts';
import type { Verdict } from '../../core/verdict.ts';
import type { Database } from '../../engine/engine.ts';
import { outlineOf } from '../../sql/outline.ts';
import type { Case } from '../mistakes/diagnose.ts';
import { lacksParents } from '../search/census.ts';
import type { Difference } from '../search/comparator.ts';
import { needsOf } from '../search/needs.ts';
import type { FinishedSearch, Search } from '../search/search.ts';
import { agreed } from './agreed.ts';

export interface Evidence extends Omit<Case, 'proof'> {
  searched: FinishedSearch;
  /** How the answer differs on the exercise's own dataset. */
  today?: Difference;
  /** That dataset, if the answer leaves it as it was. */
  dataset?: Database;
  /** Where the answer's text starts in what the reader typed. */
  offset: number;
  notes: Note[];
}

/** The verdict on an answer that the usual databases do not tell from the solution. */
async function concludeFurther(details: Omit<Case, 'proof'>, usual: Search, notes: Note[]): Promise<Verdict> {
  const { sandbox, effort } = details;
  const solution = outlineOf(details.solution, sandbox.scratch.dialect);
  const answer = outlineOf(details.answer, sandbox.scratch.dialect);
  const needs = usual.tried > 0 ? needsOf(sandbox, solution, answer) : [];
  const starved = usual.isStarved || (await lacksParents(sandbox));
  if (needs.length === 0 && !starved) return agreed(usual.tried, sandbox.world.samples !== undefined, notes);
  const { furtherVerdict } = await fetchedCode(import('./further-verdict.ts'));
  const queries = { ...details, solution, answer, trials: effort.trials };
  return furtherVerdict(queries, { usual, needs, isStarved: starved }, notes);
}

/** Turns what the search found into a verdict. What only a wrong answer needs is fetched on demand. */
export async function conclude(evidence: Evidence): Promise<Verdict> {
  const { searched, today, notes } = evidence;
  if (!searched.proof && !today) return concludeFurther(evidence, searched, notes);
  return (await fetchedCode(import('./disproof.ts'))).disproved(evidence);
}
