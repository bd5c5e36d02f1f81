import type { JSX, TargetedEvent } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pathOf, type Path } from './path.ts';
import type { Tree } from './tree.ts';
import { messageOf } from '../../core/failure.ts';
import { counted } from '../../core/words.ts';
import { BtreeLevel } from './BtreeLevel.tsx';
import { Switch } from '../parts/Radios.tsx';

export interface BtreeProps {
  table: string;
  column: string;
  /** The lookup that the build made. The whole index is read only when the reader asks for another. */
  first: Path;
  loadTree(): Promise<Tree>;
}

const MODES = ['Lookup', 'Range'] as const;
const FIRST_SPAN = 200;

function KeyInput(props: { label: string; value: number; last: number; onChange(key: number): void }): JSX.Element {
  const { label, value, last, onChange } = props;
  // What is half typed, such as nothing at all, stays in the box while the figure keeps the last key.
  const [typed, setTyped] = useState<string>();
  const read = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    setTyped(currentTarget.type === 'number' ? currentTarget.value : undefined);
    if (Number.isSafeInteger(currentTarget.valueAsNumber)) onChange(currentTarget.valueAsNumber);
  };
  return (
    <div class="key-input">
      <label>
        <span>{label}</span>
        <input type="number" value={typed ?? value} onInput={read} onBlur={() => setTyped(undefined)} />
      </label>
      <input type="range" aria-label={label} min={1} max={last} value={value} onInput={read} />
    </div>
  );
}

function summaryOf({ low, high, levels, matches, index }: Path): string {
  const read = levels.reduce((sum, level) => sum + level.read, 0);
  const found = matches > 0 ? counted(matches, 'entry', 'entries') : 'no entry';
  const reversed = low > high ? ' The range ends before it starts.' : '';
  return `Reads ${read} of the index’s ${counted(index.pages, 'page')}, and finds ${found}.${reversed}`;
}

export function BtreeFigure({ table, column, first, loadTree }: BtreeProps): JSX.Element {
  const [asked, setAsked] = useState({ isRange: false, low: first.low, end: first.low + FIRST_SPAN });
  const [{ tree, isLoading, failure }, setIndex] = useState<{ tree?: Tree; isLoading?: boolean; failure?: string }>({});
  const { isRange, low, end } = asked;
  const high = isRange ? end : low;
  const path = useMemo(() => (tree ? pathOf(tree, low, high) : first), [tree, low, high]);
  const isStale = path.low !== low || path.high !== high;

  const load = async (): Promise<void> => {
    if (tree || isLoading) return;
    setIndex({ isLoading: true });
    try {
      setIndex({ tree: await loadTree() });
    } catch (error) {
      setIndex({ failure: messageOf(error) });
    }
  };
  const ask = (change: Partial<typeof asked>): void => {
    setAsked({ ...asked, ...change });
    void load();
  };

  const { lastKey, entries, pageSize } = path.index;
  return (
    <figure
      class="figure btree"
      data-figure="btree"
      aria-label="Figure: a search through a B-tree"
      aria-busy={isLoading}
    >
      <div class="drawing">
        <div class="controls">
          <Switch
            label="Kind of search"
            options={MODES}
            chosen={isRange ? 'Range' : 'Lookup'}
            onChoose={(mode) => ask({ isRange: mode === 'Range', end: end > low ? end : low + FIRST_SPAN })}
          />
          <div class="keys">
            <KeyInput
              label={isRange ? 'From' : 'Key'}
              value={low}
              last={lastKey}
              onChange={(key) => ask({ low: key })}
            />
            {isRange && <KeyInput label="To" value={end} last={lastKey} onChange={(key) => ask({ end: key })} />}
          </div>
        </div>
        <p class="written">
          SELECT id FROM {table} WHERE {column} {isRange ? `BETWEEN ${low} AND ${high}` : `= ${low}`}
        </p>
        <p class="says" role="status">
          <b>{isStale ? (failure ?? 'Building the index…') : summaryOf(path)}</b>{' '}
          {isStale && failure && (
            <button type="button" class="button" onClick={load}>
              Try again
            </button>
          )}
        </p>
        <ol class={isStale ? 'levels stale' : 'levels'}>
          {path.levels.map((level, depth) => (
            <BtreeLevel {...{ path, level, depth }} />
          ))}
        </ol>
        <p class="aside">
          Read from the bytes of the SQLite file: {counted(entries, 'entry', 'entries')} on pages of{' '}
          {counted(pageSize, 'byte')}. Each tick in the strip is a page. An entry is a <code>{column}</code>, drawn
          above the <code>id</code> of its row. Any other column takes a second search for each entry, in the table. A
          query also reads the file’s first page, so a plan counts one page more.
        </p>
      </div>
    </figure>
  );
}
