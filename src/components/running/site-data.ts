import type { Contents } from '../../model/contents.ts';
import type { Dataset } from '../../model/dataset.ts';
import type { Exercise, Lock } from '../../model/exercise.ts';
import type { DatasetDescription } from '../../model/outcome.ts';
import { isOutdated, serviceWorkers } from '../offline/page-release.ts';
import { href } from '../site/href.ts';
import { Download } from './download.ts';
import { parseExactJson } from './exact-json.ts';

export interface DatasetFile {
  dataset: Dataset;
  description: DatasetDescription;
}

export interface ExerciseFile {
  exercise: Exercise;
  lock: Lock;
  /** Rendered from the author's text when the site was built. */
  html: { hints: string[]; solution: string; discussion: string };
}

async function fetchJson(path: string): Promise<unknown> {
  // These names outlive a release. The service worker knows which version is this page's; without it, the server must
  // still be on this page's release, and must confirm a cached copy.
  const isGuarded = serviceWorkers()?.controller?.scriptURL === location.origin + href('/service-worker.js');
  const [response, isOfAnotherRelease] = await Promise.all([
    fetch(href(path), { cache: 'no-cache' }),
    !isGuarded && isOutdated(),
  ]);
  if (isOfAnotherRelease) throw new Error('The server has another release.');
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return parseExactJson(await response.text());
}

function filesIn<T>(folder: string, name: string): (key: string) => Download<T> {
  const files = new Map<string, Download<T>>();
  return (key) => {
    const file = files.get(key) ?? new Download(name, () => fetchJson(`/data/${folder}/${key}.json`) as Promise<T>);
    files.set(key, file);
    return file;
  };
}

export const datasetFile = filesIn<DatasetFile>('datasets', 'The data');
export const exerciseFile = filesIn<ExerciseFile>('exercises', 'The exercise');
export const contentsFile = new Download(
  'The table of contents',
  () => fetchJson('/data/contents.json') as Promise<Contents>,
);
