import type { Engine } from '../../engine/engine.ts';
import { using } from '../../engine/using.ts';
import type { TaskOf } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Result } from '../../core/result.ts';
import { valueText, type Value } from '../../core/value.ts';
import { correct, incorrect, type Verdict } from '../../core/verdict.ts';
import { code, counted } from '../../core/words.ts';
import { cleanSql } from '../../sql/clean.ts';
import { MAX_SCRIPT_BYTES, refusal } from '../../sql/script.ts';
import { splitStatements } from '../../sql/tokens/statements.ts';
import { codeTokens, unquoted } from '../../sql/tokens/tokens.ts';
import { sameValue } from '../compare/rows.ts';
import { shownResult } from '../compare/shown.ts';

const NUMBER_WORDS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];
const SAYS_ERROR = /^(an? )?error$|^(it )?fails$/i;

function numberIn(text: string): Value | undefined {
  const bare = text
    .toLowerCase()
    .replace(/ rows?$/, '')
    .replace('−', '-');
  const named = ['no', 'none', 'false'].includes(bare) ? 0 : bare === 'true' ? 1 : NUMBER_WORDS.indexOf(bare);
  if (named >= 0) return BigInt(named);
  const digits = /^[-+]?\d{1,3}([, ]\d{3})+(\.\d+)?$/.test(bare) ? bare.replace(/[, ]/g, '') : bare.replace(',', '.');
  if (/^[-+]?\d+$/.test(digits)) return BigInt(digits);
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(digits) ? Number(digits) : undefined;
}

/** Text may be given with its quotes or without. In quotes it is text and nothing else, so 'NULL' is not NULL. */
function foretells(guess: string, value: Value): boolean {
  const [token, ...more] = codeTokens(cleanSql(guess));
  if (token && more.length === 0 && !token.unclosed && /^['"]/.test(token.text)) return unquoted(token) === value;
  if (/^null$/i.test(guess)) return value === null;
  if (typeof value === 'string') return guess === value;
  const number = numberIn(guess);
  return number !== undefined && sameValue(number, value);
}

export function gradePredict(engine: Engine, { exercise, dataset }: TaskOf<'predict'>, text: string): Promise<Verdict> {
  const guess = text.replace(/[\ufeff\u200b]/g, '').trim();
  if (guess === '') throw new FailureError({ reason: 'empty', message: 'Make a prediction first.' });
  if (guess.length > MAX_SCRIPT_BYTES) throw refusal('This is far too long to be a prediction.');
  return using(engine.open(dataset), async (database) => {
    let result: Result | FailureError = { columns: [], rows: [] };
    for (const { sql } of splitStatements(exercise.query, engine.name)) {
      if (!(result instanceof FailureError)) result = await attempt(database.execute(sql));
    }
    const miss = incorrect('That is not what the engine returns. Think it through once more, or run it and see.');
    if (result instanceof FailureError) {
      // Unless the exercise is about a query that fails, this is a fault in the exercise.
      if (result.failure.reason !== 'sql' || !SAYS_ERROR.test(exercise.solution.trim())) throw result;
      return SAYS_ERROR.test(guess) ? correct(`Correct. It fails: ${result.message}`) : miss;
    }
    const cells = result.rows.flat();
    const [cell = null] = cells;
    if (exercise.asks === 'value' && cells.length !== 1)
      throw new Error(`The query of ${exercise.id} must return one value, and returns ${cells.length}.`);
    if (!foretells(guess, exercise.asks === 'value' ? cell : BigInt(result.rows.length))) return miss;
    const outcome =
      exercise.asks === 'value'
        ? code(typeof cell === 'string' ? `'${cell}'` : valueText(cell))
        : counted(result.rows.length, 'row');
    return correct(`Correct. It returns ${outcome}.`, { actual: shownResult(result) });
  });
}
