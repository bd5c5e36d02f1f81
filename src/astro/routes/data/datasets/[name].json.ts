import type { APIRoute, GetStaticPaths } from 'astro';
import { exactJson } from '../../../../features/site/exact-json.ts';
import type { DatasetFile } from '../../../../widgets/host.ts';
import { course, stopAt } from '../../../content/site-course.ts';
import { engineOf } from '../../../../course/course.ts';
import { datasetFile } from '../../../../course/datasets.ts';
import type { Dataset } from '../../../../core/dataset.ts';
import { failureOf } from '../../../../core/failure.ts';
import { describeDataset } from '../../../../course/worker/pool.ts';

export const getStaticPaths: GetStaticPaths = () =>
  [...course.datasets.values()].map((dataset) => ({ params: { name: dataset.name }, props: { dataset } }));

export const GET: APIRoute<{ dataset: Dataset }> = async ({ props: { dataset } }) => {
  const description = await describeDataset(engineOf(course, dataset), dataset).catch((error: unknown) =>
    stopAt({
      file: datasetFile(course.root, dataset.name),
      line: 1,
      fault: `the dataset cannot be loaded: ${failureOf(error).message}`,
      remedy: 'Mend it. If it is for PostgreSQL alone, use it in an example or exercise with that engine.',
    }),
  );
  const file: DatasetFile = { dataset, description };
  return new Response(exactJson(file), { headers: { 'content-type': 'application/json' } });
};
