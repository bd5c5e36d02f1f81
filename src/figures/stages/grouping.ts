import { counted } from '../../core/words.ts';
import { aggregatesIn } from '../../sql/calls.ts';
import { itemMeant, selectItems, ungrouped } from '../../sql/queries.ts';
import type { Expression } from '../../sql/tree/nodes.ts';
import { decline, requireAgreement } from '../query/decline.ts';
import type { FromClause, SourceColumn } from '../query/from-clause.ts';
import { areSame, groupedBy, sheetOf } from '../query/rows.ts';
import { filtered, merged, truthOf, type Stage } from '../query/stage.ts';

type Column = Pick<SourceColumn, 'sql' | 'label'>;

/** A term of GROUP BY as an expression, whether it is written as one, as an alias or as a position. */
function keyOf(from: FromClause, term: Expression): Column {
  const { scope, core } = from;
  const { outline } = scope;
  const isRollup = term.kind === 'call' && ['ROLLUP', 'CUBE'].includes(term.name);
  if (isRollup || (term.kind === 'unary' && term.operator === 'GROUPING SETS')) {
    decline('With `ROLLUP`, `CUBE` or `GROUPING SETS` a row belongs to several groups at once, which is not drawn.');
  }
  const isPosition = term.kind === 'literal' && /^\d+$/.test(scope.words(term));
  if (!isPosition) return { sql: from.spelledOut(term), label: scope.words(term) };
  const item = itemMeant(outline, core, term);
  if (!item || selectItems(core).some(({ start, expression }) => start <= item.start && expression.kind === 'star')) {
    decline('A position in `GROUP BY` that counts through a `*` is not drawn. Name the column instead.');
  }
  const sql = scope.words(item.expression);
  return { sql, label: item.alias ?? sql };
}

const listOf = (columns: Column[]): string => columns.map(({ sql }) => sql).join(', ');

/** GROUP BY, or the one group that an aggregate makes without it, and HAVING. */
export async function groupingStages(from: FromClause, columns: SourceColumn[]): Promise<Stage[]> {
  const { scope, core } = from;
  const { outline } = scope;
  const keys = (core.groupBy?.items ?? []).map((term) => keyOf(from, ungrouped(term)));
  const input = `${scope.clause(core.from)} ${from.where}`;
  const groupBy = core.groupBy ? `GROUP BY ${listOf(keys)}` : '';

  const isKey = ({ name, label }: SourceColumn): boolean => keys.some(({ sql }) => sql === name || sql === label);
  const folded = [core.select, core.having].flatMap((clause) => from.namedIn(clause));
  const rest = columns.filter((column) => !isKey(column));
  const carried = rest.filter((column) => folded.includes(column));
  const shown = [...keys, ...(carried.length > 0 ? carried : rest.slice(0, 2))];
  const number = core.groupBy ? `dense_rank() OVER (ORDER BY ${listOf(keys)})` : '1';
  const { rows } = await scope.ask(`SELECT ${number}, ${listOf(shown)} ${input}`);
  const found = groupedBy(rows, ([group]) => group).map((group) => group.map((row) => row.slice(1)));
  const groups = core.groupBy || found.length > 0 ? found : [[]];
  const sizes = groups.map(({ length }) => [BigInt(length)]);
  requireAgreement(areSame(sizes, (await scope.ask(`SELECT count(*) ${input} ${groupBy}`)).rows));
  const grouping: Stage = {
    keyword: core.groupBy ? 'GROUP BY' : 'One group',
    text: core.groupBy ? scope.words(core.groupBy) : '',
    unit: 'group',
    says: core.groupBy
      ? `Gathers ${counted(rows.length, 'row')} into ${counted(groups.length, 'group')}. From here on, each group is one row.`
      : `With an aggregate and no \`GROUP BY\`, there is exactly one group. It holds ${counted(rows.length, 'row')}.`,
    ...merged(
      shown.map(({ label }) => label),
      groups,
    ),
  };
  if (!core.having) return [grouping];

  const condition = from.spelledOut(core.having);
  const calls = [core.having, core.select].flatMap((clause) => aggregatesIn(outline, clause));
  const aggregates = new Map(
    calls.map((call) => [outline.spelling(call), { sql: from.spelledOut(call), label: scope.words(call) }]),
  );
  const tested = [...keys, ...(aggregates.size > 0 ? aggregates.values() : [{ sql: 'count(*)', label: 'count(*)' }])];
  const verdicts = await scope.ask(`SELECT ${truthOf(condition)}, ${listOf(tested)} ${input} ${groupBy}`);
  const { rows: marked, ...outcome } = filtered(verdicts.rows, 'group');
  const labels = tested.map(({ label }) => label);
  return [grouping, { keyword: 'HAVING', text: scope.words(core.having), ...outcome, sheet: sheetOf(labels, marked) }];
}
