import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ALL_READINGS,
  narrowed,
  quickReadings,
  readingsIn,
  valueOf,
} from '../../../src/features/notebook/import/table/readings.ts';

const likelyValues = fc.oneof(
  fc.stringMatching(/^-?0?\d{1,17}$/),
  fc.stringMatching(/^-?\d{1,9}[.,]\d{1,12}$/),
  fc.stringMatching(/^20\d\d-[01]\d-[0-3]\d([T ][0-2]\d:[0-6]\d:[0-6]\d(\.\d{1,7})?Z?)?$/),
);

test('the short cuts for common values agree with trying every reading', () => {
  let shortCuts = 0;
  fc.assert(
    fc.property(likelyValues, (text) => {
      const set = narrowed(ALL_READINGS, text);
      const quick = quickReadings(text);
      if (quick) shortCuts++;
      expect(quick || set).toBe(set);
      for (const reading of readingsIn(set)) expect(valueOf(reading, text)).toBe(reading.read(text));
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(shortCuts).toBeGreaterThan(1000);
});
