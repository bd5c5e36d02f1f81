import type { JSX } from 'preact';
import { SchemaEntry } from './SchemaEntry.tsx';
import { Message } from '../../figures/parts/Message.tsx';
import type { DatasetFile } from '../host.ts';
import { TableEntry } from './TableEntry.tsx';

/** The dataset's tables, and what the checker's made-up data can be relied on to obey. */
export function Tables({ data, ownAssumptions }: { data: DatasetFile; ownAssumptions: string[] }): JSX.Element {
  const { schema, samples, assumptions } = data.description;
  if (schema.tables.length === 0) return <p>This database starts with no tables.</p>;
  return (
    <div>
      {schema.tables.map((table) => (
        <TableEntry table={table} note={data.dataset.tables[table.name]} sample={samples[table.name]} />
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
