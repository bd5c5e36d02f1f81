import type { Row } from '../../../core/result.ts';
import type { Table } from '../../../core/schema.ts';
import type { Comparison } from '../../../core/verdict.ts';
import { code, counted } from '../../../core/words.ts';
import { tableSql } from '../../../sql/quote.ts';
import { readScript } from '../../../sql/script.ts';
import { isTransactionControl, isTransactionSetting, type Statement } from '../../../sql/tokens/statements.ts';
import { rowKey } from '../../compare/rows.ts';
import { SHOWN_ROWS } from '../../compare/shown.ts';
import { disconnect } from '../../search/change-comparator.ts';
import type { Problem } from '../problem.ts';
import { Answer } from './answer.ts';
import { Block, only, type Rows } from './block.ts';
import { columnName } from './columns.ts';
import { ifProved, unproved, type Data } from './data.ts';
import { originOfRow } from './extra-row.ts';
import { idleTests, whyBlockIsEmpty, whyEmpty } from './idle-tests.ts';
import { ofRow } from './inputs.ts';
import { whyBlocked } from './missing-row.ts';
import { cellsAt, differingAt, nearMatches } from './near-matches.ts';
import { directionOf, patternOf } from './patterns.ts';
import { fact, rowPhrase, together, valuePhrase, type Fact } from './phrases.ts';
import { SolutionTests } from './solution-tests.ts';
import { pinOf, testsOf, type Pin } from './wanted.ts';
import { wrongCells } from './wrong-cells.ts';

const MAX_TABLES = 2;
const MAX_STATEMENTS = 12;

/** One row of a table before the answer, after it, and as it should be. */
interface Fate {
  before?: Row;
  yours?: Row;
  expected?: Row;
}

/** Something that went wrong with some rows, and how to ask the statement that should answer for it. */
interface Slip {
  table: Table;
  says: string;
  verb: 'UPDATE' | 'DELETE' | 'INSERT';
  /** The column that an UPDATE must set to be the cause. */
  column?: string;
  explain?(block: Block): Promise<Fact | undefined>;
  place?: Fact['place'];
}

const isSame = (a: Row | undefined, b: Row | undefined): boolean => !!a && !!b && rowKey(a) === rowKey(b);

function fatesOf(table: Table, { expected, missing, extra }: Comparison, before: readonly Row[]): Fate[] {
  const columns =
    table.primaryKey.length > 0
      ? table.primaryKey.map((name) => expected.columns.indexOf(name))
      : [...expected.columns.keys()];
  const keyOf = (row: Row): string => rowKey(cellsAt(row, columns));
  const old = new Map(before.map((row) => [keyOf(row), row]));
  const given = new Map(extra.filter((row) => old.has(keyOf(row))).map((row) => [keyOf(row), row]));
  const wanted = new Set(missing.map(keyOf));
  const fates: Fate[] = [
    ...missing.map((row) => ({ before: old.get(keyOf(row)), yours: given.get(keyOf(row)), expected: row })),
    ...extra
      .filter((row) => !given.has(keyOf(row)) || !wanted.has(keyOf(row)))
      .map((row) => ({ before: old.get(keyOf(row)), yours: row })),
  ];
  // The other half of a pair may be past the end of a list that was cut short.
  const isCut = Math.min(missing.length, extra.length) > 0 && Math.max(missing.length, extra.length) >= SHOWN_ROWS;
  return isCut ? fates.filter(({ yours, expected: right }) => yours && right) : fates;
}

/** The rows on which a statement's WHERE judges one row of its table. */
function targetRows(block: Block, table: Table, names: readonly string[], row: Row): { pins: Pin[]; rows: Rows } {
  const target = block.core.target ?? unproved();
  const key = table.primaryKey.length > 0 ? table.primaryKey : names;
  const pins = key.map((name) => pinOf(block, block.columnTerm(target, name), row[names.indexOf(name)] ?? null));
  return { pins, rows: only(block.kept, ...testsOf(pins)) };
}

async function whySet(block: Block, rows: Rows, column: string): Promise<Fact | undefined> {
  const { answer, core } = block;
  const assignment = core.set?.items.findLast(({ columns }) => columns.includes(column.toLowerCase()));
  const count = await block.count(rows);
  if (!assignment || count === 0) return undefined;
  if (count > 1 && core.from)
    return fact(
      `It matches ${counted(count, 'row')} of the \`FROM\`, and an \`UPDATE\` uses only one of them.`,
      answer.place(core.from),
    );
  const cause = assignment.columns.length === 1 ? await ifProved(ofRow(block, rows, assignment.value)) : undefined;
  return { says: '', ...cause, place: cause?.place ?? answer.place(assignment) };
}

