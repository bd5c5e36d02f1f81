import type { Result, Row } from '../../core/result.ts';
import type { Schema, Table } from '../../core/schema.ts';
import { valueText, type Value } from '../../core/value.ts';
import { code } from '../../core/words.ts';
import { pairRows, sameRows, sameValue } from '../compare/rows.ts';
import { selectFrom } from './statements.ts';
import type { Conduct, Finding, Outcome, Trial } from './trial.ts';

type Told = Exclude<Outcome, { is: 'void' }>;

const SHOWN_ROWS = 5;
const CONTRASTED_ROWS = 2;
/** PostgreSQL's `real` keeps about this much of a number. */
const SINGLE_PRECISION = 1e-6;

export function rowsText({ rows }: Pick<Result, 'rows'>, most = SHOWN_ROWS): string {
  const shown = rows
    .slice(0, most)
    .map(
      (row) =>
        `(${row.map((value) => (typeof value === 'string' ? `'${value.slice(0, 80)}'` : valueText(value))).join(', ')})`,
    );
  if (rows.length === 1 && rows[0]?.length === 1) return shown.join().slice(1, -1);
  return rows.length === 0 ? 'no rows' : shown.join(', ') + (rows.length > most ? ' and more' : '');
}

/** Equal but for the type that holds them: the padding of CHAR, the spelling of a time, a time in seconds, a number kept as text. */
function alike(a: Value, b: Value): boolean {
  if (sameValue(a, b)) return true;
  if (a === null || b === null) return false;
  const [x = '', y = ''] = [a, b].map((value) =>
    valueText(value)
      .replace(/(?<=\d)T(?=\d\d:)/, ' ')
      .replace(/( 00:00:00|(?<=:\d\d)\.0+)?((?<=:\d\d(\.0+)?)(\+00|Z))? *$/, ''),
  );
  const isFloat = typeof a === 'number' || typeof b === 'number';
  const isInSeconds = (time: string, seconds: string): boolean =>
    /^\d{4}-\d\d-\d\d \d\d:/.test(time) && String(Date.parse(`${time.replace(' ', 'T')}Z`) / 1000) === seconds;
  return (
    x === y ||
    isInSeconds(x, y) ||
    isInSeconds(y, x) ||
    (isFloat &&
      Math.abs(Number(x) - Number(y)) <= SINGLE_PRECISION * Math.abs(Number(x)) &&
      !Number.isInteger(Number(x)))
  );
}

/** The rows of `a` that `b` lacks. */
const beyond = (a: Result, b: Result): Row[] => {
  const partners = pairRows(a.rows, b.rows, alike);
  return a.rows.filter((_, index) => (partners[index] ?? -1) < 0);
};

const differ = (a: Result, b: Result): boolean => !sameRows(a.rows, b.rows, alike);

function contrast(actual: Result, expected: Result): string {
  const [extra, missing] = [beyond(actual, expected), beyond(expected, actual)];
  const [has, lacks] = [rowsText({ rows: extra }, CONTRASTED_ROWS), rowsText({ rows: missing }, CONTRASTED_ROWS)];
  if (extra.length === 0) return `lacks ${lacks}`;
  return missing.length === 0 ? `has ${has}, which should not be there` : `has ${has} where it should have ${lacks}`;
}

const described = ({ name, columns }: Table): string =>
  code(`${name} (${columns.map((column) => column.name).join(', ')})`);

function decimalsOf(type: string): number {
  const sized = /^(?:numeric|decimal)\s*\(\d+(?:,\s*(\d+))?\)$/i.exec(type);
  return sized ? Number(sized[1] ?? 0) : /^(small|big)?int(eger)?$/i.test(type) ? 0 : Infinity;
}

/** The most decimal places that a number can have before one design may round it and the other not. */
function sharedDecimals(a: Schema, b: Schema): number {
  const differing = a.tables.flatMap((table) =>
    table.columns.flatMap(({ name, type }) => {
      const twin = b.tables.find((other) => other.name === table.name)?.columns.find((other) => other.name === name);
      return twin && decimalsOf(twin.type) !== decimalsOf(type) ? [decimalsOf(twin.type), decimalsOf(type)] : [];
    }),
  );
  return Math.min(...differing);
}

