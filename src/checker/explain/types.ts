import { byMessage } from './inquiry.ts';
import { shown } from './shown.ts';

/** Values that PostgreSQL refuses, where SQLite converts them or gives NULL. */
export const explainType = byMessage([
  [
    /^argument of ([A-Z/ ]+) must be type boolean/,
    (_, keyword) => ({
      cause: 'not-a-condition',
      explanation: `${shown(keyword.replace(/^.*\//, '').replace('JOIN', 'ON'))} needs a condition that is true or false, and this is only a value.`,
    }),
  ],
  [
    /^invalid input syntax for type (.+?): /,
    (_, type) => ({
      cause: type === 'boolean' ? 'not-a-condition' : 'mixed-types',
      explanation: `A value of type ${shown(type)} is needed here, and the text cannot be read as one.`,
    }),
  ],
  [
    /^(\w+) types (.+) and (.+) cannot be matched/,
    (_, keyword, one, other) => ({
      cause: 'mixed-types',
      explanation: `${shown(keyword)} needs values of one type, and these are ${shown(one)} and ${shown(other)}. Convert one with \`CAST\`.`,
    }),
  ],
  [
    /^column "(.+)" is of type (.+) but expression is of type (.+)/,
    (_, column, wanted, given) => ({
      cause: 'mixed-types',
      explanation: `The column ${shown(column)} has the type ${shown(wanted)}, and this value has the type ${shown(given)}.`,
    }),
  ],
  [
    /^more than one row returned by a subquery/,
    () => ({
      cause: 'many-rows',
      explanation:
        'A subquery stands for one value here, and it returns several rows. To test for any of them, use `IN`.',
    }),
  ],
  [
    /^division by zero/,
    () => ({
      cause: 'division-by-zero',
      explanation: 'A divisor is zero in some row. To get NULL there, divide by `NULLIF(…, 0)`.',
    }),
  ],
  [
    /^for SELECT DISTINCT, ORDER BY expressions must appear/,
    () => ({
      cause: 'distinct-order',
      explanation: 'With `DISTINCT`, a query can sort only by what it selects, and this is not selected.',
    }),
  ],
]);
