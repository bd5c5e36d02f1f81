import { code, counted } from '../../core/words.ts';
import { callsNamed } from '../../sql/calls.ts';
import { holderOf } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { leadingCore, selectItems, ungrouped } from '../../sql/queries.ts';
import type { Core, Expression, Group, Span, Subquery } from '../../sql/tree/nodes.ts';
import type { Cause } from './causes.ts';
import { beforeSetOperator, SET_OPERATORS } from './clause-order.ts';
import { byMessage, type Finding, type Inquiry, type Rule } from './inquiry.ts';
import { shown } from './shown.ts';
import { markName } from './names.ts';

/** How many columns a core gives; undefined when a star hides that. */
export function width(core: Core | undefined): number | undefined {
  const items = selectItems(core?.inner ? leadingCore(core.inner) : core);
  return items.length === 0 || items.some(({ expression }) => expression.kind === 'star') ? undefined : items.length;
}

function unequalWidths({ outline }: Inquiry, operator: string): Finding {
  const lead = `The queries on each side of ${code(operator)} must give the same number of columns.`;
  const { queries } = outline;
  for (const { cores, operators } of queries) {
    for (const [index, mark] of operators.entries()) {
      const [left, right] = [width(cores[index]), width(cores[index + 1])];
      if (!left || !right || left === right) continue;
      return {
        cause: 'unequal-widths',
        mark,
        explanation: `${lead} Here the one before gives ${left} and the one after gives ${right}.`,
      };
    }
  }
  const operators = queries.flatMap((query) => query.operators);
  return { cause: 'unequal-widths', mark: operators.length === 1 ? operators[0] : undefined, explanation: lead };
}

/** Whether an expression may be several values. */
function isRow(expression: Expression): boolean {
  const inner = ungrouped(expression);
  return inner.kind === 'group' || (inner.kind === 'subquery' && width(inner.query.cores[0]) !== 1);
}

/** Whether several values in parentheses are the list of an IN, or a row of VALUES. */
function isListed(outline: Outline, group: Group): boolean {
  const holder = outline.parentOf(group);
  return holder?.kind === 'binary'
    ? holder.operator.endsWith('IN')
    : holder?.kind === 'clause' && holder.name === 'VALUES';
}

function wideSubquery({ outline }: Inquiry): Finding | undefined {
  const takesRow = (subquery: Subquery): boolean => {
    const holder = holderOf(outline, subquery);
    if (holder?.kind === 'assignment') return holder.columns.length > 1;
    if (holder?.kind === 'binary') return isRow(holder.left) && isRow(holder.right);
    return holder?.kind === 'unary' && holder.operator === 'EXISTS';
  };
  const suspects = outline.find('subquery').filter((subquery) => isRow(subquery) && !takesRow(subquery));
  const wide = suspects.find(({ query }) => width(query.cores[0])) ?? suspects[0];
  if (!wide) {
    const mark = outline.find('group').find((group) => group.items.length > 1 && !isListed(outline, group));
    return (
      mark && {
        cause: 'row-for-value',
        mark,
        explanation: 'These parentheses hold several values, where only one can stand.',
      }
    );
  }
  const isIn = wide.query.role === 'set' && outline.parentOf(wide)?.kind === 'binary';
  const role = isIn ? '`IN` compares with one column' : 'A subquery here stands for one value';
  return {
    cause: 'wide-subquery',
    mark: wide.query.cores[0]?.select,
    explanation: `${role}, so its select list must have exactly one column.`,
  };
}

function keyword(inquiry: Inquiry, phrase: string): Span | undefined {
  const found = inquiry.where((index) => inquiry.outline.has(index, phrase));
  return found.length === 1 ? found.map((start) => ({ start, end: start + phrase.split(' ').length }))[0] : undefined;
}

const say =
  (phrase: string, cause: Cause, explanation: string): Rule[1] =>
  (inquiry) => ({ cause, mark: inquiry.pointed === undefined ? keyword(inquiry, phrase) : undefined, explanation });

const ONE_EACH =
  'Give one value for each column, or list the columns that you are filling after the name of the table.';

/** Parts that are each well formed, and do not fit together. */
export const explainShape = byMessage([
  [
    /^(ORDER BY|LIMIT) clause should come after (.+) not before/,
    ({ outline }, clause, operator) => {
      const early = outline.queries.find(({ end }) => SET_OPERATORS.includes(outline.key(end)));
      const found = clause === 'LIMIT' ? early?.limit : early?.orderBy;
      const mark = found && { start: found.keyword, end: found.start };
      return { cause: 'before-set-operator', mark, explanation: beforeSetOperator(clause, operator) };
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
        'value-count',
        `The table has ${counted(+columns, 'column')}, but each new row has ${counted(+values, 'value')}. ${ONE_EACH}`,
      )(inquiry),
  ],
  [
    /^(\d+) values for (\d+) columns/,
    (inquiry, values, columns) =>
      say(
        'VALUES',
        'value-count',
        `You name ${counted(+columns, 'column')} but give ${counted(+values, 'value')}. They must match, one for one.`,
      )(inquiry),
  ],
  [
    /^INSERT has more (?:expressions|target columns)/,
    say('VALUES', 'value-count', `The values do not match the columns. ${ONE_EACH}`),
  ],
  [
    /^all VALUES must have|^VALUES lists must all/,
    say('VALUES', 'value-count', 'Every row after `VALUES` must have the same number of values.'),
  ],
  [
    /^(\d+)\w\w ORDER BY term does not match|^invalid UNION\/INTERSECT\/EXCEPT ORDER BY/,
    ({ outline }, position) => ({
      cause: 'compound-order',
      mark: outline.queries.find((query) => query.operators.length > 0 && query.orderBy)?.orderBy?.items[+position - 1],
      explanation:
        'When queries are combined, `ORDER BY` can use only the columns of the result, by name or by position. To sort by anything else, add it to each select list.',
    }),
  ],
  [
    /^\w+ (\w+ BY) term out of range|^(\w+ BY) position \d+ is not/,
    (inquiry, clause) =>
      say(
        clause,
        'no-such-position',
        `A number in ${code(clause)} is a position in the select list, counted from 1. There is no column at this one.`,
      )(inquiry),
  ],
  [
    /^wrong number of arguments to function (\w+)/,
    (inquiry, name) => {
      const calls = callsNamed(inquiry.outline, name.toUpperCase());
      const star = calls.find(
        (call) => call.name !== 'COUNT' && call.args.length === 1 && call.args[0]?.kind === 'star',
      );
      return {
        cause: 'argument-count',
        mark: star ?? (calls.length === 1 ? calls[0] : undefined),
        explanation: star
          ? `${shown(name)} needs a column to work on. It is \`count\` that takes \`*\`.`
          : `${shown(name)} has been given too many arguments, or too few. Check the commas and parentheses.`,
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
    say(
      'HAVING',
      'having-without-groups',
      '`HAVING` filters groups, and this query makes none. To filter rows, use `WHERE`.',
    ),
  ],
  [
    /^a JOIN clause is required before ON/,
    say('ON', 'on-without-join', '`ON` belongs to a `JOIN`. To filter the rows of one table, use `WHERE`.'),
  ],
  [
    /^unknown join type: OUTER$/i,
    say('OUTER', 'outer-without-side', 'Say which side keeps its rows: `LEFT JOIN`, `RIGHT JOIN` or `FULL JOIN`.'),
  ],
  [
    /^no tables specified|^SELECT \* with no tables/,
    say('*', 'no-from', '`*` means every column of the tables in `FROM`, and this query has no `FROM`.'),
  ],
]);
