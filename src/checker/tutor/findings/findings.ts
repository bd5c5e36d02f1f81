import type { Exercise } from '../../../core/exercise.ts';
import type { Finding } from '../../../core/tutoring.ts';
import type { Comparison, Counterexample, Verdict } from '../../../core/verdict.ts';
import type { Problem } from '../problem.ts';
import { changeFacts } from './change-facts.ts';
import { Data, ifProved } from './data.ts';
import { ofAuthor, ofDesign, ofTuning } from './exercise-findings.ts';
import type { Fact } from './phrases.ts';
import { queryFacts } from './query-facts.ts';

const MAX_FACTS = 3;

export type FindingsOf = (problem: Problem, answer: string, verdict: Verdict) => Promise<Finding[]>;

type FactsOf = (
  problem: Problem,
  answer: string,
  data: Data,
  comparisons: Comparison[],
  byChance: boolean,
) => Promise<Fact[]>;

/** The facts worth saying: one for each place in the answer, and a weak one only if there is no other. */
function chosen(facts: readonly Fact[]): Fact[] {
  const strong = facts.filter(({ isWeak }) => !isWeak);
  const isAlike = (a: Fact, b: Fact): boolean =>
    a.place && b.place
      ? a.place.from < b.place.to && b.place.from < a.place.to
      : !a.place && !b.place && a.says.slice(-20) === b.says.slice(-20);
  const kept: Fact[] = [];
  for (const fact of strong) if (!kept.some((other) => isAlike(fact, other))) kept.push(fact);
  return strong.length > 0
    ? kept.slice(0, MAX_FACTS)
    : facts.toSorted((a, b) => b.says.length - a.says.length).slice(0, 1);
}

const onMadeUpRows = ({ says, ...rest }: Fact): Fact => ({
  ...rest,
  says: `On the made-up rows, ${says.charAt(0).toLowerCase()}${says.slice(1)}`,
});

/** Facts from the dataset if the answer differs there, and from the counterexample if those explain nothing. */
const fromRows =
  (factsOf: FactsOf): FindingsOf =>
  async (problem, answer, { comparisons, counterexample }) => {
    const factsOn = async (differences: Comparison[] = [], rows?: Counterexample): Promise<Fact[]> => {
      if (differences.length === 0) return [];
      const work = (data: Data): Promise<Fact[]> =>
        factsOf(problem, answer, data, differences, rows?.byChance === true);
      return (await ifProved(Data.use(problem, answer, rows, work))) ?? [];
    };
    const facts = await factsOn(comparisons);
    if (facts.every(({ isWeak }) => isWeak)) {
      const more = (await factsOn(counterexample?.comparisons, counterexample)).map(onMadeUpRows);
      facts.push(...(facts.length > 0 ? more.filter(({ isWeak }) => !isWeak) : more));
    }
    return chosen(facts).map(({ says, place }) => (place ? { says, place } : { says }));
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
};

export const findingsOf: FindingsOf = async (problem, answer, verdict) => {
  const findings: Finding[] = [];
  if (verdict.verdict === 'incorrect')
    for (const find of FINDERS[problem.kind]) findings.push(...(await find(problem, answer, verdict)));
  return findings;
};
