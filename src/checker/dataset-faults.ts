import type { Engine } from '../engine/engine.ts';
import { using } from '../engine/using.ts';
import type { Assumption, Dataset } from '../core/dataset.ts';
import { attempt, FailureError } from '../core/failure.ts';
import { valueText } from '../core/value.ts';
import { assumedOf, datasetWorld, domainConditions, selectBreaking } from './generate/world.ts';

/** The ways in which a dataset contradicts what is said of it. `assumptions` are an exercise's own. */
export function datasetFaults(
  engine: Engine,
  { dataset, assumptions }: { dataset: Dataset; assumptions?: Assumption[] },
): Promise<string[]> {
  return using(engine.open(dataset), async (database) => {
    const world = await datasetWorld(
      database,
      assumptions ? { ...dataset, domains: {}, assumptions: [] } : dataset,
      assumptions ?? [],
    );
    const { tables } = world.schema;
    const known = tables.flatMap((table) => [table.name, ...table.columns.map(({ name }) => `${table.name}.${name}`)]);
    const named = [
      ...Object.keys(dataset.tables),
      ...Object.keys(world.domains),
      ...world.assumptions.map(({ table }) => table),
    ];
    const faults = named.filter((name) => !known.includes(name)).map((name) => `${name} is not in the schema.`);
    for (const table of tables) {
      for (const condition of [...assumedOf(world, table), ...domainConditions(world, table)]) {
        const broken = await attempt(database.execute(selectBreaking(table, [condition]), 1));
        const row = broken instanceof FailureError ? undefined : broken.rows[0];
        if (broken instanceof FailureError) faults.push(`the condition "${condition}" fails: ${broken.message}.`);
        if (row) faults.push(`a row of ${table.name} breaks "${condition}":\n${row.map(valueText).join(', ')}`);
      }
    }
    return faults;
  });
}
