// What people write who know English, or another programming language, better than SQL.

import { replace, type Outline } from '../../../../sql/outline.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import type { Repair } from '../../../explain/repairs.ts';
import { repair, span } from './remedy.ts';

/**
 * A pattern reads tokens in capitals with a space after each, and ' for any string. In what SQL writes, `$1` is the first of
 * those tokens. In what to say, `%` is all of them.
 */
type Wording = [pattern: string, sql: string, says: string];

const REACH = 6;
const CONTEXT = 8;
const NAME = '[A-Z_]\\w*';
const VALUE = "(?:'|[\\d.]+)";
const DIRECTION = '(?:ASC|DESC)';
const IN_ORDER = '(?<=ORDER BY .*)';
const SUBJECT = `(WHERE|AND|OR|\\.) (?!NOT )${NAME}`;
const NO_SUBJECT = '`EXISTS` tests only whether a subquery has rows. It cannot compare a column with them.';

const operator = (pattern: string, sql: string): Wording => [
  pattern,
  sql,
  '% is not an operator for this. SQL writes this test in another way.',
];
const keyword = (pattern: string, sql: string, purpose: string): Wording => [
  pattern,
  sql,
  `% cannot ${purpose}. SQL has another way to say this.`,
];
const surplus = (pattern: string, says: string): Wording => [pattern, '', says];

const WORDINGS: Wording[] = [
  operator('(IS )?(GREATER|MORE) THAN OR EQUAL TO|(IS )?AT LEAST|> =', '>='),
  operator('(IS )?LESS THAN OR EQUAL TO|(IS )?AT MOST|< =', '<='),
  operator('(IS )?((GREATER|MORE|BIGGER|HIGHER) THAN|ABOVE|AFTER)|IS >', '>'),
  operator('(IS )?((LESS|SMALLER|LOWER) THAN|BELOW|BEFORE)|IS <', '<'),
  operator(`(IS |DOES )?NOT EQUALS?( TO)?|< >|> ?<|! =|IS (<>|!=)|(= ?)?/ ?=|(?<=${NAME} )NOT(?= ${VALUE})`, '<>'),
  operator('(IS )?EQUALS?( TO)?|IS =|= =', '='),
  operator('(IS NOT|!) LIKE', 'NOT LIKE'),
  operator('IS NOT IN|IN NOT|! IN', 'NOT IN'),
  operator('(IS|=|\\*|LOOKS) LIKE', 'LIKE'),
  operator('(IS|=) IN', 'IN'),
  operator('(IS|=|IN) BETWEEN', 'BETWEEN'),
  operator('NOT IS', 'IS NOT'),
  keyword('(?<=IS (NOT )?)(EMPTY|BLANK|MISSING|NONE|NIL)', 'NULL', 'stand for a missing value'),
  keyword('&&|BUT|ALSO', 'AND', 'join two conditions'),
  keyword(`(?<=${VALUE} )(EXCEPT|NOT)(?= ${NAME} [=<>])`, 'AND NOT', 'join two conditions'),
  keyword(
    `(?<=FROM ${NAME} (${NAME} )?)(IF|WHEN|WITH|AND|FOR|WHOSE|WHICH|THAT|FILTER( BY)?)`,
    'WHERE',
    'start the condition that filters the rows',
  ),
  keyword(`(?<=SELECT .*)(?<!FROM .*)(IN|OF|FOR|ON)(?= ${NAME})`, 'FROM', 'say which table to read'),
  keyword('(SORT|SORTED|ORDERED|ARRANGE)( BY| ON)?|ORDER (ON|FOR)', 'ORDER BY', 'start the clause that sorts the rows'),
  keyword(`WHERE(?= ${NAME} ${DIRECTION})`, 'ORDER BY', 'sort the rows'),
  keyword(`GROUP(?= BY ${NAME} ${DIRECTION})`, 'ORDER', 'sort the rows in a direction'),
  keyword(`${IN_ORDER}(AND )?THEN( BY)?`, ',', 'separate the terms to sort by'),
  keyword('(?<=SELECT )(UNIQUE|DIFFERENT)', 'DISTINCT', 'remove repeated rows here'),
  keyword('(?<=SELECT )(ALL|\\( \\* \\))(?= FROM)', '*', 'stand for every column'),
  keyword('(?<!SELECT |DISTINCT |FETCH )(TOP|FIRST)(?= \\d+ )', 'LIMIT', 'limit the number of rows'),
  surplus(
    '(?<=SELECT )(FIRST|LIMIT) \\d+',
    '% cannot stand here. The number of rows is given by `LIMIT` at the end of the query.',
  ),
  surplus('(?<=LIMIT )(=|TO)|(?<=LIMIT \\d+ )(ROWS?( ONLY)?|%|PERCENT)', '`LIMIT` takes only a number of rows.'),
  surplus(`${IN_ORDER}(BY|IN|AS|=)(?= ${DIRECTION})`, 'A direction follows its column with nothing between them.'),
  surplus(`(?<=GROUP BY .*)${DIRECTION}`, '`GROUP BY` makes groups and does not sort them. It takes no direction.'),
  surplus('(?<=(WHERE|HAVING|ON) )(AND|OR)', '% joins two conditions. There is none before it.'),
  [`${DIRECTION} \\( ${NAME} \\)`, '$3 $1', 'A direction is not a function. It follows the column to sort by.'],
  ['ASC \\| DESC', '$1', 'In a manual this shows a choice. A query gives only one direction.'],
  ['ASC \\| DESC', '$3', 'In a manual this shows a choice. A query gives only one direction.'],
  [
    `(?<=(FROM|JOIN|SELECT|BY|,) )< ${NAME} >`,
    '$2',
    'In a manual these signs only show where a name goes. They are not typed.',
  ],
  [
    `(COUNT|SUM|AVG) DISTINCT ${NAME}`,
    '$1($2 $3)',
    'Nothing marks where the argument of this function starts and ends.',
  ],
  [
    '(?<=BETWEEN )\\( \\S+ , \\S+ \\)',
    '$2 AND $4',
    '`BETWEEN` does not take a list. It takes two values with a keyword between them.',
  ],
  [
    `(?<=IN )${NAME} \\. ${NAME}`,
    '(SELECT $3 FROM $1)',
    '`IN` needs a list or a subquery. This is the name of a column.',
  ],
  [
    `(?<=(SET|,) )${NAME} (\\+ =|[-*/] =(?! \\S+ [-+*/] ))`,
    '$1 = $1 $2',
    'SQL has no short form for this. An assignment gives the whole new value.',
  ],
  // What the subquery selects shows whether it was meant as a list of values.
  [`(?<=${SUBJECT} (NOT )?)EXISTS(?= \\( SELECT ${NAME})`, 'IN', NO_SUBJECT],
  surplus(`(?<=(WHERE|AND|OR) )(?!NOT )${NAME}( \\. ${NAME})?(?= (NOT )?EXISTS \\( SELECT [*\\d])`, NO_SUBJECT),
  ['(?<=[=<>] )\\d{1,3} , \\d00', '$1$3', 'In SQL a comma cannot be a part of a number.'],
];

