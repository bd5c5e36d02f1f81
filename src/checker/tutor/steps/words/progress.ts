import { code, listed } from '../../../../core/words.ts';
import { covers } from '../../../../sql/outline.ts';
import { overlap } from '../align/change.ts';
import { extentOf, sizeOf } from '../align/reading.ts';
import type { Site } from '../site.ts';

const STAGES: Record<string, string> = {
  WITH: 'an earlier stage',
  FROM: 'a query around this one',
  WHERE: 'choosing the rows',
  'GROUP BY': 'grouping',
  HAVING: 'choosing the groups',
  'ORDER BY': 'sorting',
  LIMIT: 'keeping only the first rows',
};

function stageOf(site: Site): string | undefined {
  const { piece, correction, added, mainClause, depth } = site;
  if (sizeOf(piece.before) > 0 || depth > 1) return undefined;
  if (piece.before.start === 0) return added[0] === 'WITH' || added.at(-1) === '(' ? STAGES[added[0] ?? ''] : undefined;
  if (correction.addsClause(piece) || added[0] === ')') return mainClause === 'FROM' ? undefined : STAGES[mainClause];
  if (site.newTables.length > 0 && mainClause === 'FROM') return 'another table';
  const addsColumn = site.newNodes('item').some((item) => covers(piece.after, item));
  return addsColumn && mainClause === 'SELECT' ? 'more columns' : undefined;
}

/** For an answer that mostly needs more: what can stay, and what comes next. */
export function progressOf(sites: readonly Site[]): string | undefined {
  const outline = sites[0]?.answer.outline;
  const stages = [...new Set(sites.flatMap((site) => stageOf(site) ?? []))];
  const wrong = sites.filter(({ piece }) => sizeOf(piece.before) > 0);
  if (!outline || stages.length === 0 || wrong.length > (sites[0]?.correction.wraps ? 0 : sites.length / 2))
    return undefined;
  const main = outline.find('clause').filter((clause) => {
    const isOfQuery = ['core', 'query'].includes(outline.parentOf(clause)?.kind ?? '');
    return isOfQuery && outline.queryOf(clause) === outline.queries[0];
  });
  const isTouched = (clause: (typeof main)[number]): boolean =>
    sites.some(({ piece, correction, added }) => {
      const isBeside = sizeOf(piece.before) === 0 && (correction.addsClause(piece) || added[0] === ')');
      const extent = extentOf(clause);
      return (
        !isBeside &&
        (overlap(piece.before, extent) || (covers(clause, piece.before) && piece.before.start > extent.start))
      );
    });
  const touched = main.filter(isTouched).map(({ name }) => name);
  const kept = [...new Set(main.map(({ name }) => name))].filter((name) => !touched.includes(name));
  if (kept.length === 0) return undefined;
  return `Your ${listed(kept.map(code))} can stay as ${kept.length > 1 ? 'they are' : 'it is'}. Still to do: ${listed(stages)}.`;
}
