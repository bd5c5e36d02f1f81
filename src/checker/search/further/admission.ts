import { attempt, FailureError } from '../../../core/failure.ts';
import { storedColumns, type Cell, type SmallDatabase } from '../../../core/schema.ts';
import { code, listed } from '../../../core/words.ts';
import { conjunctsOf } from '../../../sql/conditions.ts';
import { Outline, type Span } from '../../../sql/outline.ts';
import { literal, quoteName } from '../../../sql/quote.ts';
import { splitStatements } from '../../../sql/tokens/statements.ts';
import { DIALECTS } from '../../../sql/tokens/dialects.ts';
import type { Constant } from '../../generate/aims.ts';
import { allows } from '../../generate/column-rules.ts';
import { guessesFor } from '../../generate/guesses.ts';
import { isLinked, nameAt, narrowed } from '../../generate/narrowing.ts';
import type { ColumnPlan, TablePlan } from '../../generate/plan.ts';
import { assumedOf, cellOf, domainConditions } from '../../generate/world.ts';
import type { AimedSearch } from './aimed-search.ts';

/** One of the tests that a CHECK or an assumption joins with AND. */
interface Test {
  sql: string;
  positions: number[];
  /** For `column = expression`, which can be worked out and need not be guessed. */
  formula?: { at: number; sql: string };
}

const MAX_VALUES = 40;
const MAX_GUESSES = 700;
const MAX_ATTEMPTS = 400;
const ENOUGH_MODELS = 24;

function testsOf({ sandbox }: AimedSearch, table: TablePlan): Test[] {
  const positionOf = (name: string): number => table.columns.findIndex((_, at) => nameAt(table, at) === name);
  return [...table.table.checks, ...assumedOf(sandbox.world, table.table)].flatMap((condition) => {
    const outline = new Outline(condition, sandbox.scratch.dialect, 'condition');
    const positionsIn = (span: Span): number[] =>
      [...new Set(outline.find('column', span).map(({ name }) => positionOf(name)))].filter((at) => at >= 0);
    return conjunctsOf(outline).map((test) => {
      const sides = test.kind === 'binary' && test.operator === '=' ? [test.left, test.right] : [];
      const bare = sides.find((side) => side.kind === 'column' && positionsIn(side).length === 1);
      const other = sides.find((side) => side !== bare);
      const formula = bare && other && { at: positionsIn(bare)[0] ?? 0, sql: outline.text(other) };
      return { sql: outline.text(test), positions: positionsIn(test), formula };
    });
  });
}

/** The value of an expression on some cells of a row. Undefined if the engine refuses them. */
async function evaluate(
  { sandbox }: AimedSearch,
  { table }: TablePlan,
  sql: string,
  cells: [number, Cell][],
): Promise<Cell | undefined> {
  const stored = storedColumns(table);
  const items = cells.map(([at, cell]) => {
    const typed = `CAST(${literal(cell === null ? null : String(cell))} AS ${stored[at]?.type})`;
    return `${DIALECTS[sandbox.scratch.dialect].isTyped ? typed : literal(cell)} AS ${quoteName(stored[at]?.name ?? '')}`;
  });
  const result = await attempt(
    sandbox.scratch.execute(`SELECT (${sql}\n), * FROM (SELECT ${items.join(', ')}) AS ${quoteName(table.name)}`, 1),
  );
  return result instanceof FailureError ? undefined : cellOf(result.rows[0]?.[0] ?? null);
}

/** The statements that may hold rules which are no part of a table's definition. */
const otherRules = ({ sandbox }: AimedSearch): string[] =>
  splitStatements(sandbox.world.script, sandbox.scratch.dialect)
    .map(({ sql }) => sql)
    .filter((sql) => /\bcreate\s+(or\s+replace\s+)?(trigger|domain|type|function|unique)\b/i.test(sql));

/** The values of a column that pass the tests of that column alone. */
async function valuesFor(
  aimedSearch: AimedSearch,
  table: TablePlan,
  at: number,
  column: ColumnPlan,
  tests: Test[],
): Promise<Constant[]> {
  const own = tests.filter(({ positions }) => positions.includes(at));
  const alone = own.filter(({ positions, sql }) => positions.length === 1 && !/\bselect\b/i.test(sql));
  const condition = alone.map(({ sql }) => `(${sql}\n)`).join(' AND ') || '1 = 1';
  // The usual values of a type such as json are only examples. Those of a domain are binding.
  const domain = aimedSearch.sandbox.world.domains[`${table.table.name}.${storedColumns(table.table)[at]?.name}`];
  const limits = column.rules.kind === 'text' ? { ...column.rules, values: domain?.values } : column.rules;
  const passing = async (candidates: Constant[]): Promise<Constant[]> => {
    const values: Constant[] = [];
    for (const value of [...new Set(candidates)].filter((other) => allows(limits, other)).slice(0, MAX_GUESSES)) {
      const outcome = values.length < MAX_VALUES ? await evaluate(aimedSearch, table, condition, [[at, value]]) : 0;
      if (outcome !== undefined && outcome !== 0) values.push(value);
    }
    return values;
  };
  const known = [...new Set([...column.distinct.slice(0, 16), ...column.aimed])].slice(0, MAX_VALUES);
  const usual = await passing(known);
  const words = [nameAt(table, at), storedColumns(table.table)[at]?.type.toLowerCase() ?? ''];
  const rules = otherRules(aimedSearch).filter((sql) =>
    words.some((word) => word && sql.toLowerCase().split(/\W+/).includes(word)),
  );
  if (own.length === alone.length && rules.length === 0 && usual.length === known.length) return [];
  const hints = [...own.map(({ sql }) => sql), ...rules].join('\n').replace(/\$\w*\$/g, ' ');
  const sought = column.aimed.slice(0, 2).map(literal).join(' ');
  const guesses = guessesFor(aimedSearch.random, column.rules.kind, `${hints}\n${sought}`, column.aimed);
  // What a trigger wants shows only on inserting, so no guess can be ruled out here.
  const isBlind = alone.length === 0 && rules.some((sql) => /\btrigger\b/i.test(sql));
  return [
    ...new Set([...usual, ...(isBlind ? guesses.filter((guess) => allows(limits, guess)) : await passing(guesses))]),
  ];
}

