// What the data holds, beside a test that looks for something else.
import { distance } from 'fastest-levenshtein';
import type { Value } from '../../../core/value.ts';
import { capitalised } from '../../../core/words.ts';
import { COMPARISONS } from '../../../sql/conditions.ts';
import { ungrouped } from '../../../sql/queries.ts';
import type { Expression } from '../../../sql/tree/nodes.ts';
import { sameValue } from '../../compare/rows.ts';
import { only, type Block, type Rows, type Term } from './block.ts';
import { examplesPhrase, together, valuePhrase, valuesPhrase } from './phrases.ts';
import { inputsOf, reasonFor } from './reasons.ts';

const MAX_VALUES = 2000;
const MAX_COMPARED = 60;
export const RANGES = /^(<|<=|>|>=|(NOT )?BETWEEN)$/;

/** The text that an expression is, if it is written out. */
export function textOf(block: Block, written: Expression): string | undefined {
  const expression = ungrouped(written);
  const text = block.answer.words(expression);
  const isText = block.isQuotedText(expression) || (expression.kind === 'literal' && text.startsWith("'"));
  return isText ? text.slice(1, -1).replaceAll(text.charAt(0).repeat(2), text.charAt(0)) : undefined;
}

/** A test of one thing that varies from row to row against things that do not. */
export function sidesOf(block: Block, test: Expression): { subject: Term; constants: Expression[] } | undefined {
  if (test.kind !== 'binary') return undefined;
  const sides = [test.left, test.right, ...(test.third && RANGES.test(test.operator) ? [test.third] : [])];
  const [subject, another] = sides.filter((side) => inputsOf(block, side).length > 0);
  if (!subject || another) return undefined;
  const constants = sides
    .filter((side) => side !== subject)
    .flatMap((side) => (side.kind === 'group' ? side.items : [side]));
  return { subject: block.term(subject), constants };
}

function nearestFirst(values: readonly Value[], sought: string): Value[] {
  const wanted = sought.toLowerCase().replaceAll('%', '').slice(0, MAX_COMPARED);
  const remoteness = (value: Value): number => {
    if (typeof value !== 'string') return Math.abs(Number(value) - Number(sought)) || 0;
    const text = value.toLowerCase().slice(0, MAX_COMPARED);
    const isPart = text.length > 1 && wanted.length > 0 && (text.includes(wanted) || wanted.includes(text));
    return text === wanted ? 0 : (isPart ? 0.2 : 1) * (distance(text, wanted) / Math.max(text.length, wanted.length));
  };
  return values
    .map((value) => ({ value, far: remoteness(value) }))
    .sort((a, b) => a.far - b.far)
    .map(({ value }) => value);
}

/** A term's values, with those first that are most like some text. */
export async function valuesNear(block: Block, rows: Rows, term: Term, sought: string): Promise<string> {
  const values = (await block.read(only(rows, `(${term.sql}) IS NOT NULL`), [term], MAX_VALUES, true)).map(
    ([value = null]) => value,
  );
  const nearest = nearestFirst(values, sought);
  const [first] = nearest;
  const label = capitalised(term.label);
  if (first === undefined) return `${label} is NULL in every row.`;
  if (typeof first === 'string' && first !== sought && first.toLowerCase() === sought.toLowerCase())
    return `${label} has the value ${valuePhrase(first)}, which differs only in uppercase and lowercase.`;
  if (values.length > 3) return `${label} has values such as ${examplesPhrase(nearest)}.`;
  return `${label} has the ${values.length > 1 ? 'values' : 'value'} ${valuesPhrase(nearest)}.`;
}

async function rangeOf(block: Block, rows: Rows, term: Term): Promise<string> {
  const [least = null, most = null] = await block.summary(rows, [term.sql], ['min(v0)', 'max(v0)']);
  const label = capitalised(term.label);
  if (least === null) return `${label} is NULL in every row.`;
  if (sameValue(least, most)) return `${label} has no value but ${valuePhrase(least)}.`;
  return `${label} has values from ${valuePhrase(least)} to ${valuePhrase(most)}.`;
}

/** A test that looks for a written value in something that rows hold. */
export function searchIn(block: Block, test: Expression): { subject: Term; constant: Expression } | undefined {
  const { subject, constants: [constant] = [] } = (block.hasSubquery(test) ? undefined : sidesOf(block, test)) ?? {};
  const isChained = subject?.expression?.kind === 'binary' && COMPARISONS.has(subject.expression.operator);
  return subject && constant && !isChained && block.answer.outline.spelling(constant) !== 'NULL'
    ? { subject, constant }
    : undefined;
}

/** Sentences that give the values which a test meets in some rows. */
export async function realValues(block: Block, rows: Rows, test: Expression): Promise<string> {
  const search = searchIn(block, test);
  if (!search || test.kind !== 'binary') {
    const unknown = only(rows, `(${block.sql(test)}) IS NULL`);
    const reason = await reasonFor(block, (await block.has(unknown)) ? unknown : rows, test);
    return reason && `In one ${rows.having ? 'group' : 'row'}, ${reason}.`;
  }
  const { subject, constant } = search;
  const text = textOf(block, constant);
  if (RANGES.test(test.operator) || (text === undefined && constant.kind === 'literal'))
    return rangeOf(block, rows, subject);
  const isPattern = text?.includes('%') && /^==?$/.test(test.operator);
  return together(
    await valuesNear(block, rows, subject, text ?? ''),
    isPattern && 'To `=`, a `%` is an ordinary character.',
  );
}
