// Typing errors that SQL reads as something else, so that they raise no error.
import { conditionsOf, testsIn } from '../../sql/conditions.ts';
import { insertAt, replace, single, type Outline } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import { quoteText } from '../../sql/quote.ts';
import { unquoted } from '../../sql/tokens/tokens.ts';
import type { Expression } from '../../sql/tree/nodes.ts';
import { assignmentsJoinedByAnd, chainedComparisons, reversedRanges, unquotedDates } from '../pitfalls/patterns.ts';
import { eachAndAll, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import type { Rule, Suspect } from './repair.ts';
import { written } from './translate.ts';

const columnNames = ({ names: { schema } }: Suspect): string[] =>
  schema.tables.flatMap(({ columns }) => columns.map(({ name }) => name.toLowerCase()));

function commasAdded(suspect: Suspect): Rewrite[] {
  const { answer } = suspect;
  const runOn = answer
    .find('item')
    .filter(
      ({ alias, expression, end }) => alias && end === expression.end + 1 && columnNames(suspect).includes(alias),
    );
  return eachAndAll(runOn.map((item) => ({ edits: [insertAt(item.end - 1, ',')], at: item })));
}

function namesUnquoted(suspect: Suspect): Rewrite[] {
  const { answer } = suspect;
  const names = [...columnNames(suspect), ...answer.find('item').flatMap(({ alias }) => alias ?? [])];
  return eachAndAll(
    answer.find('literal').flatMap((literal) => {
      const token = answer.token(literal.start);
      const name = token.kind === 'string' ? unquoted(token).toLowerCase() : '';
      return names.includes(name) ? [rewrite(literal, written(name))] : [];
    }),
  );
}

const datesQuoted = (outline: Outline): Rewrite[] =>
  eachAndAll(unquotedDates(outline).map((date) => rewrite(date, quoteText(outline.text(date)))));

const chainsSplit = (outline: Outline): Rewrite[] =>
  eachAndAll(
    chainedComparisons(outline).map(({ chain, first }) => ({
      edits: [insertAt(chain.sign.start, `AND ${outline.text(first.right)}`)],
      at: chain,
    })),
  );

const assignmentsSplit = (outline: Outline): Rewrite[] =>
  eachAndAll(
    assignmentsJoinedByAnd(outline).map(({ assignment, junction: { parts } }) => ({
      edits: parts.slice(1).map(({ start }) => replace(single(start - 1), ',')),
      at: assignment,
    })),
  );

const rangesTurned = (outline: Outline): Rewrite[] =>
  eachAndAll(
    reversedRanges(outline).map((test) => {
      const { right, third = right } = test;
      return { edits: [replace(right, outline.text(third)), replace(third, outline.text(right))], at: test };
    }),
  );

/** A value that stands alone, as in `city = 'Oslo' OR 'Bergen'`, put in the place of the value in a test beside it. */
function testsCompleted(outline: Outline): Rewrite[] {
  const isValue = (part: Expression): boolean =>
    part.kind === 'literal' && ['string', 'number'].includes(outline.token(part.start).kind);
  const valueIn = (test: Expression): Expression | undefined =>
    test.kind === 'binary' ? [test.right, test.left].map(ungrouped).find(isValue) : undefined;
  return conditionsOf(outline).flatMap((condition) =>
    eachAndAll(
      testsIn(condition.test).flatMap((test, index, tests) => {
        const model = isValue(test) && (tests.slice(0, index).findLast(valueIn) ?? tests.find(valueIn));
        const value = model && valueIn(model);
        return value ? [rewrite(test, outline.edited([replace(value, outline.text(test))], model))] : [];
      }),
    ),
  );
}

export const MISSING_COMMA: Rule = { name: 'missing-comma', telling: true, repairs: commasAdded };

export const TYPING_RULES: Rule[] = [
  { name: 'name-in-quotes', repairs: namesUnquoted },
  { name: 'unquoted-date', telling: true, repairs: ({ answer }) => datesQuoted(answer) },
  { name: 'incomplete-or', telling: true, repairs: ({ answer }) => testsCompleted(answer) },
  { name: 'chained-comparison', telling: true, repairs: ({ answer }) => chainsSplit(answer) },
  { name: 'and-in-set', telling: true, repairs: ({ answer }) => assignmentsSplit(answer) },
  { name: 'reversed-range', telling: true, repairs: ({ answer }) => rangesTurned(answer) },
];
