import type { EngineName } from '../../../core/exercise.ts';
import { code } from '../../../core/words.ts';
import { tokenize } from '../../../sql/tokens/tokens.ts';
import { refused } from '../model/refusal.ts';
import { HIDDEN, isPasswordName } from '../syntax/passwords.ts';
import { NAME } from '../syntax/python.ts';
import { note, type CellRun } from './cell-run.ts';
import { IN_FILE, referencesIn } from './substitute.ts';
import { unknownVariable } from './variables.ts';

const NAMES = new RegExp(NAME, 'gu');
const BRACED = /\{\{([^{}\n]{1,200})\}\}/g;
/** A row of one of PostgreSQL's arrays, or JSON, has none of these outside its double quotes. */
const OPERATOR = /[|.[(+*/~%<>=-]|\bif\b/;
/** IPython works out `{ids[0]}` and `{n + 1}`. An array or JSON has neither form. */
const EXPRESSION = new RegExp(String.raw`(?<![{$])\{(${NAME})(?:[[.:]|\s*[-+*/%])[^{}\n]{1,200}\}`, 'gu');
const STATEMENT = /\{%-?\s*(?:for|if|set|macro)\b[^%\n]{0,200}%\}/g;

const needsJinja = (text: string): Error =>
  refused(
    `${code(text)} needs Jinja, which does not run here.`,
    `Only a variable's name may stand in the braces, as in ${code('{{city}}')}. Write the SQL that it would give.`,
  );

/** Refuses SQL that still waits for a value from Python, and that would give a wrong result without it. */
export function checkFilled(run: CellRun, sql: string, dialect: EngineName, pattern?: RegExp): void {
  if (!/[{$]/.test(sql)) return;
  const { variables } = run;
  const tokens = [...tokenize(sql, dialect)];
  const without = (...kinds: string[]): string =>
    tokens.map(({ kind, text }) => (kinds.includes(kind) ? ' ' : text)).join('');
  const bare = without('comment');
  const unknown = referencesIn(bare, pattern).find(({ name }) => variables.get(name)?.isUnknown);
  if (unknown) throw unknownVariable(unknown.name);
  const namesVariable = (text: string): boolean => text.match(NAMES)?.some((name) => variables.get(name)) ?? false;
  // In quotes it may be a row's data, such as a template.
  const statement =
    without('comment', 'string', 'quoted').match(STATEMENT)?.[0] ?? bare.match(STATEMENT)?.find(namesVariable);
  if (statement) throw needsJinja(statement);
  for (const [whole, inside = ''] of bare.matchAll(BRACED)) {
    const expression = inside.replace(/"[^"]*"/g, '');
    if (OPERATOR.test(expression) && namesVariable(expression)) throw needsJinja(whole);
  }
  for (const name of new Set(referencesIn(bare, IN_FILE).map(({ name }) => name)))
    note(run, `No variable called ${code(name)} has a value, so ${code(`{{${name}}}`)} is left as it is written.`);
  for (const [whole, name = ''] of pattern ? [] : bare.matchAll(EXPRESSION))
    if (variables.get(name)) note(run, `${code(whole)} needs Python, so it is left as it is written.`);
}

/** A name such as `guest_pass` may hold no password, and the SQL would then quietly match nothing. */
export function noteHidden(run: CellRun, written: string): void {
  const { variables } = run;
  const used = [...referencesIn(written).map(({ name }) => name), ...Object.keys(variables.bindingsFor(written))];
  for (const name of new Set(used))
    if (isPasswordName(name) && variables.get(name)?.value === HIDDEN)
      note(
        run,
        `${code(name)} was taken for a password, so its value is now ${code(HIDDEN)}. Set it again. If it is no password, give it another name.`,
      );
}
