import { storedColumns } from '../../../../core/schema.ts';
import { counted } from '../../../../core/words.ts';
import { insertAt, replace, single, type Outline, type Span } from '../../../../sql/outline.ts';
import { outputName, selectItems } from '../../../../sql/queries.ts';
import type { Call, Core, SelectItem } from '../../../../sql/tree/nodes.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import { COMMA_IN_CONDITION, type Repair } from '../../../explain/repairs.ts';
import { width } from '../../../explain/shapes.ts';
import { LIST_OPERATORS } from '../../../pitfalls/patterns.ts';
import { unwrapped } from './parentheses.ts';
import { coreAt, nodeAt, repair, span, spelt, withoutItem, type Remedies } from './remedy.ts';
import { doubtsOf } from './tables.ts';

/** `a = (1, 2)`, or `a = (SELECT …)` with many rows. */
export function listAfterEquals(outline: Outline, list: Span, says: string): Repair[] {
  const operator = LIST_OPERATORS[outline.key(list.start - 1)];
  return operator ? [repair(says, 1, replace(single(list.start - 1), operator))] : [];
}

/** An item whose alias is a column that has lost its comma. */
export const lostComma = ({ end }: SelectItem, effect: string): Repair => ({
  ...repair(`These two are read as one column and its alias. ${effect}`, 1, insertAt(end - 1, ',')),
  mistake: 'missing-comma',
});

const lostCommas = (outline: Outline, core: Core): Repair[] =>
  selectItems(core)
    .filter(({ alias, end }) => alias && outline.key(end - 2) !== 'AS')
    .map((item) => lostComma(item, 'The query then has one column fewer than it needs.'));

function evened({ outline, resolver }: Inquiry, narrow: Core, wide: Core): Repair[] {
  const [few, many] = [selectItems(narrow), selectItems(wide)];
  const says = `Combined queries must return the same number of columns. One returns ${few.length} and the other ${many.length}.`;
  const own = resolver.relationsOf(narrow).flatMap(({ columns }) => columns.map(({ name }) => name));
  const unmatched = many.filter((item) => !few.some((other) => outputName(other) === outputName(item)));
  return [
    ...lostCommas(outline, narrow),
    ...unmatched.flatMap((item) => {
      const name = outputName(item);
      const text = own.includes(name) ? spelt(name) : 'NULL';
      const next = few[many.indexOf(item)];
      const added = next ? insertAt(next.start, `${text},`) : insertAt(narrow.select?.end ?? narrow.end, `, ${text}`);
      return [
        repair(says, (text === 'NULL' ? 2.4 : 1.5) + (next ? 0.1 : 0), added),
        repair(says, next ? 2.7 : 2.6, withoutItem(many, item)),
      ];
    }),
  ];
}

function valueCount({ outline, resolver }: Inquiry): Repair[] {
  const { target, inner } = outline.cores.find(({ verb }) => verb === 'INSERT') ?? {};
  const table = target && resolver.relationOf(target).stored;
  const [source] = inner?.cores ?? [];
  if (!target || !table || !source) return [];
  const rows = (source.values?.items ?? []).flatMap((row) => (row.kind === 'group' ? [row.items] : []));
  const given = rows[0]?.length ?? width(source) ?? 0;
  const all = storedColumns(table).map(({ name }) => name);
  const named = target.columnNames ?? all;
  const says = `Each new row has ${counted(given, 'value')} but there ${named.length === 1 ? 'is' : 'are'} ${counted(named.length, 'column')} to fill.`;
  if (!target.columnNames) {
    const lists = [all.filter((name) => name !== table.generatedKey), all].filter((list) => list.length >= given);
    const listed = `${says} Nothing says which columns the values are for.`;
    return lists.map((list, rank) =>
      repair(
        listed,
        (list.length === given ? 1.2 : 3) + rank / 10,
        insertAt(
          target.end,
          `(${list
            .slice(0, given)
            .map((name) => spelt(name))
            .join(', ')})`,
        ),
      ),
    );
  }
  const places = outline.listed(outline.partner(target.end - 1));
  if (named.length > given) {
    return [
      ...lostCommas(outline, source),
      ...places.map((place, at) =>
        repair(says, named[at] === table.generatedKey ? 1.5 : 3.5 - at / 100, withoutItem(places, place)),
      ),
    ];
  }
  const unnamed = named.length < given ? all.filter((name) => !named.includes(name.toLowerCase())) : [];
  return unnamed.flatMap((name) => [
    repair(says, 3, insertAt(target.end - 1, `, ${spelt(name)}`)),
    ...places.map(({ start }) => repair(says, 3.2, insertAt(start, `${spelt(name)},`))),
  ]);
}

