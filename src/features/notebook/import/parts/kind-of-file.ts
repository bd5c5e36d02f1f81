import { suitsOnlyPostgres } from '../../../../checker/explain/written-for.ts';
import { decodeWindows1252, utf16Of } from '../../../../core/encoding.ts';
import type { EngineName } from '../../../../core/exercise.ts';
import { FailureError } from '../../../../core/failure.ts';
import { code, thousands } from '../../../../core/words.ts';
import type { NamedFile } from '../../model/workspace.ts';
import { refused } from '../../model/refusal.ts';

export type FileKind =
  | { kind: 'table'; isWorkbook?: true }
  | { kind: 'sqlite' | 'notebook' }
  | { kind: 'script'; dialect: EngineName | undefined };

/** A file, with what `kindOfFile` found it to be. */
export type IdentifiedFile = FileKind & { file: NamedFile };

export const isWorkbook = (file: FileKind): boolean => 'isWorkbook' in file;

/** The engine that a file can be loaded into, if only one will do. */
export const engineNeededBy = (file: FileKind): EngineName | undefined =>
  file.kind === 'sqlite' ? 'sqlite' : file.kind === 'script' ? file.dialect : undefined;

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 200 * MEGABYTE;
const START_BYTES = 32 * 1024;

const SAVE_AS_CSV = 'Save the sheet as CSV or .xlsx, and open that.';
const UNPACK = 'Unpack it, and open the file inside.';
const MAKE_PLAIN = `Make a plain one with ${code('pg_dump --format=plain')}, or convert this one with ${code('pg_restore --file=dump.sql')}.`;

