import type { Database } from '../engine.ts';

/** One node of PostgreSQL's plan. Rows are for one loop. Blocks are for all loops, and include the nodes below. */
export interface ExplainNode {
  'Node Type': string;
  'Relation Name'?: string;
  'Index Name'?: string;
  'Plan Rows': number;
  'Actual Rows': number;
  'Actual Loops': number;
  'Shared Hit Blocks': number;
  'Shared Read Blocks': number;
  Plans?: ExplainNode[];
  [detail: string]: unknown;
}

/** How the pages split between hits and reads varies from run to run, but their sum does not. */
export const pagesOf = (node: ExplainNode): number => node['Shared Hit Blocks'] + node['Shared Read Blocks'];

/** Runs a statement on PostgreSQL, and gives its plan with what each node did. */
export async function explain(database: Database, statement: string): Promise<ExplainNode> {
  const { rows } = await database.execute(`EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT JSON) ${statement}`);
  const [{ Plan: plan }] = JSON.parse(String(rows[0]?.[0])) as [{ Plan: ExplainNode }];
  return plan;
}