export const SHAPE_REMEDIES = {
  'unequal-widths': (inquiry) =>
    inquiry.outline.queries.flatMap(({ cores }) =>
      cores.flatMap((core, index) => {
        const last = cores[index - 1];
        const [before, after] = [width(last), width(core)];
        if (!last || !before || !after || before === after) return [];
        return before < after ? evened(inquiry, last, core) : evened(inquiry, core, last);
      }),
    ),
  'wide-subquery'({ outline, resolver }, { mark }) {
    const core = coreAt(outline, mark.start);
    if (!core?.select) return [];
    const { select } = core;
    const says = 'This subquery returns several columns. In this place it can return only one.';
    const subquery = nodeAt(outline, 'subquery', mark.start);
    const holder = subquery && outline.parentOf(subquery);
    const compared =
      holder?.kind === 'binary' && holder.left.kind === 'column' ? resolver.originOf(holder.left) : undefined;
    if (width(core)) {
      return select.items.map((item) =>
        repair(says, outputName(item) === compared?.column ? 1.5 : 2, replace(select, outline.text(item))),
      );
    }
    return resolver.relationsOf(core).flatMap(({ columns, stored }) =>
      columns.map(({ name }) => {
        const isKey = stored?.foreignKeys.some(
          (key) => key.table === compared?.table.name && key.columns.includes(name),
        );
        return repair(says, isKey ? 1.2 : name === compared?.column ? 1.5 : 2.2, replace(select, spelt(name)));
      }),
    );
  },
  'row-for-value'({ outline }, { mark, fact }) {
    const group = nodeAt(outline, 'group', mark.start);
    if (group?.items.every(({ kind }) => kind === 'binary')) {
      const commas = group.items.slice(0, -1).map(({ end }) => single(end));
      return ['AND', 'OR'].map((word, rank) =>
        repair(COMMA_IN_CONDITION, 1 + rank / 5, ...commas.map((comma) => replace(comma, word))),
      );
    }
    const isListItem = ['item', 'term', 'clause'].includes(outline.around(mark.start)[1]?.kind ?? '');
    return isListItem
      ? [unwrapped(outline, mark.start, fact)]
      : listAfterEquals(outline, mark, 'This operator compares with one value. Here it is given a list.');
  },
  'value-count': valueCount,
  'compound-order'({ outline }, { mark }) {
    const term = nodeAt(outline, 'term', mark.start)?.expression;
    const [first] = nodeAt(outline, 'query', mark.start)?.cores ?? [];
    if (!term) return [];
    const says =
      'When queries are combined they can be sorted only by the columns of the result. This is not one of them.';
    const names = selectItems(first).map((item, index) => outputName(item) || String(index + 1));
    const typed = term.kind === 'column' ? term.name : '';
    return doubtsOf(typed, names).map(({ name, doubt }) =>
      repair(says, doubt, replace(term, /^\d/.test(name) ? name : spelt(name))),
    );
  },
  'no-such-position'({ outline }) {
    return outline.queries.flatMap(({ cores, orderBy }) => {
      const count = width(cores[0]) ?? 1;
      const terms = [
        ...(orderBy?.items.map(({ expression }) => expression) ?? []),
        ...cores.flatMap(({ groupBy }) => groupBy?.items ?? []),
      ];
      const wrong = terms.filter(
        (term) => /^\d+$/.test(outline.text(term)) && !(+outline.text(term) >= 1 && +outline.text(term) <= count),
      );
      const says = 'A number here is a position in the select list. There is no column at this position.';
      return wrong.flatMap((term) =>
        Array.from({ length: count }, (_, index) =>
          repair(says, 2 + Math.abs(index + 1 - +outline.text(term)) / 50, replace(term, String(index + 1))),
        ),
      );
    });
  },
  'argument-count'(inquiry) {
    const name = /function (\w+)/.exec(inquiry.message)?.[1]?.toUpperCase();
    return inquiry.outline
      .find('call')
      .filter((call) => call.name === name)
      .flatMap((call) => argumentRepairs(inquiry, call));
  },
} satisfies Remedies;

/** A call with too many arguments or too few. */
export function argumentRepairs({ outline, resolver }: Inquiry, call: Call): Repair[] {
  const { args, inside, name } = call;
  const [first] = args;
  const called = shown(outline.token(call.start).text);
  if (!first || first.kind === 'star') {
    const core = coreAt(outline, call.start);
    const columns =
      name === 'COUNT'
        ? ['*']
        : (core ? resolver.relationsOf(core) : []).flatMap((relation) =>
            relation.columns.map((column) => spelt(column.name)),
          );
    return columns.map((column) => repair(`${called} needs a value to work on.`, 2.5, replace(inside, column)));
  }
  if (args.length === 1) {
    const second = { STRING_AGG: "', '", COALESCE: '0', IFNULL: '0', NULLIF: '0' }[name];
    return second ? [repair(`${called} needs a second argument.`, 2.2, insertAt(inside.end, `, ${second}`))] : [];
  }
  const says = `${called} is given more arguments than it takes.`;
  // In `round(avg(a, 2))` the parenthesis closes too late.
  const closesLate =
    outline.key(inside.end + 1) === ')'
      ? [
          repair(
            `${says} Its parenthesis closes too late.`,
            1.2,
            replace(span(first.end, inside.end + 1), `)${outline.text(span(first.end, inside.end))}`),
          ),
        ]
      : [];
  return closesLate;
}
