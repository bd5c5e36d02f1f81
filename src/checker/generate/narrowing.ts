import { storedColumns } from '../../core/schema.ts';
import type { Constant } from './aims.ts';
import type { ColumnPlan, Plan, TablePlan } from './plan.ts';

export type ValuesFor = (column: ColumnPlan, name: string, table: TablePlan) => Constant[] | undefined;

export const nameAt = ({ table }: TablePlan, position: number): string =>
  storedColumns(table)[position]?.name.toLowerCase() ?? '';

export const isLinked = ({ links }: TablePlan, position: number): boolean =>
  links.some(({ columns }) => columns.includes(position));

/** The same plan, but some columns draw only on the values given for them. */
export function narrowed(plan: Plan, valuesFor: ValuesFor): Plan {
  const tables = plan.tables.map((table) => ({
    ...table,
    columns: table.columns.map((column, position): ColumnPlan => {
      const values = valuesFor(column, nameAt(table, position), table);
      if (!values?.length) return column;
      const aimed = column.aimed.filter((value) => values.includes(value));
      const rules = { ...column.rules, values };
      return { ...column, rules, aimed, stray: [], plain: values, distinct: values, matters: true };
    }),
  }));
  return { ...plan, tables };
}
