import { isRecord } from '../../../core/json.ts';
import { cellParts } from './cell-parts.ts';
import { isSqlVerb } from './line-language.ts';
import { QUOTED } from './literals.ts';
import type { Notebook, NotebookCell } from '../model/notebook.ts';

export const HIDDEN = '***';

/** Tickets, as in `bus_pass`. Any other word before `_pass` may name a user or a server. */
const TICKET = String.raw`(?:\b|_)(?:annual|boarding|bus|day|gym|monthly|parking|rail|season|ski|train|transit|travel|week)_`;
const PASSWORD_NAME = String.raw`(?:\w{0,30}(?:password|passwd|passphrase|pwd)|(?:\w{1,30}_|db|pg)?(?:(?<!${TICKET})pass|pw|secret))\d?`;
const WHOLE_NAME = new RegExp(`^${PASSWORD_NAME}$`, 'i');
/** A password may hold any sign, `@` too. Digits and a slash are a port. */
const IN_URL = /\b((?:[a-z][\w+]{0,30}):\/\/[^\s:/]{0,200}:)(?!\d+\/)([^\s@]{1,500}(?:@[^\s@/?'"]{0,200}){0,9})(?=@)/gi;
const IN_QUERY = new RegExp(String.raw`((?:[?&;]|%3B)${PASSWORD_NAME}(?:=|%3D))((?:(?!%3B)[^\s&;'"\x60)])+)`, 'gi');
/** A quote ends it, except in its password. */
const ANY_URL = /\b((?:jdbc:)?[a-z][\w+]{0,30}):\/\/(?:[^\s:/'"]{0,200}:(?!\d+[/'"])[^\s@]{1,500}@)?[^\s'"]*/gi;
const DATABASE_SCHEME =
  /^(?:jdbc:|postgres|pg\b|sqlite|mysql|mariadb|mssql|sqlserver|oracle|db2|ibm_db|duckdb|md\b|snowflake|redshift|cockroach|clickhouse|bigquery|databricks|trino|presto|hive|awsathena|teradata|vertica|hana|firebird|sybase|mongodb|redis|neo4j|odbc)/i;
const WEB_SCHEME = /^(?:https?|s?ftps?|wss?|file)$/i;
/** As libpq takes them, `host=db password=x`, and as ODBC does, `Server=db;Pwd=x`. */
const PAIRS =
  /\b\w{1,30}=(?:\{[^{}\n]{0,200}\}|[^\s;'",]{0,500})(?:(?: +|; *)(?:(?:user|data|initial) )?\w{1,30}=(?:\{[^{}\n]{0,200}\}|[^\s;'",]{0,500}))+/gi;
const SERVER_KEY = /(?:^|[ ;])(?:host|hostaddr|dbname|server|driver|dsn|source|database|uid)=/i;
const IN_PAIRS = /((?:^|[ ;])(?:password|pwd)=)(\{[^{}]*[^\w{}][^{}]*\}|[^\s;)]+)/gi;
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
const SQL_BEFORE = /\b(?:where|set|select|values)\s|^\s*(?:and|or)\s/i;
const VERB = String.raw`(?:select|with|insert|update|delete|merge|create)\s`;
/** A long string that holds SQL, or a magic inside a block. */
const SQL_IN_PYTHON = new RegExp(String.raw`("""\s*${VERB}[^]*?"""|'{3}\s*${VERB}[^]*?'{3}|%sql +${VERB}.*)`, 'i');
const SQL_IN_PROSE = /(^```\w*sql\w*$[^]*?^```)/m;
/** What stands for a password, and is none. */
const PLACEHOLDER = new RegExp(String.raw`^(?:\$?\{\w*\}|\$${PASSWORD_NAME}|%s|%\(\w+\)s|['"]\+\w+\+['"])$`, 'i');

/** As in `connect(user='ann', password=key)`. */
const AS_ARGUMENT = /[(,]\s{0,200}(?:password|passwd|pwd)=([a-z_]\w*)(?=\s*[,)])/gi;

export const isPasswordName = (name: string): boolean => WHOLE_NAME.test(name);

/** The variables that a URL or a call uses as a password, whatever their names. */
export const passwordVariables = (text: string): string[] => [
  ...[...text.matchAll(IN_URL)].flatMap(
    ([, , password = '']) => /^(?:\$|\{|['"]\+)(\w+)(?:\}|\+['"])?$/.exec(password)?.[1] ?? [],
  ),
  ...[...text.matchAll(AS_ARGUMENT)].map(([, name = '']) => name),
];

function hide(whole: string, before: string, password: string): string {
  const quote = /^(['"])[^]*\1$/.exec(password)?.[1] ?? '';
  const inside = quote ? password.slice(1, -1) : password;
  return inside === '' || PLACEHOLDER.test(inside) || PLACEHOLDER.test(password)
    ? whole
    : before + quote + HIDDEN + quote;
}

function scrubUrl(url: string, scheme: string): string {
  const withoutLogin = url.replace(IN_URL, hide);
  // The `pwd=` of a link to a page or a meeting is part of that link.
  return WEB_SCHEME.test(scheme) ? withoutLogin : withoutLogin.replace(IN_QUERY, hide);
}

/** Touches only a database's connection strings, because in SQL any other password or URL is a row's data. */
export const scrubSql = (sql: string): string =>
  sql
    .replace(ANY_URL, (url, scheme: string) => (DATABASE_SCHEME.test(scheme) ? scrubUrl(url, scheme) : url))
    .replace(PAIRS, (pairs) => (SERVER_KEY.test(pairs) ? pairs.replace(IN_PAIRS, hide) : pairs));

/** For text that is not SQL, where a URL of any scheme may be a connection. */
export const scrubUrls = (text: string): string =>
  scrubSql(text.replace(IN_URL, hide))
    .replace(ANY_URL, scrubUrl)
    .replace(PAIRS, (pairs) => (/\b(?:user|port)=/i.test(pairs) ? pairs.replace(IN_PAIRS, hide) : pairs));

/** Where the SQL starts after a magic's connection and options. */
function startOfSql(text: string): number {
  for (const { 0: word, index } of text.matchAll(/(?<=^|[\s(])[a-z]+(?=[\s(;*]|$)/gi))
    if (isSqlVerb(word)) return index;
  return text.length;
}

function scrubOther(text: string): string {
  const hideUnlessSql = (whole: string, before: string, password: string, at: number, all: string): string => {
    const lineSoFar = all.slice(Math.max(0, at - 500), at).replace(/^[^]*\n/, '');
    return SQL_BEFORE.test(lineSoFar) ? whole : hide(whole, before, password);
  };
  return [QUOTED_VALUE, ...BARE_VALUES].reduce(
    (rest, pattern) => rest.replace(pattern, hideUnlessSql),
    scrubUrls(text),
  );
}

/** `pattern` captures the SQL in a text. */
const scrubAround = (text: string, pattern: RegExp): string =>
  text
    .split(pattern)
    .map((piece, index) => (index % 2 === 1 ? scrubSql(piece) : scrubOther(piece)))
    .join('');

/** A code cell's text, with `***` in place of each password. */
export function scrubPasswords(text: string): string {
  let scrubbed = '';
  let at = 0;
  for (const part of cellParts(text)) {
    if (part.kind !== 'sql') continue;
    const sql = text.slice(part.place.from, part.place.to);
    const head = sql.slice(0, part.magic === '' ? 0 : startOfSql(sql));
    const hasArguments = /\s(?:-a|--connection_arguments)[\s=]/.test(head);
    const line = hasArguments ? (/.*/.exec(sql)?.[0] ?? '') : '';
    const before = line.length > head.length ? line : head;
    scrubbed += scrubAround(text.slice(at, part.place.from), SQL_IN_PYTHON);
    scrubbed += (hasArguments ? scrubOther : scrubUrls)(before) + scrubSql(sql.slice(before.length));
    at = part.place.to;
  }
  return scrubbed + scrubAround(text.slice(at), SQL_IN_PYTHON);
}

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
    const source = cell.kind === 'code' ? scrubPasswords(cell.source) : scrubAround(cell.source, SQL_IN_PROSE);
    return withCleanMetadata({ ...cell, source: names.size > 0 ? source.replace(assignment, hide) : source });
  };
  const clean = withCleanMetadata({
    ...notebook,
    title: scrubUrls(notebook.title),
    cells: notebook.cells.map(scrubCell),
  });
  if (!notebook.setup) return clean;
  const variables = Object.entries(notebook.setup.variables).map(([name, literal]): [string, string] => [
    name,
    (isPasswordName(name) && /^['"]/.test(literal)) || names.has(name) ? `'${HIDDEN}'` : scrubUrls(literal),
  ]);
  return { ...clean, setup: { ...notebook.setup, variables: Object.fromEntries(variables) } };
}
