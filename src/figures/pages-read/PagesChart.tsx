import type { JSX } from 'preact';
import { thousands } from '../../core/words.ts';
import type { Method, Reading, Series } from './pages-read.ts';

export const METHOD_NAMES: Record<Method, string> = { scan: 'Scan', index: 'Index scan', bitmap: 'Bitmap scan' };
const METHODS = Object.keys(METHOD_NAMES) as Method[];

export const shareText = (share: number): string => `${Number((share * 100).toPrecision(2))}%`;

const powersOfTen = (from: number, to: number): number[] =>
  Array.from({ length: Math.floor(Math.log10(to / from)) + 1 }, (_, power) => from * 10 ** power);

interface Props {
  series: Series;
  reading: Reading;
  tableRows: number;
}

/** Pages against rows. Both axes are logarithmic, and labels are HTML so that they keep their size on a phone. */
export function PagesChart({ series: { readings, breakEven }, reading, tableRows }: Props): JSX.Element {
  const fewest = 10;
  const x = (rows: number): number => (100 * Math.log(Math.max(rows / fewest, 1))) / Math.log(tableRows / fewest);
  const y = (pages: number): number => 100 - (100 * Math.log(pages)) / Math.log(tableRows);
  const line = (method: Method): string =>
    readings.map(({ rows, pages }) => `${x(rows).toFixed(1)},${y(pages[method]).toFixed(1)}`).join(' ');
  const [winning, losing] = [readings[breakEven - 1], readings[breakEven]];
  const lead = ({ pages }: Reading): number => Math.abs(y(pages.index) - y(pages.scan));
  const crossing =
    winning &&
    losing &&
    (x(winning.rows) * lead(losing) + x(losing.rows) * lead(winning)) / (lead(winning) + lead(losing));
  const short = (count: number): string => count.toLocaleString('en', { notation: 'compact' }).toLowerCase();
  return (
    <div class="pages-chart">
      <p class="legend" aria-hidden="true">
        <b>Pages read, by rows wanted</b>
        {METHODS.map((method) => (
          <span class={`by-${method}`}>
            <svg viewBox="0 0 24 8" class="sample">
              <polyline points="0,4 24,4" />
            </svg>
            {METHOD_NAMES[method]}
          </span>
        ))}
      </p>
      <div class="field" aria-hidden="true">
        {crossing && <span class="losing" style={{ left: `${crossing}%` }} />}
        {crossing && <span class="losing-name">index scan loses</span>}
        {powersOfTen(1, tableRows).map((pages) => (
          <span class="y-tick" style={{ top: `${y(pages)}%` }} data-label={short(pages)} />
        ))}
        {powersOfTen(fewest, tableRows).map((rows) => (
          <span class="x-tick" style={{ left: `${x(rows)}%` }} data-label={short(rows)} />
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          {METHODS.map((method) => (
            <polyline class={`by-${method}`} points={line(method)} />
          ))}
        </svg>
        <span class="now" style={{ left: `${x(reading.rows)}%` }} />
        {METHODS.map((method) => (
          <span
            class={`spot by-${method}`}
            style={{ left: `${x(reading.rows)}%`, top: `${y(reading.pages[method])}%` }}
          />
        ))}
      </div>
      <details>
        <summary>The counts as a table</summary>
        <table>
          <thead>
            <tr>
              {['Rows', ...Object.values(METHOD_NAMES)].map((name) => (
                <th scope="col">{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {readings.map(({ rows, pages }) => (
              <tr>
                <th scope="row">{thousands(rows)}</th>
                {METHODS.map((method) => (
                  <td>{thousands(pages[method])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </div>
  );
}
