import { code, counted } from '../../model/words.ts';
import { opensSubquery, orderTerms, queriesOf, selectItems, type Core } from '../../sql/clauses.ts';
import { callsIn } from '../../sql/expressions.ts';
import type { Outline, Span } from '../../sql/outline.ts';
import { beforeSetOperator } from './clause-order.ts';
import { byMessage, shown, type Finding, type Inquiry, type Rule } from './inquiry.ts';
import { markName } from './names.ts';
import { clauseAt } from './scope.ts';

/** How many columns a core gives; undefined when a star hides that. */
function width(outline: Outline, core: Core | undefined): number | undefined {
  const items = core ? selectItems(outline, core) : [];
  return items.length === 0 || items.some(({ end }) => outline.key(end - 1) === '*') ? undefined : items.length;
}

function unequalWidths({ outline }: Inquiry, operator: string): Finding {
  const lead = `The queries on each side of ${code(operator)} must give the same number of columns.`;
  const queries = queriesOf(outline);
  for (const { cores, operators } of queries) {
    for (const [index, mark] of operators.entries()) {
      const [left, right] = [width(outline, cores[index]), width(outline, cores[index + 1])];
      if (!left || !right || left === right) continue;
      return { mark, explanation: `${lead} Here the one before gives ${left} and the one after gives ${right}.` };
    }
  }
  const operators = queries.flatMap((query) => query.operators);
  return { mark: operators.length === 1 ? operators[0] : undefined, explanation: lead };
}

function wideSubquery(inquiry: Inquiry): Finding | undefined {
  const { outline } = inquiry;
  const wide = queriesOf(outline).find(({ start, cores }) => {
    const before = outline.key(start - 2);
    const isValue = !['EXISTS', 'AS', ')'].includes(before) && outline.key(start - 3) !== ')';
    const isSource = ['FROM', 'JOIN'].includes(before) || (before === ',' && clauseAt(outline, start - 1) === 'FROM');
    return opensSubquery(outline, start - 1) && isValue && !isSource && width(outline, cores[0]) !== 1;
  });
  if (!wide) return undefined;
  const role =
    outline.key(wide.start - 2) === 'IN' ? '`IN` compares with one column' : 'A subquery here stands for one value';
  return { mark: wide.cores[0]?.select, explanation: `${role}, so its select list must have exactly one column.` };
}

function keyword(inquiry: Inquiry, phrase: string): Span | undefined {
  const found = inquiry.where((index) => inquiry.outline.has(index, phrase));
  return found.length === 1 ? found.map((start) => ({ start, end: start + phrase.split(' ').length }))[0] : undefined;
}

const say =
  (phrase: string, explanation: string): Rule[1] =>
  (inquiry) => ({ mark: inquiry.pointed === undefined ? keyword(inquiry, phrase) : undefined, explanation });

const ONE_EACH =
  'Give one value for each column, or list the columns that you are filling after the name of the table.';

/** Parts that are each well formed, and do not fit together. */
export const explainShape = byMessage([
  [
    /^(ORDER BY|LIMIT) clause should come after (.+) not before/,
    ({ outline }, clause, operator) => {
      const early = queriesOf(outline).flatMap((query) => {
        const start = (clause === 'LIMIT' ? query.limit : query.orderBy)?.keyword ?? Infinity;
        return query.operators.some((later) => later.start > start) ? [start] : [];
      });
      const mark = early.map((start) => ({ start, end: start + clause.split(' ').length }))[0];
      return { mark, explanation: beforeSetOperator(clause, operator) };
    },
  ],
  [/^SELECTs to the left and right of (.+) do not|^each (\w+) query must have the same number/, unequalWidths],
  [
    /^sub-select returns \d+ columns - expected 1$|^subquery (?:has too many columns|must return only one)/,
    wideSubquery,
  ],
  [/^row value misused/, wideSubquery],
  [
    /^(?:table .+ has (\d+) columns but (\d+) values)/,
    (inquiry, columns, values) =>
      say(
        'VALUES',
        `The table has ${counted(+columns, 'column')}, but each new row has ${counted(+values, 'value')}. ${ONE_EACH}`,
      )(inquiry),
  ],
  [
    /^(\d+) values for (\d+) columns/,
    (inquiry, values, columns) =>
      say(
        'VALUES',
        `You name ${counted(+columns, 'column')} but give ${counted(+values, 'value')}. They must match, one for one.`,
      )(inquiry),
  ],
  [
    /^INSERT has more (?:expressions|target columns)/,
    say('VALUES', `The values do not match the columns. ${ONE_EACH}`),
  ],
  [
    /^all VALUES must have|^VALUES lists must all/,
    say('VALUES', 'Every row after `VALUES` must have the same number of values.'),
  ],
  [
    /^(\d+)\w\w ORDER BY term does not match|^invalid UNION\/INTERSECT\/EXCEPT ORDER BY/,
    ({ outline }, position) => ({
      mark: orderTerms(
        outline,
        queriesOf(outline).find((query) => query.operators.length > 0 && query.orderBy)?.orderBy,
      )[+position - 1],
      explanation:
        'When queries are combined, `ORDER BY` can use only the columns of the result, by name or by position. To sort by anything else, add it to each select list.',
    }),
  ],
  [
    /^\w+ (\w+ BY) term out of range|^(\w+ BY) position \d+ is not/,
    (inquiry, clause) =>
      say(
        clause,
        `A number in ${code(clause)} is a position in the select list, counted from 1. There is no column at this one.`,
      )(inquiry),
  ],
  [
    /^wrong number of arguments to function (\w+)/,
    (inquiry, name) => {
      const calls = callsIn(inquiry.outline).filter((call) => call.name === name.toUpperCase());
      const star = calls.find(({ inside }) => name.toUpperCase() !== 'COUNT' && inquiry.outline.text(inside) === '*');
      return {
        mark: star ?? (calls.length === 1 ? calls[0] : undefined),
        explanation: star
          ? `${shown(name)} needs a column to work on. It is \`count\` that takes \`*\`.`
          : `${shown(name)} has been given too many arguments, or too few. Check the commas and brackets.`,
      };
    },
  ],
  [
    /^(\w+)\(\) may not be used as a window function/,
    (inquiry, name) => ({
      mark: markName(inquiry, name),
      explanation: `\`OVER\` must come straight after an aggregate or a window function, and ${shown(name)} is neither.`,
    }),
  ],
  [
    /^HAVING clause on a non-aggregate/,
    say('HAVING', '`HAVING` filters groups, and this query makes none. To filter rows, use `WHERE`.'),
  ],
  [
    /^a JOIN clause is required before ON/,
    say('ON', '`ON` belongs to a `JOIN`. To filter the rows of one table, use `WHERE`.'),
  ],
  [
    /^unknown join type: OUTER$/i,
    say('OUTER', 'Say which side keeps its rows: `LEFT JOIN`, `RIGHT JOIN` or `FULL JOIN`.'),
  ],
  [/^no tables specified/, say('*', '`*` means every column of the tables in `FROM`, and this query has no `FROM`.')],
]);
