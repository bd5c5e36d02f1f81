import type { ChartChoice } from '../../../figures/chart/chosen-chart.ts';
import { Observable } from '../../../core/observable.ts';
import { newCell, type CellDatabases, type CellKind, type Notebook, type NotebookCell } from '../model/notebook.ts';
import type { Output } from '../model/output.ts';

/** What a cell gave, and its text at the time. */
export interface Ran {
  source: string;
  outputs: Output[];
}

/** The charts that are open in a cell, by the position of their result. Null leaves the columns to be guessed. */
export type CellCharts = Record<string, ChartChoice | null>;

export interface Deleted {
  cell: NotebookCell;
  /** Where it stood. */
  index: number;
}

/** For a new cell above one that connects. The database in use may be that of the later connection, so it takes its neighbour's. */
function databaseAt(cells: readonly NotebookCell[], index: number): string | undefined {
  const next = cells.findIndex(({ switchesTo }, at) => at >= index && switchesTo);
  if (next < 0) return undefined;
  const above = cells.slice(0, index).findLast(({ database }) => database);
  return above?.switchesTo ?? (above ?? cells.slice(index, next).find(({ database }) => database))?.database;
}

/** A notebook as it is being edited, with what its cells last gave. */
export class Workbook extends Observable {
  notebook: Notebook;
  /** By cell id. Those of a deleted cell stay, to come back with it. */
  readonly runs = new Map<string, Ran>();
  readonly charts = new Map<string, CellCharts>();
  /** The latest is last. */
  readonly deleted: Deleted[] = [];
  /** Names the data that did not come with a link or an .ipynb. It is saved, and shown until the reader dismisses it. */
  missingData: string | undefined;

  constructor(notebook: Notebook) {
    super();
    this.notebook = notebook;
  }

  cell(id: string): NotebookCell | undefined {
    return this.notebook.cells.find((cell) => cell.id === id);
  }

  indexOf(id: string): number {
    return this.notebook.cells.findIndex((cell) => cell.id === id);
  }

  rename(title: string): void {
    this.notebook = { ...this.notebook, title };
    this.changed();
  }

  add(kind: CellKind, index = this.notebook.cells.length, source = ''): NotebookCell {
    const cell = newCell(kind, source);
    const database = kind === 'code' ? databaseAt(this.notebook.cells, index) : undefined;
    if (database !== undefined) cell.database = database;
    this.setCells(this.notebook.cells.toSpliced(index, 0, cell));
    return cell;
  }

  edit(id: string, source: string): void {
    this.setCells(this.notebook.cells.map((cell) => (cell.id === id ? { ...cell, source } : cell)));
  }

  setDatabases(changes: ReadonlyMap<string, CellDatabases>): void {
    if (changes.size === 0) return;
    this.setCells(
      this.notebook.cells.map((cell) => (changes.has(cell.id) ? { ...cell, ...changes.get(cell.id) } : cell)),
    );
  }

  move(id: string, by: number): void {
    const { cells } = this.notebook;
    const from = this.indexOf(id);
    const cell = cells[from];
    if (cell && cells[from + by]) this.setCells(cells.toSpliced(from, 1).toSpliced(from + by, 0, cell));
  }

  delete(id: string): void {
    const cell = this.cell(id);
    if (!cell) return;
    this.deleted.push({ cell, index: this.indexOf(id) });
    this.setCells(this.notebook.cells.filter((other) => other !== cell));
  }

  /** Brings back the cell that was deleted last. */
  undoDelete(): NotebookCell | undefined {
    const last = this.deleted.pop();
    if (last) this.setCells(this.notebook.cells.toSpliced(last.index, 0, last.cell));
    return last?.cell;
  }

  record(id: string, ran: Ran): void {
    this.runs.set(id, ran);
    this.changed();
  }

  setCharts(id: string, charts: CellCharts): void {
    this.charts.set(id, charts);
    this.changed();
  }

  /** By cell id, those that the cell's present text gave. */
  freshOutputs(cells: readonly NotebookCell[] = this.notebook.cells): Map<string, Output[]> {
    return new Map(
      cells.flatMap(({ id, source }) => {
        const ran = this.runs.get(id);
        return ran?.source === source ? [[id, ran.outputs]] : [];
      }),
    );
  }

  private setCells(cells: NotebookCell[]): void {
    this.notebook = { ...this.notebook, cells };
    this.changed();
  }
}
