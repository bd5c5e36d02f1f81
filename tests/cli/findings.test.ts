import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, rowcraft } from '../support/small-course.ts';

test('grade --steps gives findings about the exercise’s own data', () => {
  const answer = "SELECT name, country FROM suppliers WHERE country IN ('Japon', 'Chine')";
  const folder = folderWith({ 'answers.jsonl': JSON.stringify({ exercise: 'japan-and-china', answer }) });
  const [{ findings }] = rowcraft('grade', '--json', '--steps', join(folder, 'answers.jsonl')).lines();
  expect(findings).toContainEqual(
    expect.stringMatching(/^No row passes `country IN \('Japon', 'Chine'\)`\..* 'Japan'/),
  );
}, 60_000);
