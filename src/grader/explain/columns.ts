import { code, listed } from '../../model/words.ts';
import { ownersOf, type Relation } from '../../sql/bare-columns.ts';
import { queriesOf, selectItems } from '../../sql/clauses.ts';
import { columnReferences, type ColumnReference } from '../../sql/expressions.ts';
import { COMPARISONS } from '../../sql/keywords.ts';
import { contains, single } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import { nameOf, unquoted } from '../../sql/tokens.ts';
import { foreignWording } from './dialects.ts';
import { shown, type Finding, type Inquiry } from './inquiry.ts';
import { nearest, relatives } from './nearest.ts';
import { clauseAt, coresAround, openerBefore, relationsIn } from './scope.ts';

const MAX_OCCURRENCES = 20;
const MAX_LISTED = 12;
const KEYWORDS = ['DISTINCT', 'NULL', 'TRUE', 'FALSE', 'CURRENT_DATE', 'CURRENT_TIMESTAMP'];
const DATE_UNIT = /^(year|quarter|month|week|day|hour|minute|second|yy|mm|dd)$/;

export const didYouMean = (names: string[]): string =>
  names.length > 0 ? ` Did you mean ${listed(names.slice(0, 3).map(shown), 'or')}?` : '';

export const choices = (lead: string, names: string[]): string =>
  names.length > 0 && names.length <= MAX_LISTED ? ` ${lead} ${listed(names.map(shown))}.` : '';

const visibleAt = (inquiry: Inquiry, index: number): Relation[] =>
  coresAround(inquiry.outline, index).flatMap((core) => relationsIn(inquiry, core));

/** The reference that the engine points at, or else those that are spelt as it says. */
function occurrences({ outline, pointed }: Inquiry, spelling: string): ColumnReference[] {
  const wanted = spelling.toLowerCase();
  const cteNames = queriesOf(outline).flatMap(({ ctes }) => ctes.map(({ definition }) => definition.start));
  return columnReferences(outline, outline.all())
    .filter((reference) => {
      const { qualifier, name, start } = reference;
      if (pointed !== undefined) return contains(reference, pointed);
      const isTable = cteNames.includes(start) || ['FROM', 'JOIN', 'INTO', 'UPDATE'].includes(outline.key(start - 1));
      return !isTable && (qualifier ? `${qualifier}.${name}` : name) === wanted;
    })
    .slice(0, MAX_OCCURRENCES);
}

export function unknownQualifier(inquiry: Inquiry, index: number): Finding {
  const qualifier = nameOf(inquiry.outline.token(index));
  const relations = visibleAt(inquiry, index);
  const aliases = relations.map(({ alias }) => alias).filter((alias) => alias !== '');
  const renamed = relations.find(({ table, alias }) => table === qualifier && alias !== qualifier);
  const column = inquiry.outline.token(index + 2).text;
  const isTable = inquiry.schema.tables.some(({ name }) => name.toLowerCase() === qualifier);
  let explanation = `Nothing in \`FROM\` is called ${inquiry.show(index)}.`;
  if (aliases.includes(qualifier)) {
    explanation = `${inquiry.show(index)} is in the query, but cannot be seen from this part of it.`;
  } else if (renamed) {
    explanation = `This query calls ${shown(qualifier)} by the alias ${shown(renamed.alias)}, which hides its own name. Write ${shown(`${renamed.alias}.${column}`)}.`;
  } else if (isTable) explanation += ' To use its columns, bring it in with `JOIN`.';
  else explanation += didYouMean(nearest(qualifier, aliases).slice(0, 1)) || choices('Here you can use', aliases);
  return { mark: single(index), explanation };
}

/** What to say of a name that stands where a value often does. */
function asText({ outline }: Inquiry, { start, qualifier }: ColumnReference): string {
  const token = outline.token(start);
  const before = outline.key(start - 1);
  const inList =
    ['(', ','].includes(before) && ['IN', 'VALUES'].includes(outline.key(openerBefore(outline, start) - 1));
  if (qualifier || !(COMPARISONS.has(before) || inList || ['LIKE', 'THEN', 'ELSE'].includes(before))) return '';
  const lead = token.text.startsWith('"') ? 'Double quotes mark a name, so if' : 'If';
  return ` ${lead} you mean the text, put it in single quotes: ${shown(quoteText(unquoted(token)))}.`;
}

