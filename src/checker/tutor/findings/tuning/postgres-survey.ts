import type { Database } from '../../../../engine/engine.ts';
import { explain, pagesOf, type ExplainNode } from '../../../../engine/postgres/explain.ts';
import { code, counted, thousands } from '../../../../core/words.ts';
import type { Index, Reading, Survey } from './survey.ts';

export async function postgresIndexes(database: Database): Promise<Index[]> {
  const { rows } = await database.execute(`SELECT i.relname, t.relname, pg_get_indexdef(i.oid),
      (SELECT json_agg(a.attname ORDER BY k)::text FROM generate_series(0, x.indnkeyatts - 1) k
        LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = x.indkey[k])
    FROM pg_index x JOIN pg_class i ON i.oid = x.indexrelid JOIN pg_class t ON t.oid = x.indrelid
    WHERE t.relnamespace::regnamespace::text NOT IN ('pg_catalog', 'pg_toast')`);
  return rows.map(([name, table, definition, columns]) => ({
    name: String(name),
    table: String(table),
    definition: String(definition),
    columns: JSON.parse(String(columns)) as Index['columns'],
  }));
}

const nodesOf = (node: ExplainNode): ExplainNode[] => [node, ...(node.Plans ?? []).flatMap(nodesOf)];

const ownPages = (node: ExplainNode): number =>
  (node.Plans ?? []).reduce((pages, child) => pages - pagesOf(child), pagesOf(node));

function detail(node: ExplainNode, name: string): string | undefined {
  const value = node[name];
  return typeof value === 'string' ? value : undefined;
}

function workOf(node: ExplainNode, isOfTable: boolean): string {
  // With several loops, the rows are a rounded average.
  if (node['Actual Loops'] > 1) return `It runs ${counted(node['Actual Loops'], 'time')}.`;
  const kept = node['Actual Rows'];
  const dropped = Number(node['Rows Removed by Filter'] ?? 0) + Number(node['Rows Removed by Index Recheck'] ?? 0);
  if (dropped > 0) return `It looks at ${counted(kept + dropped, 'row')} to keep ${thousands(kept)}.`;
  return isOfTable ? `It passes on ${counted(kept, 'row')}.` : '';
}

function readingOf(node: ExplainNode, isCounted: boolean): Reading[] {
  const [table, index] = [detail(node, 'Relation Name'), detail(node, 'Index Name')];
  if (!table && !index) return [];
  const step = [
    code(node['Node Type']),
    table && `of the table ${code(table)}`,
    index && `with the index ${code(index)}`,
  ]
    .filter(Boolean)
    .join(' ');
  const pages = isCounted ? ownPages(node) : undefined;
  const lead = pages === undefined ? `One step is the ${step}.` : `The ${step} reads ${counted(pages, 'page')}.`;
  return [{ pages, says: `${lead} ${workOf(node, table !== undefined)}`.trim() }];
}

/** Runs a query, and gives the buffers of each step of its plan, without those of the steps below it. */
export async function postgresSurvey(database: Database, query: string): Promise<Survey> {
  const nodes = nodesOf(await explain(database, query));
  // A subplan or a CTE may be listed under one step and counted in another.
  const isCounted = nodes.every((node) => ownPages(node) >= 0);
  return {
    readings: nodes.filter((node) => node['Actual Loops'] > 0).flatMap((node) => readingOf(node, isCounted)),
    uses: nodes.flatMap((node) => {
      const index = detail(node, 'Index Name');
      return index ? [{ index, searchedBy: detail(node, 'Index Cond') }] : [];
    }),
    tables: nodes.flatMap((node) => detail(node, 'Relation Name') ?? []),
    sorts: nodes.filter((node) => node['Node Type'].endsWith('Sort')).map(() => ''),
  };
}
