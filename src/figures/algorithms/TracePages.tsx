import type { JSX } from 'preact';
import { distinct } from '../../core/distinct.ts';
import { countOf, ROWS_PER_PAGE, type DiskFile, type Page, type Row, type Step, type Trace } from './machine.ts';
import { counted } from '../../core/words.ts';

interface MomentProps {
  trace: Trace;
  step: Step;
  previous?: Step;
}

const keysOf = (rows: Page): string => rows.map(({ key }) => key).join(', ');

/** Each key sits on a bar as long as the key is large, so that sorted pages look like a ramp. */
function Keys({ rows, used = 0, matched }: { rows: Page; used?: number; matched?: Set<Row> }): JSX.Element {
  return (
    <span class="keys">
      {Array.from({ length: ROWS_PER_PAGE }, (_, index) => {
        const row = rows[index];
        const state = row && matched?.has(row) ? 'matched' : index < used ? 'used' : undefined;
        return (
          <span class={state} style={{ '--key': row?.key ?? 0 }}>
            {row?.key}
          </span>
        );
      })}
    </span>
  );
}

function FileView({ file, trace, step, previous }: MomentProps & { file: DiskFile }): JSX.Element {
  const pages = file.pages.map((page) => {
    const own = (from = 0, to?: number): Trace['transfers'] =>
      trace.transfers.slice(from, to).filter((transfer) => transfer.page === page);
    return {
      page,
      exists: countOf(own(step.transfers), 'write') === 0,
      reads: countOf(own(0, step.transfers), 'read'),
      latest: own(previous?.transfers, step.transfers).at(-1)?.kind,
    };
  });
  const inWords = pages
    .filter(({ exists }) => exists)
    .map(({ page, reads }) => `keys ${keysOf(page)}${reads > 0 ? `, read ${counted(reads, 'time')}` : ''}`);
  const name = file.label ? `${file.table}, partition ${file.label}` : file.table;
  return (
    <div
      class="disk-file"
      role="img"
      aria-label={`${name}: ${inWords.join('; ') || 'not written yet'}`}
      style={{ '--pages': file.pages.length }}
    >
      {file.label && <span class="file-label">{file.label}</span>}
      {pages.map(({ page, exists, reads, latest }) => (
        <span class={exists ? 'leaf' : 'leaf blank'} data-latest={latest}>
          <Keys rows={exists ? page : []} />
          <span class="tally">{latest === 'write' ? '↓' : latest ? '↑' : reads > 0 && `×${reads}`}</span>
        </span>
      ))}
    </div>
  );
}

export function Disk(props: MomentProps): JSX.Element {
  const { files } = props.trace;
  const tables = distinct(files.map(({ table }) => table));
  const widths = tables.map((name) => `${files.find(({ table }) => table === name)?.pages.length}fr`);
  return (
    <div class="disk" role="group" aria-label="On disk" style={{ '--columns': widths.join(' ') }}>
      <p class="place">On disk</p>
      {tables.length > 1 &&
        tables.map((table) => (
          <p class="table-name" data-table={table} aria-hidden="true">
            {table}
          </p>
        ))}
      {distinct(files.map(({ shelf }) => shelf)).map((shelf, index) => (
        <>
          {index > 0 && <p class="shelf-name">{shelf}</p>}
          {tables.map((table) => (
            <div class="shelf" data-table={table}>
              {files
                .filter((file) => file.shelf === shelf && file.table === table)
                .map((file) => (
                  <FileView file={file} {...props} />
                ))}
            </div>
          ))}
        </>
      ))}
    </div>
  );
}

export function Memory({ trace, step, previous }: MomentProps): JSX.Element {
  const matched = new Set(trace.joined.slice(previous?.joined, step.joined).flat());
  const inWords = step.memory.map((frame) => (frame ? `${frame.role}: ${keysOf(frame.rows) || 'empty'}` : 'free'));
  return (
    <div class="memory">
      <p class="place">In memory</p>
      <div class="frames" role="img" aria-label={inWords.join('; ')} style={{ '--pages': step.memory.length }}>
        {step.memory.map((frame) => (
          <span class={frame ? 'leaf' : 'leaf blank'} data-table={frame && (frame.table ?? 'result')}>
            <Keys rows={frame?.rows ?? []} used={frame?.used} matched={frame?.table ? matched : undefined} />
            <span class="tally">{step.memory.length <= 6 && frame?.role}</span>
          </span>
        ))}
      </div>
    </div>
  );
}

export function Joined({ trace: { joined }, step, previous }: MomentProps): JSX.Element {
  const soFar = joined.slice(0, step.joined).map(([customer]) => customer);
  return (
    <div>
      <p class="place">Joined rows, by key, in the order found</p>
      <div class="joined" role="img" aria-label={keysOf(soFar) || 'None yet'}>
        {joined.map((_, index) => (
          <span class={index >= step.joined ? 'blank' : index >= (previous?.joined ?? 0) ? 'matched' : undefined}>
            {soFar[index]?.key}
          </span>
        ))}
      </div>
    </div>
  );
}