function whereItLives(inquiry: Inquiry, { qualifier, name, start }: ColumnReference, relations: Relation[]): string {
  const others = ownersOf(relations, { qualifier: '', name }).filter(({ alias }) => alias !== qualifier);
  // A column of the outer query would compare with itself and match every row, which in a DELETE is a disaster.
  const [core] = coresAround(inquiry.outline, start);
  const beside = core ? relationsIn(inquiry, core).map(({ alias }) => alias) : [];
  const near = others.filter(({ alias }) => beside.includes(alias));
  if (qualifier && near.length > 0) return didYouMean(near.map(({ alias }) => `${alias}.${name}`));
  const homes = inquiry.schema.tables.filter(({ columns }) => columns.some((own) => own.name.toLowerCase() === name));
  if (homes.length === 0 || others.length > 0) return '';
  const isNamed = inquiry.outline.tokens.some((token) => homes.some((home) => home.name === nameOf(token)));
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
  const relations = qualifier ? ownersOf(visible, reference).slice(0, 1) : visible;
  const columns = [...new Set(relations.flatMap((relation) => relation.columns))];
  const typed = shown(unquoted(outline.token(end - 1)));
  const text = asText(inquiry, reference);
  const [core] = coresAround(outline, start);
  const clause = clauseAt(outline, start);
  if (columns.includes(name)) {
    const isRespelt = outline.token(end - 1).kind === 'quoted' && outline.dialect === 'postgres';
    return isRespelt ? `In double quotes, the case of a name matters.${didYouMean([name])}` : undefined;
  }
  const isAlias =
    core && !qualifier && selectItems(outline, core).some((item) => item.alias === name && !contains(item, start));
  if (isAlias && clause !== 'ORDER BY') {
    return `${typed} is an alias made in this select list, and cannot be used here. Repeat its expression instead.`;
  }
  const cte = queriesOf(outline)
    .flatMap((query) => (contains(query, start) ? query.ctes : []))
    .find((one) => one.name === name && one.definition.end <= start);
  if (cte && !qualifier) {
    const body = queriesOf(outline).find((query) => query.start === cte.body.start)?.cores[0];
    const items = body ? selectItems(outline, body) : [];
    const hasColumnList = outline.key(cte.definition.start + 1) === '(';
    const column = (items.length === 1 && !hasColumnList && items[0]?.alias) || '…';
    const subquery = `(SELECT ${/^\w+$/.test(column) ? column : '…'} FROM ${outline.token(start).text})`;
    return `${typed} is a CTE, so it is a table and not a value. To get a value from it, use a subquery: ${code(subquery.replaceAll('`', ''))}.`;
  }
  if (relations.length === 0) {
    return `${typed} is read as a column, but there is no \`FROM\` to say which table it is in.${text}`;
  }
  const places = [...new Set(relations.map(({ table, alias }) => table || alias))].filter((place) => place !== '');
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
  const reference = found.find((one) => ownersOf(visibleAt(inquiry, one.start), one).length === 0) ?? found[0];
  if (!reference) return undefined;
  const { start, end, qualifier, name } = reference;
  if (qualifier && ownersOf(visibleAt(inquiry, start), reference).length === 0) return unknownQualifier(inquiry, start);
  return (
    foreignWording(inquiry, end - 1, DATE_UNIT.test(name) ? 2 : 0) ?? {
      mark: single(end - 1),
      explanation: describeUnknown(inquiry, reference),
    }
  );
}

export function ambiguousColumn(inquiry: Inquiry, spelling: string): Finding | undefined {
  for (const reference of occurrences(inquiry, spelling)) {
    const owners = coresAround(inquiry.outline, reference.start)
      .map((core) => ownersOf(relationsIn(inquiry, core), reference))
      .find((some) => some.length > 0);
    if (!owners || owners.length < 2) continue;
    const aliases = new Set(owners.map(({ alias }) => alias));
    if (aliases.size < owners.length || aliases.has('')) return { mark: reference, explanation: NEEDS_ALIASES };
    const options = [...aliases].slice(0, 5).map((alias) => shown(`${alias}.${reference.name}`));
    return {
      mark: reference,
      explanation: `More than one table here has a column ${shown(reference.name)}. Say which you mean: ${listed(options, 'or')}.`,
    };
  }
  return spelling.split('.').length > 2 ? { explanation: NEEDS_ALIASES } : undefined;
}

export const NEEDS_ALIASES =
  'The tables in `FROM` cannot be told apart. Give each an alias of its own, as in `t AS a JOIN t AS b`, and put it before each column.';
