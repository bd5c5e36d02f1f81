import { distinct } from '../../core/distinct.ts';
import type { Topic } from '../../core/exercise.ts';
import type { Cell, ForeignKey, Schema, Table } from '../../core/schema.ts';
import { splitStatements } from '../../sql/tokens/statements.ts';
import { findPhrase } from '../../sql/tokens/tokens.ts';
import { shifted } from '../generate/column-rules.ts';
import { eventsOn, routineTokens, rulesOf } from './rules.ts';
import { tableName, type Fields } from './statements.ts';
import { picked, Subject, type Site } from './subject.ts';
import type { Trial } from './trial.ts';
import { isNumber, isText } from './values.ts';

type Demands = Pick<Trial, 'mustRefuse' | 'mustTake'> & Partial<Trial>;

const MOST_VALUES = 40;
const COMBINATIONS = 24;
const LONGEST_RUN = 6;
const AGGREGATE = /^(COUNT|SUM|TOTAL|AVG|MIN|MAX)$/;
const NO_SUCH_NUMBER = 9999;
/** Pairs of keys that become one when their parts are joined as text or added up. */
const LOOKALIKES: [Cell, Cell][][] = [
  [
    [1, 12],
    [11, 2],
  ],
  [
    [1, 4],
    [2, 3],
  ],
  [
    ['a', 'bc'],
    ['ab', 'c'],
  ],
  [
    ['a', 12],
    ['a1', 2],
  ],
  [
    [1, '2a'],
    [12, 'a'],
  ],
];

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
const without = (columns: readonly string[], gone: string): string[] => columns.filter((column) => column !== gone);

/** The inserts, updates and deletes to try on one table. Each changes one thing in a row that the solution takes. */
export class WriteTrials {
  private readonly trials: Trial[] = [];
  private readonly site: Site;
  private readonly subject: Subject;
  private readonly table: Table;
  private readonly reads: readonly Table[];
  private readonly events: string[];
  /** A trigger of either design works out a total from all the rows. */
  private readonly recounts: boolean;
  private readonly setUps = new Map<string, string[]>();
  private readonly controls = new Map<string, Trial>();

  constructor(site: Site, subject: Subject, reads: readonly Table[]) {
    this.site = site;
    this.subject = subject;
    this.table = subject.table;
    this.reads = reads;
    this.events = eventsOn(subject.table, site.script);
    const { dialect } = site.database;
    const scripts = [...site.script, ...splitStatements(site.answer, dialect)];
    this.recounts = routineTokens(scripts, dialect).some(
      ({ key }, index, tokens) => AGGREGATE.test(key) && tokens[index + 1]?.key === '(',
    );
  }

  async all(made: Map<Table, Subject>): Promise<Trial[]> {
    const { subject } = this;
    const [base] = subject.bases;
    if (!base) return [];
    for (const column of without(subject.columns, subject.surrogate ?? '')) {
      for (const row of subject.rulesOn(column).some(({ columns }) => columns.length > 1) ? subject.bases : [base]) {
        this.nulls(row, column);
        if (!subject.isLink(column)) this.values(row, column, row === base);
      }
      this.defaults(base, column);
    }
    this.combinations();
    for (const row of subject.rules.some(({ key }) => key) ? subject.bases : [base]) await this.duplicates(row);
    await this.runs(base);
    for (const key of this.table.foreignKeys) await this.references(base, key, made);
    this.add('rows', '', [base], subject.writer.delete(base), { mustRefuse: true, mustTake: false, mustAgree: true });
    return this.trials;
  }

