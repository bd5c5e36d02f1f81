import { bareColumns } from '../../sql/bare-columns.ts';
import { coresOf } from '../../sql/clauses.ts';
import { columnReferences } from '../../sql/expressions.ts';
import { insertAt } from '../../sql/outline.ts';
import { callsNamed, callSwaps, eachAndAll, everySource, rewrite, swaps, type Rewrite } from '../rewrites/rewrite.ts';
import { aggregatesMadeDistinct, columnCountsMadeStar, distinctsAdded, distinctsDropped } from '../rewrites/slips.ts';
import { FAN_OUT, keyOf } from './join-rules.ts';
import type { Rule, Suspect } from './repair.ts';

const bareColumnsGrouped = ({ answer, schema }: Suspect): Rewrite[] =>
  coresOf(answer).flatMap((core) => {
    const bare = bareColumns(answer, core, schema);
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

const keysGrouped = ({ answer, schema }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ core: { groupBy }, source }) => {
    const key = keyOf(schema, source);
    return groupBy && key.length > 0 ? [{ edits: [insertAt(groupBy.end, `, ${key.join(', ')}`)], at: groupBy }] : [];
  });

function starCountsOfColumns({ answer, solution }: Suspect): Rewrite[] {
  const counted = callsNamed(solution, 'COUNT').flatMap(({ inside }) =>
    columnReferences(solution, solution.all(inside)).map(({ name }) => name),
  );
  return callsNamed(answer, 'COUNT').flatMap((call) =>
    answer.text(call.inside) === '*' ? counted.map((name) => rewrite(call.inside, name, call)) : [],
  );
}

export const GROUP_RULES: Rule[] = [
  { name: 'grouped-by-non-key', repairs: keysGrouped },
  { name: 'missing-group-by', repairs: bareColumnsGrouped },
  FAN_OUT,
  {
    name: 'union-for-union-all',
    repairs: ({ answer }) => eachAndAll(swaps(answer, { 'UNION ALL': [], UNION: 'UNION ALL' })),
  },
  { name: 'union-all-for-union', repairs: ({ answer }) => eachAndAll(swaps(answer, { 'UNION ALL': 'UNION' })) },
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
