import { fetchedCode } from '../../../../core/download-error.ts';
import { code, thousands } from '../../../../core/words.ts';
import type { TypeChoice } from '../../model/table-file.ts';
import type { NamedFile } from '../../model/workspace.ts';
import { excerpts } from '../parts/excerpt.ts';
import { isWorkbook, kindOfFile } from '../parts/kind-of-file.ts';
import { columnNames } from '../parts/names.ts';
import { TextWindow } from '../parts/text-window.ts';
import { isIdHeading, KEPT_BY, markOf, type Context } from './column-plan.ts';
import { ColumnSurvey } from './column-survey.ts';
import { CsvSource } from './csv-source.ts';
import { JsonSource } from './json-source.ts';
import type { Batch, Source } from './source.ts';
import { refused } from '../../model/refusal.ts';

/** PostgreSQL's limit. SQLite's is a little higher. */
const MAX_COLUMNS = 1600;
const JSON_NAME = /\.(json|jsonl|ndjson|geojson)$/i;
const JSON_START = /^\s*(\[\s*)?\{\s*"/;

export interface SurveyedColumn {
  name: string;
  /** As the file has it. */
  heading: string;
  /** Its place in the file's rows. */
  position: number;
  survey: ColumnSurvey;
  context: Context;
}

export async function openSource(file: NamedFile): Promise<Source> {
  const found = await kindOfFile(file);
  if (found.kind === 'sqlite') throw refused(`${code(file.name)} is an SQLite file. Open it as a database.`);
  if (isWorkbook(found)) return (await fetchedCode(import('./sheet-source.ts'))).openSheet(file);
  const window = new TextWindow(file);
  do await window.readMore();
  while (!window.isLast && !/\S/.test(window.text));
  if (!/\S/.test(window.text)) throw refused(`${code(file.name)} is empty.`);
  const isJson = JSON_START.test(window.text) || (JSON_NAME.test(file.name) && /^\s*[[{]/.test(window.text));
  return isJson ? new JsonSource(window, /\.(jsonl|ndjson)$/i.test(file.name)) : new CsvSource(window);
}

/** Reads a file through, and keeps what its values say about its columns. */
export class TableSurvey {
  rowCount = 0;
  private readonly name: string;
  private readonly source: Source;
  private readonly chosen: ReadonlyMap<number, TypeChoice | undefined>;
  private readonly surveys: ColumnSurvey[] = [];

  /** `chosen` goes by a column's place in the file's rows. */
  constructor({ name }: NamedFile, source: Source, chosen = new Map<number, TypeChoice | undefined>()) {
    this.chosen = chosen;
    this.name = name;
    this.source = source;
  }

  /** Each batch has been surveyed by the time it is given. */
  async *batches(): AsyncGenerator<Batch> {
    for await (const batch of this.source.batches()) {
      this.add(batch);
      yield batch;
    }
    if (this.columns().length === 0) throw refused(`${code(this.name)} holds no columns to make a table of.`);
  }

  /** Columns at either edge with neither a heading nor a value are only a spreadsheet's margins. */
  columns(): SurveyedColumn[] {
    const { headings, hasSemicolons, textColumns } = this.source;
    const marks = new Set(this.surveys.flatMap((survey, at) => (textColumns.has(at) ? [] : (markOf(survey) ?? []))));
    const mark = marks.size === 1 ? [...marks][0] : undefined;
    const all = this.surveys.map((survey, position) => ({
      heading: headings[position] ?? '',
      position,
      survey,
      context: {
        mark,
        hasSemicolons,
        isMarkedAsText: textColumns.has(position),
        isNamedAsId: isIdHeading(headings[position] ?? ''),
      },
    }));
    const isUsed = all.map(
      ({ heading, survey }) =>
        heading.trim() !== '' || survey.sample.length + survey.missing.count + survey.dropped.count > 0,
    );
    const used = all.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1);
    const names = columnNames(used.map(({ heading }) => heading));
    return used.map((column, at) => ({ ...column, name: names[at] ?? '' }));
  }

  get sheets(): string[] | undefined {
    return this.source.sheets;
  }

  get notes(): string[] {
    const renamed = this.columns().filter(({ name, heading }) => name !== heading.trim());
    const names = excerpts(renamed.map(({ name }) => name));
    return [...this.source.notes, ...(names ? [`Blank, repeated or untidy headings became ${names}.`] : [])];
  }

  private add({ rows }: Batch): void {
    const { headings } = this.source;
    if (headings.length > MAX_COLUMNS) {
      throw refused(
        `${code(this.name)} has more than ${thousands(MAX_COLUMNS)} columns, which is past what a table can hold.`,
      );
    }
    while (this.surveys.length < headings.length) {
      const choice = this.chosen.get(this.surveys.length);
      this.surveys.push(new ColumnSurvey(choice && KEPT_BY[choice]));
    }
    for (const [position, survey] of this.surveys.entries()) {
      if (this.source.pointColumns?.has(position)) survey.ruleOutDecimalComma();
      let row = this.rowCount;
      for (const cells of rows) {
        const cell = cells[position];
        row++;
        if (typeof cell === 'string') survey.add(cell, row);
      }
    }
    this.rowCount += rows.length;
  }
}

export type ChosenTypes = readonly (TypeChoice | undefined)[];

/** A column's place and name are known only at the end of the file, so this reads all of it. */
export async function columnsOf(file: NamedFile): Promise<SurveyedColumn[]> {
  const survey = new TableSurvey(file, await openSource(file));
  for (const batches = survey.batches(); !(await batches.next()).done;);
  return survey.columns();
}

/** A survey that leaves out the values which the reader's choices make NULL. */
export async function startSurvey(file: NamedFile, types: ChosenTypes): Promise<TableSurvey> {
  const columns = types.some((type) => type && KEPT_BY[type]) ? await columnsOf(file) : [];
  const chosen = new Map(columns.map(({ position }, at) => [position, types[at]]));
  return new TableSurvey(file, await openSource(file), chosen);
}
