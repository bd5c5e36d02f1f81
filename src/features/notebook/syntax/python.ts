import type { ChartKind } from '../model/output.ts';
import { QUOTED, readLiteral, type Literal } from './literals.ts';

/** The little of Python that a notebook carries out. */
export type SimplePython =
  | { kind: 'assign'; name: string; value: Literal }
  /** An f-string. */
  | { kind: 'format'; name: string; template: string }
  | { kind: 'copy'; name: string; of: string }
  | { kind: 'show'; of: string }
  | { kind: 'chart'; of: string; chart: ChartKind; title?: string };

/** The source of a pattern for a variable's name. It needs the `u` flag. */
export const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;

const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');
export const isName = (text: string): boolean => WHOLE_NAME.test(text);

const END = String.raw`\s*;?\s*(?:#.*)?$`;
const ASSIGNMENT = new RegExp(
  String.raw`^(?!(?:else|try|except|finally)\b)(${NAME})\s*(?::\s*\w+\s*)?=(?!=)\s*([^]*)$`,
  'u',
);
const RESULT = new RegExp(String.raw`^(${NAME})(?:\.DataFrame\(\))?${END}`, 'u');
const PRINT = new RegExp(String.raw`^(?:print|display)\(\s*(${NAME})\s*\)${END}`, 'u');
const CHART = new RegExp(String.raw`^(${NAME})\.(pie|bar|plot)\(([^]*)\)${END}`, 'u');
const TITLE = new RegExp(String.raw`\btitle\s*=\s*(${QUOTED})`);
const FIRST_STRING = new RegExp(String.raw`^(?:[\w.]*create_engine\(\s*)?f?(${QUOTED})`);
const SQLITE_FILE = new RegExp(String.raw`^sqlite3\.connect\(\s*(${QUOTED})\s*[,)]`);
const ENGINE_OF = new RegExp(String.raw`^[\w.]*create_engine\(\s*(${NAME})\s*[,)]`, 'u');
const PIECE = new RegExp(String.raw`#.*|${QUOTED}|\\\r?\n|[^]`, 'y');

/** Where the statement that starts at `from` ends. Strings, open `(`, `[` or `{`, and backslashes carry it over lines. */
export function endOfPython(source: string, from: number): number {
  let depth = 0;
  PIECE.lastIndex = from;
  for (let match = PIECE.exec(source); match; match = PIECE.exec(source)) {
    const [piece] = match;
    if (piece === '\n' && depth <= 0) return match.index;
    if ('([{'.includes(piece)) depth++;
    if (')]}'.includes(piece)) depth--;
  }
  return source.length;
}

function readAssignment(name: string, expression: string): SimplePython | undefined {
  const value = readLiteral(expression.replace(/;\s*$/, ''));
  if (value !== undefined) return { kind: 'assign', name, value };
  const template = /^f['"]/i.test(expression) ? readLiteral(expression.slice(1)) : undefined;
  if (typeof template === 'string') return { kind: 'format', name, template };
  // However a connection URL is put together, its start gives the dialect, which is all that is needed of it.
  const start = readLiteral(FIRST_STRING.exec(expression)?.[1] ?? '');
  if (typeof start === 'string' && /^(?!http|ftp|file)[\w+]+:\/\/\S*$/.test(start))
    return { kind: 'assign', name, value: start };
  const file = readLiteral(SQLITE_FILE.exec(expression)?.[1] ?? '');
  if (typeof file === 'string') return { kind: 'assign', name, value: `sqlite:///${file}` };
  const of = (RESULT.exec(expression) ?? ENGINE_OF.exec(expression))?.[1];
  return of === undefined ? undefined : { kind: 'copy', name, of };
}

export function readSimplePython(statement: string): SimplePython | undefined {
  const [, name, expression = ''] = ASSIGNMENT.exec(statement) ?? [];
  if (name !== undefined) return readAssignment(name, expression);
  const shown = (RESULT.exec(statement) ?? PRINT.exec(statement))?.[1];
  if (shown !== undefined) return { kind: 'show', of: shown };
  const [, of, method, options = ''] = CHART.exec(statement) ?? [];
  if (of === undefined || of === 'plt') return undefined;
  const title = readLiteral(TITLE.exec(options)?.[1] ?? '');
  const chart = method === 'pie' || method === 'bar' ? method : 'line';
  return { kind: 'chart', of, chart, title: typeof title === 'string' ? title : undefined };
}
