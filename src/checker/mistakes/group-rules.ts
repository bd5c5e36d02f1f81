import { aggregatesIn, callsNamed, isGrouped } from '../../sql/calls.ts';
import { bareColumns, groupedExpressions } from '../../sql/grouping.ts';
import { insertAt, single, type Outline } from '../../sql/outline.ts';
import { coreOf } from '../../sql/queries.ts';
import type { Expression, Span } from '../../sql/tree/nodes.ts';
import { countsOfConditions } from '../pitfalls/patterns.ts';
import { callSwaps, eachAndAll, everySource, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import {
  aggregatesMadeDistinct,
  columnCountsMadeStar,
  distinctsAdded,
  distinctsDropped,
  setOperatorSwaps,
} from '../rewrites/slips.ts';
import { countsRows, FAN_OUT, keyOf } from './join-rules.ts';
import type { Rule, Suspect } from './repair.ts';
import { translated } from './translate.ts';

const OTHER_AGGREGATES = {
  SUM: ['count', 'avg', 'max'],
  COUNT: ['sum'],
  AVG: ['sum'],
  MIN: ['max'],
  MAX: ['min', 'sum'],
};

const bareColumnsGrouped = ({ answer, names }: Suspect): Rewrite[] =>
  answer.cores.flatMap((core) => {
    const bare = bareColumns(names, core);
    const end = (core.groupBy ?? core.where ?? core.from)?.end;
    const [first] = bare;
    if (!first || end === undefined) return [];
    return [
      {
        edits: [
          insertAt(end, `${core.groupBy ? ',' : 'GROUP BY'} ${bare.map((column) => answer.text(column)).join(', ')}`),
        ],
        at: first,
      },
    ];
  });

/** A foreign key already identifies something, so its groups are meant. The table's own key would only undo them. */
const keysGrouped = ({ answer, names }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ core, source }) => {
    const { groupBy } = core;
    const key = keyOf(names, source);
    const isLookalike = (term: Expression): boolean => {
      const origin = names.originOf(term);
      const links = origin?.table.foreignKeys.flatMap(({ columns }) => columns) ?? [];
      return names.uses(term, source) && !links.some((link) => link.toLowerCase() === origin?.column);
    };
    return groupBy && key.length > 0 && groupedExpressions(names, core).some(isLookalike)
      ? [{ edits: [insertAt(groupBy.end, `, ${key.join(', ')}`)], at: groupBy }]
      : [];
  });

/** Where the solution combines no rows, grouping by every column could also fix the result. */
function aggregatesDropped({ answer, solution }: Suspect): Rewrite[] {
  if (solution.cores.some((core) => isGrouped(solution, core))) return [];
  const calls = answer.cores.flatMap((core) => (core.groupBy ? [] : aggregatesIn(answer, core)));
  return eachAndAll(calls.filter(({ name }) => name !== 'COUNT').map((call) => rewrite(single(call.start), '', call)));
}

const conditionsCounted = ({ answer }: Suspect): Rewrite[] =>
  eachAndAll(
    countsOfConditions(answer).map(({ call, otherwise }) =>
      otherwise
        ? rewrite(otherwise, 'NULL', call)
        : { edits: [insertAt(call.inside.start, '*) FILTER (WHERE')], at: call },
    ),
  );

/** On few rows many aggregates agree, so the solution must point to the swap. A least or greatest can also be found by sorting. */
function aggregatesSwapped({ answer, solution }: Suspect): Rewrite[] {
  const uses = (outline: Outline, name: string): number => callsNamed(outline, name.toUpperCase()).length;
  const surplus = (name: string): number => uses(answer, name) - uses(solution, name);
  const isExtreme = (name: string): boolean => /^(min|max)$/i.test(name);
  const fits = (name: string, other: string): boolean =>
    surplus(other) < 0 || (surplus(name) > 0 && (uses(solution, other) > 0 || [name, other].every(isExtreme)));
  const swaps = Object.entries(OTHER_AGGREGATES).map(([name, others]) => [
    name,
    others.filter((other) => fits(name, other)),
  ]);
  const conditions = countsOfConditions(answer).map(({ call }): Span => call);
  return callSwaps(answer, Object.fromEntries(swaps)).filter(({ at }) => !conditions.includes(at));
}

function starCountsOfColumns(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  const counted = callsNamed(solution, 'COUNT').flatMap(({ inside }) => solution.own('column', inside));
  return callsNamed(answer, 'COUNT').flatMap((call) => {
    const core = countsRows(answer, call) && coreOf(answer, call);
    const columns = core ? counted.flatMap((column) => translated(suspect, column, core)) : [];
    return columns.map((column) => rewrite(call.inside, column, call));
  });
}

export const COUNT_OF_CONDITION: Rule = { name: 'count-of-condition', telling: true, repairs: conditionsCounted };

export const GROUP_RULES: Rule[] = [
  { name: 'needless-aggregate', repairs: aggregatesDropped },
  { name: 'grouped-by-non-key', repairs: keysGrouped },
  { name: 'missing-group-by', repairs: bareColumnsGrouped },
  FAN_OUT,
  {
    name: 'union-for-union-all',
    repairs: ({ answer }) => eachAndAll(setOperatorSwaps(answer, { UNION: 'UNION ALL' })),
  },
  {
    name: 'union-all-for-union',
    repairs: ({ answer }) => eachAndAll(setOperatorSwaps(answer, { 'UNION ALL': 'UNION' })),
  },
  { name: 'needless-distinct', repairs: ({ answer }) => eachAndAll(distinctsDropped(answer)) },
  {
    name: 'missing-distinct',
    repairs: ({ answer }) => [
      ...distinctsAdded(answer),
      ...eachAndAll(aggregatesMadeDistinct(answer, 'COUNT', 'STRING_AGG', 'GROUP_CONCAT', 'ARRAY_AGG')),
    ],
  },
  { name: 'count-skips-nulls', repairs: ({ answer }) => eachAndAll(columnCountsMadeStar(answer)) },
  { name: 'count-includes-nulls', repairs: starCountsOfColumns },
  { name: 'wrong-aggregate', repairs: aggregatesSwapped },
];
