import { code, listed } from '../../core/words.ts';
import { COMPARISONS } from '../../sql/conditions.ts';
import { contains, single, type Outline } from '../../sql/outline.ts';
import { cteNamed, selectItems, sourcesOf, ungrouped } from '../../sql/queries.ts';
import { quoteText } from '../../sql/quote.ts';
import { hasColumn, type Relation } from '../../sql/resolver.ts';
import { nameOf, unquoted } from '../../sql/tokens/tokens.ts';
import type { ColumnReference, Core, Expression, Node } from '../../sql/tree/nodes.ts';
import { foreignWording } from './dialects.ts';
import type { Finding, Inquiry } from './inquiry.ts';
import { shown } from './shown.ts';
import { nearest, relatives } from './nearest.ts';

const MAX_OCCURRENCES = 20;
const MAX_LISTED = 12;
const KEYWORDS = ['DISTINCT', 'NULL', 'TRUE', 'FALSE', 'CURRENT_DATE', 'CURRENT_TIMESTAMP'];
const DATE_UNIT = /^(year|quarter|month|week|day|hour|minute|second|yy|mm|dd)$/;

export const didYouMean = (names: string[]): string =>
  names.length > 0 ? ` Did you mean ${listed(names.slice(0, 3).map(shown), 'or')}?` : '';

export const choices = (lead: string, names: string[]): string =>
  names.length > 0 && names.length <= MAX_LISTED ? ` ${lead} ${listed(names.map(shown))}.` : '';

/** The cores whose tables a token can see, innermost first. */
export function coresAt({ outline, resolver }: Inquiry, index: number): Core[] {
  const [node] = outline.around(index);
  return node ? resolver.coresAround(node) : [];
}

export const visibleAt = (inquiry: Inquiry, index: number): Relation[] =>
  coresAt(inquiry, index).flatMap((core) => inquiry.resolver.relationsOf(core));

/** The reference that the engine points at, or else those that are spelt as it says. */
function occurrences(inquiry: Inquiry, spelling: string): ColumnReference[] {
  const { outline, pointed } = inquiry;
  const wanted = spelling.toLowerCase();
  const isMeant = (reference: ColumnReference): boolean => {
    const { qualifier, name } = reference;
    return pointed === undefined
      ? (qualifier ? `${qualifier}.${name}` : name) === wanted
      : contains(reference, pointed);
  };
  const found = outline.find('column').filter(isMeant);
  // The column that SET assigns, or that an index or a constraint names, is no expression of the tree.
  const bare = (): ColumnReference[] =>
    inquiry
      .where((index) => nameOf(outline.token(index)) === wanted)
      .map((index): ColumnReference => ({ kind: 'column', qualifier: '', name: wanted, ...single(index) }))
      .filter(isMeant);
  return (found.length > 0 ? found : bare()).slice(0, MAX_OCCURRENCES);
}

export function unknownQualifier(inquiry: Inquiry, index: number): Finding {
  const qualifier = nameOf(inquiry.outline.token(index));
  const relations = visibleAt(inquiry, index);
  const aliases = relations.map(({ alias }) => alias).filter((alias) => alias !== '');
  const renamed = relations.find(({ source, alias }) => source.table === qualifier && alias !== qualifier);
  const column = inquiry.outline.token(index + 2).text;
  const isTable = inquiry.schema.tables.some(({ name }) => name.toLowerCase() === qualifier);
  let explanation = `Nothing in \`FROM\` is called ${inquiry.show(index)}.`;
  const around = inquiry.outline.around(index).flatMap((node) => (node.kind === 'core' ? sourcesOf(node) : []));
  if (aliases.includes(qualifier) || around.some(({ alias }) => alias === qualifier)) {
    explanation = `${inquiry.show(index)} is in the query, but cannot be seen from this part of it.`;
  } else if (renamed) {
    explanation = `This query calls ${shown(qualifier)} by the alias ${shown(renamed.alias)}, which hides its own name. Write ${shown(`${renamed.alias}.${column}`)}.`;
  } else if (isTable) explanation += ' To use its columns, bring it in with `JOIN`.';
  else explanation += didYouMean(nearest(qualifier, aliases).slice(0, 1)) || choices('Here you can use', aliases);
  return { cause: 'unknown-qualifier', mark: single(index), explanation };
}

/** The parts of a node that are often text: what is compared with, listed, or given by a CASE. */
function valuesIn(outline: Outline, node: Node): (Expression | undefined)[] {
  if (node.kind === 'case') return [...node.branches.map(({ then }) => then), node.otherwise];
  if (node.kind === 'assignment') return [node.value];
  if (node.kind === 'binary') return COMPARISONS.has(node.operator) || /LIKE$/.test(node.operator) ? [node.right] : [];
  if (node.kind !== 'group') return [];
  const holder = outline.parentOf(node);
  const isList = holder?.kind === 'binary' && ['IN', 'NOT IN'].includes(holder.operator) && holder.right === node;
  return isList || (holder?.kind === 'clause' && holder.name === 'VALUES') ? node.items : [];
}

export const standsForValue = (outline: Outline, start: number): boolean =>
  outline
    .around(start)
    .some((node) => valuesIn(outline, node).some((value) => value && ungrouped(value).start === start));

/** What to say of a name that stands where a value often does. */
function asText({ outline }: Inquiry, { start, qualifier }: ColumnReference): string {
  const token = outline.token(start);
  if (qualifier || !standsForValue(outline, start)) return '';
  const lead = token.text.startsWith('"') ? 'Double quotes mark a name, so if' : 'If';
  return ` ${lead} you mean the text, put it in single quotes: ${shown(quoteText(unquoted(token)))}.`;
}

