import { code, listed } from '../../../core/words.ts';
import { quoteName, quoteText } from '../../../sql/quote.ts';
import { refused } from '../model/refusal.ts';
import { allRows, storeRows } from '../model/stored-rows.ts';
import type { SqlCommandPart } from '../syntax/cell-parts.ts';
import { note, noteSkipped, type CellRun } from './cell-run.ts';
import { catalogueOf, query, relations } from './run-meta.ts';
import { snippetNamed, withClause, withDependencies } from './snippets.ts';
import { substitute } from './substitute.ts';
import { checkFilled } from './unfilled.ts';

/** By an option's long name. A word that follows no option is under ''. */
type Given = Partial<Record<string, string>>;

interface Command {
  /** Each long name, with its short one. */
  options: Record<string, string>;
  run(run: CellRun, given: Given): Promise<void> | void;
}

const inSchema = (schema: string | undefined, pattern: string): string =>
  schema === undefined ? pattern : `${quoteName(schema)}.${pattern}`;

async function listTables(run: CellRun, { schema }: Given): Promise<void> {
  const from = relations(run, inSchema(schema, '*'), "type = 'table' AND NOT system");
  run.outputs.push({ kind: 'table', rows: await query(run, `SELECT name AS "Name" ${from} ORDER BY name`) });
}

async function listColumns(run: CellRun, { table, schema }: Given): Promise<void> {
  if (table === undefined) throw refused(`${code('%sqlcmd columns')} needs a table, as in ${code('--table orders')}.`);
  const name = quoteText(table.replace(/^.*\./, ''));
  const within = schema ?? /^(.*)\./.exec(table)?.[1];
  const from = relations(run, inSchema(within, '*'), `type <> 'index' AND lower(name) = lower(${name})`);
  const [[id] = []] = await allRows(await query(run, `SELECT id ${from} ORDER BY name = ${name} DESC`));
  if (id === undefined) throw refused(`No table is called ${code(table)}.`, `${code('%sqlcmd tables')} lists them.`);
  const columns = catalogueOf(run).inspectedColumns(typeof id === 'string' ? quoteText(id) : String(id));
  run.outputs.push({ kind: 'table', rows: await query(run, columns) });
}

function manageSnippets(run: CellRun, given: Given): void {
  const { snippets, outputs } = run;
  const unwanted = given.delete ?? given['delete-force'] ?? given['delete-force-all'];
  const name = unwanted ?? given[''];
  if (name === undefined)
    return void outputs.push({
      kind: 'table',
      rows: storeRows(
        ['Stored snippets'],
        [...snippets.keys()].map((key) => [key]),
      ),
    });
  const { sql, uses } = snippetNamed(snippets, name);
  if (unwanted === undefined) return void outputs.push({ kind: 'text', text: withClause(snippets, uses) + sql });
  const readers = [...snippets.keys()].filter(
    (key) => key !== name && withDependencies(snippets, [key]).includes(name),
  );
  if (given.delete !== undefined && readers.length > 0)
    throw refused(
      `${code(name)} is read by ${listed(readers.map(code))}.`,
      `${code('--delete-force-all')} deletes them all.`,
    );
  const deleted = given['delete-force-all'] === undefined ? [name] : [name, ...readers];
  for (const key of deleted) snippets.delete(key);
  for (const snippet of snippets.values()) snippet.uses = snippet.uses.filter((key) => key !== name);
  note(run, `Deleted ${listed(deleted.map(code))}.`);
}

const COMMANDS: Record<SqlCommandPart['command'], Command> = {
  tables: { options: { schema: '-s' }, run: listTables },
  columns: { options: { table: '-t', schema: '-s' }, run: listColumns },
  snippets: { options: { delete: '-d', 'delete-force': '-D', 'delete-force-all': '-A' }, run: manageSnippets },
};

const ARGUMENT = /#.*|(?:(-[\w-]+)[= \t]+)?(?:'([^']*)'|"([^"]*)"|([^\s#-]\S*))|(-\S*)/g;

/** Carries out JupySQL's `%sqlcmd`. */
export async function runSqlCommand(run: CellRun, { command, text }: SqlCommandPart): Promise<void> {
  const { options } = COMMANDS[command];
  const line = substitute(text, (name) => run.variables.textOf(name)).text;
  checkFilled(run, line.replaceAll('--', ''), 'sqlite');
  const given: Given = {};
  for (const [whole, flag, single, double, bare, alone] of line.matchAll(ARGUMENT)) {
    if (whole.startsWith('#')) continue;
    const written = flag ?? alone;
    const name = Object.keys(options).find((long) => written === `--${long}` || written === options[long]);
    if (name === undefined && (written !== undefined || command !== 'snippets'))
      throw refused(
        `${code(written ?? whole)} is not an option of ${code(`%sqlcmd ${command}`)}.`,
        `You can use ${listed(
          Object.keys(options).map((long) => code(`--${long}`)),
          'or',
        )}.`,
      );
    if (alone !== undefined) throw refused(`${code(alone)} needs a name after it.`);
    given[name ?? ''] = single ?? double ?? bare;
  }
  await COMMANDS[command].run(run, given);
  if (command !== 'snippets') noteSkipped(run);
}
