import type { APIRoute, GetStaticPaths } from 'astro';
import { exactJson } from '../../../components/running/exact-json.ts';
import type { DatasetFile } from '../../../components/running/site-data.ts';
import { course } from '../../../components/site/site-course.ts';
import { engineOf } from '../../../course/course.ts';
import type { Dataset } from '../../../model/dataset.ts';
import { nodeRunner } from '../../../worker/node-pool.ts';

export const getStaticPaths: GetStaticPaths = () =>
  [...course.datasets.values()].map((dataset) => ({ params: { name: dataset.name }, props: { dataset } }));

export const GET: APIRoute<{ dataset: Dataset }> = async ({ props: { dataset } }) => {
  const file: DatasetFile = { dataset, description: await nodeRunner.describe(engineOf(course, dataset), dataset) };
  return new Response(exactJson(file), { headers: { 'content-type': 'application/json' } });
};
