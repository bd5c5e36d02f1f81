import { insertAt, replace, single, type Span } from '../../../../sql/outline.ts';
import { sourcesOf } from '../../../../sql/queries.ts';
import { quoteText } from '../../../../sql/quote.ts';
import { hasColumn } from '../../../../sql/resolver.ts';
import { nameOf, unquoted } from '../../../../sql/tokens/tokens.ts';
import type { Table } from '../../../../core/schema.ts';
import type { Core, Source } from '../../../../sql/tree/nodes.ts';
import { standsForValue, visibleAt } from '../../../explain/columns.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import { nearest, relatives, withinOneSlip } from '../../../explain/nearest.ts';
import { NOT_MARKED_AS_TEXT, type Repair } from '../../../explain/repairs.ts';
import { coreAt, nodeAt, remove, repair, span, spelt, type Remedies } from './remedy.ts';

export const misspelt = (what: string): string => `This looks like a misspelt ${what}.`;

export const tablesIn = ({ outline, schema }: Inquiry): string[] =>
  [...outline.find('cte'), ...schema.tables, ...schema.views].map(({ name }) => name).filter(Boolean);

/** How unlikely it is that a name was meant for each of some others. Below 2, it is a misspelling. */
export function doubtsOf(typed: string, names: string[]): { name: string; doubt: number }[] {
  const plain = typed.replace(/^[$@:]/, '').replaceAll(/[ _-]/g, '');
  const isSame = (name: string): boolean =>
    [plain, plain.replace(/y$/, 'ies')].includes(name.toLowerCase().replace(/^.*\./, '').replaceAll(/[ _]/g, ''));
  const near = [...new Set([...names.filter(isSame), ...nearest(typed, names), ...withinOneSlip(typed, names)])];
  const related = [
    ...relatives(typed, names),
    ...names.filter((name) => typed.length > 1 && (name.startsWith(typed) || typed.startsWith(name))),
  ];
  return [...new Set(names)].map((name) => {
    const rank = near.indexOf(name);
    return {
      name,
      doubt: rank >= 0 ? 1 + Math.min(rank, 4) / 10 + (typed.length < 3 ? 0.8 : 0) : related.includes(name) ? 2 : 4,
    };
  });
}

/** How a table may be joined to those of a core: by a foreign key, or else by a column that both have. */
function linksTo({ resolver, outline }: Inquiry, core: Core, table: Table, alias: string, source?: Source): string[] {
  const others = resolver.relationsOf(core).filter((other) => !source || other.source.start < source.start);
  return others.flatMap(({ stored, source: { aliasAt } }) => {
    if (!stored || aliasAt === undefined) return [];
    const equal = (own: string[], theirs: string[]): string =>
      own
        .map(
          (column, at) => `${alias}.${spelt(column)} = ${outline.token(aliasAt).text}.${spelt(theirs[at] ?? column)}`,
        )
        .join(' AND ');
    const keys = [
      ...table.foreignKeys.filter((key) => key.table === stored.name).map((key) => equal(key.columns, key.references)),
      ...stored.foreignKeys.filter((key) => key.table === table.name).map((key) => equal(key.references, key.columns)),
    ];
    const isKeyless = table.foreignKeys.length + stored.foreignKeys.length === 0;
    const shared = table.columns.filter(
      ({ name }) => isKeyless && stored.columns.some((column) => column.name === name),
    );
    return keys.length > 0 ? keys : shared.map(({ name }) => equal([name], [name]));
  });
}

export function joinConditions(inquiry: Inquiry, core: Core, source: Source): string[] {
  const { stored } = inquiry.resolver.relationOf(source);
  return stored ? linksTo(inquiry, core, stored, inquiry.outline.token(source.aliasAt ?? -1).text, source) : [];
}

/** Brings a table into a core. If the reader has written how it is linked, that stays where it is. */
export function bringingIn(
  inquiry: Inquiry,
  core: Core,
  name: string,
  alias: string,
  says: string,
  doubt: number,
): Repair[] {
  const { outline, schema } = inquiry;
  const item = alias.toLowerCase() === name.toLowerCase() ? alias : `${spelt(name)} ${alias}`;
  if (!core.from) return core.select ? [repair(says, doubt, insertAt(core.select.end, `FROM ${item}`))] : [];
  if (core.target) return [];
  const isLinked = outline
    .own('binary', core)
    .some(
      ({ left, right }) =>
        left.kind === 'column' &&
        right.kind === 'column' &&
        [left.qualifier, right.qualifier].includes(alias.toLowerCase()),
    );
  const table = schema.tables.find((one) => one.name === name);
  const { end } = core.from;
  if (isLinked || !table) return [repair(says, doubt, insertAt(end, `, ${item}`))];
  return linksTo(inquiry, core, table, alias).map((link) =>
    repair(says, doubt + 0.3, insertAt(end, `JOIN ${item} ON ${link}`)),
  );
}

