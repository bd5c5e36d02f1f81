import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isAssignmentDrafts } from '../../../src/core/assignment-draft.ts';
import { NO_ASSIGNMENT, unpackAssignment } from '../../../src/core/assignment.ts';
import { isTexts } from '../../../src/core/json.ts';
import { exportAssignments, importAssignments } from '../../../src/features/progress/assignment-transfer.ts';
import { KeptValue } from '../../../src/features/progress/kept-value.ts';
import { readProgressFile, writeProgressFile } from '../../../src/features/progress/progress-file.ts';
import { storageWith } from '../../support/memory-storage.ts';

const titled = (title) => ({ ...NO_ASSIGNMENT, title });

function browserWith(links = [], current = NO_ASSIGNMENT, setAside = undefined) {
  const { storage } = storageWith();
  const opened = new KeptValue(() => storage, 'assignments', links, isTexts);
  return { storage, opened, drafts: new KeptValue(() => storage, 'draft', { current, setAside }, isAssignmentDrafts) };
}

const read = (fields) => readProgressFile(writeProgressFile({ exportedAt: '', exercises: {}, ...fields }));

test('an import keeps every assignment of both browsers, and a second one adds nothing', async () => {
  const { file } = read(exportAssignments(browserWith(['v1.a', 'v1.b'], titled('B'), titled('C'))));
  const here = browserWith(['v1.b'], titled('A'));
  expect(await importAssignments(here, file)).toEqual({ listed: 2, drafted: 1, isSaved: true });
  expect(here.drafts.read()).toEqual({ current: titled('A'), setAside: titled('B') });
  const [first, second, third] = here.opened.read();
  expect([first, second]).toEqual(['v1.b', 'v1.a']);
  expect((await unpackAssignment(third)).assignment.title).toBe('C');
  expect(await importAssignments(here, file)).toEqual({ listed: 0, drafted: 0, isSaved: true });
});

test('an import that found no room can be repeated', async () => {
  const here = browserWith();
  here.storage.room = 0;
  expect((await importAssignments(here, { openedAssignments: ['v1.a'] })).isSaved).toBe(false);
  here.storage.room = Infinity;
  expect((await importAssignments(here, { openedAssignments: ['v1.a'] })).isSaved).toBe(true);
  expect(here.storage.getItem('rowcraft:assignments')).toContain('v1.a');
});

test('a draft is saved without an unknown field that is nested too deeply to store', async () => {
  const text = writeProgressFile({ exportedAt: '', exercises: {}, draftedAssignments: [{ ...titled('A'), x: 'X' }] });
  const { file } = readProgressFile(text.replace('"X"', '['.repeat(20_000) + ']'.repeat(20_000)));
  const here = browserWith();
  expect((await importAssignments(here, file)).isSaved).toBe(true);
  expect(here.drafts.read()).toEqual({ current: titled('A') });
});

test('an export without assignments changes none', async () => {
  const { file } = readProgressFile(readFileSync('tests/fixtures/progress-export-v1.json', 'utf8'));
  const here = browserWith(['v1.a'], titled('A'));
  await importAssignments(here, file);
  expect(here.storage.entries).toEqual({});
});

test.each([{ openedAssignments: [1] }, { draftedAssignments: [{ title: 'A' }] }])('%j is damaged', (fields) => {
  expect(read(fields).fault).toContain(Object.keys(fields)[0]);
});
