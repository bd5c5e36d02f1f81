import { parseJson } from '../../../../core/json.ts';
import { excerpt, excerpts } from '../parts/excerpt.ts';
import { CHUNK_BYTES, type TextWindow } from '../parts/text-window.ts';
import { compacted, JsonFault, membersOf, stringAt, topValues, type Part } from './json-text.ts';
import { isMissingMark } from './missing.ts';
import type { Batch, Cells, Source } from './source.ts';

const keysOf = (parts: readonly Part[]): string => excerpts(parts.map(({ key = '' }) => key));

/** An array of records, JSON Lines, or an object that holds one array of records. */
export class JsonSource implements Source {
  readonly headings: string[] = [];
  readonly textColumns = new Set<number>();
  readonly hasSemicolons = false;
  private readonly window: TextWindow;
  private readonly isLines: boolean;
  private readonly positions = new Map<string, number>();
  private readonly shapeNotes = new Set<string>();

  constructor(window: TextWindow, isLines: boolean) {
    this.window = window;
    this.isLines = isLines;
  }

  get notes(): string[] {
    return [...this.window.notes, ...this.shapeNotes];
  }

  async *batches(): AsyncGenerator<Batch> {
    const { window } = this;
    while (!window.isLast) await window.readMore();
    let rows: Cells[] = [];
    let batchStart = 0;
    try {
      for (const record of this.records(window.text)) {
        rows.push(this.cellsOf(window.text, record));
        if (record.to - batchStart < CHUNK_BYTES) continue;
        yield { rows, share: record.to / window.text.length };
        [rows, batchStart] = [[], record.to];
      }
    } catch (error) {
      if (!(error instanceof JsonFault)) throw error;
      throw window.failureAt(error.index, { reason: 'refused', message: error.message });
    }
    yield { rows, share: 1 };
  }

  private records(text: string): Iterable<Part> {
    const [first, second] = topValues(text);
    if (!first || second) return topValues(text);
    if (text[first.from] === '[') return membersOf(text, first);
    const members = this.isLines ? [] : [...membersOf(text, first)];
    const holdsRecords = ({ from, to }: Part): boolean => /^\[\s*\{/.test(text.slice(from, to));
    const lists = members.filter((part) => holdsRecords(part) || (members.length === 1 && text[part.from] === '['));
    const [list, other] = lists;
    if (!list) return [first];
    if (other) {
      throw new JsonFault(
        other.from,
        `There are several lists of records, ${keysOf(lists)}. Save each in a file of its own.`,
      );
    }
    const rest = members.filter((part) => part !== list);
    this.shapeNotes.add(
      `The rows are those of ${keysOf([list])}.${rest.length > 0 ? ` Left out: ${keysOf(rest)}.` : ''}`,
    );
    return membersOf(text, list);
  }

  private cellsOf(text: string, record: Part): Cells {
    const json = text.slice(record.from, record.to);
    if (parseJson(json) === undefined) throw new JsonFault(record.from, `This is not valid JSON: ${excerpt(json)}.`);
    const members = json[0] === '{' || json[0] === '[' ? [...membersOf(text, record)] : [{ ...record, key: 'value' }];
    const cells: Cells = [];
    for (const [index, member] of members.entries()) {
      const key = member.key ?? `column_${index + 1}`;
      const position = this.positions.get(key) ?? this.headings.push(key) - 1;
      this.positions.set(key, position);
      if (cells[position] !== undefined) {
        throw new JsonFault(member.from, `The key ${excerpt(key)} is in this record twice. Rename one of them.`);
      }
      cells[position] = this.cellOf(text, member, position);
    }
    return cells;
  }

  private cellOf(text: string, part: Part, position: number): string | null {
    const json = text.slice(part.from, part.to);
    if (json[0] === '{' || json[0] === '[') {
      this.shapeNotes.add('Lists and objects inside a record are kept as JSON text.');
      return compacted(json);
    }
    if (json[0] !== '"') return json === 'null' ? null : json;
    const string = stringAt(text, part);
    if (!this.textColumns.has(position) && !isMissingMark(string)) this.textColumns.add(position);
    if (!string.includes('\0')) return string;
    throw new JsonFault(
      part.from,
      'This string holds a NUL character, which a database cannot keep in text. Remove it.',
    );
  }
}