/** A core with no FROM. Its table may be there, read as an alias or as a column. */
export function missingFrom(inquiry: Inquiry, core: Core, names: string[]): Repair[] {
  const { outline } = inquiry;
  const last = (core.select?.end ?? 0) - 1;
  const isTable = tablesIn(inquiry).some((name) => name.toLowerCase() === nameOf(outline.token(last)));
  const keyword = 'A keyword is missing before the table.';
  if (isTable && last === core.start + 1)
    return [
      repair(
        'This is the name of a table. The query does not say which of its columns to return.',
        1.5,
        insertAt(last, '* FROM'),
      ),
    ];
  if (isTable)
    return [
      repair(keyword, 0.8, outline.key(last - 1) === ',' ? replace(single(last - 1), 'FROM') : insertAt(last, 'FROM')),
    ];
  return names.flatMap((name) =>
    bringingIn(inquiry, core, name, spelt(name), 'The query does not say which table to read.', 1.8),
  );
}

function unknownQualifier(inquiry: Inquiry, at: number, fact: string): Repair[] {
  const { outline, schema } = inquiry;
  const { text } = outline.token(at);
  const qualifier = nameOf(outline.token(at));
  const core = coreAt(outline, at);
  if (!core) return [];
  const uses = [
    ...outline.find('column', core),
    ...outline.find('star', core),
    ...outline.find('column', nodeAt(outline, 'query', at)?.orderBy ?? span(0, 0)),
  ].filter(
    (use) =>
      use.qualifier === qualifier && (use.kind === 'star' || inquiry.resolver.meaningOf(use).owners.length === 0),
  );
  const places = [...new Set([at, ...uses.map(({ end }) => end - 3)])];
  const columns = uses.flatMap((use) => (use.kind === 'column' ? use.name : []));
  const repairs = visibleAt(inquiry, at).flatMap((relation): Repair[] => {
    const { aliasAt, hasAlias, table, item } = relation.source;
    const fits = !relation.isComplete || columns.every((column) => hasColumn(relation, column));
    const isUsed = outline.find('column').some((column) => column.qualifier === relation.alias);
    const isLike =
      table.startsWith(qualifier[0] ?? '') ||
      withinOneSlip(qualifier, [relation.alias]).length > 0 ||
      nearest(qualifier, [relation.alias]).length > 0;
    const doubt = (table === qualifier ? 0.8 : isLike ? 1.2 : 2) + (fits ? 0 : 2);
    const named = `The query uses ${shown(text)} as the name of a table. No table here has that alias.`;
    const defined = hasAlias && aliasAt ? replace(single(aliasAt), text) : insertAt(item.end, text);
    return [
      ...(aliasAt === undefined || relation.alias === qualifier
        ? []
        : [
            repair(
              table === qualifier ? 'This table has an alias in this query. The alias hides its own name.' : fact,
              doubt + places.length / 10,
              ...places.map((place) => replace(single(place), outline.token(aliasAt).text)),
            ),
          ]),
      ...(isUsed || table === qualifier ? [] : [repair(named, doubt + 0.1, defined)]),
      ...(relation.source.query && hasColumn(relation, nameOf(outline.token(at + 2)))
        ? [repair(fact, 1.6, remove(span(at, at + 2)))]
        : []),
    ];
  });
  const absent = `The query uses columns of ${shown(text)} but does not read any table by that name.`;
  for (const name of tablesIn(inquiry)) {
    const table = schema.tables.find((one) => one.name === name);
    const fits = table && columns.every((column) => table.columns.some((own) => own.name.toLowerCase() === column));
    const isRead = sourcesOf(core).some((source) => source.table === name.toLowerCase());
    if (name.toLowerCase() === qualifier && !isRead)
      repairs.push(...bringingIn(inquiry, core, name, text, absent, 1.1));
    else if (fits && !isRead && name.toLowerCase().startsWith(qualifier[0] ?? ''))
      repairs.push(...bringingIn(inquiry, core, name, text, absent, 2));
  }
  if (core.actions?.length && nearest(qualifier, ['excluded']).length > 0)
    repairs.push(repair(`${fact} ${misspelt('word')}`, 0.8, replace(single(at), 'excluded')));
  if (
    visibleAt(inquiry, at).some(
      (relation) => relation.alias === nameOf(outline.token(at + 2)) && hasColumn(relation, qualifier),
    )
  ) {
    repairs.push(
      repair(
        'The table comes before the dot and its column comes after.',
        0.8,
        replace(span(at, at + 3), `${outline.token(at + 2).text}.${text}`),
      ),
    );
  }
  const holder = outline.around(at).find((node): node is Source => node.kind === 'source' && !!node.query);
  const isEarlier = ({ alias, start }: Source): boolean => alias === qualifier && start < (holder?.start ?? 0);
  const outer = holder && coreAt(outline, holder.start);
  if (outer && outline.dialect === 'postgres' && sourcesOf(outer).some(isEarlier)) {
    const says = `This subquery uses ${shown(text)}. It can see the tables before it only if a keyword says so.`;
    repairs.push(repair(says, 0.7, insertAt(holder.item.start, 'LATERAL')));
  }
  const whole: Span = span(at, at + 3);
  if (standsForValue(outline, at))
    repairs.push(repair(NOT_MARKED_AS_TEXT, 2.8, replace(whole, quoteText(outline.text(whole)))));
  return repairs;
}