/** Sets what one design did beside what the solution did. */
export class Comparer {
  private readonly expected: Conduct;
  private readonly actual: Conduct;
  /** Tables that start with other rows than the solution's, such as rows that the reader added to try the design. */
  private readonly unsettled: Set<string>;
  private readonly decimals: number;

  constructor(expected: Conduct, actual: Conduct) {
    this.expected = expected;
    this.actual = actual;
    this.decimals = sharedDecimals(expected.schema, actual.schema);
    this.unsettled = new Set(
      [...expected.start].flatMap(([name, rows]) => {
        const own = actual.start.get(name);
        return own && differ(own, rows) ? [name] : [];
      }),
    );
  }

  /** A table that has lost rows, or lacks a column. */
  lossIn(table: Table): Finding | undefined {
    const [expected, actual] = [this.expected.start.get(table.name), this.actual.start.get(table.name)];
    if (!expected || expected.truncated || (actual && beyond(expected, actual).length === 0)) return undefined;
    const matter = `rows ${table.name}`;
    const demands = { mustRefuse: false, mustTake: true, mustAgree: true };
    return {
      trial: { matter, point: matter, given: [], sql: selectFrom(table), reads: [], ...demands },
      says: actual
        ? `${code(table.name)} should have the right rows.`
        : `${code(table.name)} should have these columns.`,
      happened: actual
        ? `The result ${contrast(actual, expected)}.`
        : 'The table, or one of these columns, is missing.',
    };
  }

  /** What the solution and the answer did, if the trial tested anything. */
  outcomesOf(trial: Trial): [Told, Told] | undefined {
    const [expected, actual] = [this.expected.outcomes.get(trial), this.actual.outcomes.get(trial)];
    const { control, table, data, mustRefuse, mustTake, mustAgree } = trial;
    if (!expected || !actual || expected.is === 'void' || actual.is === 'void') return undefined;
    if (control && [this.expected, this.actual].some(({ outcomes }) => outcomes.get(control)?.is !== 'taken'))
      return undefined;
    const fractions = [...trial.given, trial.sql].join().match(/(?<=\d\.)\d+/g) ?? [];
    if (fractions.some(({ length }) => length > this.decimals)) return undefined;
    if (!table && !data && this.unsettled.size > 0) return undefined;
    return (expected.is === 'refused' ? mustRefuse : mustTake || mustAgree) ? [expected, actual] : undefined;
  }

  findingIn(trial: Trial): Finding | undefined {
    const [expected, actual] = this.outcomesOf(trial) ?? [];
    const { table, data } = trial;
    if (!expected || !actual) return undefined;
    const finding = (says: string, happened: string): Finding | undefined =>
      trial.isExcused?.(this.actual.schema, actual.is === 'refused') ? undefined : { trial, says, happened };
    const statement = trial.given.length > 0 || data ? 'The last statement' : 'This statement';
    if (expected.is === 'refused')
      return actual.is === 'taken' ? finding(`${statement} should be refused.`, 'It was allowed.') : undefined;
    if (actual.is === 'refused') {
      const counts = trial.mustTake && !this.unsettled.has(table?.name ?? '');
      return counts ? finding(`${statement} should be allowed.`, `It failed: ${actual.message}`) : undefined;
    }
    for (const [index, wanted] of trial.mustAgree ? expected.results.entries() : []) {
      const [own, read] = [actual.results[index], trial.reads[index]];
      if (!own || wanted.truncated || this.unsettled.has(read?.name ?? '') || !differ(own, wanted)) continue;
      if (read)
        return finding(
          `${statement} should leave the right rows.`,
          `Afterwards, ${described(read)} ${contrast(own, wanted)}.`,
        );
      // The prompt may not say what an odd argument gives, if the solution gives it nothing.
      if (own.columns.length !== wanted.columns.length || (!trial.mustTake && wanted.rows[0]?.[0] === null)) continue;
      const isShort = Math.max(own.rows.length, wanted.rows.length) <= SHOWN_ROWS;
      return finding(
        `${statement} should return the right rows.`,
        isShort
          ? `It returned ${rowsText(own)}, and should return ${rowsText(wanted)}.`
          : `The result ${contrast(own, wanted)}.`,
      );
    }
    return undefined;
  }
}
