// Asks a statement why it made a slip, on the rows as they are just before it runs.
import { storedColumns, type Table } from '../../../core/schema.ts';
import { counted } from '../../../core/words.ts';
import type { Assignment, Core } from '../../../sql/tree/nodes.ts';
import { NEW_KEY } from '../../search/change-comparator.ts';
import type { Answer } from './answer.ts';
import { Block, only, type Rows } from './block.ts';
import { ifProved, unproved } from './data.ts';
import { originOfRow, whyExtra, whyRepeated } from './extra-row.ts';
import { ofRow, whyValue } from './inputs.ts';
import { whyBlocked, whyMissing } from './missing-row.ts';
import { best, fact, together, weakFact, type Fact } from './phrases.ts';
import type { Slip } from './slips.ts';
import { isWanted, pinOf, testsOf } from './wanted.ts';

const VERBS: Record<Slip['kind'], string> = {
  deleted: 'DELETE',
  'not deleted': 'DELETE',
  changed: 'UPDATE',
  'not changed': 'UPDATE',
  'wrong value': 'UPDATE',
  added: 'INSERT',
  'not added': 'INSERT',
  'added wrongly': 'INSERT',
};

const assignmentOf = (core: Core, column = ''): Assignment | undefined =>
  core.set?.items.findLast(({ columns }) => columns.includes(column.toLowerCase()));

const writesTo = ({ outline, resolver }: Answer, table: Table): Core[] =>
  outline.cores.filter(({ target }) => target && resolver.relationOf(target).stored === table);

/** The write in a statement that is of the kind to make a slip. */
export const suspectIn = (answer: Answer, { table, kind, column }: Slip): Core | undefined =>
  writesTo(answer, table).find(
    (core) => core.verb === VERBS[kind] && (core.verb !== 'UPDATE' || assignmentOf(core, column)),
  );

async function whySet(block: Block, rows: Rows, { column, expected }: Slip): Promise<Fact | undefined> {
  const { answer, core } = block;
  const assignment = assignmentOf(core, column);
  const count = await block.count(rows);
  if (!assignment || count === 0) return undefined;
  if (count > 1 && core.from)
    return fact(
      `It matches ${counted(count, 'row')} of the \`FROM\`, and an \`UPDATE\` uses only one of them.`,
      answer.place(core.from),
    );
  const cause =
    assignment.columns.length === 1 ? await ifProved(ofRow(block, rows, assignment.value, expected)) : undefined;
  return { ...(cause ?? weakFact('')), place: cause?.place ?? answer.place(assignment) };
}

async function ofOldRow(block: Block, slip: Slip): Promise<Fact | undefined> {
  const { table, names, row, kind } = slip;
  const target = block.core.target ?? unproved();
  const key = table.primaryKey.length > 0 ? table.primaryKey : names;
  const pins = key.map((name) => pinOf(block, block.columnTerm(target, name), row[names.indexOf(name)] ?? null));
  const rows = only(block.kept, ...testsOf(pins));
  if (kind === 'not deleted' || kind === 'not changed') {
    const [cause] = await whyBlocked(block, pins, {
      name: 'it',
      present: 0,
      needed: 1,
      hasNearMatch: true,
      isTarget: true,
    });
    return cause ?? whySet(block, rows, slip);
  }
  if (kind === 'wrong value') return whySet(block, rows, slip);
  const { reason } = await originOfRow(block, rows);
  const cause = reason && !reason.isWeak ? undefined : await whySet(block, rows, slip);
  const unfiltered = block.core.where ? undefined : fact('The statement has no `WHERE`.');
  if (cause && !cause.isWeak) return { ...cause, says: together(unfiltered?.says, cause.says) };
  return best(reason, unfiltered);
}

/** Follows a new row through the query that is inserted. */
async function ofNewRow({ answer, core: { inner, target } }: Block, slip: Slip): Promise<Fact | undefined> {
  const { table, names, row, kind } = slip;
  const given = target?.columnNames ?? storedColumns(table).map(({ name }) => name.toLowerCase());
  if (!inner) return undefined;
  const at = given.indexOf(slip.column?.toLowerCase() ?? '');
  if (slip.column !== undefined && at < 0)
    return fact('The `INSERT` gives no value for that column.', target && answer.place(target));
  const values = given.map((column) => row[names.findIndex((name) => name.toLowerCase() === column)] ?? null);
  const wanted = new Map(
    [...values.entries()].filter(([, value]) => typeof value !== 'string' || !value.startsWith(NEW_KEY.slice(0, -1))),
  );
  if (!inner.cores[0]?.from) return undefined;
  if (kind === 'added wrongly')
    return wanted.size === values.length ? whyValue(answer, inner, values, at, slip.expected) : undefined;
  const part = answer.partOf(inner);
  const { rows, truncated } = await answer.data.ask(
    part.sql(part.words({ start: inner.cores[0].start, end: inner.end })),
  );
  const present = truncated ? unproved() : rows.filter((other) => isWanted(wanted, other)).length;
  if (kind === 'not added')
    return (await whyMissing(answer, inner, wanted, { name: 'that row', present, needed: present + 1 }))[0];
  return present > 1 ? whyRepeated(answer, inner, wanted) : whyExtra(answer, inner, wanted);
}

export function causeIn(answer: Answer, core: Core, slip: Slip): Promise<Fact | undefined> {
  const block = new Block(answer, core);
  return core.verb === 'INSERT' ? ofNewRow(block, slip) : ofOldRow(block, slip);
}

/** What is known of a statement that was seen to change a row last, but is not of the usual kind. */
export function lastChangedBy(answer: Answer, { table, column }: Slip, isOnlyStatement: boolean): Fact | undefined {
  const { outline } = answer;
  const [write] = writesTo(answer, table);
  const assignment = write?.actions?.flatMap((action) => assignmentOf(action, column) ?? []);
  if (write?.verb === 'INSERT' && assignment?.length === 1 && assignment[0])
    return fact(`The value comes from ${answer.quote(assignment[0])} in \`DO UPDATE\`.`, answer.place(assignment[0]));
  if (write && (write.verb === 'REPLACE' || outline.has(write.start, 'INSERT OR REPLACE')))
    return fact(
      '`REPLACE` deletes the old row, and inserts a new one in its place.',
      answer.place({ start: write.start, end: write.target?.start ?? write.end }),
    );
  const isIndirect = !write && outline.cores.some(({ target }) => target);
  if (isIndirect)
    return fact(
      `It is an effect of ${answer.quote(outline.whole)}, through a foreign key or a trigger.`,
      answer.place(outline.whole),
    );
  return isOnlyStatement
    ? undefined
    : fact(`The last statement that changes it is ${answer.quote(outline.whole)}.`, answer.place(outline.whole));
}
