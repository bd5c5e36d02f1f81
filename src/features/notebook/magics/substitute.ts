import type { Place } from '../../../core/outcome.ts';
import { NAME } from '../syntax/python.ts';
import { replaced, type Substituted } from '../model/replaced.ts';

type TextOf = (name: string) => string | undefined;

const JUPYSQL = String.raw`\{\{\s*(${NAME})\s*\}\}`;
/** A `$` beside a name is part of PostgreSQL's `$tag$` quotes. */
const IPYTHON_SQL = String.raw`(?<!\$)\{(${NAME})\}|(?<![\w$])\$(${NAME})(?![\p{L}\p{N}_$])`;
const IN_CELL = new RegExp(`${JUPYSQL}|${IPYTHON_SQL}`, 'gu');
/** Only JupySQL looks for variables in the script that `--file` names. */
export const IN_FILE = new RegExp(JUPYSQL, 'gu');

/** Each `{{name}}`, `{name}` and `$name`, whether or not there is such a variable. */
export const referencesIn = (source: string, pattern = IN_CELL): (Place & { name: string })[] =>
  [...source.matchAll(pattern)].map((match) => ({
    name: match.slice(1).join(''),
    from: match.index,
    to: match.index + match[0].length,
  }));

/** Replaces a reference only where there is such a variable, as SQL has its own uses for these signs. */
export function substitute(source: string, textOf: TextOf, pattern = IN_CELL): Substituted {
  const edits = referencesIn(source, pattern).flatMap(({ name, from, to }) => {
    const text = textOf(name);
    return text === undefined ? [] : { from, to, text };
  });
  return replaced(source, edits);
}

/** The text of an f-string, in which `{{` is a brace. A field that needs Python stays as it is written. */
export function formatted(template: string, textOf: TextOf): { text: string; isWhole: boolean } {
  let isWhole = true;
  const text = template.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (whole, field: string | undefined) => {
    const value = field === undefined ? whole.charAt(0) : textOf(field.trim());
    isWhole &&= value !== undefined;
    return value ?? whole;
  });
  return { text, isWhole };
}
