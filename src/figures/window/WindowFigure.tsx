import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { WindowModel, WindowRow } from './window.ts';
import { valueText } from '../../core/value.ts';
import { code, counted, listed, thousands } from '../../core/words.ts';
import { isNumeric } from '../parts/Cell.tsx';
import { Message } from '../parts/Message.tsx';
import { ColumnName, WrappingCell } from '../parts/wrapping.tsx';
import { Radio, RadioGroup } from '../parts/Radios.tsx';

/** A row near the top that has rows before it and, if any such row does, peers. */
function mostTelling(rows: WindowRow[]): number {
  const top = rows.slice(0, 10);
  const tests = [
    ({ peerCount, partitionSize }: WindowRow): boolean => peerCount > 1 && peerCount < partitionSize,
    ({ place, partitionSize }: WindowRow): boolean => place === 4 && partitionSize > 4,
    ({ place }: WindowRow): boolean => place === 2,
  ];
  return tests.map((test) => top.findIndex(test)).find((index) => index >= 0) ?? 0;
}

function summaryOf({ usesFrame, readsARow, name }: WindowModel, row: WindowRow): string {
  const { place, partitionSize, peerCount, frame, reads, value } = row;
  const size = frame.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const runs = listed(frame.map(([first, last]) => (first === last ? `${first}` : `${first} to ${last}`)));
  return [
    `Row ${place} of ${thousands(partitionSize)} in its partition, with ${peerCount > 1 ? counted(peerCount - 1, 'peer') : 'no peer but itself'}.`,
    usesFrame && (size === 0 ? 'Its frame is empty.' : `Its frame is ${size === 1 ? 'row' : 'rows'} ${runs}.`),
    readsARow && (reads === undefined ? 'There is no row to read from.' : `It reads from row ${reads}.`),
    `${code(name)} is ${code(valueText(value) || "''")}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function WindowFigure({ model }: { model: WindowModel }): JSX.Element | null {
  const { call, name, columns, rows, total, usesFrame, notes } = model;
  const [picked, setPicked] = useState<number>();
  const index = picked !== undefined && picked < rows.length ? picked : mostTelling(rows);
  const chosen = rows[index];
  if (!chosen) return null;

  const inPartition = (row?: WindowRow): boolean => row?.partition === chosen.partition;
  const inFrame = (row?: WindowRow): boolean =>
    !!row &&
    usesFrame &&
    inPartition(row) &&
    chosen.frame.some(([first, last]) => first <= row.place && row.place <= last);
  const bands = Object.entries({
    partition: inPartition,
    peers: (row?: WindowRow): boolean => inPartition(row) && row?.peers === chosen.peers,
    ...(usesFrame && { frame: inFrame }),
  });
  const numeric = [...columns, name].map((_, at) =>
    rows.some(({ cells, value }) => isNumeric([...cells, value][at] ?? null)),
  );

  const rowAt = (row: WindowRow, at: number): JSX.Element => {
    const isRead = inPartition(row) && row.place === chosen.reads;
    const tones = {
      chosen: row === chosen,
      framed: inFrame(row),
      read: isRead,
      outside: !inPartition(row),
      first: row.place === 1 && at > 0,
    };
    return (
      <tr
        class={Object.entries(tones)
          .flatMap(([tone, is]) => (is ? tone : []))
          .join(' ')}
        onClick={() => setPicked(at)}
      >
        {bands.map(([band, holds]) =>
          holds(row) ? (
            <td class={`band ${band}${holds(rows[at - 1]) ? '' : ' top'}${holds(rows[at + 1]) ? '' : ' bottom'}`}>
              <span class="sr-only">yes</span>
            </td>
          ) : (
            <td class="band" />
          ),
        )}
        <td class="place">
          <Radio
            isChosen={row === chosen}
            label={`Row ${row.place} of partition ${row.partition}`}
            onChoose={() => setPicked(at)}
          >
            {row.place}
          </Radio>
        </td>
        {[...row.cells, row.value].map((value, column) => (
          <WrappingCell value={value} alignRight={numeric[column] ?? false} />
        ))}
      </tr>
    );
  };

  return (
    <>
      <p class="written">{call}</p>
      <RadioGroup label="Choose a row" class="result sheet">
        <div class="scroller">
          <table>
            <thead>
              <tr>
                {bands.map(([band]) => (
                  <th scope="col" class={`band-name ${band}`}>
                    <span>{band}</span>
                  </th>
                ))}
                <th scope="col" class="place">
                  row
                </th>
                {[...columns, name].map((column, at) => (
                  <th
                    scope="col"
                    class={[numeric[at] && 'number', at === columns.length && 'value'].filter(Boolean).join(' ')}
                  >
                    <ColumnName name={column} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>{rows.map(rowAt)}</tbody>
          </table>
        </div>
        <p class="result-foot">
          {rows.length < total && `${rows.length} of ${counted(total, 'row')} drawn. `}Choose a row by click or arrow
          keys.
        </p>
      </RadioGroup>
      <p class="says" aria-live="polite">
        <Message text={summaryOf(model, chosen)} />
      </p>
      {notes.length > 0 && (
        <p class="aside">
          <Message text={notes.join(' ')} />
        </p>
      )}
    </>
  );
}
