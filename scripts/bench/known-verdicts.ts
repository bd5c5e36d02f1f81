import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { replays, type Replayed } from './replay.ts';

/** A line for `rowcraft compare` with its known answer: a `label`, or an `expect` and perhaps a pattern for the message. */
interface Known extends Replayed {
  id: string;
  label?: 'same' | 'different';
  expect?: string;
  mentions?: string;
}

interface Line {
  verdict: string;
  message: string;
  mistake: string | null;
  counterexample: string | null;
}

export const jsonLines = <T>(text: string): T[] =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as T);

/** Runs `rowcraft compare` on a file, and scores it. */
export function scoreKnownVerdicts(file: string): void {
  const started = performance.now();
  const output = execFileSync(process.execPath, ['src/cli/main.ts', 'compare', '--json', file], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  const lines = jsonLines<Line>(output);
  const cases = jsonLines<Known>(readFileSync(file, 'utf8')).flatMap((known, index) => {
    const line = lines[index];
    return line
      ? [
          {
            ...known,
            ...line,
            isProved:
              line.verdict === 'incorrect' && line.counterexample !== null && replays(known, line.counterexample),
          },
        ]
      : [];
  });
  type Case = (typeof cases)[number];
  const score = (title: string, among: Case[], passes: (item: Case) => boolean, namesMisses = true): void => {
    const misses = among.filter((item) => !passes(item));
    const named = namesMisses && misses.length > 0 ? ` (not: ${misses.map(({ id }) => id).join(', ')})` : '';
    if (among.length > 0) console.log(`  ${title}: ${among.length - misses.length} of ${among.length}${named}`);
  };
  const labelled = (label: Known['label']): Case[] => cases.filter((item) => item.label === label);
  console.log(`${file}: ${cases.length} lines in ${seconds.toFixed(0)} s`);
  score('different, caught with a counterexample that replays', labelled('different'), ({ isProved }) => isProved);
  score('different, with a named mistake', labelled('different'), ({ mistake }) => mistake !== null, false);
  score(
    'same, accepted or overruled by one that replays',
    labelled('same'),
    ({ verdict, isProved }) => verdict === 'correct' || isProved,
  );
  score('same, accepted', labelled('same'), ({ verdict }) => verdict === 'correct');
  score(
    'expected verdict and message',
    cases.filter(({ expect }) => expect),
    ({ expect, verdict, mentions = '', message, isProved }) =>
      verdict === expect && new RegExp(mentions).test(message) && (verdict !== 'incorrect' || isProved),
  );
}