async function slipsIn(table: Table, comparison: Comparison, before: readonly Row[]): Promise<Slip[]> {
  const names = comparison.expected.columns;
  const fates = fatesOf(table, comparison, before);
  const isCounted = Math.max(comparison.missing.length, comparison.extra.length) < SHOWN_ROWS;
  const rowsOf = (count: number): string => `${isCounted ? counted(count, 'row') : 'Many rows'} of ${code(table.name)}`;
  const named = (row: Row): string =>
    table.primaryKey.length > 0
      ? `the row with ${table.primaryKey.map((name) => `${code(name)} ${valuePhrase(row[names.indexOf(name)] ?? null)}`).join(' and ')}`
      : `the row ${rowPhrase(row)}`;
  const slips: Slip[] = [];
  const add = (
    some: Fate[],
    make: (first: Fate, old: Row, lead: (one: string, many: string) => string) => Omit<Slip, 'table'>,
  ): void => {
    const [first] = some;
    const lead = (one: string, many: string): string =>
      some.length > 1
        ? `${rowsOf(some.length)} ${many}, such as ${named(first?.before ?? [])}`
        : `In ${code(table.name)}, ${named(first?.before ?? [])} ${one}`;
    if (first?.before) slips.push({ table, ...make(first, first.before, lead) });
  };
  const passed = async (block: Block, old: Row): Promise<Fact | undefined> => {
    const { rows } = targetRows(block, table, names, old);
    const { reason } = await originOfRow(block, rows);
    return reason;
  };
  const blocked = async (block: Block, old: Row): Promise<Fact | undefined> =>
    (
      await whyBlocked(block, targetRows(block, table, names, old).pins, {
        name: 'that row',
        present: 0,
        needed: 1,
        hasNearMatch: true,
      })
    )[0];
  const changeOf = ({ yours = [], expected = [] }: Fate): { column: string; at: number } => {
    const at = names.findIndex((_, index) => differingAt([{ yours, expected }], index).length > 0);
    return { at, column: names[at] ?? '' };
  };

  const old = fates.filter((fate) => fate.before);
  // With no key, a row that is changed cannot be told from one that is deleted.
  const hasKey = table.primaryKey.length > 0;
  const isGone = (row: Row | undefined, from: Comparison['yours']): boolean =>
    hasKey || (!from.truncated && !from.rows.some((other) => isSame(other, row)));
  add(
    old.filter((fate) => !fate.yours && isGone(fate.before, comparison.yours)),
    (_, row, lead) => ({
      says: `${lead('is gone, but should still be there', 'are gone, but should still be there')}.`,
      verb: 'DELETE',
      explain: (block) => passed(block, row),
    }),
  );
  add(
    old.filter((fate) => !fate.expected && isGone(fate.before, comparison.expected)),
    (_, row, lead) => ({
      says: `${lead('is still there, but should not be', 'are still there, but should not be')}.`,
      verb: 'DELETE',
      explain: (block) => blocked(block, row),
    }),
  );
  const changed = old.filter(({ yours, expected }) => yours && expected);
  const values = (fate: Fate): string => {
    const { column, at } = changeOf(fate);
    return `its ${code(column)} is ${valuePhrase(fate.yours?.[at] ?? null)}, and should be ${valuePhrase(fate.expected?.[at] ?? null)}`;
  };
  add(
    changed.filter((fate) => isSame(fate.before, fate.expected)),
    (fate, row, lead) => ({
      says: `${lead('changed, but should not', 'changed, but should not')}: ${values(fate)}.`,
      verb: 'UPDATE',
      column: changeOf(fate).column,
      async explain(block) {
        const [reason, cause] = [
          await passed(block, row),
          await whySet(block, targetRows(block, table, names, row).rows, changeOf(fate).column),
        ];
        return reason?.isWeak && cause?.says && !cause.isWeak
          ? { ...cause, says: together(!block.core.where && reason.says, cause.says) }
          : reason;
      },
    }),
  );
  add(
    changed.filter((fate) => isSame(fate.before, fate.yours)),
    (fate, row, lead) => ({
      says: `${lead('did not change, but should', 'did not change, but should')}: ${values(fate)}.`,
      verb: 'UPDATE',
      column: changeOf(fate).column,
      explain: async (block) =>
        (await blocked(block, row)) ?? whySet(block, targetRows(block, table, names, row).rows, changeOf(fate).column),
    }),
  );
  const miswritten = changed.filter((fate) => !isSame(fate.before, fate.yours) && !isSame(fate.before, fate.expected));
  const { at, column } = changeOf(miswritten[0] ?? {});
  const alike = miswritten.filter((fate) => changeOf(fate).at === at);
  const cells = differingAt(
    alike.map(({ yours = [], expected = [] }) => ({ yours, expected })),
    at,
  );
  add(alike, (fate, row, lead) => {
    const how = `a ${code(column)} that ${patternOf(cells) ?? directionOf(cells)}`;
    return {
      says: `${lead(`has ${how}`, `have ${how}`)}: it is ${valuePhrase(fate.yours?.[at] ?? null)}, and should be ${valuePhrase(fate.expected?.[at] ?? null)}.`,
      verb: 'UPDATE',
      column,
      explain: (block) => whySet(block, targetRows(block, table, names, row).rows, column),
    };
  });
  return [
    ...slips,
    ...(await insertSlips(
      table,
      comparison,
      fates.filter((fate) => !fate.before),
      rowsOf,
    )),
  ];
}

