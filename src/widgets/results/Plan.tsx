import type { JSX } from 'preact';
import type { PlanLine } from '../../core/outcome.ts';
import type { Result, Row } from '../../core/result.ts';
import { valueText } from '../../core/value.ts';

/** SQLite gives a plan as rows that name their parents. Undefined for any other result. */
export function planOf({ columns, rows }: Result): PlanLine[] | undefined {
  if (columns.join() !== 'id,parent,notused,detail') return undefined;
  const depths = new Map<Row[number] | undefined, number>();
  return rows.map(([id, parent, , detail]) => {
    const depth = (depths.get(parent) ?? -1) + 1;
    depths.set(id, depth);
    return { depth, text: valueText(detail ?? null) };
  });
}

function Branches({ lines }: { lines: PlanLine[] }): JSX.Element {
  const branches: { line: PlanLine; below: PlanLine[] }[] = [];
  for (const line of lines) {
    const last = branches.at(-1);
    if (last && line.depth > last.line.depth) last.below.push(line);
    else branches.push({ line, below: [] });
  }
  return (
    <ul>
      {branches.map(({ line, below }) => (
        <li>
          {line.text}
          {below.length > 0 && <Branches lines={below} />}
        </li>
      ))}
    </ul>
  );
}

export function Plan({ lines }: { lines: PlanLine[] }): JSX.Element {
  return (
    <div class="plan" role="group" aria-label="Query plan">
      <Branches lines={lines} />
    </div>
  );
}

/** PostgreSQL lays out its own plans, and their indentation is their structure. */
export function PlanText({ result }: { result: Result }): JSX.Element {
  return (
    <pre class="plan plan-text" role="group" aria-label="Query plan" tabIndex={0}>
      {result.rows.flat().map(valueText).join('\n')}
    </pre>
  );
}
