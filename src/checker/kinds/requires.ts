import type { Engine } from '../../engine/engine.ts';
import { fetchedCode } from '../../core/download-error.ts';
import type { EngineName, Exercise, Task } from '../../core/exercise.ts';
import { incorrect, type Verdict } from '../../core/verdict.ts';
import { code, listed } from '../../core/words.ts';
import { Outline } from '../../sql/outline.ts';
import { readScript } from '../../sql/script.ts';
import { codeTokens, type Token } from '../../sql/tokens/tokens.ts';
import { KINDS } from '../../core/kinds.ts';
import { forbiddenUses } from './forbids.ts';

const INDEX_METHOD = /^(BRIN|GIN|GIST|SPGIST|HASH)$/;

/** LEFT OUTER JOIN is LEFT JOIN, and INNER JOIN is JOIN. A comment or a string has no key, so it never counts. */
const phraseOf = (tokens: readonly Token[]): string =>
  tokens
    .map(({ key }) => key)
    .filter((key) => key !== 'OUTER' && key !== 'INNER')
    .join(' ');

/** The words of a text: its keywords alone, then with the names of columns and tables, then with its aliases too. */
function readingsOf(sql: string, dialect: EngineName): string[] {
  const outline = new Outline(sql, dialect);
  const aliases = outline.nodes.flatMap((node) => {
    if (node.kind === 'item') return node.alias === undefined ? [] : node.end - 1;
    if (node.kind === 'source') return node.hasAlias ? (node.aliasAt ?? []) : [];
    return node.kind === 'cte' || node.kind === 'named-window' ? node.start : [];
  });
  const tables = outline.find('source').flatMap(({ table, item }) => (table ? item : []));
  const names = [...outline.find('column'), ...tables].flatMap((span) => outline.all(span));
  return [new Set([...aliases, ...names]), new Set(aliases), new Set()].map((hidden) =>
    phraseOf(outline.tokens.map((token, at) => (hidden.has(at) ? { ...token, key: '' } : token))),
  );
}

const holds = (words: string | undefined, phrase: string): boolean =>
  ` ${words ?? ''} `.includes(` ${phrase} `) || (phrase === 'BEGIN' && holds(words, 'START TRANSACTION'));

interface Usage {
  phrases: string[];
  has(phrase: string): boolean;
  isSpelt(phrase: string): boolean;
}

function usageOf({ requires, kind, solution }: Exercise, dialect: EngineName, answer: string): Usage {
  const read = (script: string): string[] => {
    const statements = readScript(script, dialect).slice(KINDS[kind].answer === 'query' ? -1 : 0);
    return readingsOf(statements.map(({ sql }) => sql).join(';'), dialect);
  };
  const [written, wanted] = [read(answer), solution ? read(solution) : []];
  return {
    phrases: requires.map((technique) => phraseOf(codeTokens(technique))),
    // What is a keyword in the solution must be one in the answer, and what is a name, such as `pg_type`, must be no alias.
    has: (phrase) => holds(written.at(wanted.findIndex((words) => holds(words, phrase))), phrase),
    isSpelt: (phrase) => holds(written.at(-1), phrase),
  };
}

/** The required phrases that an answer does not write out. */
export function missingTechniques(exercise: Exercise, dialect: EngineName, answer: string): string[] {
  const { phrases, has } = usageOf(exercise, dialect, answer);
  return phrases.filter((phrase) => !has(phrase));
}

/** Holds an answer whose result is right to what the exercise `requires` and `forbids`. */
export async function judgeRequired(engine: Engine, task: Task, answer: string, verdict: Verdict): Promise<Verdict> {
  const { requires, kind } = task.exercise;
  if (KINDS[kind].answer === 'value') return verdict;
  const { phrases, has, isSpelt } = usageOf(task.exercise, engine.name, answer);
  const { settled, fault } =
    kind === 'change'
      ? await (await fetchedCode(import('./transactions.ts'))).judgeTransactions(engine, task, answer, phrases)
      : { settled: [], fault: undefined };
  const failing = (complaint: string, details?: Partial<Verdict>): Verdict =>
    incorrect(`The result is right, but ${complaint}`, { notes: verdict.notes, ...details });
  const [use] = forbiddenUses(task.exercise, engine.name, answer);
  if (use) {
    const comma = use.text === ',' ? ' A comma between two tables is a join.' : '';
    return failing(`this exercise asks you not to use ${code(use.technique)}.${comma}`, { place: use.place });
  }
  const missing = requires.filter((_, at) => !settled.some((one) => one === phrases[at]) && !has(phrases[at] ?? ''));
  const since = phrases.every(isSpelt) ? 2 : undefined;
  if (missing.length > 0) return failing(`this exercise asks you to use ${listed(missing.map(code))}.`, { since });
  if (fault) return failing(fault.complaint, { place: fault.place, since });
  // An index that is merely called `brin` is a B-tree.
  const method = kind === 'tune' && phrases.find((phrase) => INDEX_METHOD.test(phrase) && !has(`USING ${phrase}`));
  return method ? failing(`this exercise asks for an index with ${code(`USING ${method}`)}.`, { since: 2 }) : verdict;
}
