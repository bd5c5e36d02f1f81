import { isRecord } from '../../../core/json.ts';
import { cellParts } from './cell-parts.ts';
import { QUOTED } from './literals.ts';
import type { Notebook, NotebookCell } from '../model/notebook.ts';

export const HIDDEN = '***';

const PASSWORD_NAME = String.raw`(?:\w{0,30}(?:password|passwd|passphrase|pwd)|(?:\w{1,30}_|db|pg)?(?:pass|pw|secret))\d?`;
const WHOLE_NAME = new RegExp(`^${PASSWORD_NAME}$`, 'i');
/** A password may hold any sign, `@` too. Digits and a slash are a port. */
const IN_URL = /\b((?:[a-z][\w+]{0,30}):\/\/[^\s:/]{0,200}:)(?!\d+\/)([^\s@]{1,500}(?:@[^\s@/?'"]{0,200}){0,9})(?=@)/gi;
const IN_QUERY = new RegExp(String.raw`((?:[?&;]|%3B)${PASSWORD_NAME}(?:=|%3D))((?:(?!%3B)[^\s&;'"\x60)])+)`, 'gi');
/** As libpq takes it: `host=db password=x`. */
const IN_PAIRS = /(\b(?:host|hostaddr|port|dbname|user)=[^\s,]{1,200} +password=)([^\s'",)]+)/gi;
const QUOTED_VALUE = new RegExp(
  String.raw`(\b${PASSWORD_NAME}(?:['"]\s*:|(?:['"]\])?\s*(?::\s*str\s*)?=)\s*[rub]?)(${QUOTED})`,
  'gi',
);
const BARE_VALUES = [
  /(\b[A-Z_]{0,30}(?:PASSWORD|PWD)=|%env +\w{0,30}(?:PASSWORD|PWD) +)([^\s'"(),]+)(?=\s|$)/g,
  /(--password[= ]|\bmysql\w{0,9} .{0,200}?(?<= )-p)([^\s-]\S*)/g,
  /(^password=|['"]password=)([^\s'"(),]+)(?=\s|$)/gim,
];
/** `WHERE password = 'x'` is about a column. */
const SQL_BEFORE = /\b(?:where|set|select)\s|^\s*(?:and|or)\s/i;
/** What stands for a password, and is none. */
const PLACEHOLDER = new RegExp(String.raw`^(?:\$?\{\w*\}|\$${PASSWORD_NAME}|%s|%\(\w+\)s|['"]\+\w+\+['"])$`, 'i');

export const isPasswordName = (name: string): boolean => WHOLE_NAME.test(name);

/** The variables that URLs use as passwords. */
export const passwordVariables = (text: string): string[] =>
  [...text.matchAll(IN_URL)].flatMap(
    ([, , password = '']) => /^(?:\$|\{|['"]\+)(\w+)(?:\}|\+['"])?$/.exec(password)?.[1] ?? [],
  );

function hide(whole: string, before: string, password: string): string {
  const quote = /^(['"])[^]*\1$/.exec(password)?.[1] ?? '';
  const inside = quote ? password.slice(1, -1) : password;
  return inside === '' || PLACEHOLDER.test(inside) || PLACEHOLDER.test(password)
    ? whole
    : before + quote + HIDDEN + quote;
}

/** Touches only connection strings, because in SQL a password is as likely to be a row's data. */
export const scrubSql = (sql: string): string =>
  sql.replace(IN_URL, hide).replace(IN_QUERY, hide).replace(IN_PAIRS, hide);

function scrubOther(text: string): string {
  const hideUnlessSql = (whole: string, before: string, password: string, at: number, all: string): string => {
    const lineSoFar = all.slice(Math.max(0, at - 500), at).replace(/^[^]*\n/, '');
    return SQL_BEFORE.test(lineSoFar) ? whole : hide(whole, before, password);
  };
  return [QUOTED_VALUE, ...BARE_VALUES].reduce((rest, pattern) => rest.replace(pattern, hideUnlessSql), scrubSql(text));
}

/** A code cell's text, with `***` in place of each password. */
export function scrubPasswords(text: string): string {
  let scrubbed = '';
  let at = 0;
  for (const part of cellParts(text)) {
    if (part.kind !== 'sql') continue;
    const sql = text.slice(part.place.from, part.place.to);
    const options = /^.*?\s(?:-a|--connection_arguments)[\s=].*/.exec(sql)?.[0] ?? '';
    scrubbed += scrubOther(text.slice(at, part.place.from)) + scrubOther(options) + scrubSql(sql.slice(options.length));
    at = part.place.to;
  }
  return scrubbed + scrubOther(text.slice(at));
}

const scrubProse = (text: string): string =>
  text
    .split(/(^```\w*sql\w*$[^]*?^```)/m)
    .map((piece, index) => (index % 2 === 1 ? scrubSql(piece) : scrubOther(piece)))
    .join('');

/** Without recursion, because metadata may be nested thousands of levels deep. */
function scrubJson(json: object): object {
  const root = { ...json };
  const copies: object[] = [root];
  for (const copy of copies as Record<string, unknown>[]) {
    for (const [key, value] of Object.entries(copy)) {
      if (typeof value === 'string') copy[key] = isPasswordName(key) ? HIDDEN : scrubOther(value);
      else if (Array.isArray(value)) copies.push((copy[key] = value.slice()));
      else if (isRecord(value)) copies.push((copy[key] = { ...value }));
    }
  }
  return root;
}

function withCleanMetadata<T extends { metadata?: Record<string, unknown> }>(holder: T): T {
  return holder.metadata ? { ...holder, metadata: scrubJson(holder.metadata) } : holder;
}

/** Call it on what is about to be saved. Reading and writing an .ipynb or a link do so themselves. */
export function withoutPasswords(notebook: Notebook): Notebook {
  const names = new Set(notebook.cells.flatMap(({ source }) => passwordVariables(source)));
  const assignment = new RegExp(String.raw`^([ \t]*(?:${[...names].join('|')})\s*=\s*)(${QUOTED})`, 'gm');
  const scrubCell = (cell: NotebookCell): NotebookCell => {
    const source = cell.kind === 'code' ? scrubPasswords(cell.source) : scrubProse(cell.source);
    return withCleanMetadata({ ...cell, source: names.size > 0 ? source.replace(assignment, hide) : source });
  };
  const clean = withCleanMetadata({
    ...notebook,
    title: scrubSql(notebook.title),
    cells: notebook.cells.map(scrubCell),
  });
  if (!notebook.setup) return clean;
  const variables = Object.entries(notebook.setup.variables).map(([name, literal]): [string, string] => [
    name,
    isPasswordName(name) || names.has(name) ? `'${HIDDEN}'` : scrubSql(literal),
  ]);
  return { ...clean, setup: { ...notebook.setup, variables: Object.fromEntries(variables) } };
}
