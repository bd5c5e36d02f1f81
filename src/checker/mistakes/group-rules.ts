import { callsNamed } from '../../sql/calls.ts';
import { bareColumns } from '../../sql/grouping.ts';
import { insertAt } from '../../sql/outline.ts';
import { coreOf } from '../../sql/queries.ts';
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

const keysGrouped = ({ answer, names }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ core: { groupBy }, source }) => {
    const key = keyOf(names, source);
    return groupBy && key.length > 0 ? [{ edits: [insertAt(groupBy.end, `, ${key.join(', ')}`)], at: groupBy }] : [];
  });

function starCountsOfColumns(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  const counted = callsNamed(solution, 'COUNT').flatMap(({ inside }) => solution.own('column', inside));
  return callsNamed(answer, 'COUNT').flatMap((call) => {
    const core = countsRows(answer, call) && coreOf(answer, call);
    const columns = core ? counted.flatMap((column) => translated(suspect, column, core)) : [];
    return columns.map((column) => rewrite(call.inside, column, call));
  });
}

export const GROUP_RULES: Rule[] = [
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
  {
    name: 'wrong-aggregate',
    repairs: ({ answer }) =>
      callSwaps(answer, {
        SUM: ['count', 'avg', 'max'],
        COUNT: ['sum'],
        AVG: ['sum'],
        MIN: ['max'],
        MAX: ['min', 'sum'],
      }),
  },
];
