import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { using } from '../../src/engine/using.ts';
import { joinFormula, sortFormula } from '../../src/figures/algorithms/formulas.ts';
import { traceJoin } from '../../src/figures/algorithms/join.ts';
import { countOf, ROWS_PER_PAGE, tableOf } from '../../src/figures/algorithms/machine.ts';
import { readRealSort, realSortScript } from '../../src/figures/algorithms/real-sort.ts';
import { JOIN_MEMORIES, JOIN_SAMPLE, SORT_MEMORIES, SORT_SAMPLE } from '../../src/figures/algorithms/samples.ts';
import { externalSort } from '../../src/figures/algorithms/sort.ts';
import { run } from '../../src/checker/run.ts';
import { valueText } from '../../src/core/value.ts';
import { startPostgres } from '../../src/runtime/node/node-postgres.ts';
import { APIARY, sqlite } from '../support/apiary.ts';

const VARIANTS = [
  { algorithm: 'nested-loop' },
  { algorithm: 'nested-loop', isSwapped: true },
  { algorithm: 'merge' },
  { algorithm: 'merge', isSorted: true },
  { algorithm: 'hash' },
];
const SEEDED = { seed: 7, numRuns: 100 };

const anyKey = fc.integer({ min: 1, max: 60 });
const anyKeys = fc.array(anyKey, { minLength: 1, maxLength: 90, size: 'max' });
const anyTables = fc.record({
  customers: fc.uniqueArray(anyKey, { minLength: 1, maxLength: 40, size: 'max' }),
  orders: anyKeys,
});
const anyMemory = fc.integer({ min: 3, max: 9 });

const pagesOf = (keys) => Math.ceil(keys.length / ROWS_PER_PAGE);
const costOf = ({ transfers }) => ({ reads: countOf(transfers, 'read'), writes: countOf(transfers, 'write') });
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const passesFor = (pages, memory) => 1 + Math.ceil(Math.log(Math.ceil(pages / memory)) / Math.log(memory - 1) - 1e-9);

async function engineRows(tables, query) {
  const schema = tables.map(({ table }) => `CREATE TABLE ${table} (id INTEGER, k INTEGER);`).join('');
  const data = tables
    .flatMap(({ table, pages }) => pages.flat().map(({ id, key }) => `INSERT INTO ${table} VALUES (${id}, ${key});`))
    .join('');
  const { rows } = await using(sqlite.open({ schema, data }), (database) => database.execute(query));
  return rows.map((row) => row.map(Number));
}

describe.each(VARIANTS)('%j', (variant) => {
  test('joins the rows that the engine joins', async () => {
    const holds = async (keys, memory) => {
      const { files, joined } = traceJoin(keys, { ...variant, memory });
      const query = 'SELECT c.id, o.id FROM customers c JOIN orders o ON o.k = c.k ORDER BY 1, 2';
      const pairs = joined.map(([customer, order]) => [customer.id, order.id]);
      expect(pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1])).toEqual(await engineRows(files.slice(0, 2), query));
    };
    const examples = JOIN_MEMORIES.map((memory) => [JOIN_SAMPLE, memory]);
    await fc.assert(fc.asyncProperty(anyTables, anyMemory, holds), { ...SEEDED, examples });
  });

  test.each(JOIN_MEMORIES)('moves as many pages as the figure’s formula says, with %i of memory', (memory) => {
    const settings = { ...variant, memory };
    const { transfers, steps } = traceJoin(JOIN_SAMPLE, settings);
    const formula = joinFormula(pagesOf(JOIN_SAMPLE.customers), pagesOf(JOIN_SAMPLE.orders), settings);
    expect(transfers).toHaveLength(formula.pages);
    expect(steps.at(-1).transfers).toBe(formula.pages);
    expect(new Set(steps.map((step) => step.memory.length))).toEqual(new Set([memory]));
  });
});

