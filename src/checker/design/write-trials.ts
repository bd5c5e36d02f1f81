import type { Table } from '../../core/schema.ts';
import { addDuplicates, addGrowingGroups } from './duplicate-trials.ts';
import { addReferences } from './reference-trials.ts';
import { Subject, type OpenDesign } from './subject.ts';
import { TrialList, without } from './trial-list.ts';
import type { Trial } from './trial.ts';
import { addCombinations, addDefaults, addNulls, addValues } from './value-trials.ts';

/** The inserts, updates and deletes to try on one table. Each changes one thing in a row that the solution takes. */
export async function writeTrials(
  design: OpenDesign,
  table: Table,
  reads: readonly Table[],
  made: Map<Table, Subject>,
): Promise<Trial[]> {
  const subject = await Subject.of(design, table, made);
  const [base] = subject.bases;
  if (!base) return [];
  const list = new TrialList(design, subject, reads);
  for (const column of without(subject.columns, subject.surrogate ?? '')) {
    for (const row of subject.rulesOn(column).some(({ columns }) => columns.length > 1) ? subject.bases : [base]) {
      addNulls(list, row, column);
      if (!subject.isLink(column)) addValues(list, row, column, row === base);
    }
    addDefaults(list, base, column);
  }
  addCombinations(list);
  for (const row of subject.rules.some(({ key }) => key) ? subject.bases : [base]) await addDuplicates(list, row);
  await addGrowingGroups(list, base);
  for (const key of table.foreignKeys) await addReferences(list, base, key, made);
  list.add('rows', '', [base], subject.writer.delete(base), { mustRefuse: true, mustTake: false, mustAgree: true });
  return list.trials;
}
