import type { JSX } from 'preact';
import type { Tuning } from '../../core/verdict.ts';
import { counted, thousands } from '../../core/words.ts';
import { Plan } from '../results/Plan.tsx';

/** Pages read before and after, as bars on one scale, each with its plan. */
export function TuningView({ tuning: { before, after, budget } }: { tuning: Tuning }): JSX.Element {
  const scale = Math.max(before.pages, after.pages, budget);
  const share = (pages: number): string => `${(100 * pages) / scale}%`;
  const sides = [
    { name: 'Before', ...before },
    { name: 'After', ...after },
  ];
  return (
    <div class="tuning">
      {sides.map(({ name, pages, plan }) => (
        <div class="pair">
          <div class={pages > budget ? 'cost over' : 'cost'}>
            <p class="caption">{name}</p>
            <p>
              <b>{counted(pages, 'page')}</b> read, {pages > budget ? 'over' : 'within'} the budget of{' '}
              {thousands(budget)}
            </p>
            <svg aria-hidden="true">
              <rect class="track" y="4" width="100%" height="12" />
              <rect class="bar" y="4" width={share(pages)} height="12" />
              <line x1={share(budget)} x2={share(budget)} y1="0" y2="20" />
            </svg>
          </div>
          <Plan lines={plan} />
        </div>
      ))}
    </div>
  );
}
