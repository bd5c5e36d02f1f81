import type { Engine } from '../engine/engine.ts';
import type { EngineName, Task } from '../model/exercise.ts';
import { incorrect, type Verdict } from '../model/verdict.ts';
import { code, listed } from '../model/words.ts';
import { Outline } from '../sql/outline.ts';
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

/** The words of a text, without its aliases, and for `keywords`, without the names of columns and tables too. */
function wordsOf(sql: string, dialect: EngineName, only: 'keywords' | 'all but aliases'): string {
  const outline = new Outline(sql, dialect);
  const names = new Set(
    outline.nodes.flatMap((node) => {
      if (node.kind === 'item') return node.alias === undefined ? [] : node.end - 1;
      if (node.kind === 'cte' || node.kind === 'named-window') return node.start;
      if (node.kind === 'column') return only === 'keywords' ? outline.all(node) : [];
      if (node.kind !== 'source') return [];
      if (only === 'keywords' && node.table) return outline.all(node.item);
      return node.hasAlias ? (node.aliasAt ?? []) : [];
    }),
  );
  return ` ${phraseOf(outline.tokens.map((token, at) => (names.has(at) ? { ...token, key: '' } : token)))} `;
}

/** Holds an answer whose result is right to what the exercise `requires`. */
export async function judgeRequired(engine: Engine, task: Task, answer: string, verdict: Verdict): Promise<Verdict> {
  const { requires, kind } = task.exercise;
  const counted = (text: string): string =>
    readScript(text, engine.name)
      .slice(kind === 'query' ? -1 : 0)
      .map(({ sql }) => sql)
      .join(';');
  const holds = (words: string, phrase: string): boolean =>
    words.includes(` ${phrase} `) || (phrase === 'BEGIN' && words.includes(' START TRANSACTION '));
  const [written, solution] = [counted(answer), counted(task.exercise.solution)];
  // What is a keyword in the solution must be one in the answer. It may also be a name, such as `pg_type`.
  const has = (phrase: string): boolean => {
    const isKeyword = holds(wordsOf(solution, engine.name, 'keywords'), phrase);
    return holds(wordsOf(written, engine.name, isKeyword ? 'keywords' : 'all but aliases'), phrase);
  };
  const isSpelt = (phrase: string): boolean => holds(` ${phraseOf(codeTokens(written, engine.name))} `, phrase);
  const phrases = requires.map((technique) => phraseOf(codeTokens(technique)));
  const { settled, fault } =
    kind === 'change' ? await judgeTransactions(engine, task, answer, phrases) : { settled: [], fault: undefined };
  const failing = (complaint: string, details?: Partial<Verdict>): Verdict =>
    incorrect(`The result is right, but ${complaint}`, { notes: verdict.notes, ...details });
  const missing = requires.filter((_, at) => !settled.some((one) => one === phrases[at]) && !has(phrases[at] ?? ''));
  const since = phrases.every(isSpelt) ? 2 : undefined;
  if (missing.length > 0) return failing(`this exercise asks you to use ${listed(missing.map(code))}.`, { since });
  if (fault) return failing(fault.complaint, { place: fault.place, since });
  // An index that is merely called `brin` is a B-tree.
  const method = kind === 'tune' && phrases.find((phrase) => INDEX_METHOD.test(phrase) && !has(`USING ${phrase}`));
  return method ? failing(`this exercise asks for an index with ${code(`USING ${method}`)}.`, { since: 2 }) : verdict;
}