/** How a file starts, read as Latin-1, and what to say of it. */
const BINARY: [RegExp, string][] = [
  [
    /^PK\p{Cc}[^]*(xl\/|\[Content_Types\]|opendocument\.spreadsheet)/u,
    `is an office file other than .xlsx. ${SAVE_AS_CSV}`,
  ],
  [/^\xd0\xcf\p{Cc}\xe0/u, `is an older office file, or has a password. ${SAVE_AS_CSV}`],
  [/^PK\p{Cc}{2}(?<![\t\r\n])/u, `is a zip archive. ${UNPACK}`],
  [/^(\p{Cc}\u2039|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\(\xb5\/\xfd)/u, `is compressed. ${UNPACK}`],
  [/^(PGDMP|toc\.dat\0)/, `is a PostgreSQL dump in an archive format. ${MAKE_PLAIN}`],
  [/^PAR1\p{Cc}(?<![\t\r\n])/u, 'is a Parquet file. Export its table as CSV, and open that.'],
  [
    /^7\x7f\p{Cc}[\u201a\u0192]/u,
    `holds the latest changes to an SQLite file, and cannot be opened alone. Run ${code("VACUUM INTO 'whole.db'")} on that database, and open the copy.`,
  ],
  [/^%PDF-/, 'is a PDF. Get its table as CSV, and open that.'],
];
const NOT_TEXT =
  'is not a kind of file that Rowcraft reads. Open CSV, TSV, .xlsx, JSON, SQL, an SQLite file or an .ipynb.';

/** Some systems export HTML under the name .xls, and a failed download saves a page under the file's name. */
const MARKUP_START = /^\s*<(!doctype html|\?xml|html|table)[\s>]/i;
const MARKUP =
  'holds HTML or XML. If it is a download, get the file itself and not the page that shows it. If it opens as a spreadsheet, save it as CSV or .xlsx.';

const WORKBOOK_NAME = /\.xl[st][xm]$/i;
const WORKBOOK_PART = /xl\/(_rels\/)?workbook\.xml|xl\/worksheets\/\w+\.xml/;
const TABLE_NAME = /\.(csv|tsv|tab|psv|jsonl|ndjson)$/i;
const SQL_START =
  /^(?:\s|--.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:(?:CREATE|DROP|ALTER)\s+\w+\s+\S|INSERT\s+INTO\s|PRAGMA\s+\w|BEGIN(?:\s+TRANSACTION)?;|SET\s+\w+\s*=|SELECT\s[^]*;|\\restrict\s)/i;
const NOTEBOOK_START = /^\s*\{[^]*"(nbformat"\s*:\s*\d|cell_type"\s*:)/;
const PG_DUMP =
  /^(-- PostgreSQL database (cluster )?dump|SET (statement_timeout|client_encoding|standard_conforming_strings|search_path)\b|COPY .* FROM stdin;)/m;
const PSQL_CONNECT = /^\\c(onnect)? /m;
const SQLITE_DUMP = /^PRAGMA \w+/im;

/** The engine whose own tools wrote a script, or whose commands it has. */
export function declaredDialect(start: string): EngineName | undefined {
  if (PG_DUMP.test(start) || PSQL_CONNECT.test(start)) return 'postgres';
  return SQLITE_DUMP.test(start) ? 'sqlite' : undefined;
}

const dialectOf = (start: string): EngineName | undefined =>
  declaredDialect(start) ?? (suitsOnlyPostgres(start) ? 'postgres' : undefined);

export function refuseLarge(name: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const size = thousands(Math.ceil(bytes / MEGABYTE));
  const message = `${code(name)} is ${size} MB, and Rowcraft opens files of up to ${MAX_FILE_BYTES / MEGABYTE} MB. Split it, or leave out rows or columns that you do not need.`;
  throw new FailureError({ reason: 'limit', message });
}

/** A stray NUL in what is named as a table is left for the import, which can say where it is. */
function isBinary(name: string, text: string): boolean {
  const controls = text.match(/[^\P{Cc}\t\n\r\f\x80-\x9f]/gu)?.length ?? 0;
  return (text.includes('\0') && !TABLE_NAME.test(name)) || controls > 2 + text.length / 20;
}

/** Reads only the file's start. Rejects with a `FailureError` for a file that cannot be imported. */
export async function kindOfFile({ name, blob }: NamedFile): Promise<FileKind> {
  refuseLarge(name, blob.size);
  const bytes = new Uint8Array(await blob.slice(0, START_BYTES).arrayBuffer());
  const raw = decodeWindows1252(bytes);
  if (raw.startsWith('SQLite format 3\0')) return { kind: 'sqlite' };
  if (raw.startsWith('PK\x03\x04') && (WORKBOOK_NAME.test(name) || WORKBOOK_PART.test(raw)))
    return { kind: 'table', isWorkbook: true };
  const binary = BINARY.find(([start]) => start.test(raw));
  if (binary) throw refused(`${code(name)} ${binary[1]}`);
  const text = new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(bytes);
  if (isBinary(name, text)) throw refused(`${code(name)} ${NOT_TEXT}`);
  if (MARKUP_START.test(text)) throw refused(`${code(name)} ${MARKUP}`);
  if (TABLE_NAME.test(name)) return { kind: 'table' };
  if (/\.ipynb$/i.test(name) || NOTEBOOK_START.test(text)) return { kind: 'notebook' };
  if (/\.(sql|psql|pgsql|ddl)$/i.test(name) || SQL_START.test(text) || PG_DUMP.test(text)) {
    return { kind: 'script', dialect: dialectOf(text) };
  }
  if (/\.(db3?|sqlite3?)$/i.test(name))
    throw refused(`${code(name)} is not an SQLite file, although it is named like one.`);
  return { kind: 'table' };
}

/** A shell and a file picker both put `data.sql` before `schema.sql`. */
export function schemasFirst(loads: readonly IdentifiedFile[]): IdentifiedFile[] {
  const isSchema = ({ kind, file }: IdentifiedFile): boolean =>
    kind === 'script' && /schema|ddl|structure/i.test(file.name);
  return [...loads.filter(isSchema), ...loads.filter((load) => !isSchema(load))];
}
