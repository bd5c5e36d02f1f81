import { describe, expect, test } from 'vitest';
import { loadDatasets } from '../../src/course/datasets.ts';
import { heapPage } from '../../src/figures/heap-page/heap-page.ts';
import { pagesRead } from '../../src/figures/pages-read/pages-read.ts';
import { startPostgres } from '../../src/runtime/node/node-postgres.ts';

const postgres = await startPostgres();
const states = await heapPage(postgres);
const dataset = loadDatasets('content', []).get('shop-large');
const model = await pagesRead(postgres, { dataset, table: 'orders', columns: ['customer_id', 'ordered_on'] });

describe('the heap page does what its captions say', () => {
  const [inserted, updated, deleted, vacuumed, reused] = states;
  const inSlot = ({ versions }, number) => versions.find(({ slot }) => slot === number);
  const free = ({ lower, upper }) => upper - lower;

  test('every byte is in the header, a slot, the free space or a row version', () => {
    for (const { slots, versions, lower, upper, size } of states) {
      expect(lower).toBe(24 + 4 * slots.length);
      expect([...versions.map(({ offset }) => offset), size]).toEqual([
        upper,
        ...versions.map(({ offset, length }) => offset + length),
      ]);
    }
  });

  test('UPDATE writes a new version and links the old one to it', () => {
    const newer = inSlot(updated, 4);
    expect(newer).toMatchObject({ values: [1, 'Sencha', 39], isLive: true, xmax: 0 });
    expect(inSlot(updated, 1)).toEqual({ ...inSlot(inserted, 1), xmax: newer.xmin, ctid: '(0,4)', isLive: false });
  });

  test('DELETE frees nothing', () => {
    expect(inSlot(deleted, 2)).toMatchObject({ values: [2, 'Assam', 25], isLive: false });
    expect(inSlot(deleted, 2).xmax).toBeGreaterThan(0);
    expect(free(deleted)).toBe(free(updated));
  });

  test('VACUUM frees the dead versions, and the next row takes a freed slot', () => {
    expect(vacuumed.slots.map(({ state }) => state)).toEqual(['redirect', 'unused', 'normal', 'normal']);
    expect(vacuumed.slots[0].target).toBe(4);
    expect(free(vacuumed) - free(deleted)).toBe(inSlot(deleted, 1).length + inSlot(deleted, 2).length);
    expect(inSlot(reused, 2).values).toEqual([4, 'Matcha', 8]);
  });
});

describe('pages read', () => {
  const [scattered, ordered] = model.series;

  test('the pages drawn from row locations add up to the engine’s buffer counts', () => {
    const readings = model.series.flatMap((series) => series.readings);
    expect(readings.length).toBeGreaterThan(20);
    for (const { pages, visits, tableVisits, indexPages, condition } of readings) {
      expect(pages, condition).toEqual({
        scan: visits.length,
        index: indexPages + tableVisits,
        bitmap: indexPages + visits.replaceAll('0', '').length,
      });
    }
  });

  test('an index stops paying early on scattered rows, and late on rows in its own order', () => {
    const share = ({ readings, breakEven }) => readings[breakEven].rows / model.tableRows;
    expect(share(scattered)).toBeLessThan(0.02);
    expect(share(ordered)).toBeGreaterThan(0.8);
    expect(scattered.readings.at(-1)).toMatchObject({ rows: model.tableRows, chosen: 'scan' });
  });
});
