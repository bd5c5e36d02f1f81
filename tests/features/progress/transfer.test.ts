import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NO_PROGRESS, type ExerciseProgress } from '../../../src/core/progress.ts';
import { mergeProgress, textsOf } from '../../../src/features/progress/merge.ts';
import {
  readProgressFile,
  writeProgressFile,
  type ProgressFile,
} from '../../../src/features/progress/progress-file.ts';
import { keyOf, type ProgressStore } from '../../../src/features/progress/store.ts';
import { describeImport, exportWork, importWork, withReviewDrafts } from '../../../src/features/progress/transfer.ts';
import { discardDamaged, salvage, unreadableIn } from '../../../src/features/progress/unreadable.ts';
import { storageWith } from '../../support/memory-storage.ts';

const NOW = new Date('2025-07-03T00:00:00Z');
const SEEDED = { seed: 6, numRuns: 300 };

const fixture = (name: string) => readFileSync(`tests/fixtures/progress-${name}-v1.json`, 'utf8');
const fileWith = (exercises: ProgressFile['exercises']): ProgressFile => ({ exportedAt: '', exercises });
const exportText = (store: ProgressStore) => writeProgressFile(exportWork(store, NOW));

function open(text: string): ProgressFile {
  const found = readProgressFile(text);
  if ('fault' in found) throw new Error(found.fault);
  return found.file;
}

describe('the fixtures of version 1, which readers hold and so must always open', () => {
  test('storage opens whole', () => {
    const { store } = storageWith(JSON.parse(fixture('storage')));
    expect(JSON.parse(exportText(store))).toEqual(JSON.parse(fixture('export')));
  });

  test('an export opens whole', () => {
    const { storage, store } = storageWith();
    importWork(store, open(fixture('export')));
    expect(JSON.parse(exportText(store))).toEqual(JSON.parse(fixture('export')));
    expect(Object.keys(storage.entries).sort()).toEqual(Object.keys(JSON.parse(fixture('storage'))).sort());
  });
});

describe('the laws of merging', () => {
  const text = fc.constantFrom('', ' ', 'a', 'b', 'c', 'd', 'e', 'é\n');
  const progress: fc.Arbitrary<ExerciseProgress> = fc.record(
    {
      draft: text,
      setAside: text,
      otherDrafts: fc.uniqueArray(text, { maxLength: 3 }),
      solved: fc.record({ answer: text, at: fc.constantFrom('2025-01-01', '2025-02-01') }),
      reviewed: fc.constant(true),
      history: fc.subarray(['2025-01-01 incorrect', '2025-01-01 missed x', '2025-01-02 passed x']),
      hintsSeen: fc.nat(3),
      solutionSeen: fc.boolean(),
      mistakes: fc.dictionary(fc.constantFrom('x', 'y', 'constructor'), fc.nat(3)),
    },
    { requiredKeys: ['hintsSeen', 'solutionSeen', 'mistakes'] },
  );
  /** All but which text stands where. */
  const substance = (one: ExerciseProgress) => [
    textsOf(one).sort(),
    [one.solved?.at, one.reviewed, one.hintsSeen, one.solutionSeen],
    Object.entries(one.mistakes).sort(),
    one.history?.toSorted(),
  ];
  const law = (name: string, check: (a: ExerciseProgress, b: ExerciseProgress, c: ExerciseProgress) => void) =>
    test(name, () => fc.assert(fc.property(progress, progress, progress, check), SEEDED));

  law('no text is lost or invented', (a, b) => {
    expect(new Set(textsOf(mergeProgress(a, b)))).toEqual(new Set([...textsOf(a), ...textsOf(b)]));
  });

  law('what either solved stays solved, since the earlier time', (a, b) => {
    expect(mergeProgress(a, b).solved?.at).toBe([a.solved?.at, b.solved?.at].sort()[0]);
  });

  law('our draft stays in the editor', (a, b) => {
    expect(mergeProgress({ ...a, draft: 'ours' }, b).draft).toBe('ours');
  });

  law('merging with itself or with nothing changes nothing', (a) => {
    expect(mergeProgress(a, a)).toEqual(a);
    expect(mergeProgress(a, NO_PROGRESS)).toEqual(a);
  });

  law('order and grouping make no difference to what is kept', (a, b, c) => {
    expect(substance(mergeProgress(a, b))).toEqual(substance(mergeProgress(b, a)));
    expect(substance(mergeProgress(mergeProgress(a, b), c))).toEqual(substance(mergeProgress(a, mergeProgress(b, c))));
  });

  law('importing a file again, or our own export, changes nothing', (a, b, c) => {
    const { storage, store } = storageWith();
    store.update('first', () => a);
    const file = open(writeProgressFile({ ...fileWith({ first: b, second: c }), lessonsRead: ['/a/'] }));
    importWork(store, file);
    const once = { ...storage.entries };
    expect(describeImport(importWork(store, file))).toMatch(/^Nothing to import/);
    importWork(store, open(exportText(store)));
    expect(storage.entries).toEqual(once);
  });
});

