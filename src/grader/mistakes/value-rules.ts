import { coresOf, selectItems } from '../../sql/clauses.ts';
import { conditionsOf, testsIn } from '../../sql/expressions.ts';
import { insertAt, single, type Outline } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import { sourcesOf } from '../../sql/sources.ts';
import { findPhrase, unquoted } from '../../sql/tokens.ts';
import { addDays, startsWithDate } from '../generate/dates.ts';
import { andWhere, callsNamed, eachAndAll, rewrite, unqualified, wrap, type Rewrite } from '../rewrites/rewrite.ts';
import {
  betweenEndsDropped,
  connectorSwaps,
  numbersMoved,
  strictnessSwaps,
  testAround,
  testsDropped,
} from '../rewrites/slips.ts';
import type { Rule, Suspect } from './repair.ts';

const EDGE_WORDS = ['<', '<=', '>', '>=', 'BETWEEN', 'AND'];

/** Each string, by its index, with what it holds. */
const stringsIn = (outline: Outline): [number, string][] =>
  outline
    .all()
    .flatMap((index) =>
      outline.token(index).kind === 'string'
        ? [[index, unquoted(outline.token(index))] satisfies [number, string]]
        : [],
    );

const retyped = (index: number, text: string): Rewrite => rewrite(single(index), quoteText(text));

function orsBracketed(outline: Outline): Rewrite[] {
  const groups = [...conditionsOf(outline), ...findPhrase(outline.tokens, '(').map((index) => outline.inside(index))];
  return groups.flatMap((condition) => {
    const terms = outline.split(condition, 'OR').flatMap((part) => outline.split(part, 'AND'));
    const mixes = outline.split(condition, 'OR').length > 1 && outline.split(condition, 'AND').length > 1;
    if (!mixes || terms.length > 7) return [];
    const runs = terms.flatMap((first, from) =>
      terms.slice(from + 1).map((last) => ({ start: first.start, end: last.end })),
    );
    const everyOr = outline.split(condition, 'AND').flatMap((part) => wrap(part, '(', ')').edits);
    return [{ edits: everyOr, at: condition }, ...runs.map((run) => ({ ...wrap(run, '(', ')'), at: condition }))];
  });
}

function boundariesMoved(outline: Outline): Rewrite[] {
  const isEdge = (index: number): boolean =>
    EDGE_WORDS.includes(outline.key(index - 1)) && !['PRECEDING', 'FOLLOWING'].includes(outline.key(index + 1));
  const dates = stringsIn(outline).filter(
    ([index, text]) => startsWithDate(text) && (isEdge(index) || isEdge(index - 1)),
  );
  return [
    ...eachAndAll(strictnessSwaps(outline)),
    ...betweenEndsDropped(outline),
    ...numbersMoved(outline, outline.all().filter(isEdge), [1, -1]),
    ...dates.flatMap(([index, text]) =>
      [addDays(text, 1), addDays(text, -1), `${text.slice(0, 10)} 23:59:59`].map((date) => retyped(index, date)),
    ),
  ];
}

function patternsChanged(outline: Outline): Rewrite[] {
  const choices = stringsIn(outline)
    .map(([index, text]) => {
      const operator = outline.key(index - 1);
      if (operator === '=' && text.includes('%'))
        return [rewrite(single(index - 1), 'LIKE', testAround(outline, single(index - 1)))];
      if (operator !== 'LIKE' && operator !== 'ILIKE') return [];
      const core = text.replace(/^[%*]|[%*]$/g, '');
      const anchored = [`${core}%`, `%${core}`, `%${core}%`, core];
      const escaped = anchored.map((pattern) => pattern.replace(core, core.replace(/[%_]/g, '!$&')));
      return [
        ...anchored.map((pattern) => retyped(index, pattern)),
        ...escaped.map((pattern) => rewrite(single(index), `${quoteText(pattern)} ESCAPE '!'`)),
      ];
    })
    .filter((ways) => ways.length > 0);
  return [
    ...choices.flat(),
    ...(choices[0] ?? []).flatMap((_, way) => eachAndAll(choices.flatMap((ways) => ways[way] ?? [])).slice(-1)),
  ];
}

