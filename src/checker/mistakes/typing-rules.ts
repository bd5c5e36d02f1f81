// Slips of the keyboard that SQL takes for something else, so that they raise no error.
import { binariesOf, conditionsOf, testsIn } from '../../sql/conditions.ts';
import { insertAt, replace, type Outline } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import { quoteName, quoteText } from '../../sql/quote.ts';
import { unquoted } from '../../sql/tokens/tokens.ts';
import type { Expression } from '../../sql/tree/nodes.ts';
import { startsWithDate } from '../generate/dates.ts';
import { eachAndAll, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import type { Rule, Suspect } from './repair.ts';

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
      return names.includes(name) ? [rewrite(literal, quoteName(name))] : [];
    }),
  );
}

const datesQuoted = (outline: Outline): Rewrite[] =>
  eachAndAll(
    binariesOf(outline, '-').flatMap((difference) => {
      const text = outline.text(difference);
      return text.length === 10 && startsWithDate(text) ? [rewrite(difference, quoteText(text))] : [];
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
];
