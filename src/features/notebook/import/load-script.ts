import type { EngineName } from '../../../core/exercise.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import { code, counted, listed } from '../../../core/words.ts';
import { codeTokens, findPhrase } from '../../../sql/tokens/tokens.ts';
import { ENGINES } from '../../../engine/engines.ts';
import { refused } from '../model/refusal.ts';
import type { NamedFile, Workspace } from '../model/workspace.ts';
import { excerpt } from './parts/excerpt.ts';
import { withoutForeignKeys } from './parts/foreign-keys.ts';
import { kindOfFile } from './parts/kind-of-file.ts';
import { oldStringsAfter } from './script/old-strings.ts';
import { dialectFault, dialectNotes, mysqlDumpFault } from './script/other-dialects.ts';
import { nextPiece, takeCopyRows, type Piece } from './script/pieces.ts';
import { postgresRunner } from './script/postgres-runner.ts';
import type { ScriptRunner } from './script/runner.ts';
import { sqliteRunner } from './script/sqlite-runner.ts';
import type { LoadedScript } from '../model/table-file.ts';
import { failureOnLine, TextWindow } from './parts/text-window.ts';

const RUNNERS: Record<EngineName, (workspace: Workspace, isDump: boolean) => ScriptRunner | Promise<ScriptRunner>> = {
  sqlite: sqliteRunner,
  postgres: postgresRunner,
};

/** Commands of psql and sqlite3 that have no bearing on the data. */
const HARMLESS_COMMAND =
  /^(\\(restrict|unrestrict|connect|c|encoding|echo|qecho|timing|pset|set|unset|x|d\w*)|\.(headers?|mode|echo|bail|timer|width|nullvalue|print|tables|schema|dbconfig))\b/;
const WRITES_ROWS = /^(INSERT|REPLACE|COPY|UPDATE|DELETE|MERGE|TRUNCATE)\b/i;
const FOREIGN_ENCODING = /^SET client_encoding = '(?!UTF-?8|UNICODE|LATIN1'|WIN1252|SQL_ASCII)(\w+)'/im;
const NO_BREAK_SPACES =
  'It has no-break spaces, as text from a web page often does. Replace them with ordinary spaces.';

async function refuseOtherEngines(file: NamedFile, window: TextWindow, dialect: EngineName): Promise<void> {
  const kind = await kindOfFile(file);
  const name = code(file.name);
  if (kind.kind === 'sqlite') throw refused(`${name} is an SQLite file. Open it as a database.`);
  if (kind.kind === 'script' && kind.dialect && kind.dialect !== dialect) {
    const meant = ENGINES[kind.dialect].title;
    throw refused(
      `${name} is written for ${meant}, and this database is ${ENGINES[dialect].title}. Load it into a database that uses ${meant}.`,
    );
  }
  await window.readMore();
  const fault = mysqlDumpFault(file.name, window.text);
  if (fault) throw refused(fault);
}

/** SQLite ends a comment only at a line feed, so the first one would hide the rest of such a script. */
function refuseBareReturns({ name }: NamedFile, start: string): void {
  const text = start.trim();
  const comment = text.search(/(^|[\s;])--/);
  if (comment >= 0 && !text.includes('\n') && text.includes('\r', comment + 1))
    throw refused(`The lines of ${code(name)} end with CR alone. Save it with LF or CRLF line endings.`);
}

async function copyRows(
  workspace: Workspace,
  window: TextWindow,
  statement: string,
  report: () => void,
): Promise<void> {
  const tokens = codeTokens(statement, 'postgres');
  const [source] = findPhrase(tokens, 'FROM STDIN');
  if (source === undefined || tokens[1]?.key === '(') {
    throw refused(
      `${code('COPY')} cannot use files or programs here. Open the data file itself, or put its rows after ${code('COPY … FROM stdin')}.`,
    );
  }
  // With options such as CSV or HEADER, a line is not always a row.
  const isClosed = await takeCopyRows(window, source + 2 === tokens.length, async (rows) => {
    await workspace.copyFrom(statement, rows);
    report();
  });
  if (!isClosed)
    throw refused(`The rows of this ${code('COPY')} do not end with ${code('\\.')}. The file may have been cut short.`);
}

