import { callsNamed } from '../../sql/calls.ts';
import { binariesOf } from '../../sql/conditions.ts';
import { contains, single, type Span } from '../../sql/outline.ts';
import { nameOf } from '../../sql/tokens/tokens.ts';
import { ambiguousColumn, choices, didYouMean, NEEDS_ALIASES, unknownColumn, unknownQualifier } from './columns.ts';
import { foreignWording } from './dialects.ts';
import { byMessage, words, type Finding, type Inquiry } from './inquiry.ts';
import { shown } from './shown.ts';
import { nearest, relatives } from './nearest.ts';

/** The most common come first, because the earlier of two equally near names is suggested. */
export const FUNCTIONS =
  words(`count sum avg min max round coalesce nullif length lower upper substr substring replace trim
  ltrim rtrim abs cast concat date string_agg row_number rank dense_rank ntile lag lead first_value last_value nth_value
  percent_rank cume_dist floor ceil power sqrt random`);
export const OWN_FUNCTIONS = {
  SQLite: words('strftime julianday datetime unixepoch ifnull group_concat instr printf typeof json_extract'),
  PostgreSQL: words('date_trunc date_part to_char generate_series array_agg greatest least split_part'),
};

/** Where a name stands: where the engine points, or else its first occurrence in one of some spans, or its first. */
function findName(inquiry: Inquiry, name: string, spans: Span[] = []): number | undefined {
  const { outline, pointed } = inquiry;
  const wanted = name.toLowerCase();
  const isWanted = (index: number): boolean => nameOf(outline.token(index)) === wanted;
  return pointed ?? [...spans, outline.whole].flatMap((span) => outline.all(span)).find(isWanted);
}

export const markName = (...search: Parameters<typeof findName>): Finding['mark'] => {
  const index = findName(...search);
  return index === undefined ? undefined : single(index);
};

function unknownTable(inquiry: Inquiry, qualified: string): Finding | undefined {
  const { outline, schema } = inquiry;
  const name = qualified.replace(/^.*\./s, '');
  const sources = outline.find('source').filter(({ table }) => table.replace(/^.*\./s, '') === name.toLowerCase());
  const stars = outline.find('star');
  const sets = binariesOf(outline, 'IN', 'NOT IN').flatMap(({ right }) => (right.kind === 'literal' ? right : []));
  const at = findName(inquiry, name, [...sources.map(({ item }) => item), ...sets, ...stars]);
  if (at === undefined) return undefined;
  if (stars.some((star) => contains(star, at))) return unknownQualifier(inquiry, at);
  if (sets.some(({ start }) => start === at) && !outline.has(at - 4, 'POSITION (')) {
    return {
      cause: 'bare-list',
      mark: single(at),
      explanation: "`IN` needs a list or a subquery in parentheses, as in `IN ('a', 'b')`.",
    };
  }
  const known = [...outline.find('cte'), ...schema.tables, ...schema.views].map((table) => table.name);
  const mark = single(at);
  // It exists, so the trouble is where it is named or how it is qualified.
  if (known.includes(name) || known.includes(qualified)) return { mark };
  const homes = known.filter((table) => table.endsWith(`.${name}`));
  if (homes.length > 0) {
    const explanation = `A table in a named schema needs that schema's name before its own.${didYouMean(homes)}`;
    return { cause: 'unknown-table', mark, explanation };
  }
  const near = nearest(known.some((table) => table.includes('.')) ? qualified : name, [
    ...known,
    ...known.map((table) => table.replace(/ies$/, 'y')),
  ]);
  const meant = known.filter((table) => [table, table.replace(/ies$/, 'y')].includes(near[0] ?? ''));
  const advice = didYouMean(meant) || didYouMean(relatives(name, known)) || choices('You can choose from', known);
  const foreign = outline.key(at - 1) === 'INTO' ? undefined : foreignWording(inquiry, at, 4);
  return foreign ?? { cause: 'unknown-table', mark, explanation: `There is no table called ${shown(name)}.${advice}` };
}

