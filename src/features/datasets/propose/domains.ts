import { tableRules } from '../../../checker/generate/column-rules.ts';
import { hasCycle } from '../../../checker/generate/cycles.ts';
import type { Domain } from '../../../core/dataset.ts';
import type { EngineName } from '../../../core/exercise.ts';
import type { Cell, Table } from '../../../core/schema.ts';
import { code, counted, listed } from '../../../core/words.ts';
import { literal } from '../../../sql/quote.ts';
import type { Proposal } from '../proposal.ts';
import { anyWord, isDistinct, namesItsRow, rangeOf, type Profile } from './profile.ts';

export interface Finding {
  proposal: Proposal;
  /** It would let a common wrong answer pass, or the name of the column makes it unlikely. */
  isOptional: boolean;
}

export interface Setting {
  engine: EngineName;
  /** The column's table, with any keys that were proposed for it. */
  keyed: Table;
  siblings: readonly Profile[];
  /** Some column other than a key is declared NOT NULL. So where one is not, NULL is meant to be possible. */
  declaresNulls: boolean;
  labels?: string[];
}

type Rule = (profile: Profile, setting: Setting) => Finding | undefined;

/** The fewest values from which each thing is proposed. */
const LEAST = { sign: 10, namedSign: 3, dates: 10, unique: 20, list: 30, notNull: 30, links: 3 };
const LONGEST_LIST = 8;
const LONGEST_LABEL = 40;
const ROWS_PER_LABEL = 8;
const SPARE_YEARS = 5;

const NEVER_NEGATIVE =
  anyWord(`age capacity cent cost count day duration fee height hour length minute page population price
  qty quantity salary seat size slot stock unit wage weight width year zip zipcode`);
const SIGNED =
  anyWord(`adjustment altitude balance change delay delta diff difference elevation gain growth lat latitude lng lon
  longitude margin net offset profit temp temperature x y z`);
const SHARE = anyWord('discount fraction probability proportion share');
const IDENTIFIER = /^(.*_)?(e_?mail(_address)?|isbn\d*|sku|slug|user_?name|login|uuid|guid|barcode)$/;
const OPEN_SET = anyWord('address author brand city company country name region state street title town');

const found = (
  profile: Profile,
  kind: string,
  domain: Domain,
  says: string,
  evidence: string,
  isOptional = false,
): Finding => ({
  proposal: {
    id: `${kind}:${profile.key}`,
    table: profile.table.name,
    says,
    evidence,
    change: { kind: 'domain', column: profile.key, domain },
  },
  isOptional,
});

const isReference = ({ column }: Profile, { keyed }: Setting): boolean =>
  keyed.foreignKeys.some(({ columns }) => columns.includes(column.name));

/** What the table's own CHECKs already say of the column. */
const checked = ({ column, table }: Profile, { engine }: Setting): Pick<Domain, 'min' | 'max' | 'values'> =>
  tableRules(table, [], engine).columns.get(column.name.toLowerCase()) ?? {};

const spread = (profile: Profile): string =>
  `It has ${counted(profile.values.length, 'value')}, from ${rangeOf(profile).join(' to ')}.`;

const isFlag = ({ kind, counts, values }: Profile): boolean =>
  kind === 'number' && counts.size === 2 && counts.has(0) && counts.has(1) && values.length >= LEAST.list;

/** Such as a discount of 0.15. One that is given in percent has larger values. */
const isFraction = ({ words, values }: Profile): boolean =>
  SHARE.test(words) && values.every((value) => Number(value) <= 1) && !values.every(Number.isInteger);

/** The bound is 0 and never the least value, and only a fraction has an upper one, so that any threshold has room on both sides. */
const neverNegative: Rule = (profile, setting) => {
  const { kind, values, words, key, column } = profile;
  const { min, values: list } = checked(profile, setting);
  if (kind !== 'number' || isReference(profile, setting) || isFlag(profile) || min !== undefined || list)
    return undefined;
  if (
    /^BOOL/i.test(column.type) ||
    values.length < (NEVER_NEGATIVE.test(words) || namesItsRow(profile) ? LEAST.namedSign : LEAST.sign)
  )
    return undefined;
  // The checker already keeps these positive.
  const isId =
    setting.keyed.generatedKey === column.name || (words === 'id' && setting.keyed.primaryKey.includes(column.name));
  if (isId || values.some((value) => Number(value) < 0)) return undefined;
  if (values.length >= LEAST.sign && isFraction(profile))
    return found(
      profile,
      'sign',
      { min: 0, max: 1 },
      `${code(key)} is from 0 to 1.`,
      spread(profile),
      SIGNED.test(words),
    );
  return found(profile, 'sign', { min: 0 }, `${code(key)} is never negative.`, spread(profile), SIGNED.test(words));
};

