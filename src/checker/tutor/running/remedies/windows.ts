import { contains, insertAt, replace, single, type Span } from '../../../../sql/outline.ts';
import { outputName, selectItems } from '../../../../sql/queries.ts';
import type { Core } from '../../../../sql/tree/nodes.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import type { Change, Repair } from '../../../explain/repairs.ts';
import { partsOf } from './groups.ts';
import { coreAt, nodeAt, repair, type Remedies } from './remedy.ts';

/** Makes all before the condition a subquery, so that the condition can test the window function's result. */
function filterOutside({ outline }: Inquiry, core: Core, mark: Span, fact: string): Repair[] {
  const condition = [core.where, core.having].find((clause) => clause && contains(clause, mark.start));
  if (!condition || !core.select || condition.end !== core.end) return [];
  const items = selectItems(core);
  const isCall = nodeAt(outline, 'call', mark.start)?.start === mark.start;
  const alias = items.find(({ expression }) => outline.spelling(expression) === outline.spelling(mark))?.alias;
  const names = items.map(outputName);
  const outer = isCall && !alias && names.every(Boolean) ? names.join(', ') : '*';
  const joint = (partsOf(condition).find((part) => contains(part, mark.start)) ?? condition).start - 1;
  const edits: Change[] = [
    {
      ...insertAt(core.select.keyword + 1, `${outer} FROM (SELECT`),
      says: `${fact} An outer query must filter the rows of this one.`,
    },
    {
      ...(outline.key(joint) === 'WHERE'
        ? insertAt(joint, ') AS ranked')
        : replace(single(joint), ') AS ranked WHERE')),
      says: 'The inner query must end before the condition that tests its window function.',
    },
  ];
  if (isCall)
    edits.push({
      ...replace(mark, alias ?? 'place'),
      says: 'The outer query can use the result of the window function only by a name.',
    });
  if (isCall && !alias)
    edits.push({
      ...insertAt(core.select.end, `, ${outline.text(mark)} AS place`),
      says: 'The inner query does not yet return the value that the condition tests.',
    });
  return [repair(fact, 1.5, ...edits)];
}

export const WINDOW_REMEDIES = {
  'window-without-over'({ outline }, { mark }) {
    const terms = nodeAt(outline, 'query', mark.start)?.orderBy;
    const says = 'This is a window function. Nothing says which rows it looks at or in which order.';
    const windows = [...(terms ? [`(ORDER BY ${outline.text(terms)})`] : []), '()'];
    return windows.map((window, rank) => repair(says, 1.5 + rank / 2, insertAt(mark.end, `OVER ${window}`)));
  },
  'early-window'(inquiry, { mark, fact }) {
    const core = coreAt(inquiry.outline, mark.start);
    return core ? filterOutside(inquiry, core, mark, fact) : [];
  },
} satisfies Remedies;
