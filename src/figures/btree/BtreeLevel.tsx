import type { JSX } from 'preact';
import type { Level, OpenPage, Path, Slot } from './path.ts';
import { counted } from '../../core/words.ts';

function SlotView({ slot }: { slot: Slot }): JSX.Element {
  if (slot.kind === 'pointer') {
    return (
      <li class="pointer">
        <small>page</small> <b>{slot.page}</b>
      </li>
    );
  }
  if (slot.kind === 'gap') {
    return (
      <li class={slot.areMatches ? 'gap match' : 'gap'}>
        <span>{slot.count}</span>{' '}
        <small>
          more<span class="sr-only">{slot.areMatches && ' that match'}</span>
        </small>
      </li>
    );
  }
  return (
    <li class={`entry ${slot.role}`}>
      <b>{slot.key}</b>{' '}
      <small>
        <span class="sr-only">id </span>
        {slot.rowid}
        <span class="sr-only">{{ match: ', a match', stop: ', past the end', passed: '' }[slot.role]}</span>
      </small>
    </li>
  );
}

function turnWords({ page, after, upTo }: NonNullable<OpenPage['turn']>, low: number): string {
  if (after === undefined) return `No key here is below ${low}, so follow the first pointer, to page ${page}.`;
  if (upTo === undefined) return `Every key here is below ${low}, so follow the last pointer, to page ${page}.`;
  return `${low} is above ${after} and not above ${upTo}, so follow the pointer between them, to page ${page}.`;
}

function leafWords({ low, high, stop, matches }: Path, { read, opened }: Level): string {
  const start = `Start at the first key that is ${low} or more`;
  if (matches === 0 && !stop) return `No key is ${low} or more.`;
  if (matches === 0) return `${start}. It is ${stop?.key}, already past ${high}, so stop.`;
  const across = read > 1 ? ` through ${read} leaves` : '';
  const isAbove = stop?.page !== opened.at(-1)?.number;
  const end = stop
    ? `Stop at ${stop.key}${isAbove ? `, back on page ${stop.page}` : ''}.`
    : 'Stop at the end of the index.';
  const between = read > 1 ? ' In SQLite, the one entry between two leaves is kept in the page above them.' : '';
  return `${start}, and read on${across}. ${end}${between}`;
}

/** Every page of a level in a row, with a line from the page above, and a lens on those that are read. */
function Strip({ level: { pages, read, opened } }: { level: Level }): JSX.Element {
  const start = opened[0]?.position ?? 0;
  const ticks = (from: number, count: number, top: number, height: number): string =>
    Array.from({ length: count }, (_, nth) => `M${from + nth + 0.5} ${top}v${height}`).join('');
  const middle = pages / 2;
  const fan = Array.from({ length: Math.ceil(pages / 7) }, (_, nth) => nth * 7 + 0.5).concat(pages - 0.5);
  const branch = (to: number): string => `M${middle} 0C${middle} 22 ${to} 16 ${to} 44`;
  return (
    <svg class="strip" viewBox={`0 0 ${pages} 88`} preserveAspectRatio="none" aria-hidden="true">
      <path class="branches" d={fan.map(branch).join('')} />
      <path class="lens" d={`M${start} 66H${start + read}L${pages} 88H0Z`} />
      <path class="ticks" d={ticks(0, pages, 46, 18)} />
      <path class="ticks read" d={ticks(start, read, 43, 24)} />
      <path class="branches taken" d={`${branch(start + 0.5)}v22`} />
    </svg>
  );
}

export function BtreeLevel({ path, level, depth }: { path: Path; level: Level; depth: number }): JSX.Element {
  const { pages, read, opened } = level;
  const turn = opened[0]?.turn;
  const kind = !turn ? 'Leaf' : depth === 0 ? 'Root' : 'Branch';
  return (
    <li>
      {depth > 0 && <Strip level={level} />}
      <div class="opened">
        {opened.map(({ number, position, entries, slots }, nth) => (
          <div class="index-page">
            {nth > 0 && read > 2 && <p class="between">{counted(read - 2, 'more leaf', 'more leaves')}, read whole</p>}
            <p class="page-name">
              <b>
                {kind}
                {depth > 0 && ` ${position + 1} of ${pages}`}
              </b>{' '}
              <span>
                page {number}, {counted(entries, 'entry', 'entries')}
              </span>
            </p>
            <ul class="slots">
              {slots.map((slot) => (
                <SlotView slot={slot} />
              ))}
            </ul>
          </div>
        ))}
        <p class="step">{turn ? turnWords(turn, path.low) : leafWords(path, level)}</p>
      </div>
    </li>
  );
}
