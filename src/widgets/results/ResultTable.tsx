import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Result } from '../../core/result.ts';
import { counted, thousands } from '../../core/words.ts';
import { Cell, isNumeric } from '../../figures/parts/Cell.tsx';

/** Sets a row apart, by a word as well as a colour. */
export interface RowMark {
  tone: 'plus' | 'minus' | 'amiss';
  word: string;
  /** The columns of the cells that differ. */
  cells?: number[];
}

interface Props {
  result: Result;
  /** Names the table for screen readers. */
  label: string;
  marks?: (RowMark | undefined)[];
  /** The count is left out where all the rows can be seen at a glance. */
  quiet?: boolean;
  startExpanded?: boolean;
  /** The index of a row that must be in view at first. */
  startRow?: number;
  /** What another language calls NULL. */
  nullWord?: string;
}

const PREVIEW_ROWS = 10;
/** It is not worth a click to see two more rows. */
const PREVIEW_SLACK = 2;
const PAGE_ROWS = 50;
const PAGE_CELLS = 2000;

export const rowCountText = ({ rows, truncated }: Result): string =>
  `${truncated ? 'more than ' : ''}${counted(rows.length, 'row')}`;

export const pageRowsFor = (columns: string[]): number =>
  Math.max(1, Math.min(PAGE_ROWS, Math.floor(PAGE_CELLS / columns.length)));

/** One page of rows. `first` is its place among all the rows, which `marks` count from. */
export function ResultGrid({
  columns,
  rows,
  label,
  marks,
  first = 0,
  nullWord,
}: Result & Pick<Props, 'label' | 'marks' | 'nullWord'> & { first?: number }): JSX.Element {
  const numeric = columns.map((_, index) => rows.some((row) => isNumeric(row[index] ?? null)));
  const hasMarks = marks?.some(Boolean);
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {hasMarks && (
              <th scope="col" class="mark">
                <span class="sr-only">Difference</span>
              </th>
            )}
            {columns.map((name, index) => (
              <th scope="col" class={numeric[index] ? 'number' : undefined}>
                {name || <span class="sr-only">No name</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, position) => {
            const mark = marks?.[first + position];
            return (
              <tr class={mark?.tone}>
                {hasMarks && <td class="mark">{mark?.word}</td>}
                {row.map((value, index) => (
                  <Cell
                    value={value}
                    alignRight={numeric[index] ?? false}
                    nullWord={nullWord}
                    differs={mark?.cells?.includes(index)}
                  />
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

export function ResultTable({
  result,
  label,
  marks,
  quiet,
  startExpanded = false,
  startRow = 0,
  nullWord,
}: Props): JSX.Element {
  const { columns, rows, truncated } = result;
  const pageRows = pageRowsFor(columns);
  const previewRows = Math.min(pageRows, rows.length > PREVIEW_ROWS + PREVIEW_SLACK ? PREVIEW_ROWS : rows.length);
  const start = {
    of: result,
    isExpanded: startExpanded || (startRow > 0 && startRow >= previewRows),
    page: Math.floor(startRow / pageRows),
  };
  const [view, setView] = useState(start);
  const { isExpanded, page } = view.of === result ? view : start;
  const first = page * pageRows;
  const shown = rows.slice(first, first + (isExpanded ? pageRows : previewRows));
  const lastPage = Math.ceil(rows.length / pageRows) - 1;
  const isPartial = shown.length < rows.length;
  const turnTo = (next: number): void =>
    setView({ of: result, isExpanded: true, page: Math.max(0, Math.min(next, lastPage)) });

  return (
    <div class="result" data-pagefind-ignore>
      <ResultGrid key={page} rows={shown} {...{ columns, label, marks, first, nullWord }} />
      {(!quiet || rows.length === 0 || rows.length > previewRows) && (
        <div class="result-foot">
          <span>
            {isPartial && `Rows ${thousands(first + 1)} to ${thousands(first + shown.length)} of `}
            {rows.length === 0 ? 'No rows' : rowCountText(result)}
            {truncated && `. Only the first ${thousands(rows.length)} are kept.`}
          </span>
          {isExpanded && lastPage > 0 && (
            <>
              <button type="button" class="link" aria-disabled={page === 0} onClick={() => turnTo(page - 1)}>
                Previous
              </button>
              <button type="button" class="link" aria-disabled={page === lastPage} onClick={() => turnTo(page + 1)}>
                Next
              </button>
            </>
          )}
          {rows.length > previewRows && (
            <button
              key="more"
              type="button"
              class="link"
              data-more
              onClick={() => setView({ of: result, isExpanded: !isExpanded, page: 0 })}
            >
              {isExpanded ? 'Show fewer' : lastPage > 0 ? 'Show more' : 'Show all'}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