describe('textbook costs, for M pages of customers, N of orders and B of memory', () => {
  test('block nested loops read M + ⌈M / (B − 2)⌉ × N', () => {
    const holds = (keys, B, isSwapped) => {
      const sizes = [pagesOf(keys.customers), pagesOf(keys.orders)];
      const [M, N] = isSwapped ? sizes.reverse() : sizes;
      const trace = traceJoin(keys, { algorithm: 'nested-loop', memory: B, isSwapped });
      expect(costOf(trace)).toEqual({ reads: M + Math.ceil(M / (B - 2)) * N, writes: 0 });
      expect(trace.steps.at(-1).tried).toBe(keys.customers.length * keys.orders.length);
    };
    fc.assert(fc.property(anyTables, anyMemory, fc.boolean(), holds), SEEDED);
  });

  test('a sort-merge join costs both sorts, then M + N', () => {
    const holds = ({ customers, orders }, B) => {
      // With the same last key, neither side ends early.
      const keys = { customers: [99, ...customers], orders: [99, ...orders] };
      const [M, N] = [pagesOf(keys.customers), pagesOf(keys.orders)];
      const sorting = M * passesFor(M, B) + N * passesFor(N, B);
      const costWith = (isSorted) => costOf(traceJoin(keys, { algorithm: 'merge', memory: B, isSorted }));
      expect(costWith(false)).toEqual({ reads: sorting + M + N, writes: sorting });
      expect(costWith(true)).toEqual({ reads: M + N, writes: 0 });
    };
    fc.assert(fc.property(anyTables, anyMemory, holds), SEEDED);
  });

  test('a hash join that fits reads M + N', () => {
    const holds = (keys) => {
      const [M, N] = [pagesOf(keys.customers), pagesOf(keys.orders)];
      expect(costOf(traceJoin(keys, { algorithm: 'hash', memory: M + 2 }))).toEqual({ reads: M + N, writes: 0 });
    };
    fc.assert(fc.property(anyTables, holds), SEEDED);
  });

  test.each([3, 4, 5, 6, 7])('a hash join that is split evenly costs 3 × (M + N), with B = %i', (B) => {
    const M = (B - 1) * (B - 2);
    const customers = upTo(M * ROWS_PER_PAGE);
    const trace = traceJoin({ customers, orders: [...customers, ...customers] }, { algorithm: 'hash', memory: B });
    const both = M + 2 * M;
    expect(costOf(trace)).toEqual({ reads: 2 * both, writes: both });
  });
});

describe('external sort', () => {
  const examples = SORT_MEMORIES.map((memory) => [SORT_SAMPLE, memory]);

  test('gives the engine’s order', async () => {
    const holds = async (keys, memory) => {
      const table = tableOf('t', keys);
      const sorted = externalSort(table, memory).files.at(-1).pages.flat();
      expect(sorted.map(({ id, key }) => [id, key])).toEqual(
        await engineRows([table], 'SELECT * FROM t ORDER BY k, id'),
      );
    };
    await fc.assert(fc.asyncProperty(anyKeys, anyMemory, holds), { ...SEEDED, examples });
  });

  test('makes ⌈N / B⌉ runs, and moves 2N pages in each of 1 + ⌈log(B − 1) ⌈N / B⌉⌉ passes', () => {
    const holds = (keys, B) => {
      const N = pagesOf(keys);
      const trace = externalSort(tableOf('t', keys), B);
      expect(trace.files.filter(({ shelf }) => shelf === 'After pass 1')).toHaveLength(Math.ceil(N / B));
      expect(costOf(trace)).toEqual({ reads: N * passesFor(N, B), writes: N * passesFor(N, B) });
      expect(sortFormula(N, B).pages).toBe(trace.transfers.length);
    };
    fc.assert(fc.property(anyKeys, anyMemory, holds), { ...SEEDED, examples });
  });

  test('refuses a memory too small to merge in', () => {
    expect(() => externalSort(tableOf('t', SORT_SAMPLE), 2)).toThrow(/three pages/);
  });

  test('reads from PostgreSQL whether a sort spilled', async () => {
    const postgres = await startPostgres();
    const dataset = {
      ...APIARY,
      schema: 'CREATE TABLE orders (id INTEGER, customer_id INTEGER)',
      data: 'INSERT INTO orders SELECT n, n * 37 % 1000 FROM generate_series(1, 20000) AS n',
    };
    const sortWith = async (workMem) => {
      const { steps } = await run(postgres, {
        dataset,
        sql: realSortScript('SELECT * FROM orders ORDER BY customer_id', workMem),
      });
      return readRealSort(workMem, valueText(steps.at(-1).result.rows[0][0]));
    };
    const spilled = await sortWith('64kB');
    expect(spilled).toMatchObject({ rows: 20000, method: 'external merge' });
    expect(spilled.written).toBeGreaterThan(0);
    expect(await sortWith('16MB')).toMatchObject({ method: 'quicksort', written: 0 });
  });
});