function capitalsMatched({ answer, solution }: Suspect): Rewrite[] {
  const spellings = stringsIn(solution).map(([, text]) => text);
  return eachAndAll(
    stringsIn(answer).flatMap(([index, text]) =>
      spellings
        .filter((other) => other !== text && other.toLowerCase() === text.toLowerCase())
        .slice(0, 1)
        .map((other) => retyped(index, other)),
    ),
  );
}

function roundingsChanged({ answer, solution }: Suspect): Rewrite[] {
  const digits = callsNamed(solution, 'ROUND').map(({ inside }) =>
    solution
      .split(inside)
      .slice(1)
      .map((part) => `, ${solution.text(part)}`)
      .join(''),
  );
  const rounded = callsNamed(answer, 'ROUND').flatMap((call) =>
    answer
      .split(call.inside)
      .slice(0, 1)
      .map((value) => ({ call, value: answer.text(value) })),
  );
  const items = coresOf(answer).flatMap((core) => selectItems(answer, core));
  return [
    ...eachAndAll(rounded.map(({ call, value }) => rewrite(call, `(${value})`))),
    ...[...new Set(digits)].flatMap((suffix) => [
      ...eachAndAll(rounded.map(({ call, value }) => rewrite(call, `round(${value}${suffix})`))),
      ...items.map(({ expression }) => wrap(expression, 'round(', `${suffix})`)),
    ]),
  ];
}

/** The solution's own tests, with its table aliases and without, since the answer may have others. */
function solutionTestsAdded({ answer, solution }: Suspect): Rewrite[] {
  // With as many tests as the solution, one of them is wrong rather than missing. A BETWEEN is two.
  const count = (outline: Outline): number =>
    conditionsOf(outline).flatMap((condition) => testsIn(outline, condition)).length +
    findPhrase(outline.tokens, 'BETWEEN').length;
  if (count(answer) >= count(solution)) return [];
  const tests = conditionsOf(solution)
    .flatMap((condition) => [...testsIn(solution, condition), condition])
    .map((test) => solution.text(test));
  const spellings = new Set([...tests, ...tests.map(unqualified)]);
  return coresOf(answer).flatMap((core) => {
    const at = core.where ?? core.from ?? core;
    return [...spellings].flatMap((test) => [
      { edits: andWhere(core, test), at },
      ...sourcesOf(answer, core).flatMap(({ on }) => (on ? [wrap(on, '(', `) AND (${test})`)] : [])),
    ]);
  });
}

export const VALUE_RULES: Rule[] = [
  { name: 'and-or-precedence', repairs: ({ answer }) => orsBracketed(answer) },
  {
    name: 'integer-division',
    telling: true,
    repairs: ({ answer }) =>
      eachAndAll(
        findPhrase(answer.tokens, '/').map((index) => ({
          edits: [insertAt(index, '* 1.0')],
          at: testAround(answer, single(index)),
        })),
      ),
  },
  { name: 'boundary-off-by-one', repairs: ({ answer }) => boundariesMoved(answer) },
  { name: 'text-case', repairs: capitalsMatched },
  { name: 'like-pattern', repairs: ({ answer }) => patternsChanged(answer) },
  { name: 'wrong-rounding', repairs: roundingsChanged },
];

/** These fit many faults, so they are tried after every more telling name. */
export const CONDITION_RULES: Rule[] = [
  { name: 'and-or-swapped', repairs: ({ answer }) => eachAndAll(connectorSwaps(answer)) },
  { name: 'missing-condition', repairs: solutionTestsAdded },
  { name: 'extra-condition', repairs: ({ answer }) => testsDropped(answer) },
];
