import type { APIRoute, GetStaticPaths } from 'astro';
import { exactJson } from '../../../components/running/exact-json.ts';
import type { DatasetFile } from '../../../components/running/site-data.ts';
import { course, stopAt } from '../../../components/site/site-course.ts';
import { engineOf } from '../../../course/course.ts';
import { datasetFile } from '../../../course/datasets.ts';
import type { Dataset } from '../../../model/dataset.ts';
import { failureOf } from '../../../model/failure.ts';
import { describeDataset } from '../../../worker/node-pool.ts';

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
