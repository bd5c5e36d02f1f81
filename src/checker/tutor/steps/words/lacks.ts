import { aggregatesIn, isAggregate } from '../../../../sql/calls.ts';
import type { Site } from '../site.ts';

const MAX_TOLD = 2;

const bringsAggregate = (site: Site): boolean => site.newNodes('call').some(isAggregate);

function bringsDecimal(site: Site): boolean {
  const isDecimal = site.newNodes('literal').some((literal) => /^\d+\.0$/.test(site.corrected.outline.text(literal)));
  const holder = site.holder('item', 'clause');
  const divides = site.answer.outline.find('binary', holder).some(({ operator }) => operator === '/');
  return isDecimal && divides && !/\d\.\d/.test(site.answer.outline.text(holder ?? site.piece.before));
}

const count = (keys: string[], ...wanted: string[]): number => keys.filter((key) => wanted.includes(key)).length;

/** How many values for NULL a step brings in. A constant is never NULL, so that is not what is wrong with one. */
function newDefaults({ added, removed, answer, piece }: Site): number {
  const isConstant =
    removed.length === 1 && ['number', 'string'].includes(answer.outline.token(piece.before.start).kind);
  return isConstant ? 0 : count(added, 'COALESCE', 'IFNULL') - count(removed, 'COALESCE', 'IFNULL');
}

/** These need another approach, so no more is said beside them. */
const APPROACHES: [(site: Site) => boolean, string][] = [
  [(site) => site.brings('PRECEDING', 'FOLLOWING'), 'does not cover the right rows'],
  [(site) => site.brings('OVER'), 'has to be calculated across other rows, while each row is kept'],
  [
    (site) =>
      site.brings('SELECT') &&
      bringsAggregate(site) &&
      aggregatesIn(site.answer.outline, site.piece.before).length === 0,
    'gives one value where the values of several rows have to be combined',
  ],
  [(site) => site.brings('SELECT'), 'has to come from other rows than the ones that it looks at now'],
  [(site) => site.brings('CASE'), 'is right for some rows at most. Others need a different rule'],
  [bringsAggregate, 'is not the right summary of the rows of a group'],
];

const DETAILS: [(site: Site) => boolean, string][] = [
  [
    (site) => site.brings('LIKE', 'GLOB') && site.drops('='),
    'compares the whole text, so `%` and `_` in it are not wildcards',
  ],
  [(site) => site.brings('ESCAPE'), 'has to find a character that a pattern would take for a wildcard'],
  [(site) => site.brings('DISTINCT'), 'counts the same thing more than once when it is in several rows'],
  [bringsDecimal, 'is part of a division of integers, which loses the fraction'],
  [(site) => newDefaults(site) > 1, 'has several parts that can be NULL, each without the others'],
  [(site) => newDefaults(site) === 1, 'does not give the right value when a value is NULL or a row is missing'],
  [(site) => site.brings('NULLIF'), 'can have a value that needs special handling here'],
  [(site) => site.brings('ROUND'), 'is not rounded as the question asks'],
  [(site) => site.brings('LOWER', 'UPPER', 'ILIKE'), 'does not handle uppercase and lowercase as the question asks'],
  [(site) => site.brings('PRINTF', 'FORMAT', 'TO_CHAR'), 'is not written in the format that the question asks for'],
  [
    (site) => site.brings('STRFTIME', 'DATE', 'DATE_TRUNC', 'EXTRACT', 'JULIANDAY'),
    'does not treat dates as the question needs',
  ],
  [(site) => site.brings('CAST', '::'), 'has the wrong type'],
  [(site) => site.brings('ABS'), 'can have the wrong sign'],
];

/** What is wrong with a value, told from what its fix brings in. It continues a sentence about that value. */
export function lackOf(site: Site): string | undefined {
  if (['TRUE', 'FALSE'].includes(site.removed.join())) return undefined;
  const [, approach] = APPROACHES.find(([applies]) => applies(site)) ?? [];
  if (approach) return approach;
  const details = DETAILS.filter(([applies]) => applies(site))
    .slice(0, MAX_TOLD)
    .map(([, lack]) => lack);
  const changesArithmetic = site.brings('+', '-', '/') || (site.brings('*') && !bringsDecimal(site));
  if (changesArithmetic && details.length > 0) details.unshift('is not the right calculation');
  return details.slice(0, MAX_TOLD).join('. It also ') || undefined;
}
