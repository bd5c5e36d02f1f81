import type { JSX } from 'preact';
import type { Column, Table } from '../../model/schema.ts';
import { counted } from '../../model/words.ts';
import { SchemaEntry } from '../figures/SchemaEntry.tsx';
import { Message } from '../results/Message.tsx';
import { ResultTable } from '../results/ResultTable.tsx';
import type { DatasetFile } from '../running/site-data.ts';

function factsOf({ primaryKey, uniques, foreignKeys }: Table, { name, notNull, computed }: Column): string {
  const isKey = primaryKey.includes(name);
  const targets = foreignKeys
    .filter(({ columns }) => columns.includes(name))
    .map(({ table, columns, references }) => `refers to \`${table}.${references[columns.indexOf(name)]}\``);
  const facts = [
    isKey && (primaryKey.length > 1 ? 'part of the primary key' : 'primary key'),
    !isKey && uniques.some((unique) => unique.join() === name) && 'unique',
    ...targets,
    computed && 'computed',
    !notNull && !isKey && 'may be NULL',
  ];
  return facts.filter(Boolean).join(', ');
}

function TableEntry({ table, data }: { table: Table; data: DatasetFile }): JSX.Element {
  const { name, columns, primaryKey, checks } = table;
  const sample = data.description.samples[name];
  const note = data.dataset.tables[name];
  return (
    <details class="table-entry">
      <summary>
        <b>{name}</b>{' '}
        <span>
          {columns.map((column, index) => (
            <>
              {index > 0 && ', '}
              {primaryKey.includes(column.name) ? <u>{column.name}</u> : column.name}
            </>
          ))}
        </span>
      </summary>
      <div>
        {note && (
          <p>
            <Message text={note} />
          </p>
        )}
        <dl class="columns">
          {columns.map((column) => (
            <div>
              <dt>{column.name}</dt>
              <dd>{column.type}</dd>
              <dd>
                <Message text={factsOf(table, column)} />
              </dd>
            </div>
          ))}
        </dl>
        {checks.length > 0 && (
          <p class="aside">
            Constraints: <Message text={checks.map((check) => `\`${check}\``).join(', ')} />
          </p>
        )}
        {sample && (
          <div>
            <p class="caption">
              {sample.rowCount > sample.firstRows.rows.length && `The first ${sample.firstRows.rows.length} of `}
              {counted(sample.rowCount, 'row')}
            </p>
            <ResultTable result={sample.firstRows} label={`Rows of ${name}`} quiet />
          </div>
        )}
      </div>
    </details>
  );
}

/** The dataset's tables, and what the checker's made-up data can be relied on to obey. */
export function Tables({ data, ownAssumptions }: { data: DatasetFile; ownAssumptions: string[] }): JSX.Element {
  const { schema, assumptions } = data.description;
  if (schema.tables.length === 0) return <p>This database starts with no tables.</p>;
  return (
    <div>
      {schema.tables.map((table) => (
        <TableEntry table={table} data={data} />
      ))}
      <SchemaEntry schema={schema} />
      <details class="table-entry assumptions" open={ownAssumptions.length > 0}>
        <summary>What you may assume about the data</summary>
        <div class="prose">
          <p>
            Answers are also tried on made-up rows. Those always obey the keys and constraints above, and these rules:
          </p>
          <ul>
            {[...ownAssumptions, ...assumptions].map((sentence) => (
              <li>
                <Message text={sentence} />
              </li>
            ))}
          </ul>
        </div>
      </details>
    </div>
  );
}
