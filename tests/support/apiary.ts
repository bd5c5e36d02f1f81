import { compareQueries } from '../../src/checker/compare-queries.ts';
import { grade } from '../../src/checker/grade.ts';
import { audit } from '../../src/checker/mutants/audit.ts';
import { loadSqlite } from '../../src/engine/sqlite/engine.ts';
import { datasetFileSchema } from '../../src/core/dataset.ts';
import { exerciseFileSchema } from '../../src/core/exercise.ts';

export const sqlite = await loadSqlite();

export const SCHEMA = `
  CREATE TABLE keeper (id INTEGER PRIMARY KEY, name TEXT NOT NULL, town TEXT, mentor_id INTEGER REFERENCES keeper (id));
  CREATE TABLE hive (
    id INTEGER PRIMARY KEY, keeper_id INTEGER REFERENCES keeper (id), label TEXT NOT NULL,
    frames INTEGER NOT NULL CHECK (frames > 0), honey REAL, opened DATE NOT NULL
  );
  CREATE TABLE visit (
    hive_id INTEGER NOT NULL REFERENCES hive (id) ON DELETE CASCADE, day DATE NOT NULL, stings INTEGER CHECK (stings >= 0),
    PRIMARY KEY (hive_id, day)
  );`;

export const APIARY = {
  ...datasetFileSchema.parse({
    title: 'Apiary',
    description: 'Keepers and their hives.',
    source: 'Invented.',
    licence: 'MIT',
    domains: { 'keeper.mentor_id': { acyclic: true }, 'hive.frames': { max: 40 } },
  }),
  name: 'apiary',
  schema: SCHEMA,
  data: `
    INSERT INTO keeper VALUES (1, 'Ida', 'Bergen', NULL), (2, 'Noor', 'Delft', 1), (3, 'Teo', 'Bergen', 1);
    INSERT INTO hive VALUES (1, 1, 'Clover', 10, 4.5, '2024-04-01'), (2, 1, 'Heather', 8, 2.25, '2024-05-10'),
      (3, 2, 'Lime', 12, 6.0, '2025-04-20');
    INSERT INTO visit VALUES (1, '2025-05-01', 0), (1, '2025-05-08', 2), (3, '2025-05-01', 1);`,
};

export const compare = (reference, answer, { ordered = false, schema = SCHEMA, trials = 120 } = {}) =>
  compareQueries({ ...sqlite, trials }, { schema, reference, answer, ordered });

/** An exercise on the apiary, with its lock made as `rowcraft check --update` would make it. */
export async function taskWith(fields, engine = sqlite, dataset = APIARY) {
  const written = {
    kind: 'query',
    title: 'T',
    prompt: 'P',
    hints: ['H'],
    discussion: 'D',
    engine: engine.name,
    dataset: dataset.name,
    ...fields,
  };
  const exercise = { ...exerciseFileSchema.parse(written), id: 'test' };
  const task = { exercise, dataset, lock: { version: 1, expected: null, witnesses: [] } };
  if (!['query', 'change'].includes(exercise.kind)) return task;
  return {
    ...task,
    lock: (await audit({ ...engine, trials: Math.min(engine.trials, 60) }, { task, update: true })).lock,
  };
}

export const check = (task, answer, engine = sqlite) => grade(engine, { task, answer });
