import { z } from '../../core/zod.ts';

export const WORK_MEMS = ['64kB', '256kB', '1MB', '4MB', '16MB'];

/** What PostgreSQL reports of one sort. */
export interface RealSort {
  workMem: string;
  rows: number;
  method: string;
  /** Pages of temporary files. */
  written: number;
  read: number;
}

const sortNodeSchema = z.object({
  'Actual Rows': z.number(),
  'Sort Method': z.string(),
  'Temp Read Blocks': z.number(),
  'Temp Written Blocks': z.number(),
});
const explainedSchema = z.tuple([z.object({ Plan: sortNodeSchema })]);

export const realSortScript = (query: string, workMem: string): string =>
  `SET work_mem = '${workMem}'; EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT JSON) ${query}`;

export function readRealSort(workMem: string, explained: string): RealSort {
  const [{ Plan: plan }] = explainedSchema.parse(JSON.parse(explained));
  return {
    workMem,
    rows: plan['Actual Rows'],
    method: plan['Sort Method'],
    written: plan['Temp Written Blocks'],
    read: plan['Temp Read Blocks'],
  };
}
