import type { Outline } from './outline.ts';
import { coreOf } from './queries.ts';
import type { Call, Core, OrderTerm, Span, Window } from './tree/nodes.ts';

export const AGGREGATES: ReadonlySet<string> = new Set(
  `COUNT SUM TOTAL AVG MIN MAX GROUP_CONCAT STRING_AGG ARRAY_AGG JSON_GROUP_ARRAY JSON_GROUP_OBJECT JSONB_GROUP_ARRAY
  JSONB_GROUP_OBJECT JSON_AGG JSONB_AGG JSON_OBJECT_AGG JSONB_OBJECT_AGG EVERY BOOL_AND BOOL_OR ANY_VALUE`.split(/\s+/),
);

export const callsNamed = (outline: Outline, ...names: string[]): Call[] =>
  outline.find('call').filter(({ name }) => names.includes(name));

/** Whether a call folds a group into one value. SQLite's min and max of several arguments do not. */
export const isAggregate = ({ name, over, args, withinGroup }: Call): boolean =>
  (AGGREGATES.has(name) || withinGroup !== undefined) && !over && !(['MIN', 'MAX'].includes(name) && args.length > 1);

export const aggregatesIn = (outline: Outline, span: Span | undefined): Call[] =>
  outline.own('call', span).filter(isAggregate);

export const isGrouped = (outline: Outline, core: Core): boolean =>
  core.groupBy !== undefined || aggregatesIn(outline, core).length > 0;

type WindowParts = Pick<Window, 'partitionBy' | 'orderBy' | 'frame'>;

/** A call with OVER, and its window's parts, with those that it takes from a named window filled in. */
export interface WindowCall extends WindowParts {
  call: Call;
  over: Window;
  terms: OrderTerm[];
}

export function windowCalls(outline: Outline): WindowCall[] {
  const completed = (window: Window, named?: Map<string, WindowParts>): WindowParts => {
    const base = named?.get(window.base ?? '');
    const { partitionBy = base?.partitionBy, orderBy = base?.orderBy, frame = base?.frame } = window;
    return { partitionBy, orderBy, frame };
  };
  const namedIn = new Map<Core | undefined, Map<string, WindowParts>>();
  for (const core of outline.cores) {
    const named = new Map<string, WindowParts>();
    for (const { name, window } of core.window?.items ?? []) named.set(name, completed(window, named));
    namedIn.set(core, named);
  }
  return outline.find('call').flatMap((call) => {
    const { over } = call;
    if (!over) return [];
    const parts = completed(over, over.base ? namedIn.get(coreOf(outline, call)) : undefined);
    return [{ call, over, ...parts, terms: parts.orderBy?.items ?? [] }];
  });
}

/** The text to put after OVER for a window with some parts replaced. '' leaves a part out. */
export function windowText(
  outline: Outline,
  window: WindowParts,
  changes: { [Part in keyof WindowParts]?: string } = {},
): string {
  const part = (name: keyof WindowParts, prefix: string): string[] => {
    const span = window[name];
    const text = changes[name] ?? (span ? outline.text(span) : '');
    return text ? [prefix + text] : [];
  };
  return `(${[...part('partitionBy', 'PARTITION BY '), ...part('orderBy', 'ORDER BY '), ...part('frame', '')].join(' ')})`;
}
