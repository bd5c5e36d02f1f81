import { RESERVED } from '../../../../sql/keywords.ts';
import { contains, insertAt, replace, single } from '../../../../sql/outline.ts';
import { cteNamed, selectItems } from '../../../../sql/queries.ts';
import { quoteText } from '../../../../sql/quote.ts';
import { hasColumn, type Relation } from '../../../../sql/resolver.ts';
import { nameOf, unquoted } from '../../../../sql/tokens/tokens.ts';
import type { ColumnReference, Core, Expression } from '../../../../sql/tree/nodes.ts';
import { coresAt, standsForValue, visibleAt } from '../../../explain/columns.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import { withinOneSlip } from '../../../explain/nearest.ts';
import type { Repair } from '../../../explain/repairs.ts';
import { halfCondition, subjectBefore } from './conditions.ts';
import { asOperand, nodeAt, remove, repair, span, spelt, type Remedies } from './remedy.ts';
import { lostComma } from './shapes.ts';
import { bringingIn, doubtsOf, missingFrom, misspelt, tablesIn } from './tables.ts';
import { qualifiedTarget } from './writes.ts';

const AS_TEXT = 'This is read as the name of a column but there is no such column. It seems to be a text value.';

const aliasOf = ({ outline }: Inquiry, { source }: Relation): string => outline.token(source.aliasAt ?? -1).text;

/** The columns that a name outside any expression may be, as in SET, an INSERT's list or an index. */
function columnsOfTables({ outline, schema }: Inquiry): string[] {
  const named = new Set(outline.tokens.map(nameOf));
  const stored = schema.tables.filter(({ name }) => named.has(name.toLowerCase().replace(/^.*\./, '')));
  const defined = outline.has(0, 'CREATE TABLE')
    ? outline.listed(outline.tokens.findIndex(({ key }) => key === '('))
    : [];
  return [
    ...stored.flatMap(({ columns }) => columns.map(({ name }) => name)),
    ...defined.map(({ start }) => nameOf(outline.token(start))),
  ];
}

/** Another name in its place, wherever the statement has this unknown one. */
function renamings(inquiry: Inquiry, at: number, reference: ColumnReference | undefined, fact: string): Repair[] {
  const { outline, resolver } = inquiry;
  const token = outline.token(at);
  const typed = nameOf(token);
  const [core] = coresAt(inquiry, at);
  const relations = reference?.qualifier ? resolver.meaningOf(reference).owners : visibleAt(inquiry, at);
  const aliases =
    reference?.qualifier || (core?.select && contains(core.select, at))
      ? []
      : selectItems(core).flatMap(({ alias }) => alias ?? []);
  const names =
    reference && core
      ? [...relations.flatMap(({ columns }) => columns.map(({ name }) => name)), ...aliases]
      : columnsOfTables(inquiry);
  const twins = outline.find('column').filter((column) => {
    const { owners, item } = resolver.meaningOf(column);
    const isUnknown = !item && !owners.some((owner) => hasColumn(owner, typed));
    return (
      column.name === typed &&
      column.qualifier === reference?.qualifier &&
      isUnknown &&
      coresAt(inquiry, column.start)[0] === core
    );
  });
  const places = [...new Set([at, ...twins.map(({ end }) => end - 1)])];
  const siblings = outline
    .own(
      'column',
      outline.around(at).find(({ kind }) => kind === 'clause'),
    )
    .map(({ name }) => name);
  const isKeyword = RESERVED.has(token.key);
  const spellings = new Map(columnsOfTables(inquiry).map((column) => [column.toLowerCase(), column]));
  return doubtsOf(typed, isKeyword ? [] : names.filter(Boolean)).map(({ name, doubt }) => {
    const says = `${fact} ${doubt < 2 ? misspelt('column') : 'Look at the schema.'}`;
    const repeats = inquiry.clauseAt(at) === 'SELECT' && siblings.includes(name) ? 0.3 : 0;
    // A column is seldom a whole condition.
    const standsAlone = doubt >= 2 && reference && outline.parentOf(reference)?.kind === 'junction' ? 1 : 0;
    const text = spelt(spelt(name) === name ? name : (spellings.get(name) ?? name), token.text);
    return repair(says, doubt + repeats + standsAlone, ...places.map((place) => replace(single(place), text)));
  });
}

/** The slip may be where the name is given: in an alias, or in the columns of a CTE. */
function misspeltDefinitions({ outline }: Inquiry, at: number): Repair[] {
  const token = outline.token(at);
  const aliases = outline.find('item').flatMap(({ alias, end }) => (alias ? end - 1 : []));
  const listed = outline
    .find('cte')
    .flatMap(({ columnNames, start }) => (columnNames ? outline.all(outline.inside(start + 1)) : []));
  return [...aliases, ...listed]
    .filter((index) => index < at && withinOneSlip(nameOf(token), [nameOf(outline.token(index))]).length > 0)
    .map((index) =>
      repair('A later part of the query spells this differently.', 1.1, replace(single(index), token.text)),
    );
}

