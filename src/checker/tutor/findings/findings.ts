import type { Exercise } from '../../../core/exercise.ts';
import type { Finding } from '../../../core/tutoring.ts';
import type { Comparison, Counterexample, Verdict } from '../../../core/verdict.ts';
import type { Problem } from '../problem.ts';
import { changeFacts } from './change-facts.ts';
import { Data, ifProved } from './data.ts';
import { ofAuthor, ofDesign, ofTuning } from './exercise-findings.ts';
import { continued, overlap, type Fact } from './phrases.ts';
import { queryFacts } from './query-facts.ts';

const MAX_FACTS = 3;

type FindingsOf = (problem: Problem, answer: string, verdict: Verdict) => Promise<Finding[]>;

type FactsOf = (
  problem: Problem,
  answer: string,
  data: Data,
  comparisons: Comparison[],
  byChance: boolean,
) => Promise<Fact[]>;

/** A sentence without its values, which is the same for two rows with one cause. */
const shapeOf = (says: string): string => says.replace(/\(.*?\)|'.*?'|NULL|-?[\d.,]+/g, '');

const notesOf = ({ notes }: Verdict): Finding[] =>
  notes.filter(({ isPitfall }) => isPitfall).map(({ message, place }) => ({ says: message, place, isNote: true }));

/** The facts worth saying: one for each place in the answer, and a weak one only if there is no other. */
function chosen(facts: readonly Fact[], notes: readonly Finding[]): Fact[] {
  const kept: Fact[] = [];
  const isSaid = (fact: Fact): boolean =>
    fact.place
      ? [...kept, ...(fact.yieldsToNote ? notes : [])].some(({ place }) => overlap(place, fact.place))
      : kept.some(({ place, says }) => !place && shapeOf(says) === shapeOf(fact.says));
  for (const fact of facts) if (!fact.isWeak && !isSaid(fact)) kept.push(fact);
  if (kept.length + notes.length > 0) return kept.slice(0, Math.max(MAX_FACTS - notes.length, 1));
  return facts.toSorted((a, b) => b.says.length - a.says.length).slice(0, 1);
}

const onMadeUpRows = (fact: Fact): Fact =>
  fact.isGeneral ? fact : { ...fact, says: `On the made-up rows, ${continued(fact.says)}` };

/** Facts from the dataset if the answer differs there, and from the counterexample if those explain nothing. */
const fromRows =
  (factsOf: FactsOf): FindingsOf =>
  async (problem, answer, verdict) => {
    const { comparisons, counterexample } = verdict;
    const factsOn = async (differences: Comparison[] = [], rows?: Counterexample): Promise<Fact[]> => {
      if (differences.length === 0 && !(rows?.failure && problem.kind === 'change')) return [];
      const work = (data: Data): Promise<Fact[]> =>
        factsOf(problem, answer, data, differences, rows?.byChance === true);
      return (await ifProved(Data.use(problem, answer, rows, work))) ?? [];
    };
    const facts = await factsOn(comparisons);
    if (facts.every(({ isWeak }) => isWeak)) {
      const more = (await factsOn(counterexample?.comparisons, counterexample)).map(onMadeUpRows);
      facts.push(...(facts.length > 0 ? more.filter(({ isWeak }) => !isWeak) : more));
    }
    return chosen(facts, notesOf(verdict)).map(({ says, place }) => (place ? { says, place } : { says }));
  };

const ofQuery = fromRows((problem, answer, data, [comparison], byChance) =>
  queryFacts(problem, answer, data, byChance ? comparison : undefined),
);

/** What looks at an incorrect answer of each kind, the most useful first. */
const FINDERS: Record<Exercise['kind'], FindingsOf[]> = {
  query: [ofAuthor, ofQuery],
  change: [ofAuthor, fromRows(changeFacts)],
  schema: [ofAuthor, ofDesign],
  tune: [ofAuthor, ofTuning],
  predict: [],
  refute: [],
};

export const findingsOf: FindingsOf = async (problem, answer, verdict) => {
  const findings = notesOf(verdict);
  if (verdict.verdict === 'incorrect')
    for (const find of FINDERS[problem.kind]) findings.push(...(await find(problem, answer, verdict)));
  return findings;
};
