import type { Completion, CompletionContext, CompletionResult, CompletionSource } from '@codemirror/autocomplete';
import { schemaCompletionSource, type SQLDialect } from '@codemirror/lang-sql';
import { syntaxTree } from '@codemirror/language';
import type { Schema } from '../../model/schema.ts';

/** The columns of the tables that the text names, or of all tables while it names none. */
function columnsInReach({ tables }: Schema, text: string): Completion[] {
  const words = new Set(text.toLowerCase().match(/\w+/g));
  const named = tables.filter(({ name }) => words.has(name.toLowerCase()));
  const names = (named.length > 0 ? named : tables).flatMap(({ columns }) => columns.map(({ name }) => name));
  return [...new Set(names)].map((label) => ({ label }));
}

/** Completes tables, aliases and columns. Keywords are left to the reader, who is here to learn them. */
export function completionSource(schema: Schema, dialect: SQLDialect): CompletionSource {
  const tables = schema.tables.map(({ name, columns }) => [name, columns.map((column) => column.name)]);
  const fromSchema = schemaCompletionSource({ dialect, schema: Object.fromEntries(tables) });
  return async (context: CompletionContext): Promise<CompletionResult | null> => {
    const { state, pos } = context;
    if (/String|Comment|Quoted/.test(syntaxTree(state).resolveInner(pos, -1).name)) return null;
    const found = await fromSchema(context);
    if (!found) return null;
    const isQualified = state.sliceDoc(found.from - 1, found.from) === '.';
    const options = [...found.options, ...(isQualified ? [] : columnsInReach(schema, state.doc.toString()))];
    const typed = state.sliceDoc(found.from, pos).toLowerCase();
    return options.some(({ label }) => label.toLowerCase() === typed) ? null : { from: found.from, options };
  };
}
