import { aggregatesIn } from '../../../../sql/calls.ts';
import { contains, insertAt, replace, single, type Outline, type Span } from '../../../../sql/outline.ts';
import { selectItems, withKeywords } from '../../../../sql/queries.ts';
import type { Call, Condition, Core, Expression } from '../../../../sql/tree/nodes.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import type { Change, Repair } from '../../../explain/repairs.ts';
import { coreAt, groupingBy, nodeAt, remove, repair, span, withoutItem, type Remedies } from './remedy.ts';

const TOO_EARLY = '`WHERE` tests one row at a time before any groups are made. It cannot use an aggregate.';

export const partsOf = ({ test }: Condition): Expression[] =>
  test.kind === 'junction' && test.operator === 'AND' ? test.parts : [test];

/** What a core selects besides aggregates. */
const plainItems = (outline: Outline, core: Core): string =>
  selectItems(core)
    .filter((item) => aggregatesIn(outline, item).length === 0 && item.expression.kind !== 'star')
    .map(({ expression }) => outline.text(expression))
    .join(', ');

/** Moves the conditions about groups from WHERE to HAVING. As when clauses change places, each place gets what belongs there. */
function toHaving({ outline }: Inquiry, core: Core, mark: Span): Repair[] {
  const { where, groupBy, having } = core;
  if (!where) return [];
  const parts = partsOf(where);
  const moved = parts.filter((part) => contains(part, mark.start) || aggregatesIn(outline, part).length > 0);
  const first = parts.findIndex((part) => moved.includes(part));
  const kept = parts.slice(first).filter((part) => !moved.includes(part));
  const joined = (some: Span[]): string => some.map((part) => outline.text(part)).join(' AND ');
  const [before, last] = [parts.slice(0, kept.length > 0 ? -1 : first).at(-1), parts.at(-1)];
  const tail = span(before?.end ?? where.keyword, where.end);
  if (!groupBy) {
    if (kept.length > 0 || having) return [];
    // The groups that the query still lacks are then the next fault.
    return [repair(TOO_EARLY, 1.4, replace(single(tail.start), 'HAVING'))];
  }
  const edits: Change[] = [
    {
      ...replace(tail, outline.text(withKeywords(groupBy))),
      says: kept.length > 0 ? 'The conditions on rows end before this place. The groups are made next.' : TOO_EARLY,
    },
    {
      ...replace(
        span(groupBy.keyword, having ? having.start : groupBy.end),
        `HAVING ${joined(moved)}${having ? ' AND' : ''}`,
      ),
      says: 'A condition on groups belongs in a clause of its own after the groups are made.',
    },
  ];
  if (kept.length > 0 && before && last) edits.push(replace(span(parts[first]?.start ?? 0, before.end), joined(kept)));
  return [repair(TOO_EARLY, 1, ...edits)];
}

/** An aggregate that a row is compared with is a figure of the whole table. */
function toSubquery({ outline }: Inquiry, core: Core, call: Call): Repair[] {
  const from = core.from ?? core.target;
  const test = outline
    .around(call.start)
    .findLast((node) => (node.kind === 'binary' || node.kind === 'assignment') && coreAt(outline, node.start) === core);
  const aggregates = aggregatesIn(outline, test);
  const hasRowValue = outline.own('column', test).some(({ start }) => !aggregates.some((one) => contains(one, start)));
  const says =
    'An aggregate cannot be used where one row is evaluated at a time. A value for the whole table needs a query of its own.';
  return from
    ? [
        repair(
          says,
          hasRowValue || core.target ? 0.9 : 3.5,
          replace(call, `(SELECT ${outline.text(call)} FROM ${outline.text(from)})`),
        ),
      ]
    : [];
}

export const GROUP_REMEDIES = {
  'misplaced-aggregate'(inquiry, { mark, fact }) {
    const { outline } = inquiry;
    const core = coreAt(outline, mark.start);
    if (!core) return [];
    const term = core.groupBy?.items.find((item) => contains(item, mark.start));
    if (core.groupBy && term) {
      const terms = plainItems(outline, core);
      if (core.groupBy.items.length > 1) return [repair(fact, 1.5, withoutItem(core.groupBy.items, term))];
      return [repair(fact, 1.5, terms ? replace(term, terms) : remove(withKeywords(core.groupBy)))];
    }
    const call = outline.find('call', mark).find(({ start }) => start === mark.start);
    return [
      ...(core.where && contains(core.where, mark.start) && !core.target ? toHaving(inquiry, core, mark) : []),
      ...(call ? toSubquery(inquiry, core, call) : []),
    ];
  },
  'nested-aggregate'({ outline }, { mark, fact }) {
    const outer = outline.around(mark.start).find((node) => node.kind === 'call' && node.start < mark.start);
    if (outer?.kind !== 'call') return [];
    const core = coreAt(outline, outer.start);
    const says = `${fact} The outer one must work on the results of all the groups.`;
    return core?.groupBy && core.select && contains(core.select, outer.start)
      ? [repair(says, 2, insertAt(outer.end, 'OVER ()'))]
      : [repair(fact, 3, replace(outer, outline.text(outer.inside)))];
  },
  'sorts-without-groups'({ outline }, { mark }) {
    const core = coreAt(outline, mark.start);
    const call = nodeAt(outline, 'call', mark.start);
    const terms = core && plainItems(outline, core);
    const says = 'The query sorts by an aggregate but makes no groups.';
    return [
      ...(core && terms ? [repair(says, 1.5, groupingBy(core, terms))] : []),
      ...(call?.args[0]?.kind === 'column' ? [repair(says, 2, replace(call, outline.text(call.args[0])))] : []),
    ];
  },
  'having-without-groups'({ outline }, { fact }) {
    return outline.cores.flatMap((core) => {
      if (!core.having || core.groupBy) return [];
      const terms = plainItems(outline, core);
      if (aggregatesIn(outline, core.having).length > 0) return terms ? [repair(fact, 1, groupingBy(core, terms))] : [];
      return [repair(fact, 1, replace(single(core.having.keyword), core.where ? 'AND' : 'WHERE'))];
    });
  },
  'ungrouped-column'({ outline }, { mark }) {
    const core = coreAt(outline, mark.start);
    const column = nodeAt(outline, 'column', mark.start);
    if (!core || !column) return [];
    const item = selectItems(core).find(
      (one) =>
        contains(one, mark.start) &&
        aggregatesIn(outline, one).length === 0 &&
        outline.own('call', one).every(({ over }) => !over),
    );
    const term = outline.text(item?.expression ?? column);
    const says = `The query returns one row for each group. The rows of a group may differ in ${shown(outline.text(column))}. Something that it uses is neither grouped nor aggregated.`;
    const isFilter =
      core.having && contains(core.having, mark.start) && !core.groupBy && aggregatesIn(outline, core).length === 0;
    return [
      { ...repair(says, 1.2, groupingBy(core, term)), mistake: 'missing-group-by' },
      ...(core.having && isFilter
        ? [
            repair(
              '`HAVING` filters groups. This query makes none.',
              0.8,
              replace(single(core.having.keyword), core.where ? 'AND' : 'WHERE'),
            ),
          ]
        : []),
    ];
  },
} satisfies Remedies;