function unknownFunction(inquiry: Inquiry, name: string, types?: string): Finding | undefined {
  const { outline, engine } = inquiry;
  const at = findName(inquiry, name, callsNamed(outline, name.toUpperCase()).slice(0, 1));
  if (at === undefined) return undefined;
  const [near] = nearest(name, [...FUNCTIONS, ...OWN_FUNCTIONS[engine]]);
  const lead = `${engine} has no function ${shown(name)}`;
  // PostgreSQL says the same of a function that exists and was given the wrong types.
  const explanation =
    types === undefined
      ? `${lead}.${didYouMean(near ? [near] : [])}`
      : `${lead} that takes ${shown(`(${types})`)}.${near && near !== name ? ` Check the types of its arguments, or did you mean ${shown(near)}?` : ' Check its name, and the number and types of its arguments.'}`;
  return foreignWording(inquiry, at, 0) ?? { cause: 'unknown-function', mark: single(at), explanation };
}

function unknownTarget(inquiry: Inquiry, table: string, column: string): Finding {
  const columns = inquiry.schema.tables.find(({ name }) => name.toLowerCase() === table.toLowerCase())?.columns ?? [];
  const names = columns.map(({ name }) => name);
  const advice = didYouMean(nearest(column, names).slice(0, 1)) || choices('You can choose from', names);
  return {
    cause: 'unknown-column',
    mark: markName(inquiry, column),
    explanation: `There is no column ${shown(column)} in ${shown(table)}.${advice}`,
  };
}

export const explainName = byMessage([
  [/^table (.+) has no column named (.+)/, unknownTarget],
  [
    /^column "(.+)" of relation "(.+)" does not exist/,
    (inquiry, column, table) => unknownTarget(inquiry, table, column),
  ],
  [/^no such column: "(.+)" - should|^no such column: (.+)|^column "?(.+?)"? does not exist/s, unknownColumn],
  [/^ambiguous column name: (.+)|^column reference "(.+)" is ambiguous/, ambiguousColumn],
  [/^table name ".+" specified more than once/, () => ({ cause: 'same-alias', explanation: NEEDS_ALIASES })],
  [/^no such table: (.+)|^(?:relation|table) "(.+)" does not exist/, unknownTable],
  [/^no such function: (.+)|^unknown function: (.+)\(\)|^function ([^(]+)\((.*)\) does not exist/, unknownFunction],
  [
    /^(?:missing|invalid reference to) FROM-clause entry for table "(.+)"/,
    (inquiry, name) => {
      const at = findName(inquiry, name);
      return at === undefined ? undefined : unknownQualifier(inquiry, at);
    },
  ],
  [
    /^operator does not exist: (.+)/,
    (inquiry, types) =>
      (inquiry.pointed === undefined ? undefined : foreignWording(inquiry, inquiry.pointed, 0)) ?? {
        cause: 'operand-types',
        explanation: `This operator does not work on values of these types: ${shown(types.replace(/(!?)~~(\*?)/, (_, not, any) => `${not && 'NOT '}${any && 'I'}LIKE`).replace('unknown', 'text'))}.`,
      },
  ],
  [/^LIMIT #,# syntax/, (inquiry) => foreignWording(inquiry, inquiry.pointed ?? 0, 0)],
  [
    /^cannot join using column (.+) - |^column "(.+)" specified in USING clause does not exist/,
    (inquiry, name) => ({
      cause: 'using-column',
      mark: markName(
        inquiry,
        name,
        inquiry.outline.find('source').flatMap(({ using }) => using ?? []),
      ),
      explanation: `\`USING\` needs a column called ${shown(name)} on both sides of the join. When the names differ, use \`ON\`.`,
    }),
  ],
  [
    /^(?:table|view|index|relation) "?(.+?)"? already exists/,
    (inquiry, name) => ({
      mark: markName(inquiry, name),
      explanation: `The name ${shown(name)} is taken. Choose another, or drop what has it first.`,
    }),
  ],
]);