const dateRange: Rule = (profile, setting) => {
  const { kind, values, key } = profile;
  if ((kind !== 'date' && kind !== 'timestamp') || values.length < LEAST.dates || isReference(profile, setting))
    return undefined;
  const [first = 0, last = 0] = rangeOf(profile).map((date) => Number(String(date).slice(0, 4)));
  const spare = Math.max(SPARE_YEARS, Math.ceil((last - first) / 2));
  // It reaches past the course's today, which a query may count back from.
  const [from, to] = [first - spare, Math.max(last + spare, 2030)];
  if (from < 1000 || to > 9000) return undefined;
  const [start, end] = kind === 'date' ? ['', ''] : [' 00:00:00', ' 23:59:59'];
  const domain = { min: `${from}-01-01${start}`, max: `${to}-12-31${end}` };
  return found(profile, 'dates', domain, `${code(key)} is in the years ${from} to ${to}.`, spread(profile));
};

const oneOf = ({ key }: Profile, values: readonly Cell[]): string =>
  `${code(key)} is ${listed(
    values.map((value) => code(literal(value))),
    'or',
  )}.`;

/** A value that was seen only once suggests that there are more, which were not seen at all. */
const shortList: Rule = (profile, setting) => {
  const { kind, counts, values, words } = profile;
  if (isReference(profile, setting) || checked(profile, setting).values) return undefined;
  const { labels } = setting;
  if (labels) return found(profile, 'list', { values: labels }, oneOf(profile, labels), 'Its type allows only these.');
  const list = [...counts.keys()].sort();
  const isShort =
    counts.size >= 2 &&
    counts.size <= LONGEST_LIST &&
    list.every((value) => String(value).length <= LONGEST_LABEL && !/\p{Cc}/u.test(String(value)));
  const isSettled =
    values.length >= Math.max(LEAST.list, ROWS_PER_LABEL * counts.size) &&
    [...counts.values()].every((count) => count > 1);
  if (!isShort || !isSettled || (kind !== 'text' && !isFlag(profile))) return undefined;
  const evidence = `No other value is in ${counted(values.length, 'row')}.`;
  return found(
    profile,
    'list',
    { values: list },
    oneOf(profile, list),
    evidence,
    kind === 'text' && OPEN_SET.test(words),
  );
};

/** Names that differ today can be shared tomorrow, and an answer that groups by name should fail for it. */
const unique: Rule = (profile, setting) => {
  const { kind, values, words, key, column } = profile;
  const isDeclared = setting.keyed.uniques.some((columns) => columns.join() === column.name);
  if (isDeclared || isReference(profile, setting) || !isDistinct(profile) || (kind !== 'text' && kind !== 'number'))
    return undefined;
  const isIdentifier = IDENTIFIER.test(words) || namesItsRow(profile);
  const isName = kind === 'text' && /^(?!first|last|given|family|middle)(.*_)?(name|title)$/.test(words);
  if (isIdentifier ? values.length < LEAST.unique : !isName || values.length < LEAST.links) return undefined;
  const evidence = `All ${counted(values.length, 'value')} differ.`;
  return found(profile, 'unique', { unique: true }, `No two rows have the same ${code(key)}.`, evidence, !isIdentifier);
};

const neverNull: Rule = (profile, { keyed, declaresNulls }) => {
  const { column, cells, values, key } = profile;
  if (column.notNull || keyed.primaryKey.includes(column.name) || values.length < Math.max(cells.length, LEAST.notNull))
    return undefined;
  const evidence = `It has a value in all ${counted(cells.length, 'row')}${declaresNulls ? ', but the schema allows NULL' : ''}.`;
  return found(profile, 'not-null', { notNull: true }, `${code(key)} is never NULL.`, evidence, declaresNulls);
};

const noCycles: Rule = (profile, { keyed, siblings }) => {
  const { column, cells, values, key } = profile;
  const link = keyed.foreignKeys.find(({ table, columns }) => table === keyed.name && columns.join() === column.name);
  const target = siblings.find((other) => other.column.name === link?.references[0]);
  if (!target || values.length < LEAST.links) return undefined;
  if (hasCycle(new Map(target.cells.map((id, at) => [id, cells[at] ?? null])))) return undefined;
  const says = `Following ${code(key)} never leads back to the same row.`;
  const finding = found(
    profile,
    'acyclic',
    { acyclic: true },
    says,
    `None of its ${counted(values.length, 'link')} is part of a cycle.`,
  );
  if (!profile.table.foreignKeys.length) finding.proposal.needs = `reference:${key}`;
  return finding;
};

export const domainFindings = (profile: Profile, setting: Setting): Finding[] =>
  [neverNegative, dateRange, shortList, unique, noCycles, neverNull].flatMap((rule) => rule(profile, setting) ?? []);
