import { relationsOf, type Relation } from '../../sql/bare-columns.ts';
import { queriesOf, type Core, type Query } from '../../sql/clauses.ts';
import { contains, type Outline } from '../../sql/outline.ts';
import type { Inquiry } from './inquiry.ts';

const queriesAround = (outline: Outline, index: number): Query[] =>
  queriesOf(outline).filter((query) => contains(query, index));

/** The cores whose tables a token can see, innermost first. ORDER BY counts as part of the core before it. */
export const coresAround = (outline: Outline, index: number): Core[] =>
  queriesAround(outline, index)
    .flatMap(({ cores }) => cores.findLast(({ start }) => start <= index) ?? [])
    .reverse();

/** The keywords of the clause that holds a token; '' if there is none. */
export function clauseAt(outline: Outline, index: number): string {
  const [core] = coresAround(outline, index);
  const { orderBy, limit } = queriesAround(outline, index).at(-1) ?? {};
  const clauses = [core?.select, core?.from, core?.where, core?.groupBy, core?.having, core?.set, orderBy, limit];
  const clause = clauses.find((span) => span && contains(span, index));
  const key = clause ? outline.key(clause.keyword) : '';
  return key === 'GROUP' || key === 'ORDER' ? `${key} BY` : key;
}

/** What a core reads, with the table of an UPDATE. */
export function relationsIn({ outline, schema }: Inquiry, core: Core): Relation[] {
  const target = core.set && { keyword: core.start, start: core.start + 1, end: core.set.keyword };
  const updated = outline.key(core.start) === 'UPDATE' ? relationsOf(outline, { ...core, from: target }, schema) : [];
  return [...updated, ...relationsOf(outline, core, schema)];
}

/** The innermost bracket or CASE that is still open before a token; -1 if there is none. */
export function openerBefore(outline: Outline, index: number): number {
  const open: number[] = [];
  for (let at = 0; at < index; at++) {
    const key = outline.key(at);
    if (key === '(' || key === 'CASE') open.push(at);
    if (key === ')' || key === 'END') open.pop();
  }
  return open.at(-1) ?? -1;
}
