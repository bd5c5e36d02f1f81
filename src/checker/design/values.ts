import type { Domain } from '../../core/dataset.ts';
import { distinct } from '../../core/distinct.ts';
import type { Cell, Column } from '../../core/schema.ts';
import type { Constant } from '../generate/aims.ts';
import { allows, columnRules, shifted, type Kind, type TableRules } from '../generate/column-rules.ts';
import { startsWithDate } from '../generate/dates.ts';
import { boundsIn, constantsIn, type Rule } from './rules.ts';

/** The values to try in one column. */
export interface Values {
  /** For making rows. The solution decides which of them will do. */
  plain: Constant[];
  /** If the solution takes one of these, the answer must too. */
  ordinary: Constant[];
  /** An answer may have its own good reason to refuse these. */
  odd: Constant[];
}

export const isNumber = (value: Cell): value is number => typeof value === 'number';
export const isText = (value: Cell): value is string => typeof value === 'string';

const MAX_SAMPLES = 6;
const LONGEST_TEXT = 2000;
const STAND_INS: Record<Kind, Constant[]> = {
  integer: [1, 2, 3, 10],
  real: [2, 10, 1.5],
  text: ['alpha', 'bravo', 'delta', 'gamma', 'omega', 'sigma', 'theta', 'kappa'],
  date: ['2025-06-01', '2025-06-02', '2025-06-20'],
  timestamp: ['2025-06-01 09:00:00', '2025-06-02 10:00:00', '2025-06-20 11:00:00'],
};

/** Types whose values are written as text of one form. */
const FORMS: [RegExp, string[]][] = [
  [/uuid/i, [1, 2, 3, 4, 5].map((last) => `00000000-0000-4000-8000-00000000000${last}`)],
  [/json/i, ['{}', '{"a": 1}', '{"b": 2}']],
  [/\[\]/, ['{}', '{1}', '{1,2}']],
  [/^time\b/i, ['09:00:00', '10:30:00', '17:00:00']],
  [/interval/i, ['1 day', '2 days', '3 days']],
  [/inet|cidr/i, ['192.0.2.1', '192.0.2.2', '192.0.2.3']],
];

export function kindOf(column: Column, samples: readonly Constant[]): Kind {
  const [first] = samples;
  const isDates = samples.length > 0 && samples.every((value) => isText(value) && startsWithDate(value));
  const guess = isDates ? 'date' : first !== undefined && isText(first) ? 'text' : undefined;
  return columnRules(column, { columns: new Map(), ordered: [], entangled: new Set() }, {}, guess).kind;
}

/** A number or a date, and those on each side of it. */
export function around(value: Constant, kind: Kind): Constant[] {
  const digits = isNumber(value) ? (String(value).split('.')[1]?.length ?? 0) : 0;
  const steps = kind !== 'real' ? [1] : digits > 0 ? [10 ** -digits] : [1, 0.5];
  return [value, ...steps.flatMap((step) => [shifted(value, -step) ?? value, shifted(value, step) ?? value])];
}

export const fits = (value: Constant, kind: Kind): boolean =>
  isNumber(value)
    ? kind === 'real' || (kind === 'integer' && Number.isSafeInteger(value))
    : kind === 'text' || ((kind === 'date' || kind === 'timestamp') && startsWithDate(value));

const respellings = (text: string): string[] => [
  text.toUpperCase(),
  text.toLowerCase(),
  `${text}x`,
  text.slice(0, -1),
  ...['A', 'Z', '0', ' '].flatMap((character) => [character + text.slice(1), text.slice(0, -1) + character]),
];

interface Sources {
  samples: Constant[];
  /** The solution's rules that read the column. */
  rules: Rule[];
  /** The answer's constants. */
  hints: Constant[];
  checked: TableRules;
  domain?: Domain;
}