function skipCommand(command: string): string {
  const harmless = HARMLESS_COMMAND.exec(command);
  if (harmless) return code(harmless[0]);
  throw refused(
    `${excerpt(command)} is a command of psql or sqlite3 that Rowcraft cannot follow. Remove it, and open any file that it names yourself.`,
  );
}

/** `start` is the start of the script. */
function failureIn(
  file: NamedFile,
  start: string,
  { text, line }: Piece,
  { failure }: FailureError,
  advice?: string,
): FailureError {
  const linesDown = text.slice(0, failure.place?.from ?? 0).split('\n').length - 1;
  const message = failure.reason === 'sql' ? `${failure.message}, in ${excerpt(text)}` : failure.message;
  const fault = dialectFault(file.name, start, text, failure);
  if (fault) return refused(fault, `It stopped at line ${line + linesDown}: ${message}`);
  const placed = failureOnLine(file, line + linesDown, { ...failure, message }).failure;
  return new FailureError({ ...placed, explanation: failure.message.includes('\u00a0') ? NO_BREAK_SPACES : advice });
}

/** Runs an SQL script or a plain dump, of any size, a piece at a time. */
export async function loadScript(
  workspace: Workspace,
  file: NamedFile,
  onProgress: (share: number) => void,
): Promise<LoadedScript> {
  const { dialect } = workspace;
  const window = new TextWindow(file);
  await refuseOtherEngines(file, window, dialect);
  const start = window.text;
  refuseBareReturns(file, start);
  const encoding = FOREIGN_ENCODING.exec(window.text)?.[1];
  const isDump = /^-- PostgreSQL database (cluster )?dump/m.test(window.text);
  const skipped = new Map<string, number>();
  const definitions: string[] = [];
  let count = 0;
  let reported = 0;
  let hasOldStrings = false;

  function report(): void {
    if (window.share >= reported + 0.01) onProgress((reported = window.share));
  }

  async function run(runner: ScriptRunner, { text, isCommand }: Piece): Promise<string | undefined> {
    if (encoding && window.hasWindows1252) {
      throw refused(`This dump is in ${encoding}. Make it again with ${code('pg_dump --encoding=UTF8')}.`);
    }
    if (isCommand) return skipCommand(text);
    if (dialect === 'sqlite') return runner.run(text);
    hasOldStrings = oldStringsAfter(text) ?? hasOldStrings;
    if (oldStringsAfter(text)) return undefined;
    if (!/^COPY\b/i.test(text)) return runner.run(text);
    await copyRows(workspace, window, text, report);
    return undefined;
  }

  // Scripts for SQLite are written for its own shell, where foreign keys are off and tables are filled in any order.
  const notes = await withoutForeignKeys(workspace, async () => {
    const runner = await RUNNERS[dialect](workspace, isDump);
    for (let piece; (piece = await nextPiece(window, dialect, hasOldStrings)); report()) {
      const outcome = await attempt(run(runner, piece));
      if (outcome instanceof FailureError)
        throw failureIn(file, start, piece, outcome, runner.adviceOn?.(outcome.message));
      if (outcome === undefined && !WRITES_ROWS.test(piece.text)) definitions.push(piece.text);
      if (outcome === undefined) count++;
      else skipped.set(outcome, (skipped.get(outcome) ?? 0) + 1);
    }
    return runner.finish();
  });
  if (count + skipped.size === 0) throw refused(`${code(file.name)} holds no SQL.`);
  onProgress(1);
  const kinds = listed([...skipped].map(([kind, times]) => (times > 1 ? `${kind} (${times} times)` : kind)));
  return {
    summary: `Ran ${counted(count, 'statement')} from ${code(file.name)}.`,
    notes: [
      ...window.notes,
      ...(kinds ? [`Skipped what does not apply to this database: ${kinds}.`] : []),
      ...notes,
      ...dialectNotes(start, dialect),
    ],
    definitions,
  };
}
