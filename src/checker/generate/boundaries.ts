import type { Constant, Meeting } from './aims.ts';
import type { Kind } from './column-rules.ts';
import { addDays, AWKWARD_DAYS, daysAround, startsWithDate, timesAround, TIMES_OF_DAY } from './dates.ts';

const ARITHMETIC = ['+', '-', '*', '/', '%'];
const PATTERNS = ['LIKE', 'ILIKE', 'GLOB'];
const MAX_COMBINED = 4;
const UNIT_DAYS: Record<string, number> = { day: 1, week: 7, month: 30, year: 365 };

const hasAny = (keys: ReadonlySet<string>, wanted: readonly string[]): boolean => wanted.some((key) => keys.has(key));

/** The numbers of a meeting, with those written as text, such as '5' or '-30 days'. */
export function numbersOf(constants: readonly Constant[]): number[] {
  return constants.flatMap((constant) => {
    if (typeof constant === 'number') return [constant];
    const [, number, unit] = /^([-+]?\d{1,12}(?:\.\d+)?) ?(day|week|month|year)?s?$/.exec(constant) ?? [];
    return number ? [Number(number) * (UNIT_DAYS[unit ?? 'day'] ?? 1)] : [];
  });
}

function numberBoundaries({ constants, keys }: Meeting, kind: Kind): number[] {
  const numbers = [...new Set(numbersOf(constants))];
  const few = numbers.filter((number) => number !== 1).slice(-MAX_COMBINED);
  // In `seconds / 60 < 5` the boundary is at neither constant.
  const solved = hasAny(keys, ARITHMETIC)
    ? few.flatMap((a) => few.flatMap((b) => (a === b ? [a * a] : [a * b, a / b, a + b, a - b, (a + 1) * b])))
    : [];
  const shares = hasAny(keys, ['SUM', 'TOTAL', '*', '+']) ? few.flatMap((number) => [number / 2, number / 3]) : [];
  const mirrored = keys.has('ABS') ? numbers.map((number) => -number) : [];
  const steps = kind === 'real' ? [0, 0, 0, -1, 1, -0.5, 0.5, -0.01, 0.01] : [0, 0, -1, 1];
  return [...numbers, ...numbers, ...solved, ...shares, ...mirrored]
    .filter((number) => Math.abs(number) < 1e14)
    .flatMap((number) =>
      steps.map((step) => (kind === 'real' ? Number((number + step).toPrecision(12)) : Math.round(number) + step)),
    );
}

function dateBoundaries({ constants }: Meeting, kind: Kind): string[] {
  const texts = constants.map(String);
  const spans = numbersOf(constants)
    .filter((days) => Math.abs(days) < 1900)
    .slice(0, MAX_COMBINED);
  const dates = texts.filter(startsWithDate).map((text) => text.slice(0, 10));
  const months = texts.filter((text) => /^(0?[1-9]|1[0-2])$/.test(text) && (text.length === 2 || dates.length === 0));
  const days = [
    ...texts.flatMap(daysAround),
    ...dates.flatMap((date) =>
      spans.flatMap((span) => [-1, 0, 1].flatMap((step) => [addDays(date, step - span), addDays(date, step + span)])),
    ),
    ...months.flatMap((month) => daysAround(`2024-${month}`)),
  ];
  if (kind === 'date') return days;
  const exact = texts
    .filter((text) => startsWithDate(text) && text.length >= 16)
    .map((text) => `${text.replace('T', ' ')}:00`.slice(0, 19));
  const times = texts
    .flatMap(timesAround)
    .flatMap((time) => (days.length > 0 ? days : AWKWARD_DAYS).slice(0, 8).map((day) => `${day} ${time}`));
  return [...exact, ...exact, ...times, ...days.flatMap((day) => TIMES_OF_DAY.map((time) => `${day} ${time}`))];
}

/** Text that a pattern matches: with its wildcards empty, and with them filled in turn. */
function matchesOf(pattern: string): string[] {
  const filled = (fill: (index: number) => string): string => {
    let index = 0;
    return pattern.replace(
      /[\\!]([%_])|[%*]|[_?]|\[\^?(.)[^\]]*\]/g,
      (wildcard, escaped?: string, first?: string) =>
        escaped ?? first ?? ('_?'.includes(wildcard) ? 'a' : fill(index++)),
    );
  };
  return [
    () => '',
    () => 'an',
    (index: number) => (index === 0 ? 'an' : ''),
    (index: number) => (index === 0 ? '' : 'an'),
  ].map(filled);
}

function textBoundaries({ constants, keys }: Meeting): string[] {
  const isPattern = hasAny(keys, PATTERNS);
  const texts = constants
    .filter(
      (constant) => typeof constant === 'string' || !hasAny(keys, ['LENGTH', 'SUBSTR', 'SUBSTRING', 'INSTR', 'COUNT']),
    )
    .map(String);
  const hits = texts.flatMap((text) =>
    isPattern ? [...matchesOf(text), text.replaceAll('%', '')] : [text, text, text, text],
  );
  const nearMisses = [...new Set(hits)].flatMap((text) => [
    `${/^[A-Z]/.test(text) ? 'New ' : 'a'}${text}`,
    `${text}s`,
    text.slice(0, -1),
  ]);
  const lengths = hasAny(keys, ['LENGTH', 'SUBSTR', 'SUBSTRING'])
    ? numbersOf(constants).filter((length) => length > 0 && length < 300)
    : [];
  const sized = lengths.flatMap((length) =>
    [-1, 0, 1].map((step) => 'Marmalade'.padEnd(length + 1, 'abcdefg').slice(0, length + step)),
  );
  return [...hits, ...hits, ...nearMisses, ...sized];
}

/** Values on and beside the constants that a column meets. Repeats give a value more weight. */
export function boundariesOf(meeting: Meeting, kind: Kind): Constant[] {
  if (kind === 'text') return textBoundaries(meeting);
  return kind === 'date' || kind === 'timestamp' ? dateBoundaries(meeting, kind) : numberBoundaries(meeting, kind);
}

/** Values that only two meetings together suggest: `x * 12 AS y` with `y > 600`, or two patterns that one text must match. */
export function jointBoundariesOf(meetings: readonly Meeting[], kind: Kind): Constant[] {
  if (kind === 'text') {
    const patterns = meetings
      .filter(({ keys }) => hasAny(keys, PATTERNS))
      .flatMap(({ constants }) => constants.map(String));
    const texts = [...new Set(patterns)].slice(0, MAX_COMBINED).flatMap((pattern) => matchesOf(pattern).slice(0, 1));
    return texts.flatMap((a) => texts.flatMap((b) => (a === b ? [] : [a + b, a + b])));
  }
  const calculates = meetings.filter(({ keys, constants }) => hasAny(keys, ARITHMETIC) && constants.length > 0);
  const compares = meetings.filter((meeting) => !calculates.includes(meeting) && meeting.constants.length > 0);
  return calculates
    .slice(0, 2)
    .flatMap(({ keys, constants }) =>
      compares
        .slice(0, 2)
        .flatMap((other) => boundariesOf({ sides: [], keys, constants: [...constants, ...other.constants] }, kind)),
    );
}
