import { withFixes, type RepairStep, type Steps } from '../../../core/tutoring.ts';
import type { Verdict } from '../../../core/verdict.ts';
import type { Slip } from '../../mistakes/repair.ts';
import { Sandbox } from '../../search/sandbox.ts';
import type { Problem } from '../problem.ts';
import { Reading } from './align/reading.ts';
import { StepExplainer } from './explain.ts';
import { grouped } from './groups.ts';
import type { Correction } from './correction.ts';
import { CorrectionSearch } from './search.ts';
import { Site } from './site.ts';
import { subjectOf } from './subject.ts';
import { textEdits } from './text-edits.ts';
import { Trials, type Refutation } from './trials.ts';
import { progressOf } from './words/progress.ts';

const MAX_TOKENS = 700;
/** For each database of a check, how many statements a search may run. */
const EFFORT = 12;
/** With a reference query no reader waits for the steps, so the search is this many times longer. */
const REFERENCE_EFFORT = 4;
const MAX_CHECKS = 4;
/** The order in which a query is evaluated. */
const CLAUSE_ORDER = [
  '',
  'FROM',
  'WHERE',
  'GROUP BY',
  'HAVING',
  'WINDOW',
  'SET',
  'VALUES',
  'SELECT',
  'ORDER BY',
  'LIMIT',
];

/** What others read comes first, and each query is taken in the order in which it is evaluated. */
function inTacklingOrder(steps: RepairStep[], sites: Site[], isScript: boolean): RepairStep[] {
  const wraps = sites[0]?.correction.wraps;
  const rankOf = ({ isInSource, depth, mainClause }: Site): number =>
    isScript
      ? 0
      : (isInSource ? -100 * depth : 0) + (wraps ? 0 : CLAUSE_ORDER.indexOf(mainClause) + 1 || CLAUSE_ORDER.length);
  const ranks = sites.map(rankOf);
  // Steps at one place keep the order of their text.
  for (const [at, { piece }] of sites.entries())
    if (piece.before.start === sites[at - 1]?.piece.before.start)
      ranks[at] = Math.max(ranks[at] ?? 0, ranks[at - 1] ?? 0);
  return steps.toSorted((a, b) => (ranks[steps.indexOf(a)] ?? 0) - (ranks[steps.indexOf(b)] ?? 0));
}

async function explained(trials: Trials, correction: Correction, slips: Slip[], showsRows: boolean): Promise<Steps> {
  const { offset } = trials.subject;

  const sites = correction.pieces.map((piece) => new Site(correction, piece));
  const steps: RepairStep[] = [];
  for (const [at, { from, to, fix }] of textEdits(correction).entries()) {
    const explainer = sites[at] && new StepExplainer(trials, sites[at]);
    const [says = '', mistake = null] = (await explainer?.describe(slips)) ?? [];
    const evidence = showsRows && sites.length > 1 ? await explainer?.evidence() : undefined;
    steps.push({ from: from + offset, to: to + offset, says, mistake, fix, evidence });
  }
  const isScript = correction.words.slice(0, -1).some(({ key }) => key === ';');
  const moves = sites.flatMap(({ move }, at) =>
    move ? [steps.filter((_, index) => index === at || correction.pieces[index] === move.piece)] : [],
  );
  return { steps: await grouped(trials, inTacklingOrder(steps, sites, isScript), moves), done: progressOf(sites) };
}

/** The fewest, smallest edits found that make an `incorrect` answer `correct`. A full check confirms them. */
export async function stepsToCorrect(
  problem: Problem,
  text: string,
  verdict: Verdict,
  showsRows: boolean,
): Promise<Steps> {
  const { engine } = problem;
  const subject = await subjectOf(problem, text);
  const answer = subject && new Reading(subject.sql, engine.name, subject.world.schema);
  if (!subject || !answer || answer.outline.tokens.length > MAX_TOKENS) return { steps: [] };
  const refutations: Refutation[] = verdict.counterexample ? [verdict.counterexample] : [];
  const refused = new Set<string>();
  const [solution = '', ...others] = subject.solutions;
  const effort = engine.trials * EFFORT * (problem.task ? 1 : REFERENCE_EFFORT);
  const search = async (sandbox: Sandbox): Promise<(Steps & { sql: string }) | undefined> => {
    const trials = new Trials(sandbox, subject, engine.trials, effort);
    await trials.gather(refutations);
    const searching = new CorrectionSearch(trials, answer, refused);
    const correction = await searching.run(verdict.mistake?.name);
    return correction && { ...(await explained(trials, correction, searching.slips, showsRows)), sql: correction.sql };
  };
  // A check needs the engine to itself, so the sandbox is closed before each.
  for (let round = 0; round < MAX_CHECKS; round++) {
    const found = await Sandbox.use(engine, subject.world, [solution, subject.sql, ...others], subject.writes, search);
    if (!found) break;
    const { steps, done, sql } = found;
    const checked = await problem.grade(withFixes(text, steps));
    const [only, second] = steps;
    if (only && !second && showsRows) only.evidence = verdict.counterexample;
    if (checked.verdict === 'correct') return { steps, done };
    refused.add(sql);
    if (checked.counterexample) refutations.push(checked.counterexample);
  }
  return { steps: [] };
}
