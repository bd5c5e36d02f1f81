import { conjuncts } from '../../../../sql/conditions.ts';
import { covers, replace, single } from '../../../../sql/outline.ts';
import { isOuter } from '../../../../sql/queries.ts';
import { hasColumn, type Relation } from '../../../../sql/resolver.ts';
import type { Core, Expression, Source } from '../../../../sql/tree/nodes.ts';
import { after, change, type Change } from './change.ts';
import type { Differ } from './differ.ts';
import { bestPairs, operationKey, type Reading } from './reading.ts';

/** The aliases of a core's own sources that a test names. */
function aliasesIn({ outline, names }: Reading, test: Expression, core: Core): string[] {
  const sources = outline.find('column', test).flatMap((column) => names.meaningOf(column).owners[0]?.source ?? []);
  return [...new Set(sources.filter((source) => core.from?.items.includes(source) || source === core.target))].map(
    ({ alias }) => alias,
  );
}

/** The keys of the tests that USING stands for. */
function usingKeys(reading: Reading, core: Core): string[] {
  const { names } = reading;
  return (core.from?.items ?? []).flatMap((source) =>
    (source.using?.names ?? []).flatMap((name) => {
      const keyOf = (relation: Relation): string => reading.columnKey(relation, name, source);
      const owners = names.relationsOf(core).filter((relation) => hasColumn(relation, name));
      return owners.map((owner) => operationKey('=', keyOf(owner), keyOf(names.relationOf(source))));
    }),
  );
}

/** A name that was clear is no longer so once a table with that column is joined. */
function qualifications({ answer, target }: Differ, core: Core, added: Source[]): Change[] {
  const home = answer.outline.queryOf(core);
  return answer.outline.own('column', home?.cores.length === 1 ? home : core).flatMap((column) => {
    const aliasAt = answer.names.meaningOf(column).owners[0]?.source.aliasAt;
    const isShared = added.some((source) => hasColumn(target.names.relationOf(source), column.name));
    if (column.qualifier || aliasAt === undefined || !isShared) return [];
    const text = `${answer.outline.text(single(aliasAt))}.`;
    return change([{ start: column.start, end: column.start, text, order: 1e6 }]);
  });
}

/**
 * Changes to FROM and WHERE that keep the reader's order of tables. A condition of an inner join may stand in any ON or in
 * WHERE. Undefined where the order itself must change.
 */
export function joinChanges(differ: Differ, own: Core, wanted: Core): Change[] | undefined {
  const { answer, target } = differ;
  if (!own.from || !wanted.from || own.verb !== wanted.verb) return undefined;
  const [mine, theirs] = [own.from.items, wanted.from.items];
  if ([...mine, ...theirs].some(({ natural, nested }) => natural || nested)) return undefined;
  const partners = bestPairs(mine, theirs, (a, b) => {
    const isAlike = differ.bodies(a, b) !== undefined || (a.table !== '' && a.table === b.table);
    return isAlike ? 1 + Number(a.alias === b.alias) : 0;
  });
  const wantedFor = new Map([...partners].map(([b, a]) => [a, b]));
  const first = mine[0] && wantedFor.get(mine[0]);
  const isReordered = theirs.some((source, at) => partners.get(source) !== mine[at]);
  const keepsRight = theirs.some(({ join }) => join === 'right' || join === 'full');
  if (!first || isOuter(first) || (isReordered && keepsRight)) return undefined;

  const depth = answer.depthOf(own.from);
  const changes: Change[] = [];
  const given = usingKeys(answer, own);
  const wantedIn = (tests: (Expression | undefined)[]): Expression[] =>
    tests.flatMap(conjuncts).filter((test) => !given.includes(target.key(test)));
  const allOf = (tests: Expression[]): string => tests.map((test) => `(${differ.textOf(test)})`).join(' AND ');
  const addToOn = (source: Source, tests: Expression[]): void => {
    const { on, item } = source;
    if (on) changes.push(...tests.map((test) => differ.appended(on.test, test, 'AND')));
    else if (tests.length > 0) changes.push(change([after(item.end, `ON ${allOf(tests)}`, depth + 1)]));
  };

  const filters = conjuncts(own.where?.test);
  for (const source of mine) {
    const other = wantedFor.get(source);
    if (!other) {
      changes.push(change([replace(source, '')]));
      continue;
    }
    if (source.join !== other.join && (isOuter(source) || isOuter(other)))
      changes.push(change([replace(source.joiner, isOuter(other) ? differ.textOf(other.joiner) : 'JOIN')]));
    const renaming = source.alias === other.alias ? [] : [change([replace(source.item, differ.textOf(other.item))])];
    changes.push(...(differ.bodies(source, other) ?? renaming));
    if (!isOuter(other)) filters.push(...conjuncts(source.on?.test));
    else {
      const paired = differ.tests(conjuncts(source.on?.test), wantedIn([other.on?.test]), 'AND');
      changes.push(...paired.changes);
      addToOn(source, paired.missing);
    }
  }

  const added = theirs.filter((source) => !partners.has(source));
  const inner = wantedIn([
    ...theirs.map((source) => (isOuter(source) ? undefined : source.on?.test)),
    wanted.where?.test,
  ]);
  const ownKeys = filters.map((test) => answer.key(test));
  let spare = inner;
  const known = new Set([own.target?.alias, ...[...partners.keys()].map(({ alias }) => alias)]);
  const takeLinks = (alias: string, isKnown: (other: string) => boolean): Expression[] => {
    const links = spare.filter((test) => {
      const aliases = aliasesIn(target, test, wanted);
      const isLink = aliases.length > 1 && aliases.includes(alias) && aliases.every(isKnown);
      return isLink && !ownKeys.includes(target.key(test));
    });
    spare = spare.filter((test) => !links.includes(test));
    return links;
  };
  for (const source of added) {
    known.add(source.alias);
    const links = isOuter(source) ? [] : takeLinks(source.alias, (alias) => known.has(alias));
    const item = differ.textOf(source.item);
    const joined = links.length > 0 ? `JOIN ${item} ON ${allOf(links)}` : `CROSS JOIN ${item}`;
    changes.push(
      change([after(own.from.end, isOuter(source) || source.using ? differ.textOf(source) : joined, depth)]),
    );
  }
  const innerJoins = mine.filter((source) => {
    const other = wantedFor.get(source);
    return source.join === 'inner' && !source.using && other && !isOuter(other);
  });
  const linksOf = (source: Source): Expression[] =>
    takeLinks(source.alias, (alias) => mine.some((other) => other.alias === alias && other.start <= source.start));
  for (const source of innerJoins.filter(({ on }) => !on)) addToOn(source, linksOf(source));

  const paired = differ.tests(filters, spare, 'AND');
  changes.push(...paired.changes);
  spare = paired.missing;
  // The rest of a join's condition goes beside the part that is there.
  for (const source of keepsRight ? [] : innerJoins.filter(({ on }) => on)) addToOn(source, linksOf(source));
  const { where } = own;
  if (where) changes.push(...spare.map((test) => differ.appended(where.test, test, 'AND')));
  else if (spare.length > 0) changes.push(change([after(own.from.end, `WHERE ${allOf(spare)}`, depth - 1)]));

  const replaced = changes.flatMap(({ edits }) => edits).filter(({ start, end }) => end > start);
  const isUntouched = ({ edits: [edit] }: Change): boolean =>
    edit !== undefined && !replaced.some((span) => covers(span, single(edit.start)));
  return [...changes, ...qualifications(differ, own, added).filter(isUntouched)];
}
