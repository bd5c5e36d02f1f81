import type { Engine } from '../engine/engine.ts';
import { DownloadError, fetchedCode } from '../model/download-error.ts';
import type { Exercise, Task } from '../model/exercise.ts';
import { failureInCheck } from '../model/failure.ts';
import { errorVerdict, incorrect, type Verdict } from '../model/verdict.ts';
import { code, listed } from '../model/words.ts';
import { readScript } from '../sql/script.ts';
import { codeTokens, findPhrase } from '../sql/tokens.ts';
import { gradeQuery } from './kinds/query.ts';

export interface Submission {
  task: Task;
  answer: string;
}

/** Most exercises are queries, so the code for each other kind is fetched when first needed. */
async function gradeByKind(engine: Engine, { task, answer }: Submission): Promise<Verdict> {
  const { exercise } = task;
  switch (exercise.kind) {
    case 'query':
      return gradeQuery(engine, { ...task, exercise }, answer);
    case 'change':
      return (await fetchedCode(import('./kinds/change.ts'))).gradeChange(engine, { ...task, exercise }, answer);
    case 'schema':
      return (await fetchedCode(import('./kinds/schema.ts'))).gradeSchema(engine, { ...task, exercise }, answer);
    case 'tune':
      return (await fetchedCode(import('./kinds/tune.ts'))).gradeTune(engine, { ...task, exercise }, answer);
    case 'predict':
      return (await fetchedCode(import('./kinds/predict.ts'))).gradePredict(engine, { ...task, exercise }, answer);
  }
}

/** The required keywords that the answer lacks. Tokens are matched, so a comment or a string never counts. */
function missingTechniques({ requires, engine, kind }: Exercise, answer: string): string[] {
  if (requires.length === 0 || kind === 'predict') return [];
  const statements = readScript(answer, engine).slice(kind === 'query' ? -1 : 0);
  // LEFT OUTER JOIN is LEFT JOIN, and INNER JOIN is JOIN.
  const isMeant = ({ key }: { key: string }): boolean => key !== 'OUTER' && key !== 'INNER';
  const tokens = statements.flatMap((statement) => statement.tokens).filter(isMeant);
  const phraseOf = (technique: string): string =>
    codeTokens(technique)
      .filter(isMeant)
      .map(({ key }) => key)
      .join(' ');
  return requires.filter((technique) => findPhrase(tokens, phraseOf(technique)).length === 0);
}

/** Judges an answer. The browser, the build and the command line all call this. */
export async function grade(engine: Engine, submission: Submission): Promise<Verdict> {
  try {
    const verdict = await gradeByKind(engine, submission);
    const missing = verdict.verdict === 'correct' ? missingTechniques(submission.task.exercise, submission.answer) : [];
    if (missing.length === 0) return verdict;
    return incorrect(`The result is right, but this exercise asks you to use ${listed(missing.map(code))}.`, {
      notes: verdict.notes,
    });
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    return errorVerdict(failureInCheck(error));
  }
}
