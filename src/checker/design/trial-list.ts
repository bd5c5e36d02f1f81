import type { Topic } from '../../core/exercise.ts';
import type { Schema, Table } from '../../core/schema.ts';
import { splitStatements } from '../../sql/tokens/statements.ts';
import { eventsOn, routineTokens, rulesOf } from './rules.ts';
import { tableName, type Fields } from './statements.ts';
import type { OpenDesign, Subject } from './subject.ts';
import type { Trial } from './trial.ts';

export type Demands = Pick<Trial, 'mustRefuse' | 'mustTake'> & Partial<Trial>;

const AGGREGATE = /^(COUNT|SUM|TOTAL|AVG|MIN|MAX)$/;

export const sameIgnoringCase = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
export const without = (columns: readonly string[], gone: string): string[] =>
  columns.filter((column) => column !== gone);

/** Collects the trials of writes to one table. */
export class TrialList {
  readonly trials: Trial[] = [];
  readonly design: OpenDesign;
  readonly subject: Subject;
  readonly table: Table;
  private readonly reads: readonly Table[];
  private readonly events: string[];
  /** A trigger of either design works out a total from all the rows. */
  private readonly recounts: boolean;
  private readonly setUps = new Map<string, string[]>();
  private readonly controls = new Map<string, Trial>();

  constructor(design: OpenDesign, subject: Subject, reads: readonly Table[]) {
    this.design = design;
    this.subject = subject;
    this.table = subject.table;
    this.reads = reads;
    this.events = eventsOn(subject.table, design.script);
    const { dialect } = design.database;
    const scripts = [...design.script, ...splitStatements(design.answer, dialect)];
    this.recounts = routineTokens(scripts, dialect).some(
      ({ key }, index, tokens) => AGGREGATE.test(key) && tokens[index + 1]?.key === '(',
    );
  }

  trial(topic: Topic, column: string, given: string[], sql: string, demands: Demands): Trial {
    const matter = `${topic} ${this.table.name}${column && `.${column}`}`;
    const setUp = this.setUps.get(given.join()) ?? given;
    this.setUps.set(given.join(), setUp);
    const { table } = this;
    // A made-up parent may hold a total that its children do not add up to, which only some right triggers correct.
    const isMadeUp = ({ name, schema }: Table): boolean =>
      name !== table.name && given.some((each) => each.startsWith(`INSERT INTO ${tableName({ name, schema })} `));
    const reads = this.reads.filter((read) => !(this.recounts && isMadeUp(read)));
    const trial = { matter, point: matter, given: setUp, sql, table, reads, mustAgree: demands.mustTake, ...demands };
    return topic === 'actions' ? trial : { ...trial, ...this.unwatched(topic, sql) };
  }

  /** Where the solution's triggers watch only inserts or only updates, an answer may keep the rule on both. */
  private unwatched(topic: Topic, sql: string): Partial<Trial> {
    const [onInsert, onUpdate] = [this.events.includes('INSERT'), this.events.includes('UPDATE')];
    if (onInsert && !onUpdate && sql.startsWith('UPDATE')) return { mustTake: false, mustAgree: false };
    return onUpdate && !onInsert && topic === 'values' && sql.startsWith('INSERT') ? { mustTake: false } : {};
  }

  add(topic: Topic, column: string, rows: Fields[], sql: string, demands: Demands): void {
    const given = [...this.subject.given, ...rows.map((row) => this.subject.writer.insert(row))];
    this.trials.push(this.trial(topic, column, given, sql, demands));
  }

  /** The insert of one row by itself. */
  control(row: Fields): Trial {
    const sql = this.subject.writer.insert(row);
    const trial =
      this.controls.get(sql) ?? this.trial('rows', '', this.subject.given, sql, { mustRefuse: false, mustTake: false });
    this.controls.set(sql, trial);
    return trial;
  }

  /** A rule must hold for a new row and for a changed one. */
  change(topic: Topic, column: string, row: Fields, change: Fields, demands: Demands, updates = true): void {
    const { writer } = this.subject;
    this.add(topic, column, [], writer.insert({ ...row, ...change }), { control: this.control(row), ...demands });
    if (updates) this.add(topic, column, [row], writer.update(row, change), demands);
  }

  inAnswer(answer: Schema): Table | undefined {
    return answer.tables.find(({ name }) => sameIgnoringCase(name, this.table.name));
  }

  /** Whether the answer ties these columns to a table, or to another column, where the solution does not. */
  hasOwnRule(answer: Schema, columns: readonly string[]): boolean {
    const table = this.inAnswer(answer);
    const isVaried = (name: string): boolean => columns.some((column) => sameIgnoringCase(column, name));
    const tied = columns.flatMap((column) => this.subject.rulesOn(column).flatMap((rule) => rule.columns));
    const isForeign = (name: string): boolean =>
      !isVaried(name) && !tied.some((column) => sameIgnoringCase(column, name));
    const hasTrigger = (sql: string): boolean => /\bTRIGGER\b/i.test(sql);
    const isGuarded = hasTrigger(this.design.answer) && !this.design.script.some(({ sql }) => hasTrigger(sql));
    // A trigger may take only some parents, such as orders that were shipped.
    if (!table || (isGuarded && columns.some((column) => this.subject.isLink(column)))) return true;
    return (
      table.foreignKeys.some((key) => key.columns.some((name) => isVaried(name) && !this.subject.isLink(name))) ||
      rulesOf(table, [], this.design.database.dialect).some(
        (rule) => rule.columns.some(isVaried) && rule.columns.some(isForeign),
      )
    );
  }
}
