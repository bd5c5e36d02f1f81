import { withFixes, type RepairStep } from '../../../core/tutoring.ts';
import { Outline } from '../../../sql/outline.ts';
import { candidatesFor } from './candidates.ts';
import { diagnose, faultsLeft, isFurther, STAGES, type Diagnosis } from './diagnosis.ts';
import { Likeness } from './likeness.ts';
import { isImplausible } from './implausible.ts';
import { withPatches, type Patch } from './patches.ts';
import { stepsOf } from './steps.ts';
import { typed } from './typing.ts';
import type { Trials } from './trials.ts';

interface FixedAnswer {
  steps: RepairStep[];
  text: string;
  doubt: number;
}

/** A text that is on its way to running. */
interface Draft {
  patches: Patch[];
  text: string;
  doubt: number;
  diagnosis: Diagnosis;
  /** The doubt that it is likely to have once it runs. */
  outlook: number;
}

const DRAFTS_KEPT = 3;
const MAX_REPAIRS = 12;
const MAX_CANDIDATES = 70;
const MAX_FIXED_ANSWERS = 2;
const LEAST_DOUBT = 0.2;
/** Once a repair gets past a fault, those that are this much less likely are not tried. */
const MARGIN = 1.5;
/** A repair with no more doubt than this is kept even if the engine gets no further, as when two parentheses are missing at the end. */
const PLAIN = 1;
/** A repair with no more doubt than this is kept even if the engine then stops earlier. */
const CERTAIN = 0.7;

class Search {
  readonly fixedAnswers: FixedAnswer[] = [];
  private readonly trials: Trials;
  private readonly answer: string;
  private readonly solutions: Outline[];
  private readonly likeness: Likeness;
  private readonly seen = new Set<string>();

  constructor(trials: Trials, answer: string, solutions: string[]) {
    this.trials = trials;
    this.answer = answer;
    this.solutions = solutions.map((sql) => new Outline(sql, trials.dialect));
    this.likeness = new Likeness(this.solutions);
    this.seen.add(answer);
  }

  /** No draft with this much doubt can win. */
  private get bound(): number {
    return this.fixedAnswers[0]?.doubt ?? Infinity;
  }

  /** Tries the likeliest repairs of a draft's fault, and gives the drafts that they lead to. */
  async expand(draft: Draft): Promise<Draft[]> {
    const { trials } = this;
    const { inquiry, statement } = draft.diagnosis;
    if (draft.doubt + LEAST_DOUBT >= this.bound || trials.isSpent) return [];
    await trials.schemaBefore(draft.diagnosis);
    const pull = this.likeness.pullOn(inquiry.outline);
    const candidates = (await candidatesFor(draft.diagnosis, this.solutions))
      .map((repair) => {
        const patches = typed(inquiry.outline, repair);
        return { repair, patches, doubt: draft.doubt + Math.max(repair.doubt - pull(patches), LEAST_DOUBT) };
      })
      .sort((a, b) => a.doubt - b.doubt)
      .slice(0, MAX_CANDIDATES);
    const drafts: Draft[] = [];
    for (const { repair, doubt, ...candidate } of candidates) {
      const isOutdone = drafts.some(({ outlook }) => doubt > outlook + MARGIN);
      if (doubt >= this.bound || isOutdone || trials.isSpent) break;
      const patches = withPatches(draft.text, draft.patches, candidate.patches, statement.from);
      const text = withFixes(this.answer, patches);
      if (this.seen.has(text) || isImplausible(inquiry.outline, repair, patches)) continue;
      this.seen.add(text);
      const outcome = await trials.outcomeOf(text);
      if (outcome === 'runs') {
        const steps = await stepsOf(trials, this.answer, patches);
        if (steps) this.fixedAnswers.unshift({ steps, doubt, text: withFixes(this.answer, steps) });
      } else if (outcome !== 'unfit') {
        const diagnosis = await diagnose(trials, text, outcome);
        const isAhead = isFurther(diagnosis, draft.diagnosis);
        const isLevel = diagnosis.stage === draft.diagnosis.stage && diagnosis.afterStop <= draft.diagnosis.afterStop;
        const isKept = isAhead || (diagnosis.stage === STAGES.syntax && repair.doubt <= (isLevel ? PLAIN : CERTAIN));
        const outlook = doubt + faultsLeft(diagnosis) + Number(!isAhead);
        if (isKept) drafts.push({ patches, text, doubt, diagnosis, outlook });
      }
    }
    return drafts;
  }
}

/** Ways to make an answer run, likeliest first. Each round fixes the first fault of the few most promising drafts. */
export async function searchRepairs(trials: Trials, answer: string, solutions: string[]): Promise<FixedAnswer[]> {
  const outcome = await trials.outcomeOf(answer);
  if (typeof outcome === 'string') return [];
  const search = new Search(trials, answer, solutions);
  const diagnosis = await diagnose(trials, answer, outcome);
  let drafts: Draft[] = [{ patches: [], text: answer, doubt: 0, diagnosis, outlook: 0 }];
  for (let round = 0; round < MAX_REPAIRS && drafts.length > 0; round++) {
    const next: Draft[] = [];
    for (const draft of drafts) next.push(...(await search.expand(draft)));
    drafts = next.sort((a, b) => a.outlook - b.outlook).slice(0, DRAFTS_KEPT);
  }
  return search.fixedAnswers.slice(0, MAX_FIXED_ANSWERS);
}
