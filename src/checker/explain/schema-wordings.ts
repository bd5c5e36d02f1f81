import type { EngineName } from '../../core/exercise.ts';
import { ENGINES } from '../../engine/engines.ts';
import type { Statement } from '../../sql/tokens/statements.ts';
import { shapeOf } from './dialects.ts';
import { FOREIGN_IN_SCHEMA } from './foreign-schema.ts';
import { shown } from './shown.ts';

/** Another dialect's wording, by the indexes of its tokens in a statement. */
export interface Wording {
  start: number;
  end: number;
  /** Its place in the script. */
  from: number;
  text: string;
  fault: string;
  advice: string;
  /** The engine that takes it as it is. */
  suits?: EngineName;
}

/** What is further into an INSERT is rows, and no table's definition is as long. */
const MAX_TOKENS = 3000;

/** Where patterns match in a statement, and the position of each one's pattern. */
export function matchesIn(
  { tokens, sql, from }: Statement,
  patterns: readonly string[],
): (Pick<Wording, 'start' | 'end' | 'from' | 'text'> & { nth: number })[] {
  const shapes = tokens
    .slice(0, MAX_TOKENS)
    .map((token) => `${shapeOf(token)} `)
    .join('');
  return patterns.flatMap((pattern, nth) =>
    [...shapes.matchAll(new RegExp(`(?<!\\S)(?:${pattern})(?= )`, 'g'))].map((match) => {
      const start = shapes.slice(0, match.index).split(' ').length - 1;
      const end = start + match[0].split(' ').length;
      const [first = from, last = from] = [tokens[start]?.from, tokens[end - 1]?.to];
      return { start, end, from: first, text: sql.slice(first - from, last - from).replace(/\s*\($/, '()'), nth };
    }),
  );
}

/** In the order in which they are written. */
export function foreignWordingsIn(statement: Statement, dialect: EngineName): Wording[] {
  const { other, ofOther, ofRest } = FOREIGN_IN_SCHEMA[dialect];
  const entries = [...ofRest, ...ofOther];
  const patterns = entries.map(([pattern]) => pattern);
  const found = matchesIn(statement, patterns).map(({ nth, ...match }): Wording => {
    const [, name, advice = ''] = entries[nth] ?? [];
    const fault = `${ENGINES[dialect].title} has no ${name || shown(match.text)}.`;
    return { ...match, fault, advice, suits: nth < ofRest.length ? undefined : other };
  });
  // Of two that start together, the first pattern is the more exact.
  return found.sort((a, b) => a.start - b.start).filter(({ start }, at) => start !== found[at - 1]?.start);
}