function asText({ outline, resolver }: Inquiry, reference: ColumnReference): Repair[] {
  const token = outline.token(reference.start);
  const holder = outline.parentOf(reference);
  const isValue = standsForValue(outline, (holder?.kind === 'junction' ? holder : reference).start);
  if (reference.qualifier || RESERVED.has(token.key)) return [];
  if (holder?.kind === 'junction' && holder.operator === 'OR' && holder.start < reference.start) {
    const subject = subjectBefore(outline, reference.start);
    if (subject) return [halfCondition(outline, reference.start, `${subject} =`)];
  }
  const isArgument = holder?.kind === 'call' && (holder.args.length > 1 || token.kind === 'quoted');
  const doubt = isValue
    ? 1.4
    : token.kind === 'quoted'
      ? 2
      : isArgument || (holder?.kind === 'binary' && holder.operator === 'BETWEEN')
        ? 3
        : undefined;
  const says = token.text.startsWith('"')
    ? 'Double quotes mark the name of a column. This seems to be a text value.'
    : AS_TEXT;
  const isUnknown = (item: Expression): boolean =>
    item.kind === 'column' && !item.qualifier && resolver.meaningOf(item).owners.length === 0;
  const names =
    holder?.kind === 'group' ? holder.items.filter((item) => item === reference || isUnknown(item)) : [reference];
  return doubt
    ? [repair(says, doubt, ...names.map((name) => replace(name, quoteText(unquoted(outline.token(name.start))))))]
    : [];
}

/** The column is real, and belongs to another table, or to a subquery that does not pass it on. */
function elsewhere(inquiry: Inquiry, reference: ColumnReference, core: Core, fact: string): Repair[] {
  const { outline, resolver, schema } = inquiry;
  const { name, qualifier, start } = reference;
  const homes = schema.tables
    .filter(({ columns }) => columns.some((column) => column.name.toLowerCase() === name))
    .map((table) => table.name);
  const relations = resolver.relationsOf(core);
  if (relations.length === 0) return missingFrom(inquiry, core, homes.length > 0 ? homes : tablesIn(inquiry));
  const repairs = relations.flatMap((relation): Repair[] => {
    if (qualifier && hasColumn(relation, name))
      return [
        repair(
          `${fact} It belongs to another table of this query.`,
          1.1,
          replace(single(start), aliasOf(inquiry, relation)),
        ),
      ];
    const [inner, second] =
      (relation.source.query ?? cteNamed(outline, relation.source.table, reference)?.body)?.cores ?? [];
    if (!inner?.select || second || (qualifier && qualifier !== relation.alias)) return [];
    const hidden = inner.select.items.filter(
      (item) => item.end === item.expression.end + 1 && nameOf(outline.token(item.end - 2)) === name,
    );
    const text = outline.token(reference.end - 1).text;
    const says = 'A later part of the query needs a column that this select list does not pass on.';
    return [
      ...hidden.map((item) => lostComma(item, 'The first is then not passed on.')),
      ...(resolver.relationsOf(inner).some((one) => hasColumn(one, name))
        ? [repair(says, 1.6, insertAt(inner.select.end, `, ${text}`))]
        : []),
    ];
  });
  const unread = homes.filter((home) => !relations.some(({ stored }) => stored?.name === home));
  const says = `${shown(name)} is a column of a table that this query does not read.`;
  for (const home of qualifier ? [] : unread) {
    repairs.push(...bringingIn(inquiry, core, home, spelt(home), says, 2.4));
    const [only] = relations;
    if (only && relations.length === 1 && !core.target)
      repairs.push(repair(says, 2.9, replace(single(only.source.item.start), spelt(home))));
  }
  return repairs;
}

/** An alias or a CTE where it cannot be seen, or cannot be a value. */
function outOfScope({ outline }: Inquiry, reference: ColumnReference, core: Core, fact: string): Repair[] {
  const { name, start, qualifier } = reference;
  const item = selectItems(core).find((one) => one.alias === name && !contains(one, start));
  if (item && qualifier)
    return [repair(`${shown(name)} is an alias. It belongs to no table.`, 1.2, remove(span(start, start + 2)))];
  if (item) {
    const says = `${shown(name)} is an alias from the select list. This part of the query cannot see that alias.`;
    return [repair(says, 0.8, replace(reference, asOperand(outline, item.expression)))];
  }
  const cte = qualifier ? undefined : cteNamed(outline, name, reference);
  const columns = selectItems(cte?.body.cores[0]).map(({ alias }) => alias ?? '*');
  return columns.map((column) =>
    repair(fact, 1.2, replace(reference, `(SELECT ${column} FROM ${outline.text(reference)})`)),
  );
}

