import type { Cell } from '../../core/schema.ts';
import type { Aims, Constant, Meeting } from './aims.ts';
import { boundariesOf, jointBoundariesOf } from './boundaries.ts';
import { allows, shifted, type ColumnRules, type Kind } from './column-rules.ts';
import { AWKWARD_DAYS, startsWithDate, TIMES_OF_DAY } from './dates.ts';

/** The values that a column draws from. Repeats give a value more weight. */
export interface Pools {
  /** On and beside the constants that the column meets. */
  aimed: Constant[];
  /** The same for constants that could not be traced to a column. */
  stray: Constant[];
  plain: Constant[];
  /** `plain` without its repeats. */
  distinct: Constant[];
}

const PLAIN: Record<Kind, readonly Constant[]> = {
  integer: [1, 2, 3, 1, 2, 3, 0, 0, 4, 5, 7, 10, -1, -4, 25, 100, 1234, 98765],
  real: [
    1, 2, 3, 0, 0.5, 1.5, 2.25, 10, -1, -2.5, 0.125, 19.99, 100.456, 3.14159, 0.0006, 2.71828, 7.0046, 0.3333, 5.6667,
  ],
  text: ['a', 'b', 'c', 'a', 'b', 'Ann', 'ann', 'Bo Li', '', ' ', ' b ', 'Zoë', '10', '9'],
  date: AWKWARD_DAYS,
  timestamp: AWKWARD_DAYS.flatMap((day) => TIMES_OF_DAY.map((time) => `${day} ${time}`)),
};
const DATE_FUNCTIONS = ['DATE', 'STRFTIME', 'JULIANDAY', 'DATETIME', 'UNIXEPOCH'];
const MAX_MEETINGS = 60;
const SMALL_KEYS = [1, 2, 3, 4, 5, 6];

/** What a column with no telling type seems to hold, from its rows or else from what it meets. */
export function guessKind(samples: readonly Constant[], meetings: readonly Meeting[]): Kind | undefined {
  const isDate = (value: Constant): boolean => typeof value === 'string' && startsWithDate(value);
  const known = samples.length > 0 ? samples : meetings.flatMap(({ constants }) => constants);
  if (samples.length > 0 ? samples.every(isDate) : known.some(isDate)) {
    return known.some((value) => isDate(value) && String(value).length > 10) ? 'timestamp' : 'date';
  }
  if (samples.length === 0 && meetings.some(({ keys }) => DATE_FUNCTIONS.some((name) => keys.has(name)))) return 'date';
  if (known.length === 0) return undefined;
  return known.some((value) => typeof value === 'string') ? 'text' : known.every(Number.isInteger) ? 'integer' : 'real';
}

function edgesOf({ min, max }: ColumnRules): Cell[] {
  const low = min === undefined ? [] : [0, 1, 2].map((steps) => shifted(min, steps));
  const high = max === undefined ? [] : [0, -1].map((steps) => shifted(max, steps));
  const middle =
    typeof min === 'number' && typeof max === 'number' ? [(min + max) / 2, Math.round((min + max) / 2)] : [];
  return [...low, ...high, ...middle];
}

const core = (text: Constant): string => String(text).toLowerCase().replace(/[%_*]/g, '');

/**
 * A dataset spells each text in one way, so `lower(city) = 'oslo'` is as right as `city = 'Oslo'`. An
 * answer's constant that is another spelling of a known one must therefore never reach the data.
 */
function withoutRespellings(meeting: Meeting, known: readonly Constant[]): Meeting {
  const isRespelling = (constant: Constant): boolean => {
    if (typeof constant === 'number') return false;
    const letters = constant.replace(/[%_*]/g, '');
    const alike = known.filter((other) => typeof other === 'string' && core(other) === core(constant));
    return alike.length > 0 && !alike.some((other) => String(other).replace(/[%_*]/g, '') === letters);
  };
  return { ...meeting, constants: meeting.constants.filter((constant) => !isRespelling(constant)) };
}

export interface PoolSources {
  rules: ColumnRules;
  meetings: Meeting[];
  strayMeetings: Meeting[];
  /** The column's values in the dataset. Absent when there is only a schema. */
  samples?: Constant[];
  solution: Aims | undefined;
  isKey: boolean;
  /** The solution ignores its capitals. */
  foldsCase: boolean;
}

export function poolsOf({ rules, meetings, strayMeetings, samples, solution, isKey, foldsCase }: PoolSources): Pools {
  const { kind } = rules;
  const spellings = new Map(samples?.map((sample) => [String(sample).toLowerCase(), sample]));
  const isBelievable = (value: Constant): boolean => {
    if (!samples || samples.includes(value)) return true;
    if (typeof value === 'number') return !isKey || value > 0;
    return value !== '' && value === value.trim() && !spellings.has(value.toLowerCase());
  };
  const admitted = (values: readonly Cell[]): Constant[] =>
    values.filter((value): value is Constant => value !== null && allows(rules, value) && isBelievable(value));
  const aimedAt = (list: readonly Meeting[]): Constant[] => {
    const known = [...(samples ?? []), ...(solution?.constants ?? [])];
    const usable = list
      .slice(0, MAX_MEETINGS)
      .map((meeting) => (samples ? withoutRespellings(meeting, known) : meeting));
    const values = [...usable.flatMap((meeting) => boundariesOf(meeting, kind)), ...jointBoundariesOf(usable, kind)];
    const recased =
      samples || kind !== 'text'
        ? []
        : [...new Set(values.map(String))].flatMap((text, index) =>
            index % 2 ? [] : [text.toUpperCase(), text.toLowerCase()],
          );
    return admitted([...values, ...recased.slice(0, values.length / 8)]);
  };
  const imitated = isKey && kind === 'integer' ? SMALL_KEYS : (samples ?? []);
  const isNumber = kind === 'integer' || kind === 'real';
  const usual = !samples?.length
    ? PLAIN[kind]
    : isNumber
      ? isKey
        ? []
        : [0, 1, 2, 3]
      : kind === 'text'
        ? []
        : PLAIN[kind];
  const edges = isKey ? [] : edgesOf(rules);
  // A rare value of the dataset, such as '' or 0, must not be drowned by the common ones.
  const rare = imitated.filter((value) => value === '' || value === 0).slice(0, 1);
  const distinct = [...new Set(imitated)].slice(0, 24);
  const plain = admitted(
    rules.values ?? [...distinct, ...rare, ...rare, ...rare, ...usual, ...edges, ...(samples ? edges.slice(0, 1) : [])],
  );
  const aimed = aimedAt(meetings);
  if (foldsCase && kind === 'text') {
    // A solution that sets capitals aside says that they can differ.
    const twins = [...plain.slice(0, 2), ...aimed.slice(0, 3)].flatMap((text) => [
      text,
      String(text).replace(/[a-z]/g, (letter) => letter.toUpperCase()),
    ]);
    aimed.push(...twins.filter((text) => allows(rules, text)));
  }
  const usable = plain.length > 0 ? plain : aimed.length > 0 ? aimed : [...PLAIN[kind]];
  return { aimed, stray: aimedAt(strayMeetings), plain: usable, distinct: [...new Set(usable)] };
}
