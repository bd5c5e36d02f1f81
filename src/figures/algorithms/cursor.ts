import type { DiskFile, Machine, Row } from './machine.ts';

/** Walks along a file through one page of memory, and reads each page only when its first row is asked for. */
export class Cursor {
  private readonly machine: Machine;
  private readonly file: DiskFile;
  private readonly slot: number;
  private readonly role: string;
  private pagesRead = 0;
  private rows: readonly Row[] = [];
  private used = 0;

  constructor(machine: Machine, file: DiskFile, slot: number, role: string) {
    this.machine = machine;
    this.file = file;
    this.slot = slot;
    this.role = role;
  }

  get isPageSpent(): boolean {
    return this.used === this.rows.length;
  }

  peek(): Row | undefined {
    const next = this.file.pages[this.pagesRead];
    if (this.isPageSpent && next) {
      this.rows = this.machine.read(this.file, next, this.slot, this.role);
      this.pagesRead += 1;
      this.used = 0;
    }
    return this.rows[this.used];
  }

  advance(): void {
    this.used += 1;
    this.machine.hold(this.slot, { role: this.role, table: this.file.table, rows: this.rows, used: this.used });
  }
}