function textValues(seen: Constant[], bounds: Constant[], { rules, hints }: Sources): Values {
  const listed = bounds.filter(isText).filter(Boolean);
  const [model = 'alpha'] = [...seen.filter(isText).filter(Boolean), ...listed];
  const mentioned = [...rules.flatMap(({ tokens }) => constantsIn(tokens)), ...hints];
  const ofLengths = (lengths: Constant[]): string[] =>
    lengths
      .filter(isNumber)
      .flatMap((length) => [length - 1, length, length + 1])
      .filter((length) => Number.isInteger(length) && length > 0 && length <= LONGEST_TEXT)
      .map((length) => model.padEnd(length, model.slice(-1)).slice(0, length));
  const isMeasured = rules.some(({ tokens }) => tokens.some(({ key }) => key.endsWith('LENGTH')));
  // Text cut to a length may break a pattern that the answer adds.
  const hasPattern = hints.some((hint) => isText(hint) && /[%*[^@]/.test(hint));
  const sized = isMeasured ? ofLengths(bounds) : [];
  const made = [...seen, model].flatMap((text) => ['x', 'Y', '1'].map((last) => String(text).slice(0, -1) + last));
  const isList = listed.length > 0 && rules.some(({ tokens }) => tokens.slice(1, 3).some(({ key }) => key === 'IN'));
  const lengths = isMeasured ? bounds.filter(isNumber) : [];
  const middle = Math.min(Math.ceil((Math.min(...lengths) + Math.max(...lengths)) / 2), LONGEST_TEXT);
  const standIns = STAND_INS.text.map((text) =>
    distinct(lengths).length > 1 ? String(text).padEnd(middle, 'a').slice(0, middle) : text,
  );
  const invented = seen.length > 0 ? made : [...standIns, ...(distinct(lengths).length === 1 ? sized : [])];
  return {
    plain: isList ? [...seen, ...listed] : [...seen, ...listed, ...invented],
    ordinary: [...listed, ...seen, ...(hasPattern ? [] : sized.filter(({ length }) => length > 2))],
    odd: [
      '',
      ' ',
      'other',
      ...sized,
      ...respellings(model),
      ...mentioned.filter(isText),
      ...listed.map((text) => text.toUpperCase()),
    ],
  };
}

export function valuesOf(column: Column, sources: Sources): Values {
  const { samples, rules, hints, checked, domain = {} } = sources;
  const kind = kindOf(column, samples);
  const seen = distinct(samples).slice(0, MAX_SAMPLES);
  if (/bool/i.test(column.type)) return { plain: [0, 1], ordinary: [0, 1], odd: [] };
  const [, forms] = FORMS.find(([type]) => type.test(column.type)) ?? [];
  if (forms) return { plain: [...seen, ...forms], ordinary: seen, odd: forms };
  const bounds = rules.flatMap((rule) => boundsIn(rule, column.name));
  if (kind === 'text') return textValues(seen, bounds, sources);
  const near = (values: Constant[]): Constant[] =>
    values.filter((value) => fits(value, kind)).flatMap((value) => around(value, kind));
  const known = [...samples, ...near(bounds), ...[domain.min ?? [], domain.max ?? []].flat()];
  const isInside = (value: Constant): boolean =>
    known.some((low) => low <= value) && known.some((high) => high >= value);
  const numbers = known.filter(isNumber);
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const between =
    numbers.length > 0
      ? [0.25, 0.5, 0.75].map((share) => Number((low + (high - low) * share).toFixed(kind === 'real' ? 1 : 0)))
      : [];
  const far = numbers.length > 0 ? [0, -1, low - 10, high + 10, high * 10] : [];
  const others = [...between, ...near(hints), ...near(rules.flatMap(({ tokens }) => constantsIn(tokens))), ...far];
  // A row on a bound would be refused by the very answers that have the bound wrong, and then nothing could be tried on it.
  const limits = columnRules(column, checked, domain, kind);
  const allowed = [...near(seen), ...between, ...STAND_INS[kind], ...near(bounds)].filter((value) =>
    allows(limits, value),
  );
  const neighbours = (value: Constant): Constant[] => (kind === 'real' ? [] : around(value, kind));
  const inner = allowed.filter(
    (value) => !bounds.includes(value) && neighbours(value).every((next) => allows(limits, next)),
  );
  return {
    plain: [...seen, ...(distinct(inner).length > 1 ? inner : allowed)],
    ordinary: [...near(bounds), ...seen, ...others.filter(isInside)],
    odd: others.filter((value) => !isInside(value)),
  };
}