export const TABLE_REMEDIES = {
  'unknown-qualifier': (inquiry, { mark, fact }) => unknownQualifier(inquiry, mark.start, fact),
  'unknown-table'(inquiry, { mark, fact }) {
    const { outline } = inquiry;
    const token = outline.token(mark.start);
    const typed = unquoted(token).toLowerCase();
    const place = outline.key(mark.start - 1) === '.' ? span(mark.start - 2, mark.end) : mark;
    const repairs = doubtsOf(typed, tablesIn(inquiry)).map(({ name, doubt }) =>
      repair(
        doubt < 2 ? `${fact} ${misspelt('table')}` : `${fact} The query must read a table that exists.`,
        doubt,
        replace(place, spelt(name, token.text)),
      ),
    );
    // A CTE that nothing reads may be the one that is misspelt.
    const unread = outline
      .find('cte')
      .filter(({ name }) => !outline.find('source').some(({ table }) => table === name));
    const misnamed = unread.filter(({ name }) => nearest(typed, [name]).length > 0);
    const isRecursive = outline
      .find('cte')
      .some((cte) => cte.name === typed && cte.start < mark.start && mark.start < cte.end);
    const next = outline.token(mark.end);
    const isAlias =
      outline.key(mark.start - 1) === ',' && outline.find('column').some(({ qualifier }) => qualifier === typed);
    const withAt = outline.tokens.findLastIndex(({ key }, index) => key === 'WITH' && index < mark.start);
    return [
      ...repairs,
      ...(tablesIn(inquiry).includes(nameOf(next))
        ? [
            repair(
              'The name of a table comes before its alias.',
              1.2,
              replace(span(mark.start, mark.end + 1), `${next.text} ${token.text}`),
            ),
          ]
        : []),
      ...(isAlias ? [repair('This comma cuts a table off from its alias.', 1, remove(single(mark.start - 1)))] : []),
      ...misnamed.map(({ start }) =>
        repair(
          `The query reads ${shown(token.text)} later. This CTE is spelt differently.`,
          1.1,
          replace(single(start), token.text),
        ),
      ),
      ...(isRecursive
        ? [repair('A CTE can read itself only if a keyword says so.', 0.8, insertAt(withAt + 1, 'RECURSIVE'))]
        : []),
    ];
  },
  'no-from'(inquiry, { mark }) {
    const core =
      inquiry.outline.cores.find(({ from, select }) => select && !from) ?? coreAt(inquiry.outline, mark.start);
    return core ? missingFrom(inquiry, core, tablesIn(inquiry)) : [];
  },
  'same-alias'({ outline }) {
    const says = 'Two tables of this query have the same name. They cannot be told apart.';
    return outline.cores.flatMap((core) =>
      sourcesOf(core).flatMap((source, index, all) => {
        const twin = all.slice(0, index).find(({ alias }) => alias === source.alias);
        if (!twin || source.aliasAt === undefined) return [];
        const unknown = outline
          .find('column', core)
          .map(({ qualifier }) => qualifier)
          .filter((name) => name && !all.some(({ alias }) => alias === name));
        return [...new Set([...unknown, `${source.alias}2`])].flatMap((alias, rank) =>
          [source, twin].map(({ hasAlias, aliasAt = 0, item }, which) =>
            repair(
              says,
              (unknown.includes(alias) ? 1 : 3) + (rank + which) / 10,
              hasAlias ? replace(single(aliasAt), alias) : insertAt(item.end, alias),
            ),
          ),
        );
      }),
    );
  },
  'using-column'(inquiry) {
    const { outline, resolver, message } = inquiry;
    return outline.cores.flatMap((core) =>
      sourcesOf(core).flatMap((source) => {
        const name = source.using?.names.find((one) => message.includes(one));
        if (!source.using || !name) return [];
        const says = `\`USING\` needs a column that both tables have. They do not both have ${shown(name)}.`;
        const at = source.using.start + 2 * source.using.names.indexOf(name);
        const whole = span(source.using.start - 2, source.using.end + 1);
        return [
          ...nearest(
            name,
            resolver.relationOf(source).columns.map((column) => column.name),
          ).map((column) => repair(says, 1, replace(single(at), column))),
          ...joinConditions(inquiry, core, source).map((link) => repair(says, 2, replace(whole, `ON ${link}`))),
        ];
      }),
    );
  },
} satisfies Remedies;
