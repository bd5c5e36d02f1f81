import { expect } from 'vitest';
import { loadDatasets } from '../../src/course/datasets.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { loadSqlite } from '../../src/engine/sqlite/engine.ts';
import { using } from '../../src/engine/using.ts';
import { figure, type Figure } from '../../src/figures/figure.ts';
import type { Sheet } from '../../src/figures/query/rows.ts';
import type { QueryFigure } from '../../src/core/figure-names.ts';
import { valueText, type Value } from '../../src/core/value.ts';

export const sqlite = await loadSqlite();
export const shop = loadDatasets('content', []).get('shop')!;

/** Few enough rows to work a figure out by eye, with NULLs, ties and a repeated row. */
export const pets = {
  ...shop,
  schema: `CREATE TABLE owners (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
    CREATE TABLE pets (name TEXT, id INTEGER, kind TEXT, age INTEGER);`,
  data: `INSERT INTO owners VALUES (1, 'Ada'), (2, 'Bo'), (3, 'Cy');
    INSERT INTO pets VALUES ('Rex', 1, 'dog', 5), ('Tom', 1, 'cat', 3), ('Kit', 2, 'cat', 3),
      ('Moe', NULL, 'dog', NULL), ('Zed', 2, 'cat', 9), ('Zed', 2, 'cat', 9);`,
};

type Shown<Name> =
  Extract<Figure, { name: Name }> extends { choices: (infer Choice)[] }
    ? Extract<Choice, { shown: unknown }>['shown']
    : never;

export function figuresOf(dataset: typeof shop, engine: Engine = sqlite) {
  const draw = (name: QueryFigure, sql: string, before?: string[]) => figure(engine, { name, dataset, sql, before });
  return {
    draw,
    /** The choices of a figure, none of which may be declined. */
    async all<Name extends Exclude<QueryFigure, 'chart'>>(name: Name, sql: string, before?: string[]) {
      const drawn = await draw(name, sql, before);
      if (!('choices' in drawn)) return expect.unreachable(JSON.stringify(drawn));
      return drawn.choices.map((choice) =>
        'shown' in choice ? choice.shown : expect.unreachable(choice.declined),
      ) as Shown<Name>[];
    },
    async chart(sql: string) {
      const drawn = await draw('chart', sql);
      return 'chart' in drawn ? drawn.chart : expect.unreachable(JSON.stringify(drawn));
    },
    rows: async (sql: string) => (await using(engine.open(dataset), (database) => database.execute(sql))).rows,
  };
}

export const line = (cells: readonly Value[]) => cells.map(valueText).join(' ');
export const lines = ({ rows }: Sheet) => rows.map(({ cells, mark }) => line(cells) + (mark ? `: ${mark}` : ''));
