import { isTooDeep, TOO_DEEP } from '../core/json.ts';
import type { CompareOptions, CompareResult, Pair } from '../library/api.ts';
import { compare as comparePair, pairSchema } from '../library/compare.ts';
import { verdictFields } from '../library/fields.ts';
import { chosenEngine, printJson, type Command } from './command.ts';
import { readInput, readRecords, type Entry } from './input.ts';
import { outputHasEnded } from './streams.ts';
import { printTutoring } from './tutor-lines.ts';
import { badInput, printVerdict } from './verdict-lines.ts';
import { inOrder } from './in-order.ts';

async function judge(entry: Entry<Pair>, options: CompareOptions): Promise<CompareResult> {
  const refused = (id: unknown, fault: string): CompareResult => ({
    id,
    ...verdictFields(badInput(fault)),
    ms: 0,
    ...(options.steps && { steps: [], findings: [] }),
  });
  const { id = null } = 'fault' in entry ? entry.raw : entry.value;
  if (isTooDeep(id)) return refused(null, `The id of this record ${TOO_DEEP}.`);
  return 'fault' in entry ? refused(id, entry.fault) : comparePair(entry.value, options);
}

export const compare: Command = {
  usage: 'compare [--engine postgres] [--json] [--steps] FILE',
  summary: 'Compares pairs of queries, given as JSON Lines of {id, schema, reference, answer, ordered?}.',
  options: ['engine', 'json', 'steps'],
  takes: [1, 1],
  async run([file = '-'], options) {
    const engine = chosenEngine(options);
    const lines = inOrder(readRecords(file, readInput(file), pairSchema), async (entry) => ({
      answer: 'value' in entry ? entry.value.answer : '',
      line: await judge(entry, { engine, steps: options.steps }),
    }));
    for await (const { answer, line } of lines) {
      if (outputHasEnded()) break;
      if (options.json) printJson(line);
      else {
        printVerdict(line.id, line);
        printTutoring(answer, { steps: [], findings: [], ...line });
      }
    }
    return 0;
  },
};