/** Whole rows that the table takes, found by trying. Their foreign keys mean nothing. */
async function modelsOf(aimedSearch: AimedSearch, table: TablePlan, tests: Test[]): Promise<Cell[][]> {
  const { random, sandbox } = aimedSearch;
  const models: Cell[][] = [];
  const draw = (column: ColumnPlan): Cell => (column.nullable && random.chance(0.2) ? null : random.pick(column.plain));
  let row = table.columns.map(draw);
  for (let attempts = 0; attempts < MAX_ATTEMPTS && models.length < ENOUGH_MODELS; attempts++) {
    for (const { formula } of tests) {
      const value = formula && (await evaluate(aimedSearch, table, formula.sql, [...row.entries()]));
      if (formula && value !== undefined) row[formula.at] = value;
    }
    let failed: Test | undefined;
    for (const test of tests.filter(({ positions }) => positions.length > 1))
      if (!failed && (await evaluate(aimedSearch, table, test.sql, [...row.entries()])) === 0) failed = test;
    if (!failed && (await sandbox.scratch.refill([table.table], { [table.table.name]: [row] })).length === 0)
      models.push(row);
    // The columns of tests that already pass stay as they are.
    const [last, redrawn] = [row, failed?.positions];
    row = table.columns.map((column, at) => (!redrawn || redrawn.includes(at) ? draw(column) : (last[at] ?? null)));
  }
  return [...models, ...(sandbox.world.samples?.[table.table.name] ?? []).slice(0, ENOUGH_MODELS)];
}

/** Teaches a search to make rows that pass the rules which defeat the usual generator. */
export async function learnRules(aimedSearch: AimedSearch): Promise<void> {
  const { sandbox, random } = aimedSearch;
  const values = new Map<ColumnPlan, Constant[]>();
  for (const table of aimedSearch.plan.tables) {
    const tests = testsOf(aimedSearch, table);
    for (const [at, column] of table.columns.entries())
      if (!isLinked(table, at)) values.set(column, await valuesFor(aimedSearch, table, at, column, tests));
  }
  aimedSearch.plan = narrowed(aimedSearch.plan, (column) => values.get(column));
  const models = new Map<TablePlan, Cell[][]>();
  for (const table of aimedSearch.plan.tables)
    models.set(table, await modelsOf(aimedSearch, table, testsOf(aimedSearch, table)));
  aimedSearch.adjust = async (candidate): Promise<SmallDatabase> => {
    const database = { ...candidate };
    for (const [table, known] of models) {
      const { name } = table.table;
      const free = table.columns.flatMap((_, at) => (isLinked(table, at) ? [] : [at]));
      const keys = table.uniques.flat();
      // As few cells as can be are changed, and keys last, since other rows refer to them.
      for (const changed of [
        free.filter((at) => table.entangled.includes(at) && !keys.includes(at)),
        free.filter((at) => !keys.includes(at)),
        free,
      ]) {
        const refused = new Set(known.length > 0 ? await sandbox.refused(table.table, database) : []);
        if (refused.size === 0) break;
        database[name] = (database[name] ?? []).map((row) => {
          const model = random.pick(known);
          return refused.has(row) ? row.map((cell, at) => (changed.includes(at) ? (model[at] ?? null) : cell)) : row;
        });
      }
    }
    return database;
  };
}

/** Names the table that is at the root of an empty one, and the rules that its rows did not pass. */
export function obstacleOf(aimedSearch: AimedSearch, start: TablePlan, empty: readonly TablePlan[]): string {
  let table = start;
  for (const other of empty.toReversed())
    if (table.links.some(({ parent, optional }) => !optional && parent === other.table.name)) table = other;
  const { world } = aimedSearch.sandbox;
  const { name, checks, foreignKeys } = table.table;
  const rules = [
    ...checks.map((sql) => code(`CHECK (${sql})`)),
    ...[...assumedOf(world, table.table), ...domainConditions(world, table.table)].map(
      (sql) => `the assumption ${code(sql)}`,
    ),
    ...otherRules(aimedSearch)
      .filter((sql) =>
        [name, ...table.table.columns.map(({ type }) => type)].some((word) => sql.split(/\W+/).includes(word)),
      )
      .map((sql) => code(/create\s+(?:or\s+replace\s+|unique\s+)?\w+\s+\S+/i.exec(sql)?.[0] ?? sql)),
  ];
  const keys = foreignKeys.map((key) => `its foreign key to ${code(key.table)}`);
  const named = listed(rules.length > 0 ? rules : ['the types of its columns', ...keys]);
  return `the table ${code(name)}${table === start ? '' : `, which ${code(start.table.name)} refers to,`} that satisfy ${named}`;
}
