import type { EngineName } from '../core/exercise.ts';
import type { QueryFigure } from '../core/figure-names.ts';
import { isQuery, splitStatements } from '../sql/tokens/statements.ts';
import { nameOf, type Token } from '../sql/tokens/tokens.ts';

/** Longer text is not read on each key press. */
const MAX_LENGTH = 10_000;

const AFTER_FROM = /^(WHERE|GROUP|HAVING|WINDOW|ORDER|LIMIT|FOR|RETURNING|UNION|INTERSECT|EXCEPT)$/;

/** One SELECT. It is a step if it reads a CTE that it is part of. */
interface Select {
  joins?: boolean;
  isStep?: boolean;
}

/** The whole statement, or what one pair of parentheses holds. */
interface Level {
  /** The CTEs that it is part of. */
  ctes: string[];
  /** The CTE that is being declared here. */
  declared?: string;
  clause?: 'with' | 'from';
  select?: Select;
}

function selectsIn(tokens: Token[]): Select[] {
  const selects: Select[] = [];
  const outer: Level[] = [];
  let level: Level = { ctes: [] };
  for (const [index, token] of tokens.entries()) {
    const { key } = token;
    const [before = '', after] = [tokens[index - 1]?.key, tokens[index + 1]?.key];
    const { ctes, declared, clause, select } = level;
    const startsSource = clause === 'from' && /^(FROM|JOIN|,|\()$/.test(before);
    if (key === '(' || key === '[') {
      outer.push(level);
      level = startsSource ? { ...level } : { ctes: clause === 'with' && declared ? [...ctes, declared] : ctes };
    } else if (key === ')' || key === ']') level = outer.pop() ?? level;
    else if (key === 'SELECT' || key === 'VALUES') selects.push((level = { ctes, select: {} }).select);
    else if (key === 'WITH' && after !== 'ORDINALITY') level = { ctes, clause: 'with' };
    else if (key === 'FROM' && select && before !== 'DISTINCT') level.clause = 'from';
    else if (AFTER_FROM.test(key)) level.clause = undefined;
    else if (clause === 'with' && /^(WITH|RECURSIVE|,)$/.test(before)) level.declared = nameOf(token);
    else if (select && clause === 'from' && (key === 'JOIN' || key === ',')) select.joins = true;
    else if (select && startsSource && after !== '.' && ctes.includes(nameOf(token))) select.isStep = true;
  }
  return selects;
}

/**
 * The figures that suit the last query of a script, going by its text. A chart goes by the result instead.
 * It reads only tokens, so that a page needs no parser. The figure itself reads the tree, and says if it does not suit.
 */
export function figuresSuiting(script: string, dialect: EngineName): QueryFigure[] {
  if (script.length > MAX_LENGTH) return ['stages'];
  const tokens = splitStatements(script, dialect).findLast(isQuery)?.tokens;
  if (!tokens) return [];
  const selects = selectsIn(tokens);
  const suits: [QueryFigure, boolean][] = [
    ['stages', true],
    ['join', selects.some(({ joins, isStep }) => joins && !isStep)],
    ['window', tokens.some(({ key }, index) => key === 'OVER' && tokens[index - 1]?.key === ')')],
    ['recursion', selects.some(({ isStep }) => isStep)],
  ];
  return suits.filter(([, does]) => does).map(([name]) => name);
}
