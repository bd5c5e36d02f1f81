import { windowCalls } from '../../sql/calls.ts';
import { binariesOf, conjuncts, holderOf } from '../../sql/conditions.ts';
import { insertAt, type Outline } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import { hasColumn, type Relation } from '../../sql/resolver.ts';
import type { ColumnReference, Expression, Query } from '../../sql/tree/nodes.ts';
import { LIST_OPERATORS } from '../pitfalls/patterns.ts';
import { capturedName, secondRowEvidence, staysInside, unlimitedSubqueries } from '../pitfalls/subquery-pitfalls.ts';
import { andWhere, eachAndAll, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import { keysFollowed } from './join-rules.ts';
import type { Repair, Rule, Suspect } from './repair.ts';
import { qualified } from './translate.ts';

function sameNamedSides(test: Expression): ColumnReference[] {
  const [left, right] = test.kind === 'binary' ? [test.left, test.right].map(ungrouped) : [];
  return left?.kind === 'column' && right?.kind === 'column' && left.name === right.name ? [right, left] : [];
}

const comparedWithAll = ({ answer, names }: Suspect): Repair[] =>
  unlimitedSubqueries(answer).flatMap((subquery) => {
    const test = holderOf(answer, subquery);
    const operator = test?.kind === 'binary' && LIST_OPERATORS[test.operator];
    const evidence = secondRowEvidence(names, subquery);
    if (!operator || !evidence) return [];
    const value = ungrouped(test.right) === subquery ? test.left : test.right;
    const repair =
      test.right === subquery
        ? rewrite(test.sign, operator, test)
        : rewrite(test, `${answer.text(value)} ${operator} ${answer.text(subquery)}`);
    return { ...repair, evidence };
  });

/** The columns by which a query groups its rows, or matches those of one table with each other. */
function groupingNames(outline: Outline): Set<string> {
  const matched = binariesOf(outline, '=').filter((test) => sameNamedSides(test).length > 0);
  const lists = [
    ...outline.cores.map(({ groupBy }) => groupBy),
    ...windowCalls(outline).map((call) => call.partitionBy),
  ];
  return new Set([...matched, ...lists].flatMap((span) => outline.own('column', span)).map(({ name }) => name));
}

/** Ways to make a subquery refer to one outer relation. */
function correlations({ answer, names, solution }: Suspect, query: Query, outer: Relation): Rewrite[] {
  const [core] = query.cores;
  const own = core ? names.relationsOf(core) : [];
  const twin = own.find(({ alias }) => alias === outer.alias);
  // An inner table of the same name hides the outer one, until it has an alias.
  if (!core || (twin && (twin.source.hasAlias || answer.find('column', query).some(({ qualifier }) => qualifier))))
    return [];
  const unhidden = twin ? [insertAt(twin.source.item.end, 'AS other')] : [];
  const doubled = conjuncts(core.where?.test).flatMap(sameNamedSides);
  const captured = [capturedName(names, query) ?? [], doubled].flat().filter(({ name }) => hasColumn(outer, name));
  const mentioned = groupingNames(solution);
  const links = own.flatMap((relation) => {
    const inner = relation === twin ? { ...relation, alias: 'other' } : relation;
    const shared = inner.stored && inner.stored === outer.stored ? inner.columns : [];
    return [
      ...keysFollowed(inner, outer),
      ...keysFollowed(outer, inner),
      // Matched by its own key, the subquery would only read the outer row again.
      ...shared
        .filter(({ name }) => mentioned.has(name) && names.keyOf(inner).join() !== name)
        .map(({ name }) => `${qualified(inner, name)} = ${qualified(outer, name)}`),
    ];
  });
  const repairs =
    captured.length > 0
      ? captured.map((column) => rewrite(column, qualified(outer, column.name)))
      : links.map((link) => ({ edits: andWhere(core, link), at: core }));
  return repairs.map(({ edits, at }) => ({ edits: [...unhidden, ...edits], at }));
}

function subqueriesCorrelated(suspect: Suspect): Rewrite[] {
  const { answer, names } = suspect;
  const ways = answer
    .find('subquery')
    .filter(({ query }) => staysInside(names, query, query))
    .filter((subquery) => {
      // IN already ties the list to the outer row.
      const holder = holderOf(answer, subquery);
      return !(holder?.kind === 'binary' && holder.operator.endsWith('IN'));
    })
    .map(({ query }) =>
      names
        .coresAround(query)
        .flatMap((core) => names.relationsOf(core))
        .flatMap((outer) => correlations(suspect, query, outer)),
    );
  return [...eachAndAll(ways.flatMap((way) => way.slice(0, 1))), ...ways.flatMap((way) => way.slice(1))];
}

export const SUBQUERY_RULES: Rule[] = [
  { name: 'many-row-subquery', telling: true, repairs: comparedWithAll },
  { name: 'uncorrelated-subquery', repairs: subqueriesCorrelated },
];