async function insertSlips(
  table: Table,
  { expected: { columns } }: Comparison,
  fates: Fate[],
  rowsOf: (count: number) => string,
): Promise<Slip[]> {
  const [extra, missing] = [
    fates.flatMap(({ yours }) => (yours ? [yours] : [])),
    fates.flatMap(({ expected }) => (expected ? [expected] : [])),
  ];
  const added = { yours: { columns, rows: extra }, expected: { columns, rows: missing }, extra, missing };
  const matches = nearMatches(added);
  const paired = new Set(matches.pairs.flatMap(({ yours, expected }) => [yours, expected]));
  const cells = await wrongCells(added, matches, {
    nameOf: (at) => columnName({ columns }, at),
    placeOf: async () => undefined,
    explain: async () => undefined,
  });
  const unpaired = (rows: Row[], one: string, many: string): string[] => {
    const [first, ...rest] = rows.filter((row) => !paired.has(row));
    if (!first) return [];
    return [
      rest.length > 0
        ? `${rowsOf(rest.length + 1)} ${many}, such as ${rowPhrase(first)}.`
        : `In ${code(table.name)}, the row ${rowPhrase(first)} ${one}.`,
    ];
  };
  return [
    ...cells.map(({ says }) => `Among the new rows of ${code(table.name)} that do not match, c${says.slice(1)}`),
    ...unpaired(missing, 'should be new, but is not there', 'should be new, but are not there'),
    ...unpaired(extra, 'is new, but should not be there', 'are new, but should not be there'),
  ].map((says) => ({ table, says, verb: 'INSERT' }));
}

/** Whether a statement is of the kind that makes a slip. */
function mayCause({ outline, resolver }: Answer, { table, verb, column }: Slip): Block['core'] | undefined {
  return outline.cores.find(
    (core) =>
      core.verb === verb &&
      core.target &&
      resolver.relationOf(core.target).stored === table &&
      (!column || core.set?.items.some(({ columns }) => columns.includes(column.toLowerCase()))),
  );
}

/** Runs the statements in turn, and asks each about the slips that it alone can have made, on the rows that it met. */
async function explained(data: Data, answers: Answer[], statements: Statement[], slips: Slip[]): Promise<Fact[]> {
  const idle: Fact[] = [];
  const causes = new Map<Slip, Fact | undefined>();
  const replay = async (): Promise<void> => {
    for (const [at, answer] of answers.entries()) {
      const own = slips.filter(
        (slip) => mayCause(answer, slip) && answers.filter((other) => mayCause(other, slip)).length === 1,
      );
      if (data.isOwn && answer.outline.queries.length > 0) idle.push(...(await idleTests(answer, false)));
      for (const slip of answer.isRepeatable ? own : []) {
        const block = new Block(answer, mayCause(answer, slip) ?? unproved());
        const { inner } = block.core;
        const isOpen = data.isOwn && idle.length === 0;
        if (isOpen) idle.push(...((await ifProved(inner ? whyEmpty(answer, inner) : whyBlockIsEmpty(block))) ?? []));
        causes.set(slip, slip.explain && (await ifProved(slip.explain(block))));
      }
      const statement = statements[at] ?? unproved();
      // In a transaction, a query of ours that failed would end PostgreSQL's.
      if (at < answers.length - 1 && !isTransactionControl(statement) && !isTransactionSetting(statement))
        await data.run(statement.sql);
    }
  };
  if (statements.length <= MAX_STATEMENTS && !statements.some(({ verb }) => verb === 'ROLLBACK' || verb === 'ABORT')) {
    await ifProved(replay());
    await disconnect(data.database, statements);
  }
  const isSaid = (cause: Fact | undefined): boolean => idle.some(({ place }) => place?.from === cause?.place?.from);
  return [
    ...idle,
    ...slips.map((slip) => {
      const cause = isSaid(causes.get(slip)) ? undefined : causes.get(slip);
      return fact(together(slip.says, cause?.says), cause?.place);
    }),
  ];
}

export async function changeFacts(
  problem: Problem,
  text: string,
  data: Data,
  comparisons: readonly Comparison[],
): Promise<Fact[]> {
  const { database, schema } = data;
  const slips: Slip[] = [];
  for (const comparison of comparisons.slice(0, MAX_TABLES)) {
    const table = schema.tables.find(({ name }) => name === comparison.table) ?? unproved();
    const before = await database.execute(`SELECT * FROM ${tableSql(table)}`);
    if (!before.truncated) slips.push(...(await slipsIn(table, comparison, before.rows)));
  }
  const solution = new SolutionTests(problem.solutions, database.dialect, schema);
  const statements = readScript(text, database.dialect);
  return explained(
    data,
    statements.map((statement) => new Answer(data, solution, statement)),
    statements,
    slips,
  );
}
