import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import type { Contents } from '../../src/core/contents.ts';
import { incorrect } from '../../src/core/verdict.ts';
import { ExercisePanel } from '../../src/widgets/exercise/ExercisePanel.tsx';
import type { ExerciseHost, Links } from '../../src/widgets/host.ts';
import { Download } from '../../src/widgets/page/download.ts';
import { VerdictBanner } from '../../src/widgets/verdict/VerdictBanner.tsx';

function panelWith(links: Links) {
  const asked: string[] = [];
  const file = (name: string) => (asked.push(name), new Download(name, () => new Promise<never>(() => undefined)));
  const host = { dataset: file, exercise: file, links } as unknown as ExerciseHost;
  const props = { id: 'q1', title: 'Loans', dataset: 'library', starter: '', choices: [], suiting: [] };
  const html = renderToString(
    h(ExercisePanel, { ...props, host, kind: 'query', engine: 'sqlite', hasExpected: false, offersPlan: false }),
  );
  return { html, asked };
}

test('a panel asks its host for its exercise and its data', () => {
  expect(panelWith({}).asked.sort()).toEqual(['library', 'q1']);
});

test('a panel links to the notebook of its host, or to none', () => {
  expect(panelWith({ notebook: () => '/scratch/' }).html).toContain('href="/scratch/"');
  expect(panelWith({}).html).not.toContain('notebook');
});

test('a mistake links to its lesson only where the host has lessons', () => {
  const mistake = { name: 'slip', title: 'A slip', explanation: 'It slipped.' };
  const banner = (links: Links) => renderToString(h(VerdictBanner, { verdict: incorrect('No.', { mistake }), links }));
  const chapters = [{ lessons: [{ url: '/slips/', mistakes: ['slip'] }] }] as unknown as Contents;
  const contents = Object.assign(new Download('The contents', async () => chapters), { value: chapters });
  expect(banner({ lessons: { contents, address: (path) => `/base${path}` } })).toContain('href="/base/slips/"');
  expect(banner({})).not.toContain('<a');
});
