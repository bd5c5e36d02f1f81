import type { JSX, CSSProperties } from 'preact';
import { useState } from 'preact/hooks';
import type { PageState, RowVersion, Slot } from './heap-page.ts';
import { counted } from '../../core/words.ts';
import { Message } from '../parts/Message.tsx';
import { Switch } from '../parts/Radios.tsx';

/** Heights in rem. Parts are placed by number, so that wires can join them and rows can slide. */
const HEADER = 1.75;
const SLOT = 1.625;
const VERSION = 3;
const LEAST_FREE = 2.5;

const box = (top: number, height: number): CSSProperties => ({ top: `${top}rem`, height: `${height}rem` });
const slotTop = (number: number): number => HEADER + (number - 1) * SLOT;

function slotWords({ state, target }: Slot): string {
  if (state === 'normal') return `points to byte ${target}`;
  return state === 'redirect' ? `redirects to slot ${target}` : state;
}

/** Marks what the last statement wrote. */
const Fresh = ({ is, children }: { is: boolean; children: string }): JSX.Element =>
  is ? <mark>{children}</mark> : <span>{children}</span>;

function VersionView({
  version,
  was,
  style,
}: {
  version: RowVersion;
  was?: RowVersion;
  style: CSSProperties;
}): JSX.Element {
  const { offset, values, xmin, xmax, ctid, isLive } = version;
  const [id, name, stock] = values;
  return (
    <li class={`version ${isLive ? 'is-live' : 'is-dead'}`} style={style}>
      <span class="byte">
        <span class="sr-only">Row version at byte </span>
        {offset}
      </span>{' '}
      <b class="values">
        {id}, '{name}', {stock}
      </b>{' '}
      <span class="fate">{isLive ? 'live' : 'dead'}</span>{' '}
      <span class="stamps">
        <Fresh is={!was}>{`xmin ${xmin}`}</Fresh> <Fresh is={!!was && was.xmax !== xmax}>{`xmax ${xmax}`}</Fresh>{' '}
        <Fresh is={!!was && was.ctid !== ctid}>{`t_ctid ${ctid}`}</Fresh>
      </span>
    </li>
  );
}

function PageView({ state, before, height }: { state: PageState; before?: PageState; height: number }): JSX.Element {
  const { slots, versions, lower, upper, size } = state;
  const versionTop = (nth: number): number => height - (versions.length - nth) * VERSION;
  const freeTop = slotTop(slots.length + 1);
  const identity = ({ slot, xmin }: RowVersion): string => `${slot} ${xmin}`;
  const wires = slots.flatMap(({ number, state: use, target }) => {
    const nth = versions.findIndex(({ slot }) => slot === number);
    if (nth < 0 && use !== 'redirect') return [];
    const from = slotTop(number) + SLOT / 2;
    const to = nth < 0 ? slotTop(target) + SLOT / 4 : versionTop(nth) + VERSION / 2;
    const kind = nth < 0 ? 'redirect' : versions[nth]?.isLive ? 'is-live' : 'is-dead';
    const style = { ...box(from, to - from), '--lane': slots.length - number + 1 };
    return [<span key={number} class={`wire ${kind}`} style={style} />];
  });
  return (
    <div class="heap" style={{ height: `${height}rem` }}>
      {wires}
      <ol aria-label={`The page’s ${counted(size, 'byte')}, from first to last`}>
        <li class="page-header" style={box(0, HEADER)}>
          <span class="byte" aria-hidden="true">
            0
          </span>{' '}
          Page header
        </li>
        {slots.map((slot, nth) => (
          <li key={`slot ${nth}`} class={`slot ${slot.state}`} style={box(slotTop(slot.number), SLOT)}>
            <b>Slot {slot.number}</b> <Fresh is={slot.target !== before?.slots[nth]?.target}>{slotWords(slot)}</Fresh>
          </li>
        ))}
        <li key="free" class="free" style={box(freeTop, versionTop(0) - freeTop)}>
          <span class="byte" aria-hidden="true">
            {lower}
          </span>{' '}
          <span>{counted(upper - lower, 'byte')} free</span>
        </li>
        {versions.map((version, nth) => (
          <VersionView
            key={identity(version)}
            version={version}
            was={before?.versions.find((earlier) => identity(earlier) === identity(version))}
            style={box(versionTop(nth), VERSION)}
          />
        ))}
      </ol>
    </div>
  );
}

export function HeapPageFigure({ states }: { states: PageState[] }): JSX.Element | null {
  const [label, setLabel] = useState<string>();
  const index = Math.max(
    states.findIndex((one) => one.label === label),
    0,
  );
  const state = states[index];
  if (!state) return null;
  const height = Math.max(
    ...states.map(({ slots, versions }) => slotTop(slots.length + 1) + LEAST_FREE + versions.length * VERSION),
  );
  const live = state.versions.filter(({ isLive }) => isLive).sort((a, b) => a.slot - b.slot);
  return (
    <figure class="figure heap-page" data-figure="page" aria-label="Figure: a page of a PostgreSQL table">
      <div class="drawing">
        <div class="controls">
          <Switch label="Statement" options={states.map((one) => one.label)} chosen={state.label} onChoose={setLabel} />
        </div>
        <p class="written">{state.sql}</p>
        <div class="beside">
          <PageView state={state} before={states[index - 1]} height={height} />
          <div>
            <p class="says" role="status">
              <Message text={state.says} />
            </p>
            <table>
              <caption>What a query sees</caption>
              <thead>
                <tr>
                  {['ctid', 'id', 'name', 'stock'].map((name) => (
                    <th scope="col">{name}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {live.map(({ slot, values }) => (
                  <tr>
                    {[`(0,${slot})`, ...values].map((value) => (
                      <td>{value}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </div>
        <p class="aside">
          Page 0 of a real table, read with <code>pageinspect</code> after each statement. It is not to scale. The
          numbers at the edge count bytes, and what the statement changed is boxed.
        </p>
      </div>
    </figure>
  );
}
