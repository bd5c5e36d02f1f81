import { code, listed } from '../../core/words.ts';
import { Outline, single } from '../../sql/outline.ts';
import { nameOf, namesOf } from '../../sql/tokens/tokens.ts';
import type { Core } from '../../sql/tree/nodes.ts';
import { byMessage, type Finding, type Inquiry } from './inquiry.ts';
import { shown } from './shown.ts';

const STILL_REFERRED_TO =
  'Other rows still refer to a row that this would remove or change. Delete those rows first, or point them elsewhere.';
const NOTHING_TO_REFER_TO =
  'A foreign key must match a row in the table that it refers to. Use a value that is there, or add that row first.';

const writeOf = ({ outline }: Inquiry): Core | undefined => outline.cores.find(({ target }) => target);

/** Where the table that a statement changes is named. The tree does not hold that of an ALTER or a DROP. */
function target(inquiry: Inquiry): number {
  const written = writeOf(inquiry)?.target;
  if (written) return written.item.start + (written.hasSchema ? 2 : 0);
  return inquiry.outline.key(1) === 'TABLE' ? 2 : -1;
}

/** Marks the first of some columns that the statement names, or else its table. */
function about(inquiry: Inquiry, columns: string[], explanation: string): Finding {
  const table = target(inquiry);
  const names = columns.map((column) => column.toLowerCase());
  const [at = table] = inquiry.where((index) => index > table && names.includes(nameOf(inquiry.outline.token(index))));
  return { mark: at < 0 ? undefined : single(at), explanation };
}

function repeated(inquiry: Inquiry, list: string): Finding {
  const columns = list.split(', ').map((column) => column.replace(/^.*\./, ''));
  const what = columns.length > 1 ? `combination of ${listed(columns.map(shown))}` : shown(columns.join());
  const table = inquiry.schema.tables.find(({ name }) => list.startsWith(`${name}.`));
  // SQLite words a clash on a partial index just as it does one on a whole table.
  const coversAll = table?.uniques.some((unique) => unique.join() === columns.join());
  const lead = coversAll ? 'No two rows' : 'Among the rows that a unique index covers, no two';
  return about(inquiry, columns, `${lead} may have the same ${what}, and this would make two that do.`);
}

function brokenCheck(inquiry: Inquiry, rule: string): Finding {
  const columns = new Outline(rule, inquiry.outline.dialect, 'condition').find('column').map(({ name }) => name);
  return about(
    inquiry,
    columns,
    `This would make a row that breaks a rule of the table: ${code(rule.replaceAll('`', ''))}.`,
  );
}

/** SQLite does not say which key failed, or on which side. */
function foreignKey(inquiry: Inquiry): Finding {
  const { outline, schema } = inquiry;
  const write = writeOf(inquiry);
  const verb = write?.verb ?? outline.key(0);
  if (verb === 'DELETE' || verb === 'DROP') return about(inquiry, [], STILL_REFERRED_TO);
  const table = schema.tables.find(({ name }) => name.toLowerCase() === write?.target?.table);
  const named = new Set(namesOf(outline.tokens));
  const keys = (table?.foreignKeys ?? []).filter(({ columns }) => columns.some((column) => named.has(column)));
  const [only] = keys.length === 1 ? keys : [];
  if (verb !== 'INSERT') {
    const explanation = 'This would leave a row whose foreign key matches no row in the table that it refers to.';
    return about(inquiry, [], explanation);
  }
  if (!only) return about(inquiry, [], NOTHING_TO_REFER_TO);
  const explanation = `${listed(only.columns.map(shown))} must match a row in ${shown(only.table)}. Use a value that is there, or add that row first.`;
  return about(inquiry, only.columns, explanation);
}

export const explainConstraint = byMessage([
  [
    /^NOT NULL constraint failed: .+\.(.+)|^null value in column "(.+?)"/,
    (inquiry, column) =>
      about(inquiry, [column], `Every row must have a value in ${shown(column)}, and this would leave it NULL in one.`),
  ],
  [
    /^UNIQUE constraint failed: index '(.+)'|^duplicate key value violates unique constraint "(.+)"/,
    (inquiry, name) =>
      about(inquiry, [], `This would give two rows the same value where ${shown(name)} allows only one.`),
  ],
  [/^UNIQUE constraint failed: (.+)/, repeated],
  [/^CHECK constraint failed: (.+)|violates check constraint "(.+)"/s, brokenCheck],
  [/^FOREIGN KEY constraint failed/, foreignKey],
  [/^insert or update on table .+ violates foreign key/, (inquiry) => about(inquiry, [], NOTHING_TO_REFER_TO)],
  [/^update or delete on table .+ violates .*foreign key/, (inquiry) => about(inquiry, [], STILL_REFERRED_TO)],
]);
