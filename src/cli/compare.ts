import type { Pair } from '../checker/compare-queries.ts';
import { isTooDeep, TOO_DEEP } from '../core/json.ts';
import { errorVerdict, type Verdict } from '../core/verdict.ts';
import { z } from '../core/zod.ts';
import { pool } from '../course/worker/pool.ts';
import { CHECK_LIMITS, onFailureOf } from '../runtime/runner.ts';
import { printJson, type Command } from './command.ts';
import { readInput, readRecords, type Entry } from './input.ts';
import { outputHasEnded } from './streams.ts';
import { printTutoring, tutorFields } from './tutor-lines.ts';
import { badInput, inOrder, printVerdict, verdictFields } from './verdict-lines.ts';

const pairSchema = z.object({
  id: z.unknown().optional(),
  schema: z.string(),
  reference: z.string(),
  answer: z.string(),
  ordered: z.boolean().nullish().transform(Boolean),
});

interface Judged {
  id: unknown;
  verdict: Verdict;
  ms: number;
  pair?: Pair;
}

async function judge(entry: Entry<z.infer<typeof pairSchema>>): Promise<Judged> {
  const { id } = 'fault' in entry ? entry.raw : entry.value;
  if (isTooDeep(id)) return { id: null, verdict: badInput(`The id of this record ${TOO_DEEP}.`), ms: 0 };
  if ('fault' in entry) return { id, verdict: badInput(entry.fault), ms: 0 };
  const pair = { ...entry.value, id: undefined };
  let started = performance.now();
  const onStart = (): void => void (started = performance.now());
  const verdict = await pool
    .call('compareQueries', pair, { engine: 'sqlite', limits: CHECK_LIMITS, onStart })
    .catch(onFailureOf(entry.value.answer, errorVerdict));
  return { id, verdict, ms: Math.round(performance.now() - started), pair };
}

export const compare: Command = {
  usage: 'compare [--json] [--steps] FILE',
  summary: 'Compares pairs of queries, given as JSON Lines of {id, schema, reference, answer, ordered?}.',
  options: ['json', 'steps'],
  takes: [1, 1],
  async run([file = '-'], { json, steps }) {
    const lines = inOrder(readRecords(file, readInput(file), pairSchema), async (entry) => {
      const { pair, ...judged } = await judge(entry);
      const request = { question: pair, answer: pair?.answer, verdict: judged.verdict };
      return { ...judged, answer: pair?.answer ?? '', tutoring: steps ? await tutorFields(request) : undefined };
    });
    for await (const { id, verdict, ms, answer, tutoring } of lines) {
      if (outputHasEnded()) break;
      if (json) printJson({ id: id ?? null, ...verdictFields(verdict), ms, ...tutoring });
      else printVerdict(id, verdictFields(verdict));
      if (tutoring && !json) printTutoring(answer, tutoring);
    }
    return 0;
  },
};
