// Trials of a foreign key: a parent that is missing, one that is there, and one that is deleted or renumbered.
import { distinct } from '../../core/distinct.ts';
import type { Topic } from '../../core/exercise.ts';
import type { ForeignKey, Table } from '../../core/schema.ts';
import type { Fields } from './statements.ts';
import { Subject } from './subject.ts';
import type { Demands, TrialList } from './trial-list.ts';
import { isNumber } from './values.ts';

const NO_SUCH_NUMBER = 9999;

export async function addReferences(
  list: TrialList,
  base: Fields,
  key: ForeignKey,
  made: Map<Table, Subject>,
): Promise<void> {
  const { design, subject, table } = list;
  const [column = ''] = key.columns;
  const parentTable = design.world.schema.tables.find(({ name }) => name === key.table);
  if (!parentTable || !key.columns.every((name) => subject.columns.includes(name))) return;
  const parent = await Subject.of(design, parentTable, made);
  const [model] = parent.bases;
  const isAsked = design.brief.asks('references', table, column);
  const isNumbered = isNumber(model?.[key.references[0] ?? ''] ?? 0);
  const row = subject.bases.find((each) => each[column] !== null) ?? base;
  list.change(
    'references',
    column,
    row,
    { [column]: isNumbered ? NO_SUCH_NUMBER : 'none' },
    { mustRefuse: isAsked, mustTake: false },
  );

  // A parent of its own, so that no other row affects whether it can be deleted.
  const fresh = parentTable === table || subject.given.length > 0 ? await parent.unlike(await parent.several()) : model;
  if (!fresh) return;
  const link = Object.fromEntries(key.columns.map((name, index) => [name, fresh[key.references[index] ?? ''] ?? null]));
  const withParent = distinct([...subject.given, ...parent.given, parent.writer.insert(fresh)]);
  const child = subject.writer.insert({ ...row, ...link });
  const push = (topic: Topic, given: string[], sql: string, demands: Demands): number =>
    list.trials.push(list.trial(topic, column, given, sql, demands));
  push('references', withParent, child, {
    mustRefuse: false,
    mustTake: true,
    control: list.control(row),
    isExcused: (answer) => list.hasOwnRule(answer, key.columns),
  });
  if (design.brief.asks('actions', table, column))
    push('actions', [...withParent, child], parent.writer.delete(fresh), { mustRefuse: true, mustTake: true });
  if (!design.script.some(({ sql }) => /\bON\s+UPDATE\s+(CASCADE|SET)\b/i.test(sql)) || !design.brief.speaksOfUpdates)
    return;
  const moved = { [key.references[0] ?? '']: isNumbered ? NO_SUCH_NUMBER : 'none' };
  push('actions', [...withParent, child], parent.writer.update(fresh, moved), {
    mustRefuse: false,
    mustTake: true,
    point: `updates ${table.name}.${column}`,
  });
}
