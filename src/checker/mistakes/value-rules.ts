import { callsNamed } from '../../sql/calls.ts';
import { binariesOf, conditionsOf, testsIn } from '../../sql/conditions.ts';
import { insertAt, type Outline } from '../../sql/outline.ts';
import { selectItems, sourcesOf, ungrouped } from '../../sql/queries.ts';
import { quoteText } from '../../sql/quote.ts';
import { unquoted } from '../../sql/tokens/tokens.ts';
import type { Expression, Span } from '../../sql/tree/nodes.ts';
import { addDays, startsWithDate } from '../generate/dates.ts';
import { andWhere, eachAndAll, rewrite, wrap, type Rewrite } from '../rewrites/rewrite.ts';
import {
  betweenEndsDropped,
  connectorSwaps,
  numbersMoved,
  strictnessSwaps,
  testsDropped,
  wholeOperation,
} from '../rewrites/slips.ts';
import { orsRegrouped } from './regroup.ts';
import type { Rule, Suspect } from './repair.ts';
import { translated } from './translate.ts';

/** Each of these expressions that is a string, with what it holds. */
const stringsAmong = (outline: Outline, expressions: readonly Expression[]): { literal: Span; text: string }[] =>
  expressions.map(ungrouped).flatMap((literal) => {
    const token = outline.token(literal.start);
    return literal.kind === 'literal' && token.kind === 'string' ? [{ literal, text: unquoted(token) }] : [];
  });

function boundariesMoved(outline: Outline): Rewrite[] {
  const sides = binariesOf(outline, '<', '<=', '>', '>=', 'BETWEEN', 'NOT BETWEEN').flatMap(({ left, right, third }) =>
    third ? [right, third] : [right, left],
  );
  // A bound may begin a longer expression, as in `3 * average` or `date('2025-01-31')`.
  const bounds = sides.flatMap((side) => {
    const [literal] = outline.own('literal', side);
    return literal && outline.own('column', { start: side.start, end: literal.start }).length === 0 ? [literal] : [];
  });
  const dates = stringsAmong(outline, bounds).filter(({ text }) => startsWithDate(text));
  return [
    ...eachAndAll(strictnessSwaps(outline)),
    ...betweenEndsDropped(outline),
    ...numbersMoved(outline, bounds, [1, -1]),
    ...dates.flatMap(({ literal, text }) =>
      [addDays(text, 1), addDays(text, -1), `${text.slice(0, 10)} 23:59:59`].map((date) =>
        rewrite(literal, quoteText(date)),
      ),
    ),
  ];
}

function patternsChanged(outline: Outline): Rewrite[] {
  const choices = binariesOf(outline, '=', 'LIKE', 'NOT LIKE', 'ILIKE', 'NOT ILIKE').flatMap((test) => {
    const { operator, left, right } = test;
    if (operator === '=') {
      const patterns = stringsAmong(outline, [right, left]).filter(({ text }) => text.includes('%'));
      return patterns.map(({ literal }) => [
        rewrite(test, `${outline.text(literal.start < test.sign.start ? right : left)} LIKE ${outline.text(literal)}`),
      ]);
    }
    return stringsAmong(outline, [right]).map(({ literal, text }) => {
      const core = text.replace(/^[%*]|[%*]$/g, '');
      const anchored = [`${core}%`, `%${core}`, `%${core}%`, core];
      const escaped = anchored.map((pattern) => pattern.replace(core, core.replace(/[%_]/g, '!$&')));
      return [
        ...anchored.map((pattern) => rewrite(literal, quoteText(pattern))),
        ...escaped.map((pattern) => rewrite(right, `${quoteText(pattern)} ESCAPE '!'`)),
      ];
    });
  });
  return [
    ...choices.flat(),
    ...(choices[0] ?? []).flatMap((_, way) => eachAndAll(choices.flatMap((ways) => ways[way] ?? [])).slice(-1)),
  ];
}

function capitalsMatched({ answer, solution }: Suspect): Rewrite[] {
  const spellings = stringsAmong(solution, solution.find('literal')).map(({ text }) => text);
  return eachAndAll(
    stringsAmong(answer, answer.find('literal')).flatMap(({ literal, text }) =>
      spellings
        .filter((other) => other !== text && other.toLowerCase() === text.toLowerCase())
        .slice(0, 1)
        .map((other) => rewrite(literal, quoteText(other))),
    ),
  );
}

function roundingsChanged({ answer, solution }: Suspect): Rewrite[] {
  const digits = callsNamed(solution, 'ROUND').map(({ args: [, places] }) =>
    places ? `, ${solution.text(places)}` : '',
  );
  const rounded = callsNamed(answer, 'ROUND').flatMap((call) =>
    call.args.slice(0, 1).map((value) => ({ call, value: answer.text(value) })),
  );
  const items = answer.cores.flatMap(selectItems);
  return [
    ...eachAndAll(rounded.map(({ call, value }) => rewrite(call, `(${value})`))),
    ...[...new Set(digits)].flatMap((suffix) => [
      ...eachAndAll(rounded.map(({ call, value }) => rewrite(call, `round(${value}${suffix})`))),
      ...items.map(({ expression }) => wrap(expression, 'round(', `${suffix})`)),
    ]),
  ];
}

/** The solution's own tests, in the answer's names. */
function solutionTestsAdded(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  // With as many tests as the solution, one of them is wrong rather than missing. A BETWEEN is two.
  const count = (outline: Outline): number =>
    conditionsOf(outline).flatMap(({ test }) => testsIn(test)).length +
    binariesOf(outline, 'BETWEEN', 'NOT BETWEEN').length;
  if (count(answer) >= count(solution)) return [];
  const tests = conditionsOf(solution).flatMap(({ test }) => [...testsIn(test), test]);
  return answer.cores.flatMap((core) => {
    const at = core.where ?? core.from ?? core;
    return [...new Set(tests.flatMap((test) => translated(suspect, test, core)))].flatMap((test) => [
      { edits: andWhere(core, test), at },
      ...sourcesOf(core).flatMap(({ on }) => (on ? [wrap(on, '(', `) AND (${test})`)] : [])),
    ]);
  });
}

export const VALUE_RULES: Rule[] = [
  { name: 'and-or-precedence', repairs: ({ answer }) => orsRegrouped(answer) },
  {
    name: 'integer-division',
    telling: true,
    repairs: ({ answer }) =>
      eachAndAll(
        binariesOf(answer, '/').map((division) => ({
          edits: [insertAt(division.sign.start, '* 1.0')],
          at: wholeOperation(answer, division),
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
  { name: 'missing-condition', causes: 'extra', repairs: solutionTestsAdded },
  { name: 'extra-condition', causes: 'missing', repairs: ({ answer }) => testsDropped(answer) },
];