  private trial(topic: Topic, column: string, given: string[], sql: string, demands: Demands): Trial {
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

  private add(topic: Topic, column: string, rows: Fields[], sql: string, demands: Demands): void {
    const given = [...this.subject.given, ...rows.map((row) => this.subject.writer.insert(row))];
    this.trials.push(this.trial(topic, column, given, sql, demands));
  }

  /** The insert of one row by itself. */
  private control(row: Fields): Trial {
    const sql = this.subject.writer.insert(row);
    const trial =
      this.controls.get(sql) ?? this.trial('rows', '', this.subject.given, sql, { mustRefuse: false, mustTake: false });
    this.controls.set(sql, trial);
    return trial;
  }

  /** A rule must hold for a new row and for a changed one. */
  private change(topic: Topic, column: string, row: Fields, change: Fields, demands: Demands, updates = true): void {
    const { writer } = this.subject;
    this.add(topic, column, [], writer.insert({ ...row, ...change }), { control: this.control(row), ...demands });
    if (updates) this.add(topic, column, [row], writer.update(row, change), demands);
  }

  private inAnswer(answer: Schema): Table | undefined {
    return answer.tables.find(({ name }) => same(name, this.table.name));
  }

  /** Whether the answer ties these columns to a table, or to another column, where the solution does not. */
  private hasOwnRule(answer: Schema, columns: readonly string[]): boolean {
    const table = this.inAnswer(answer);
    const isVaried = (name: string): boolean => columns.some((column) => same(column, name));
    const tied = columns.flatMap((column) => this.subject.rulesOn(column).flatMap((rule) => rule.columns));
    const isForeign = (name: string): boolean => !isVaried(name) && !tied.some((column) => same(column, name));
    const hasTrigger = (sql: string): boolean => /\bTRIGGER\b/i.test(sql);
    const isGuarded = hasTrigger(this.site.answer) && !this.site.script.some(({ sql }) => hasTrigger(sql));
    // A trigger may take only some parents, such as orders that were shipped.
    if (!table || (isGuarded && columns.some((column) => this.subject.isLink(column)))) return true;
    return (
      table.foreignKeys.some((key) => key.columns.some((name) => isVaried(name) && !this.subject.isLink(name))) ||
      rulesOf(table, [], this.site.database.dialect).some(
        (rule) => rule.columns.some(isVaried) && rule.columns.some(isForeign),
      )
    );
  }

  private nulls(row: Fields, column: string): void {
    const { brief, database } = this.site;
    const isRequired = this.table.columns.some(({ name, notNull }) => name === column && notNull);
    if (row[column] === null || column === this.table.generatedKey) return;
    this.change(
      'nulls',
      column,
      row,
      { [column]: null },
      {
        mustRefuse: brief.asks('nulls', this.table, column),
        mustTake: !isRequired && (brief.isOld(this.table, column) || brief.allowsNull(column)),
        // SQLite lets NULL into some primary keys, and numbers the row for others.
        isExcused: (answer) =>
          database.dialect === 'sqlite' &&
          Boolean(this.inAnswer(answer)?.primaryKey.some((name) => same(name, column))),
      },
    );
  }

  private values(row: Fields, column: string, updates: boolean): void {
    const { ordinary = [], odd = [] } = this.subject.values.get(column) ?? {};
    if (this.subject.rulesOn(column).length === 0) return;
    const mustRefuse = this.site.brief.asks('values', this.table, column);
    const isWatchedOnDelete = this.subject
      .rulesOn(column)
      .some(({ tokens }) => findPhrase(tokens, 'DELETE ON').length > 0);
    const tried = [...distinct(ordinary).slice(0, MOST_VALUES), ...distinct(odd).slice(0, MOST_VALUES)];
    for (const value of distinct(tried).slice(0, updates ? undefined : MOST_VALUES / 2)) {
      const mustTake = ordinary.includes(value);
      const point = `values ${this.table.name}.${column} ${value}`;
      const isExcused = (answer: Schema, isRefused: boolean): boolean => isRefused && this.hasOwnRule(answer, [column]);
      this.change('values', column, row, { [column]: value }, { mustRefuse, mustTake, point, isExcused }, updates);
      // An answer that refuses the row itself, but takes it with this value, refuses the value that the row had.
      if (mustTake && updates && ordinary.includes(row[column] ?? '')) {
        const demands = {
          mustRefuse: false,
          mustTake,
          mustAgree: false,
          isExcused,
          control: this.control({ ...row, [column]: value }),
        };
        this.add('values', column, [], this.subject.writer.insert(row), { ...demands, point: `${point} instead` });
      }
      if (isWatchedOnDelete) {
        const changed = { ...row, [column]: value };
        this.add('values', column, [changed], this.subject.writer.delete(changed), { mustRefuse, mustTake, point });
      }
    }
  }

  /** A default of the answer's own is an extra, so only those of the solution count. */
  private defaults(row: Fields, column: string): void {
    const { brief, script } = this.site;
    const isDrawn = script.some(({ sql }) => /random|uuid|nextval/i.test(sql));
    const isAsked = brief.asks('defaults', this.table, column) && column !== this.table.generatedKey;
    if (!isAsked || !this.site.defaulted.has(`${this.table.name}.${column}`)) return;
    const sql = this.subject.writer.insert(picked(row, without(this.subject.columns, column)));
    const isExcused = (answer: Schema, isRefused: boolean): boolean => isRefused && this.hasOwnRule(answer, [column]);
    this.add('defaults', column, [], sql, {
      mustRefuse: false,
      mustTake: true,
      mustAgree: !isDrawn,
      control: this.control(row),
      isExcused,
    });
  }

  /** For each rule on several columns: values that are equal, next to each other, and drawn together. */
  private combinations(): void {
    const { subject, table } = this;
    const { random } = subject;
    for (const rule of subject.rules) {
      const columns = rule.columns.filter((column) => subject.columns.includes(column) && column !== subject.surrogate);
      if (columns.length < 2) continue;
      const changes: [Fields, Fields][] = subject.bases.slice(0, 2).flatMap((row) =>
        columns.flatMap((column) =>
          without(columns, column)
            .filter((other) => row[other] !== null && this.areAlike(column, other))
            .flatMap((other) =>
              (subject.isLink(column) ? [0] : [0, -1, 1]).map((step): [Fields, Fields] => [
                row,
                { [column]: shifted(row[other] ?? null, step) },
              ]),
            ),
        ),
      );
      const free = columns.filter((column) => !subject.isLink(column) && subject.values.get(column)?.ordinary.length);
      for (let count = 0; count < COMBINATIONS && free.length > 0; count++) {
        const drawn = free.map((column) => [column, random.pick(subject.values.get(column)?.ordinary ?? [])] as const);
        changes.push([
          random.pick(subject.bases),
          Object.fromEntries(drawn.filter((_, index) => index === count % free.length || random.chance(0.7))),
        ]);
      }
      for (const [row, change] of changes) {
        const isOrdinary = Object.values(change).every((cell) => !isNumber(cell) || cell > 0);
        this.change(
          'values',
          Object.keys(change)[0] ?? '',
          row,
          change,
          {
            mustRefuse: columns.some((column) => this.site.brief.asks('values', table, column)),
            mustTake: isOrdinary,
            point: `values ${table.name} ${JSON.stringify(change)}`,
            isExcused: (answer, isRefused) => isRefused && this.hasOwnRule(answer, columns),
          },
          row === subject.bases[0],
        );
      }
    }
  }

  /** Whether two columns hold the same sort of thing. */
  private areAlike(a: string, b: string): boolean {
    const sortOf = (column: string): string | undefined =>
      this.table.foreignKeys.find((key) => key.columns.includes(column))?.table ??
      this.table.columns.find(({ name }) => name === column)?.type;
    return sortOf(a) === sortOf(b);
  }

  /** Each key, and each with the columns that decide which rows it covers. */
  private get reaches(): string[][] {
    return [...this.subject.keys, ...this.subject.rules.flatMap(({ key, columns }) => (key ? [columns] : []))];
  }

  /** A unique rule of the answer's own is fair, unless it narrows a key of the solution or allows a parent only one child. */
  private mayRepeat(shared: readonly string[]): boolean {
    const isWithin = (columns: readonly string[]): boolean => shared.every((column) => columns.includes(column));
    return (
      shared.every((column) => this.site.brief.isOld(this.table, column)) ||
      this.reaches.some(isWithin) ||
      this.table.foreignKeys.some(({ columns }) => isWithin(columns))
    );
  }

  /** Whether the prompt asks for a key of the solution that two rows may break. */
  private mustNotRepeat(first: Fields, second: Fields): boolean {
    const { keys, surrogate } = this.subject;
    const isAsked = (column?: string): boolean =>
      this.site.brief.asks('duplicates', this.table, column === surrogate ? undefined : column);
    const repeated = keys.filter((key) => key.every((column) => same(String(first[column]), String(second[column]))));
    return repeated.length > 0 ? repeated.flat().some(isAsked) : isAsked();
  }

  private pair(first: Fields, second: Fields, demands: Partial<Trial> = {}, from?: Fields): void {
    const { columns, writer } = this.subject;
    const shared = columns.filter((column) => first[column] === second[column] && first[column] !== null);
    // A key that ignores capitals is a fair reading of most prompts.
    const isRecased = columns.some(
      (column) => first[column] !== second[column] && same(String(first[column]), String(second[column])),
    );
    const all: Demands = {
      mustRefuse: this.mustNotRepeat(first, second),
      mustTake: this.mayRepeat(shared) && !isRecased,
      point: `duplicates ${this.table.name} ${JSON.stringify([shared, this.subject.bases.length > 1 && [first, second]])}`,
      control: this.control(second),
      ...demands,
    };
    const column = shared.length === 1 ? shared.join() : '';
    this.add('duplicates', column, [first], writer.insert(second), all);
    const changed = columns.filter((name) => from && from[name] !== second[name]);
    if (from && changed.length > 0)
      this.add('duplicates', column, [first, from], writer.update(from, picked(second, changed)), all);
  }

  private async duplicates(base: Fields): Promise<void> {
    const { subject } = this;
    const { keys, surrogate = '' } = subject;
    const columns = without(subject.columns, surrogate);
    const other = await subject.unlike([base]);
    if (!other) return;
    const parts = this.reaches.flatMap((key) => [key, ...key.map((column) => without(key, column))]);
    const sets = [
      [],
      ...columns.map((column) => [column]),
      ...parts,
      ...columns.map((column) => without(columns, column)),
      columns,
    ];
    for (const set of new Map(sets.map((each) => [each.toSorted().join(), each])).values())
      this.pair(base, { ...other, ...picked(base, set) }, {}, other);
    for (const key of keys.filter((each) => each.join() !== surrogate)) {
      const twin = { ...other, ...picked(base, key) };
      for (const column of key) {
        const cell = base[column] ?? null;
        const recased = isText(cell) && (cell === cell.toUpperCase() ? cell.toLowerCase() : cell.toUpperCase());
        const point = `duplicates ${this.table.name}.${column} in another form`;
        if (recased) this.pair(base, { ...twin, [column]: recased }, { point });
        // A key on part of a value, such as a date's month, cannot tell it from its neighbour.
        const isWord = isText(cell) && shifted(cell, 1) === cell;
        const neighbour = isWord ? cell.slice(0, -1) + (/\d$/.test(cell) ? '7' : 'x') : shifted(cell, 1);
        if (!subject.isLink(column))
          this.pair(base, { ...twin, [column]: neighbour }, { mustAgree: false, point: `${point} ${neighbour}` });
        this.pair({ ...base, [column]: null }, { ...twin, [column]: null }, { point: `${point} NULL` });
      }
      // A key that is too wide lets in a row that differs in just one other column.
      for (const column of columns.filter((name) => !key.includes(name) && !subject.isLink(name))) {
        const [alternative = null] = subject.values.get(column)?.plain.filter((value) => value !== base[column]) ?? [];
        for (const value of distinct([shifted(base[column] ?? null, 1), alternative]))
          this.pair(base, { ...base, ...picked(other, [surrogate]), [column]: value });
      }
      this.lookalikes(base, other, key);
      // A partial rule treats rows of each shape in its own way.
      const shapes = subject.bases.map((row) => subject.renumbered({ ...row, ...picked(base, key) }));
      for (const [index, second] of shapes.length > 1 ? shapes.entries() : [])
        this.pair(base, second, {}, { ...(shapes[index + 1] ?? shapes[0]), ...picked(second, [surrogate]) });
    }
  }

  private lookalikes(base: Fields, other: Fields, key: string[]): void {
    for (const a of key) {
      for (const b of without(key, a)) {
        for (const [[a1, b1] = [], [a2, b2] = []] of LOOKALIKES) {
          if (a1 === undefined || typeof a1 !== typeof base[a] || typeof b1 !== typeof base[b]) continue;
          if (this.table.columns.some(({ name, type }) => [a, b].includes(name) && /date|time/i.test(type))) continue;
          const second = { ...other, ...picked(base, key), [a]: a2 ?? null, [b]: b2 ?? null };
          this.pair({ ...base, [a]: a1, [b]: b1 ?? null }, second, {
            mustAgree: false,
            point: `duplicates ${this.table.name} ${a1}`,
          });
        }
      }
    }
  }

  /** A trigger may count rows or compare ranges, so it is given ever more rows that share a column. */
  private async runs(base: Fields): Promise<void> {
    const { subject } = this;
    const comparing = subject.rules.filter(({ tokens }) => tokens.some(({ key }) => key === 'SELECT' || key === '&&'));
    for (const column of distinct(comparing.flatMap(({ columns }) => columns))) {
      if (!subject.columns.includes(column) || column === subject.surrogate) continue;
      const rows = [base];
      for (let tries = 0; tries < COMBINATIONS / 2 && rows.length <= LONGEST_RUN; tries++) {
        const varied = subject.columns.filter((name) => name !== column && base[name] !== null);
        const row = subject.renumbered(subject.varied(base, varied, rows, tries === 0));
        const sql = subject.writer.insert(row);
        const mustTake = subject.isLink(column);
        this.add('duplicates', column, rows, sql, {
          mustRefuse: true,
          mustTake,
          control: this.control(row),
          point: sql,
        });
        if (await subject.takes([...rows, row])) rows.push(row);
      }
    }
  }

  private async references(base: Fields, key: ForeignKey, made: Map<Table, Subject>): Promise<void> {
    const { site, subject, table } = this;
    const [column = ''] = key.columns;
    const parentTable = site.world.schema.tables.find(({ name }) => name === key.table);
    if (!parentTable || !key.columns.every((name) => subject.columns.includes(name))) return;
    const parent = await Subject.of(site, parentTable, made);
    const [model] = parent.bases;
    const isAsked = site.brief.asks('references', table, column);
    const isNumbered = isNumber(model?.[key.references[0] ?? ''] ?? 0);
    const row = subject.bases.find((each) => each[column] !== null) ?? base;
    this.change(
      'references',
      column,
      row,
      { [column]: isNumbered ? NO_SUCH_NUMBER : 'none' },
      { mustRefuse: isAsked, mustTake: false },
    );

    // A parent of its own, so that no other row has a say in whether it can be deleted.
    const fresh =
      parentTable === table || subject.given.length > 0 ? await parent.unlike(await parent.several()) : model;
    if (!fresh) return;
    const link = Object.fromEntries(
      key.columns.map((name, index) => [name, fresh[key.references[index] ?? ''] ?? null]),
    );
    const withParent = distinct([...subject.given, ...parent.given, parent.writer.insert(fresh)]);
    const child = subject.writer.insert({ ...row, ...link });
    const push = (topic: Topic, given: string[], sql: string, demands: Demands): number =>
      this.trials.push(this.trial(topic, column, given, sql, demands));
    push('references', withParent, child, {
      mustRefuse: false,
      mustTake: true,
      control: this.control(row),
      isExcused: (answer) => this.hasOwnRule(answer, key.columns),
    });
    if (site.brief.asks('actions', table, column))
      push('actions', [...withParent, child], parent.writer.delete(fresh), { mustRefuse: true, mustTake: true });
    if (!site.script.some(({ sql }) => /\bON\s+UPDATE\s+(CASCADE|SET)\b/i.test(sql)) || !site.brief.speaksOfUpdates)
      return;
    const moved = { [key.references[0] ?? '']: isNumbered ? NO_SUCH_NUMBER : 'none' };
    push('actions', [...withParent, child], parent.writer.update(fresh, moved), {
      mustRefuse: false,
      mustTake: true,
      point: `updates ${table.name}.${column}`,
    });
  }
}
