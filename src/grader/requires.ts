import type { Engine } from '../engine/engine.ts';
import type { Task } from '../model/exercise.ts';
import { incorrect, type Verdict } from '../model/verdict.ts';
import { code, listed } from '../model/words.ts';
import { readScript } from '../sql/script.ts';
import { codeTokens, type Token } from '../sql/tokens.ts';
import { judgeTransactions } from './kinds/transactions.ts';

const INDEX_METHOD = /^(BRIN|GIN|GIST|SPGIST|HASH)$/;

/** LEFT OUTER JOIN is LEFT JOIN, and INNER JOIN is JOIN. A comment or a string has no key, so it never counts. */
const phraseOf = (tokens: readonly Token[]): string =>
  tokens
    .map(({ key }) => key)
    .filter((key) => key !== 'OUTER' && key !== 'INNER')
    .join(' ');

/** Holds an answer whose result is right to what the exercise `requires`. */
export async function judgeRequired(engine: Engine, task: Task, answer: string, verdict: Verdict): Promise<Verdict> {
  const { requires, kind } = task.exercise;
  const statements = readScript(answer, engine.name).slice(kind === 'query' ? -1 : 0);
  const written = ` ${phraseOf(statements.flatMap(({ tokens }) => tokens))} `;
  const has = (phrase: string): boolean =>
    written.includes(` ${phrase} `) || (phrase === 'BEGIN' && written.includes(' START TRANSACTION '));
  const phrases = requires.map((technique) => phraseOf(codeTokens(technique)));
  const { settled, fault } =
    kind === 'change' ? await judgeTransactions(engine, task, answer, phrases) : { settled: [], fault: undefined };
  const failing = (complaint: string, details?: Partial<Verdict>): Verdict =>
    incorrect(`The result is right, but ${complaint}`, { notes: verdict.notes, ...details });
  const missing = requires.filter((_, at) => !settled.some((one) => one === phrases[at]) && !has(phrases[at] ?? ''));
  if (missing.length > 0) return failing(`this exercise asks you to use ${listed(missing.map(code))}.`);
  if (fault) return failing(fault.complaint, { place: fault.place, since: phrases.every(has) ? 2 : undefined });
  // An index that is merely called `brin` is a B-tree.
  const method = kind === 'tune' && phrases.find((phrase) => INDEX_METHOD.test(phrase) && !has(`USING ${phrase}`));
  return method ? failing(`this exercise asks for an index with ${code(`USING ${method}`)}.`, { since: 2 }) : verdict;
}
