// Slips of the keyboard that SQL takes for something else, so that they raise no error.
import { coresOf, selectItems } from '../../sql/clauses.ts';
import { conditionsOf, testsIn } from '../../sql/expressions.ts';
import { insertAt, single, type Outline } from '../../sql/outline.ts';
import { quoteName, quoteText } from '../../sql/quote.ts';
import { unquoted } from '../../sql/tokens.ts';
import { startsWithDate } from '../generate/dates.ts';
import { eachAndAll, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import type { Rule, Suspect } from './repair.ts';

const columnNames = ({ schema }: Suspect): string[] =>
  schema.tables.flatMap(({ columns }) => columns.map(({ name }) => name.toLowerCase()));

function commasAdded(suspect: Suspect): Rewrite[] {
  const { answer } = suspect;
  const items = coresOf(answer).flatMap((core) => selectItems(answer, core));
  const runOn = items.filter(
    ({ alias, end }) => alias && answer.key(end - 2) !== 'AS' && columnNames(suspect).includes(alias),
  );
  return eachAndAll(runOn.map((item) => ({ edits: [insertAt(item.end - 1, ',')], at: item })));
}

function namesUnquoted(suspect: Suspect): Rewrite[] {
  const { answer } = suspect;
  const aliases = coresOf(answer).flatMap((core) => selectItems(answer, core).flatMap(({ alias }) => alias ?? []));
  const names = [...columnNames(suspect), ...aliases];
  return eachAndAll(
    answer.all().flatMap((index) => {
      const token = answer.token(index);
      const name = token.kind === 'string' && answer.key(index - 1) !== 'AS' ? unquoted(token).toLowerCase() : '';
      return names.includes(name) ? [rewrite(single(index), quoteName(name))] : [];
    }),
  );
}

const datesQuoted = (outline: Outline): Rewrite[] =>
  eachAndAll(
    outline.all().flatMap((start) => {
      const span = { start, end: start + 5 };
      const text = outline.token(start).kind === 'number' ? outline.text(span) : '';
      return text.length === 10 && startsWithDate(text) ? [rewrite(span, quoteText(text))] : [];
    }),
  );

const testsCompleted = (outline: Outline): Rewrite[] =>
  conditionsOf(outline).flatMap((condition) => {
    let subject = '';
    return eachAndAll(
      testsIn(outline, condition).flatMap((test) => {
        const isValue = ['string', 'number'].includes(outline.token(test.end - 1).kind);
        if (test.end - test.start === 1)
          return isValue && subject ? [rewrite(test, `${subject} ${outline.text(test)}`)] : [];
        subject = isValue ? outline.text({ start: test.start, end: test.end - 1 }) : '';
        return [];
      }),
    );
  });

export const MISSING_COMMA: Rule = { name: 'missing-comma', telling: true, repairs: commasAdded };

export const TYPING_RULES: Rule[] = [
  { name: 'name-in-quotes', repairs: namesUnquoted },
  { name: 'unquoted-date', telling: true, repairs: ({ answer }) => datesQuoted(answer) },
  { name: 'incomplete-or', telling: true, repairs: ({ answer }) => testsCompleted(answer) },
];