function whereItLives(inquiry: Inquiry, { qualifier, name, start }: ColumnReference, relations: Relation[]): string {
  const others = relations.filter((relation) => hasColumn(relation, name) && relation.alias !== qualifier);
  // A column of the outer query would compare with itself and match every row, so a DELETE would remove them all.
  const [core] = coresAt(inquiry, start);
  const beside = core ? inquiry.resolver.relationsOf(core).map(({ alias }) => alias) : [];
  const near = others.filter(({ alias }) => beside.includes(alias));
  if (qualifier && near.length > 0) return didYouMean(near.map(({ alias }) => `${alias}.${name}`));
  const homes = inquiry.schema.tables.filter(({ columns }) => columns.some((own) => own.name.toLowerCase() === name));
  if (homes.length === 0 || others.length > 0) return '';
  const isNamed = inquiry.outline
    .find('source')
    .some(({ table }) => homes.some((home) => home.name.toLowerCase() === table));
  if (isNamed && relations.some(({ stored }) => !stored)) {
    return ' A subquery, CTE or view passes on only the columns in its own select list.';
  }
  const tables = listed(homes.slice(0, 4).map((home) => shown(home.name)));
  return ` There is one in ${tables}, which this \`FROM\` does not include.`;
}

function describeUnknown(inquiry: Inquiry, reference: ColumnReference): string | undefined {
  const { outline } = inquiry;
  const { qualifier, name, start, end } = reference;
  const visible = visibleAt(inquiry, start);
  const relations = qualifier ? inquiry.resolver.meaningOf(reference).owners.slice(0, 1) : visible;
  const columns = [...new Set(relations.flatMap((relation) => relation.columns.map((column) => column.name)))].filter(
    Boolean,
  );
  const typed = shown(unquoted(outline.token(end - 1)));
  const text = asText(inquiry, reference);
  const [core] = coresAt(inquiry, start);
  if (!core) return `There is no column ${typed} here.`;
  if (columns.includes(name)) {
    const isRespelt = outline.token(end - 1).kind === 'quoted' && outline.dialect === 'postgres';
    return isRespelt ? `In double quotes, the case of a name matters.${didYouMean([name])}` : undefined;
  }
  const isAlias = !qualifier && selectItems(core).some((item) => item.alias === name && !contains(item, start));
  if (isAlias && inquiry.clauseAt(start) !== 'ORDER BY') {
    return `${typed} is an alias made in this select list, and cannot be used here. Repeat its expression instead.`;
  }
  const cte = cteNamed(outline, name, reference);
  if (cte && !qualifier && cte.end <= start) {
    const items = selectItems(cte.body.cores[0]);
    const column = (items.length === 1 && !cte.columnNames && items[0]?.alias) || '…';
    const subquery = `(SELECT ${/^\w+$/.test(column) ? column : '…'} FROM ${outline.token(start).text})`;
    return `${typed} is a CTE, so it is a table and not a value. To get a value from it, use a subquery: ${code(subquery.replaceAll('`', ''))}.`;
  }
  if (relations.length === 0) {
    return `${typed} is read as a column, but there is no \`FROM\` to say which table it is in.${text}`;
  }
  const places = [...new Set(relations.map(({ source, alias }) => source.table || alias))].filter(
    (place) => place !== '',
  );
  const within = places.length > 0 && places.length < 5 ? `in ${listed(places.map(shown), 'or')}` : 'here';
  const misspelt = didYouMean(nearest(name, [...columns, ...(qualifier ? [] : KEYWORDS)]).slice(0, 1));
  const advice =
    whereItLives(inquiry, reference, visible) ||
    misspelt + text ||
    didYouMean(relatives(name, columns)) ||
    choices('You can choose from', columns);
  return `There is no column ${typed} ${within}.${advice}`;
}

export function unknownColumn(inquiry: Inquiry, spelling: string): Finding | undefined {
  const found = occurrences(inquiry, spelling);
  const isUnknown = (one: ColumnReference): boolean => {
    const { owners, item } = inquiry.resolver.meaningOf(one);
    return !item && !owners.some((owner) => hasColumn(owner, one.name));
  };
  const reference = found.find(isUnknown) ?? found[0];
  if (!reference) return undefined;
  const { start, end, qualifier, name } = reference;
  if (qualifier && inquiry.resolver.meaningOf(reference).owners.length === 0) return unknownQualifier(inquiry, start);
  return (
    foreignWording(inquiry, end - 1, DATE_UNIT.test(name) ? 2 : 0) ?? {
      cause: 'unknown-column',
      mark: single(end - 1),
      explanation: describeUnknown(inquiry, reference),
    }
  );
}

export function ambiguousColumn(inquiry: Inquiry, spelling: string): Finding | undefined {
  for (const reference of occurrences(inquiry, spelling)) {
    const { owners } = inquiry.resolver.meaningOf(reference);
    if (owners.length < 2) continue;
    const aliases = new Set(owners.map(({ alias }) => alias));
    if (aliases.size < owners.length || aliases.has(''))
      return { cause: 'same-alias', mark: reference, explanation: NEEDS_ALIASES };
    const options = [...aliases].slice(0, 5).map((alias) => shown(`${alias}.${reference.name}`));
    return {
      cause: 'ambiguous-column',
      mark: reference,
      explanation: `More than one table here has a column ${shown(reference.name)}. Say which you mean: ${listed(options, 'or')}.`,
    };
  }
  return spelling.split('.').length > 2 ? { cause: 'same-alias', explanation: NEEDS_ALIASES } : undefined;
}

export const NEEDS_ALIASES =
  'The tables in `FROM` cannot be told apart. Give each an alias of its own, as in `t AS a JOIN t AS b`, and put it before each column.';