describe('a file that cannot be imported', () => {
  const sound = fixture('export');
  test.each([
    ['is empty', ' \n'],
    ['is damaged: it is not valid JSON', sound.slice(0, 200)],
    ['is not a Rowcraft progress file', '{"cells": []}'],
    ['is not a Rowcraft progress file', 'name,mark'],
    ['was saved by a newer release', sound.replace('"version": 1', '"version": 2')],
    ['its entry for unshipped-orders is not valid', sound.replace('"hintsSeen": 2', '"hintsSeen": -2')],
    ['its "lastPlace" is missing or not valid', sound.replace('"lesson"', '7')],
    ['its "unreadable" is missing or not valid', sound.replace('"text"', '"texts"')],
  ])('%s', (fault, text) => {
    expect(readProgressFile(text)).toEqual({ fault: expect.stringContaining(fault) });
  });
});

describe('import', () => {
  test('when storage runs out it says so, leaves room to type, and can be finished later', () => {
    const { storage, store } = storageWith();
    const large = { ...NO_PROGRESS, draft: 'x'.repeat(10_000) };
    const file = fileWith({ a: large, b: large, c: large });
    storage.room = 35_000;
    expect(describeImport(importWork(store, file))).toMatch(/on 1 exercise.*cannot save 2 items.*full/);
    expect(exportWork(store, NOW).exercises).toEqual(file.exercises);
    expect(store.update('d', () => large)).toBeUndefined();
    storage.room = Infinity;
    expect(importWork(store, file).unavailable).toBe(0);
    expect(Object.keys(storage.entries).sort()).toEqual(['a', 'b', 'c', 'd'].map(keyOf));
  });

  test('a newer entry is left alone, reported and exported as it is', () => {
    const entries = { [keyOf('a')]: '{"version":2}' };
    const { storage, store } = storageWith({ ...entries });
    expect(describeImport(importWork(store, fileWith({ a: NO_PROGRESS })))).toContain('newer release');
    expect(storage.entries).toEqual(entries);
    expect(exportWork(store, NOW).unreadable).toEqual([{ id: 'a', text: '{"version":2}' }]);
  });

  test('the later place wins', () => {
    const { store } = storageWith();
    for (const at of ['2025-02', '2025-03', '2025-01'])
      importWork(store, { ...fileWith({}), lastPlace: { kind: 'exercise', name: at, at } });
    expect(store.lastPlace()?.name).toBe('2025-03');
  });
});

describe('a damaged entry', () => {
  test('gives up its SQL', () => {
    expect(salvage('{"solved":{"answer":"SELECT \\"a\\""},"draft":"SELECT 1\\nFR')).toEqual([
      'SELECT "a"',
      'SELECT 1\nFR',
    ]);
  });

  test('keeps its sound fields when it is discarded', () => {
    const { store } = storageWith({ [keyOf('a')]: '{"version":1,"draft":"kept","hintsSeen":"many"}' });
    discardDamaged(store, unreadableIn(store)[0]!);
    expect(unreadableIn(store)).toEqual([]);
    expect(store.read('a').draft).toBe('kept');
  });
});

test('an export holds the unfinished repeats of a review as other drafts', () => {
  const [course, review, elsewhere] = [storageWith().store, storageWith().store, storageWith().store];
  const solvedWith = (answer: string) => ({ draft: answer, solved: { answer, at: NOW.toISOString() } });
  for (const id of ['begun', 'finished']) course.update(id, () => solvedWith('SELECT 1'));
  review.update('begun', () => ({ draft: 'SELECT 2' }));
  review.update('finished', () => solvedWith('SELECT 3'));
  const read = readProgressFile(writeProgressFile(withReviewDrafts(exportWork(course, NOW), review)));
  if ('file' in read) importWork(elsewhere, read.file);
  expect(elsewhere.read('begun')).toEqual({ ...course.read('begun'), otherDrafts: ['SELECT 2'] });
  expect(elsewhere.read('finished')).toEqual(course.read('finished'));
});