/** A direction with nothing to sort by, or a function without its parentheses. */
function notAColumn(inquiry: Inquiry, reference: ColumnReference): Repair[] {
  const { outline } = inquiry;
  const { start, name } = reference;
  if ((name === 'asc' || name === 'desc') && inquiry.clauseAt(start) === 'ORDER BY') {
    const columns = visibleAt(inquiry, start).flatMap((relation) => relation.columns);
    const says = 'This gives a direction but does not say what to sort by.';
    if (outline.key(start - 1) === ',')
      return [repair('A direction follows its column with nothing between them.', 0.8, remove(single(start - 1)))];
    return columns.map((column) => repair(says, 1.5, insertAt(start, spelt(column.name))));
  }
  const holder = outline.parentOf(reference);
  const says = `${shown(name)} is a function. It is read as a column because its parentheses are missing.`;
  if (!/^(count|sum|avg|min|max)$/.test(name)) return [];
  if (holder?.kind === 'item' && holder.end === start + 2)
    return [repair(says, 1.2, replace(holder, `${outline.text(reference)}(${outline.token(start + 1).text})`))];
  const from = coresAt(inquiry, start)[0]?.from;
  if (
    name !== 'count' &&
    from &&
    holder?.kind === 'binary' &&
    holder.left.kind === 'column' &&
    holder.left !== reference
  ) {
    const subquery = `(SELECT ${outline.text(reference)}(${outline.text(holder.left)}) FROM ${outline.text(from)})`;
    const alone = `${shown(name)} is a function. It needs a value to work on, and here a query of its own.`;
    return inquiry.clauseAt(start) === 'WHERE' ? [repair(alone, 1.1, replace(reference, subquery))] : [];
  }
  return name === 'count'
    ? [repair(says, 1.5, { ...outline.place(single(start)), from: outline.token(start).to, text: '(*)' })]
    : [];
}

export const COLUMN_REMEDIES = {
  'unknown-column'(inquiry, { mark: { start }, fact }) {
    const { outline } = inquiry;
    const reference = nodeAt(outline, 'column', start);
    const [core] = coresAt(inquiry, start);
    const renamed = renamings(inquiry, start, reference, fact);
    if (!reference || !core) return outline.key(start + 1) === '.' ? [qualifiedTarget(start)] : renamed;
    return [
      ...renamed,
      ...misspeltDefinitions(inquiry, start),
      ...asText(inquiry, reference),
      ...notAColumn(inquiry, reference),
      ...elsewhere(inquiry, reference, core, fact),
      ...outOfScope(inquiry, reference, core, fact),
    ];
  },
  'ambiguous-column'(inquiry, { mark, fact }) {
    const { outline, resolver } = inquiry;
    const reference = nodeAt(outline, 'column', mark.start);
    if (!reference) return [];
    const holder = outline.parentOf(reference);
    const sides = holder?.kind === 'binary' ? [holder.left, holder.right].filter((side) => side !== reference) : [];
    const qualifiers = sides.map((side) => (side.kind === 'column' ? side.qualifier : ''));
    const elsewhere = outline
      .find('column')
      .filter(({ name }) => name === reference.name)
      .map(({ qualifier }) => qualifier);
    const { owners } = resolver.meaningOf(reference);
    const isAlike = (column: ColumnReference): boolean => {
      const [test, theirs] = [outline.parentOf(column), resolver.meaningOf(column).owners];
      const joins = test?.kind === 'binary' && test.left.kind === 'column' && test.right.kind === 'column';
      return (
        column.name === reference.name && !column.qualifier && !joins && theirs.length > 1 && theirs[0] === owners[0]
      );
    };
    // A select list does not mean the same column twice.
    const twins = selectItems(coresAt(inquiry, mark.start)[0]).flatMap(({ expression: other }) =>
      holder?.kind === 'item' && other !== reference && other.kind === 'column' && other.name === reference.name
        ? other
        : [],
    );
    qualifiers.push(...twins.map(({ qualifier }) => qualifier));
    const places = isAlike(reference) && twins.length === 0 ? outline.find('column').filter(isAlike) : [reference];
    return owners.map((owner) => {
      // A table is seldom compared with itself, and a name usually means what it means in the rest of the query.
      const doubt = 1 + (qualifiers.includes(owner.alias) ? 1.5 : 0) + (elsewhere.includes(owner.alias) ? 0 : 0.1);
      return repair(
        `${fact} Nothing says which one is meant.`,
        doubt,
        ...places.map(({ start }) => insertAt(start, `${aliasOf(inquiry, owner)}.`)),
      );
    });
  },
  'qualified-returning': (_, { mark, fact }) => [repair(fact, 1, remove(span(mark.start, mark.start + 2)))],
} satisfies Remedies;