const PATTERNS = WORDINGS.map(([pattern, sql, says]) => ({
  pattern: new RegExp(`(?:${pattern})(?= )`, 'y'),
  sql,
  says,
}));

const shapes = ({ tokens }: Outline, start: number, end: number): string =>
  tokens
    .slice(Math.max(start, 0), end)
    .map(({ key, kind, text }) => `${key || (kind === 'number' ? text : "'")} `)
    .join('');

export function wordingRepairs({ outline }: Inquiry, at: number): Repair[] {
  return outline.all(span(Math.max(at - REACH, 1), at + 1)).flatMap((start) => {
    const before = shapes(outline, start - CONTEXT * 2, start);
    const text = before + shapes(outline, start, start + CONTEXT);
    return PATTERNS.flatMap(({ pattern, sql, says }) => {
      pattern.lastIndex = before.length;
      const length = pattern.exec(text)?.[0].split(' ').length ?? 0;
      const place = span(start, start + length);
      // A word that was taken for an alias moves the engine's stop on a little.
      if (length === 0 || place.end < at - 2) return [];
      const fix = sql.replace(/\$(\d)/g, (_, number) => outline.token(start + Number(number) - 1).text);
      return [
        repair(
          says.replace(/^%/, () => shown(outline.text(place))),
          1 - length / 20,
          replace(place, fix),
        ),
      ];
    });
  });
}
