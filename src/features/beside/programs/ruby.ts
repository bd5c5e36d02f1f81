import { DefaultRubyVM } from '@ruby/wasm-wasi/dist/browser';
import type { Result } from '../../../core/result.ts';
import { valueFromJson, valueText, type JsonValue, type Value } from '../../../core/value.ts';
import { clipped, tabulate, type Fields, type Interpreter } from './outcome.ts';
import { HARNESS } from './ruby-harness.ts';

type Report = [printed: string, records: [string, JsonValue][][] | null, error: string | null];

/** Between single quotes, Ruby gives a meaning only to the quote and the backslash. */
const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

function literal(value: Value): string {
  if (value === null) return 'nil';
  return typeof value === 'string' || value instanceof Uint8Array ? quoted(valueText(value)) : valueText(value);
}

const hash = (pairs: [string, string][]): string =>
  `{${pairs.map(([key, value]) => `${quoted(key)}: ${value}`).join(', ')}}`;

const hashesOf = ({ columns, rows }: Result): string =>
  `[${rows.map((row) => hash(columns.map((name, index) => [name, literal(row[index] ?? null)]))).join(', ')}]`;

/** Starts Ruby, which takes about a second, so one interpreter serves every run. */
export async function loadRuby(wasm: BufferSource): Promise<Interpreter> {
  const { vm } = await DefaultRubyVM(await WebAssembly.compile(wasm), { consolePrint: false });
  vm.eval(HARNESS);
  return async ({ code, tables }) => {
    const variables = hash(Object.entries(tables).map(([name, table]) => [name, hashesOf(table)]));
    const report = vm.eval(`Rowcraft.run(${quoted(code)}, ${variables})`).toString();
    const [printed, records, error] = JSON.parse(report) as Report;
    if (!records) return { printed: clipped(printed), error: clipped(error ?? '') };
    const rows = records.map((fields): Fields => fields.map(([name, json]) => [name, valueFromJson(json)]));
    return { printed: clipped(printed), result: tabulate(rows, null) };
  };
}
