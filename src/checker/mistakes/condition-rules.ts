import { aggregatesIn } from '../../sql/calls.ts';
import { binariesOf, conditionsOf, conjuncts, holderOf, testsIn } from '../../sql/conditions.ts';
import { covers, type Outline } from '../../sql/outline.ts';
import { sourcesOf, ungrouped } from '../../sql/queries.ts';
import type { Resolver } from '../../sql/resolver.ts';
import type { Expression, Span } from '../../sql/tree/nodes.ts';
import { chainedComparisons } from '../pitfalls/patterns.ts';
import { andAlso, andHaving, andWhere, eachAndAll, type Rewrite } from '../rewrites/rewrite.ts';
import { connectorSwaps } from '../rewrites/slips.ts';
import type { Rule, Suspect } from './repair.ts';
import { testsRemoved } from './test-edits.ts';
import { translated } from './translate.ts';

/** The stored columns that some spans name, other than the keys that tables are joined on. */
function columnsIn(names: Resolver, spans: readonly Span[], reach: 'own' | 'find' = 'find'): string[] {
  const { outline } = names;
  return spans
    .flatMap((span) => outline[reach]('column', span))
    .flatMap((column) => {
      const origin = names.originOf(column);
      const holder = holderOf(outline, column);
      if (!origin) return [];
      const keys = [...origin.table.primaryKey, ...origin.table.foreignKeys.flatMap(({ columns }) => columns)];
      const isFiltered =
        holder?.kind === 'binary' &&
        !holder.operator.startsWith('IS') &&
        [holder.left, holder.right].some((side) => ['literal', 'group'].includes(ungrouped(side).kind));
      const isLink = !isFiltered && keys.some((key) => key.toLowerCase() === origin.column);
      return isLink ? [] : `${origin.table.name}.${origin.column}`;
    });
}

const everyTest = (outline: Outline): Expression[] => conditionsOf(outline).flatMap(({ test }) => testsIn(test));

/** Whether the answer has its own attempt at what a subquery of the solution tests. Added beside it, that would decide alone. */
function isAttempted({ answer, names, solution, solutionNames }: Suspect, test: Expression): boolean {
  const attempts = [...everyTest(answer), ...answer.find('case')];
  const inside = columnsIn(solutionNames, solution.find('subquery', test));
  const others = everyTest(solution).filter((other) => !covers(test, other) && !covers(other, test));
  const elsewhere = columnsIn(solutionNames, others, 'own');
  return columnsIn(names, attempts, 'own').some((column) => inside.includes(column) && !elsewhere.includes(column));
}

/** The solution's own tests, in the answer's names. */
function missingTestsAdded(suspect: Suspect): Rewrite[] {
  const { answer, solution } = suspect;
  // With as many tests as the solution, one of them is wrong rather than missing. A BETWEEN or a chain is two.
  const count = (outline: Outline): number =>
    everyTest(outline).length +
    binariesOf(outline, 'BETWEEN', 'NOT BETWEEN').length +
    chainedComparisons(outline).length;
  if (count(answer) >= count(solution)) return [];
  const tests = conditionsOf(solution).flatMap(({ test }) => [...testsIn(test), ...conjuncts(test), test]);
  const missing = [...new Set(tests)].filter((test) => !isAttempted(suspect, test));
  const onGroups = missing.filter((test) => aggregatesIn(solution, test).length > 0);
  const onRows = missing.filter((test) => !onGroups.includes(test));
  return answer.cores.flatMap((core) => {
    const { where, from, groupBy, having } = core;
    const texts = (among: Expression[]): string[] => [
      ...new Set(among.flatMap((test) => translated(suspect, test, core))),
    ];
    return [
      ...texts(onRows).flatMap((test) => [
        { edits: andWhere(core, test), at: where ?? from ?? core },
        ...sourcesOf(core).flatMap(({ on }) => (on ? [{ edits: andAlso(on, test), at: on }] : [])),
      ]),
      ...(groupBy ? texts(onGroups).map((test) => ({ edits: andHaving(core, test), at: having ?? groupBy })) : []),
    ];
  });
}

/** Beside a test that the question never asks for, the other word only hides that test. */
function connectorsSwapped({ answer, names, solution, solutionNames }: Suspect): Rewrite[] {
  const wanted = columnsIn(solutionNames, [solution.whole]);
  const swaps = connectorSwaps(answer).filter(({ at }) => {
    const junction = answer.around(at.start).find(({ kind }) => kind === 'junction');
    return junction && columnsIn(names, [junction], 'own').every((column) => wanted.includes(column));
  });
  return eachAndAll(swaps);
}

/** An alternative under OR, or a test under NOT, only lets more rows through, so it is no filter. */
function filtersDropped({ answer }: Suspect): Rewrite[] {
  const isFilter = (test: Expression): boolean => {
    const holder = holderOf(answer, test);
    const isNegated = answer
      .around(test.start)
      .some((node) => node !== test && node.kind === 'unary' && node.operator === 'NOT' && covers(node, test));
    return !isNegated && !(holder?.kind === 'junction' && holder.operator === 'OR');
  };
  const groups = answer.find('junction').filter((junction) => holderOf(answer, junction)?.kind === 'junction');
  return [...everyTest(answer), ...groups]
    .filter(isFilter)
    .map((test) => ({ edits: testsRemoved(answer, [test]), at: test }));
}

/** These fit many faults, so they are tried after the more specific rules. */
export const CONDITION_RULES: Rule[] = [
  { name: 'and-or-swapped', repairs: connectorsSwapped },
  { name: 'missing-condition', causes: 'extra', repairs: missingTestsAdded },
  { name: 'extra-condition', causes: 'missing', repairs: filtersDropped },
];
