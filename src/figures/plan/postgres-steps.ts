import { code, counted, thousands } from '../../core/words.ts';
import { pagesOf, type ExplainNode } from '../../engine/postgres/explain.ts';
import { nameOf, wordsOf } from './postgres-words.ts';
import type { PlanStep } from './step.ts';

/** An estimate that is out by less than this seldom changes a plan. */
const FAR_OUT = 10;

const CONDITIONS = {
  'Index Cond': 'Looks for',
  'TID Cond': 'Looks for',
  'Hash Cond': 'Pairs on',
  'Merge Cond': 'Pairs on',
  'Sort Key': 'By',
  'Group Key': 'By',
  'Cache Key': 'By',
  'One-Time Filter': 'Only if',
};

function detailsOf(node: ExplainNode): string[] {
  const count = (key: string): number => Number(node[key] ?? 0);
  const perLoop = node['Actual Loops'] > 1 ? ' in an average loop' : '';
  const written = (key: string): string => code([node[key]].flat().join(', '));
  const filter = (key: string): string | false =>
    key in node && `Keeps ${written(key)}, which drops ${counted(count(`Rows Removed by ${key}`), 'row')}${perLoop}.`;
  const rechecked = count('Rows Removed by Index Recheck');
  const batches = Math.max(count('Hash Batches'), count('HashAgg Batches'));
  const place = node['Sort Space Type'] === 'Disk' ? 'on disk' : 'in memory';
  return [
    ...Object.entries(CONDITIONS).map(([key, words]) => key in node && `${words} ${written(key)}.`),
    filter('Join Filter'),
    filter('Filter'),
    rechecked > 0 && `A second check drops ${counted(rechecked, 'row')}${perLoop}.`,
    'Heap Fetches' in node && `Goes to the table for ${counted(count('Heap Fetches'), 'row')}.`,
    'Sort Method' in node && `Uses ${written('Sort Method')}, with ${thousands(count('Sort Space Used'))} kB ${place}.`,
    batches > 1 && `Too large for memory, so it works in ${batches} batches.`,
  ].filter((detail) => detail !== false);
}

function surpriseOf(node: ExplainNode, mayStopEarly: boolean): string | undefined {
  // The planner never expects less than one row.
  const ratio = Math.max(node['Actual Rows'], 1) / Math.max(node['Plan Rows'], 1);
  const times = (factor: number): string => `${thousands(Math.round(factor))} times`;
  if (ratio >= FAR_OUT) return `The estimate is ${times(ratio)} too low.`;
  // These two always report no rows.
  const isUncounted = node['Actual Loops'] === 0 || ['BitmapAnd', 'BitmapOr'].includes(node['Node Type']);
  return 1 / ratio >= FAR_OUT && !mayStopEarly && !isUncounted
    ? `The estimate is ${times(1 / ratio)} too high.`
    : undefined;
}

/** An estimate is of a step run to its end, so one that is cut short may give fewer rows and still be right. */
function cutsShort(node: ExplainNode, child: ExplainNode): boolean {
  const relationship = child['Parent Relationship'];
  const wantsOne = node['Inner Unique'] === true || /Semi|Anti/.test(String(node['Join Type']));
  return (
    ['Limit', 'Merge Join', 'WindowAgg'].includes(node['Node Type']) ||
    ['SubPlan', 'InitPlan'].includes(String(relationship)) ||
    (node['Node Type'] === 'Nested Loop' && relationship === 'Inner' && wantsOne) ||
    (node['Node Type'] === 'Hash Join' && relationship === 'Outer' && node.Plans?.at(-1)?.['Actual Rows'] === 0)
  );
}

function roleOf(node: ExplainNode, parent?: ExplainNode): string | undefined {
  if ('Subplan Name' in node) return String(node['Subplan Name']);
  if (!parent?.Plans?.some((child) => child['Parent Relationship'] === 'Inner')) return undefined;
  return node['Parent Relationship'] === 'Inner' ? 'Second input' : 'First input';
}

const hasSurprise = ({ counts, steps }: PlanStep): boolean => counts?.surprise !== undefined || steps.some(hasSurprise);

export function postgresStep(
  node: ExplainNode,
  parent?: ExplainNode,
  mayStopEarly = false,
  feedsLossyScan = false,
): PlanStep {
  const type = node['Node Type'];
  // A lossy bitmap, such as BRIN's, holds whole pages, and its "actual rows" is only a guess from their number.
  const isLossyBitmap = feedsLossyScan && /^Bitmap(And|Or| Index Scan)$/.test(type);
  const isLossy = isLossyBitmap || Number(node['Lossy Heap Blocks'] ?? 0) > 0;
  const isScan = type === 'Seq Scan' || (/^Index (Only )?Scan/.test(type) && !node['Index Cond']);
  const readsAllFirst = ['Sort', 'Hash'].includes(type) || ['Plain', 'Hashed'].includes(String(node.Strategy));
  const steps = (node.Plans ?? []).map((child) =>
    postgresStep(child, node, cutsShort(node, child) || (mayStopEarly && !readsAllFirst), isLossy),
  );
  return {
    words: wordsOf(node),
    name: nameOf(node),
    role: roleOf(node, parent),
    mark: isScan ? 'scan' : type.endsWith('Sort') ? 'sort' : undefined,
    details: node['Actual Loops'] === 0 ? ['It was never needed, so it did not run.'] : detailsOf(node),
    counts: {
      estimated: node['Plan Rows'],
      actual: node['Actual Rows'],
      loops: node['Actual Loops'],
      pages: pagesOf(node),
      // A bad estimate spoils those above it, so it is flagged only where it starts.
      surprise: isLossyBitmap || steps.some(hasSurprise) ? undefined : surpriseOf(node, mayStopEarly),
    },
    steps,
  };
}
