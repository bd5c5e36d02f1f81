import type { JSX } from 'preact';
import { BOX_PADDING, HEAD_HEIGHT, indentOf, KEY_WIDTH, keysOf, rowOffset, type Box, type Diagram } from './diagram.ts';
import { inColumns, inStack } from './layouts.ts';
import type { Column, Schema, Table } from '../../core/schema.ts';
import { listed } from '../../core/words.ts';

/** A wider diagram would shrink until its text could not be read. */
const MAX_WIDTH = 860;

const mayBeNull = ({ primaryKey }: Table, { name, notNull }: Column): boolean => !notNull && !primaryKey.includes(name);

function TableBox({ box: { table, x, y, width, height } }: { box: Box }): JSX.Element {
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect class="box" width={width} height={height} rx="6" />
      <path class="head" d={`M.5 ${HEAD_HEIGHT}V6Q.5 .5 6 .5H${width - 6}q5.5 0 5.5 5.5V${HEAD_HEIGHT}z`} />
      <text class="name" x={BOX_PADDING} y="17.5">
        {table.name}
      </text>
      {table.columns.map((column) => {
        const keys = keysOf(table, column.name);
        const baseline = rowOffset(table, column.name) + 4;
        return (
          <>
            {keys.map((key, index) => (
              <text class={key === 'PK' ? 'key' : 'key foreign'} x={BOX_PADDING + index * KEY_WIDTH} y={baseline}>
                {key}
              </text>
            ))}
            <text class={keys.includes('PK') ? 'primary' : undefined} x={indentOf(table)} y={baseline}>
              {column.name}
            </text>
            <text class="type" x={width - BOX_PADDING} y={baseline}>
              {column.type.toLowerCase() + (mayBeNull(table, column) ? '?' : '')}
            </text>
          </>
        );
      })}
    </g>
  );
}

function Drawing({ diagram, shownOn }: { diagram: Diagram; shownOn?: 'wide' | 'narrow' }): JSX.Element {
  const { width, height, boxes, lines } = diagram;
  return (
    <svg class={shownOn} viewBox={`0 0 ${width} ${height}`} width={width} height={height} aria-hidden="true">
      {boxes.map((box) => (
        <TableBox box={box} />
      ))}
      {lines.map(({ link, path, start, end, heading }) => (
        <g class="link">
          <title>{`${link.from.name}.${link.column} refers to ${link.to.name}.${link.reference}`}</title>
          <path d={path} fill="none" />
          <circle cx={start[0]} cy={start[1]} r="2.5" />
          <path d={`M${end[0] - heading} ${end[1]}l${-6 * heading} -3v6z`} />
        </g>
      ))}
    </svg>
  );
}

function inWords(table: Table): string {
  const columns = table.columns.map(
    (column) => `${column.name} (${column.type.toLowerCase()}${mayBeNull(table, column) ? ', may be NULL' : ''})`,
  );
  const keys = table.foreignKeys.map(
    (key) => ` ${listed(key.columns)} refers to ${listed(key.references)} in ${key.table}.`,
  );
  const primary = table.primaryKey.length > 0 ? ` Its primary key is ${listed(table.primaryKey)}.` : '';
  return `The table ${table.name} has ${listed(columns)}.${primary}${keys.join('')}`;
}

export function SchemaFigure({ schema }: { schema: Schema }): JSX.Element {
  const wide = inColumns(schema);
  const fits = wide.width <= MAX_WIDTH;
  return (
    <figure class="figure schema" data-figure="schema" aria-label="The tables and their keys" data-pagefind-ignore>
      {fits && <Drawing diagram={wide} shownOn="wide" />}
      <Drawing diagram={inStack(schema)} shownOn={fits ? 'narrow' : undefined} />
      <ul class="sr-only">
        {schema.tables.map((table) => (
          <li>{inWords(table)}</li>
        ))}
      </ul>
      <p class="legend">
        <span>
          <b class="key">PK</b> primary key
        </span>
        <span>
          <b class="key foreign">FK</b> foreign key, with an arrow to what it refers to
        </span>
        <span>
          <b>?</b> may be NULL
        </span>
      </p>
    </figure>
  );
}
