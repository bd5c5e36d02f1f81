import type { EngineName } from '../../core/exercise.ts';
import type { Schema } from '../../core/schema.ts';
import { insertAt, Outline, replace, single, type Edit, type Span } from '../../sql/outline.ts';
import { splitStatements, type Statement } from '../../sql/tokens/statements.ts';
import { findPhrase, nameOf, unquoted } from '../../sql/tokens/tokens.ts';
import { definesQuery, definesTable } from '../design/rules.ts';
import { mutantsOf, type Mutant } from './mutants.ts';

interface Slip {
  name: string;
  edits: Edit[];
}

const TABLE_RULES = ['CONSTRAINT', 'PRIMARY', 'UNIQUE', 'CHECK', 'FOREIGN', 'EXCLUDE', 'LIKE'];

/** The end of the constraint that starts at `index`, if one does. */
function ruleEnd(outline: Outline, index: number): number | undefined {
  const afterList = (at: number): number => (outline.key(at) === '(' ? outline.partner(at) + 1 : at);
  const afterActions = (at: number): number =>
    outline.key(at) === 'ON' ? afterActions(at + (['SET', 'NO'].includes(outline.key(at + 2)) ? 4 : 3)) : at;
  if (outline.has(index, 'NOT NULL') && outline.key(index - 1) !== 'IS') return index + 2;
  if (outline.has(index, 'PRIMARY KEY')) return afterList(index + 2);
  if (outline.has(index, 'NULLS NOT DISTINCT')) return index + 3;
  if (outline.has(index, 'UNIQUE') || outline.has(index, 'CHECK (')) return afterList(index + 1);
  if (outline.has(index, 'REFERENCES')) return afterActions(afterList(index + 2));
  if (outline.has(index, 'ON DELETE')) return index + (['SET', 'NO'].includes(outline.key(index + 2)) ? 4 : 3);
  if (outline.has(index, 'DEFAULT')) return afterList(outline.key(index + 1) === '(' ? index + 1 : index + 2);
  return undefined;
}

/** Slips in one definition: of a column, of a table's constraint, or a whole ALTER TABLE or CREATE INDEX. */
function slipsIn(outline: Outline, item: Span, label: string): Slip[] {
  const slips: Slip[] = [];
  const add = (what: string, ...edits: Edit[]): number => slips.push({ name: `${what} in ${label}`, edits });
  for (let start = item.start; start < item.end; start = Math.max(outline.partner(start), start) + 1) {
    const end = ruleEnd(outline, start);
    if (end === undefined) continue;
    const rule = outline.text({ start, end });
    const isWholeItem = TABLE_RULES.includes(outline.key(item.start)) && !['ON', 'NULLS'].includes(outline.key(start));
    add(`drop ${rule}`, replace(isWholeItem ? { start: item.start - 1, end: item.end } : { start, end }, ''));
    if (['CHECK', 'DEFAULT'].includes(outline.key(start))) {
      for (const index of outline.all({ start, end }).filter((at) => outline.token(at).kind === 'number')) {
        const value = Number(outline.token(index).text);
        for (const moved of [value - 1, value + 1])
          add(`move ${value} to ${moved}`, replace(single(index), `(${moved})`));
      }
    } else if (['PRIMARY', 'UNIQUE'].includes(outline.key(start)) && outline.key(end - 1) === ')') {
      const list = outline.inside(outline.partner(end - 1));
      const parts = outline.listed(list.start - 1).map((part) => outline.text(part));
      for (const part of parts.length > 1 ? parts : [])
        add(`narrow key by ${part}`, replace(list, parts.filter((other) => other !== part).join(', ')));
    }
  }
  return slips;
}

function tableSlips(outline: Outline): Slip[] {
  const [open = 0] = findPhrase(outline.tokens, '(');
  if (outline.key(0) !== 'CREATE' || outline.key(1) !== 'TABLE') {
    const [where] = findPhrase(outline.tokens, 'WHERE');
    const label = outline.text({ start: 0, end: outline.key(1) === 'UNIQUE' ? 4 : 3 });
    const dropped =
      where === undefined
        ? []
        : [{ name: `drop WHERE in ${label}`, edits: [replace({ start: where, end: outline.whole.end }, '')] }];
    return [...slipsIn(outline, outline.whole, label), ...dropped];
  }
  const table = nameOf(outline.token(open - 1));
  const items = outline.listed(open);
  const keyed = items
    .filter((item) => /\bPRIMARY KEY\b/.test(outline.spelling(item)))
    .flatMap((item) => outline.all(item));
  return items.flatMap((item) => {
    if (TABLE_RULES.includes(outline.key(item.start))) return slipsIn(outline, item, table);
    const column = nameOf(outline.token(item.start));
    const label = `${table}.${column}`;
    const spelling = outline.spelling(item);
    const isKey = keyed.some((index) => nameOf(outline.token(index)) === column);
    const added = [
      ...(isKey || /\b(NOT NULL|AS)\b/.test(spelling) ? [] : ['NOT NULL']),
      ...(/\bREFERENCES\b/.test(spelling) && !/\b(UNIQUE|PRIMARY)\b/.test(spelling) ? ['UNIQUE'] : []),
    ];
    return [
      ...slipsIn(outline, item, label),
      ...added.map((rule) => ({ name: `add ${rule} to ${label}`, edits: [insertAt(item.end, rule)] })),
    ];
  });
}

/** The mutants of the query in a view, a function or a prepared statement. */
function queryMutants({ sql, tokens, from }: Statement, schema: Schema, dialect: EngineName): Mutant[] {
  const body = tokens.find((token, index) => token.kind === 'string' && tokens[index - 1]?.key === 'AS');
  const start = tokens.find(
    (token, index) => ['AS', 'RETURN'].includes(tokens[index - 1]?.key ?? '') && token.kind !== 'string',
  );
  if (body?.text.startsWith('$')) {
    return mutantsOf(new Outline(unquoted(body), dialect), schema, false).map(({ name, sql: text }) => ({
      name,
      sql: `${sql.slice(0, body.from - from)}$mutant$${text}$mutant$${sql.slice(body.to - from)}`,
    }));
  }
  if (!start) return [];
  const mutants = mutantsOf(new Outline(sql.slice(start.from - from), dialect), schema, false);
  return mutants.map(({ name, sql: text }) => ({ name, sql: sql.slice(0, start.from - from) + text }));
}

/** The solution with a constraint dropped, added or moved by one, or a slip in one of its queries. Some may not run. */
export function designMutants(solution: string, schema: Schema, dialect: EngineName): Mutant[] {
  const seen = new Map<string, number>();
  return splitStatements(solution, dialect).flatMap((statement) => {
    const outline = new Outline(statement.sql, dialect);
    const slips = definesTable(statement) ? tableSlips(outline) : [];
    const mutants = [
      ...slips.map(({ name, edits }) => ({ name, sql: outline.edited(edits) })),
      ...(definesQuery(statement) ? queryMutants(statement, schema, dialect) : []),
    ];
    return mutants.map(({ name: long, sql }) => {
      // A name is a YAML key, so it must not hold ": " or " #".
      const name = long.replace(/\s+/g, ' ').replace(/[:#]/g, '');
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      return {
        name: count > 1 ? `${name} (${count})` : name,
        sql: solution.slice(0, statement.from) + sql + solution.slice(statement.from + statement.sql.length),
      };
    });
  });
}
