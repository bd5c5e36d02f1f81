import { isOuter } from '../../../../sql/queries.ts';
import { symptomOf } from '../../../mistakes/catalogue.ts';
import type { Site } from '../site.ts';
import { isCondition, type Description } from './description.ts';
import { bareQuote } from './removals.ts';

/** One of the two steps that move a condition. */
export function describeMove(site: Site): Description | undefined {
  const { move } = site;
  if (!move || !isCondition(site) || !isCondition(move)) return undefined;
  if (site.clause === move.clause && site.depth === move.depth && site.clause !== 'ON') return undefined;
  const [from, to] = site.added.length === 0 ? [site, move] : [move, site];
  const hasOuterJoin = site.corrected.outline.find('source').some(isOuter);
  const route = hasOuterJoin && from.depth === to.depth ? `${from.clause} ${to.clause}` : '';
  const name = route === 'WHERE ON' ? 'where-undoes-outer-join' : route === 'ON WHERE' ? 'filter-in-on' : undefined;
  if (site === to)
    return ['A condition that you test later or earlier has to be tested at this stage of the query.', name];
  return [
    `Look at ${bareQuote(site)}. ${name ? symptomOf(name) : 'It is tested at the wrong stage of the query.'}`,
    name,
  ];
}
