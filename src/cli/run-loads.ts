import type { EngineName } from '../core/exercise.ts';
import type { Schema } from '../core/schema.ts';
import { code } from '../core/words.ts';
import { ENGINES } from '../engine/engines.ts';
import type { LoadedTable } from '../features/notebook/model/table-file.ts';
import type { NamedFile } from '../features/notebook/model/workspace.ts';
import { refuseUnusedTypes, splitSheet, type FileChoices } from '../features/notebook/import/parts/file-choices.ts';
import { inFillOrder } from '../features/notebook/import/parts/fill-order.ts';
import { kindOfFile, type IdentifiedFile } from '../features/notebook/import/parts/kind-of-file.ts';
import { printable } from '../features/notebook/model/output-text.ts';
import type { Session } from '../features/notebook/workbook/session.ts';
import { UsageError } from './command.ts';
import { openFile } from './run-files.ts';

export async function openLoad(given: string, { encoding }: FileChoices): Promise<IdentifiedFile> {
  const { path, sheet } = splitSheet(given);
  const file = { ...openFile(path), sheet, encoding };
  return { ...(await kindOfFile(file)), file };
}

/** The notes speak of choices, which a command takes as options. */
function howToChoose({ name, sheet }: NamedFile, { sheets = [], notes }: LoadedTable): string[] {
  const [, other] = sheet === undefined ? sheets : [];
  const says = (words: RegExp): boolean => notes.some((note) => words.test(note));
  return [
    other !== undefined && `To load another sheet, write ${code(`${name}#${other}`)}.`,
    says(/choose its encoding/) && `To choose an encoding, give ${code('--encoding NAME')}.`,
    says(/^`.*`: .*\bchoose\b/i) && `To choose a type, give ${code('--type COLUMN=TYPE')}.`,
  ].filter((advice) => advice !== false);
}

/** SQLite files come first, as each is a database. The rest go into the one in use. What was done goes to standard error. */
export async function loadAll(
  session: Session,
  loads: readonly IdentifiedFile[],
  engine: EngineName,
  choices: FileChoices,
): Promise<void> {
  for (const { kind, file } of loads) {
    if (kind === 'notebook') throw new UsageError(`${file.name} is a notebook. --load takes data.`);
    if (kind !== 'sqlite') continue;
    if (engine !== 'sqlite')
      throw new UsageError(`${file.name} is an SQLite file, which ${ENGINES[engine].title} cannot open.`);
    await session.addSqliteFile(file, undefined, (note) => console.error(printable(`${file.name}: ${note}`)));
  }
  const inUse = session.connections().find(({ current }) => current);
  const name = inUse?.engine === engine ? inUse.name : session.addBlank(engine);
  const usedNames: string[] = [];
  const schema = (): Promise<Schema> => session.withDatabase(name, (database) => database.schema());
  for await (const { kind, file } of inFillOrder({ schema }, loads)) {
    if (kind === 'sqlite') continue;
    if (kind === 'script') session.addFile(file);
    const { summary, notes } = await session.withDatabase(name, async (database) => {
      if (kind === 'script') return database.loadScript(file);
      const loaded = await database.loadTable(file, { namedTypes: choices.types });
      usedNames.push(...loaded.usedNames);
      return { ...loaded, notes: [...loaded.notes, ...howToChoose(file, loaded)] };
    });
    console.error(printable([summary, ...notes].join('\n  ')));
  }
  refuseUnusedTypes(choices, usedNames);
}
