import type { Row } from '../../core/result.ts';
import type { Source } from '../../sql/tree/nodes.ts';
import { decline, requireAgreement } from '../query/decline.ts';
import { selected, type FromClause, type SourceColumn } from '../query/from-clause.ts';
import { areSame } from '../query/rows.ts';
import { JOIN_TYPES, type JoinType } from './types.ts';

/** A row of one side. Its id is made of the numbers of the rows that it came from. */
export interface SideRow {
  id: string;
  cells: Row;
}

/** A row of a join, by the ids of its halves. The half that is padded with NULLs has the id ''. */
export interface JoinedRow {
  left: string;
  right: string;
  cells: Row;
}

const idOf = (value: unknown): string => (/[1-9]/.test(String(value)) ? String(value) : '');

/**
 * One join of a FROM clause, over copies of its sources in which every row has a number. The numbers tell equal rows
 * apart, and tell a padded row from one that holds NULLs of its own.
 */
export class NumberedJoin {
  readonly written: JoinType;
  readonly hasCondition: boolean;
  readonly leftId: string;
  readonly rightId: string;
  private readonly from: FromClause;
  private readonly index: number;
  private readonly source: Source;
  private readonly copies: string[];

  constructor(from: FromClause, index: number) {
    const sources = from.sources.slice(0, index + 1);
    this.from = from;
    this.index = index;
    this.source = sources[index] ?? decline('There is no such join.');
    const { on, using, natural, join } = this.source;
    this.hasCondition = Boolean(on ?? using) || natural;
    this.written =
      JOIN_TYPES.slice(1, -1).find((type) => type === join.toUpperCase()) ?? (this.hasCondition ? 'INNER' : 'CROSS');
    const numbers = sources.map((_, at) => `coalesce(rowcraft_number_${at}, 0) || '.'`);
    this.leftId = `(${numbers.slice(0, -1).join(' || ')})`;
    this.rightId = `(${numbers.at(-1)})`;
    this.copies = sources.map(({ item }, at) => {
      const rows = `SELECT *, row_number() OVER () AS rowcraft_number_${at} FROM ${from.scope.words(item)}`;
      return `rowcraft_source_${at} AS MATERIALIZED (${rows})`;
    });
  }

  /** Whether the right side is worked out afresh for each row on the left, as a LATERAL subquery is. */
  get isLateral(): boolean {
    const sources = this.from.sources.slice(1, this.index + 1);
    return sources.some(({ lateral, call }) => lateral || this.from.namedIn(call).length > 0);
  }

  private copyOf(source: Source): string {
    const alias = this.from.aliasOf(source);
    return `rowcraft_source_${this.from.sources.indexOf(source)}${alias && ` AS ${alias}`}`;
  }

  private conditionOf({ item, end }: Source): string {
    return this.from.scope.words({ start: item.end, end });
  }

  private get leftSide(): string {
    const sources = this.from.sources.slice(0, this.index).map((source) => {
      const joiner = source.join === 'comma' ? 'JOIN' : this.from.scope.words(source.joiner);
      const condition = this.conditionOf(source) || (source.join === 'comma' ? 'ON TRUE' : '');
      return `${joiner} ${this.copyOf(source)} ${condition}`;
    });
    return `FROM ${sources.join(' ')}`;
  }

  /** FROM, as far as this join, with the join's type replaced. */
  as(type: JoinType): string {
    const right = this.copyOf(this.source);
    if (type === 'CROSS') return `${this.leftSide} CROSS JOIN ${right}`;
    return `${this.leftSide} ${this.source.natural ? 'NATURAL ' : ''}${type} JOIN ${right} ${this.conditionOf(this.source)}`;
  }

  async ask(select: string): Promise<Row[]> {
    return (await this.from.scope.ask(select, this.copies)).rows;
  }

  async side(side: 'left' | 'right', columns: SourceColumn[]): Promise<SideRow[]> {
    const [id, from] =
      side === 'left' ? [this.leftId, this.leftSide] : [this.rightId, `FROM ${this.copyOf(this.source)}`];
    const rows = await this.ask(`SELECT ${[id, ...columns.map(({ sql }) => sql)].join(', ')} ${from}`);
    return rows.map(([first, ...cells]) => ({ id: idOf(first), cells }));
  }

  /** `rest` is FROM and what follows it. */
  async rows(rest: string, columns: SourceColumn[] = []): Promise<JoinedRow[]> {
    const list = [this.leftId, this.rightId, ...columns.map(({ sql }) => sql)].join(', ');
    const rows = await this.ask(`SELECT ${list} ${rest}`);
    return rows.map(([left, right, ...cells]) => ({ left: idOf(left), right: idOf(right), cells }));
  }

  /** The join as it was written, which must give the same rows from the copies as from the sources. */
  async writtenRows(columns: SourceColumn[]): Promise<JoinedRow[]> {
    const real = await this.from.scope.ask(`SELECT ${selected(columns)} ${this.from.upTo(this.index)}`);
    const rows = await this.rows(this.as(this.written), columns);
    const cells = rows.map((row) => row.cells);
    requireAgreement(areSame(cells, real.rows));
    return rows;
  }
}
