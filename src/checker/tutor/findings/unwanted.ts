// Source rows that the solution leaves out, which show what an answer lets through.
import { conditionsOf, conjuncts } from '../../../sql/conditions.ts';
import { covers } from '../../../sql/outline.ts';
import type { ColumnReference, Expression } from '../../../sql/tree/nodes.ts';
import type { Answer } from './answer.ts';
import { fails, only, type Block, type Rows, type Term } from './block.ts';
import { ifProved } from './data.ts';
import { unmatchedTest } from './joins.ts';
import { valuesOf } from './reasons.ts';

export interface Unwanted {
  rows: Rows;
  /** The columns that show it. */
  terms: Term[];
  /** The answer's tests of those columns. */
  tests: Expression[];
  /** A clause with the values in the first row. */
  phrase: string;
}

/** A name that is only selected, sorted or grouped by. Any other may be part of a test, here or further on. */
function isOnlyShown({ outline }: Answer, reference: ColumnReference): boolean {
  const holder = outline.parentOf(reference);
  const query = outline.queryOf(reference);
  if (holder?.kind === 'item') return query?.cores.length === 1 && query.role !== 'value' && query.role !== 'set';
  return (
    holder === query?.cores[0]?.groupBy || (holder?.kind === 'term' && outline.parentOf(holder) === query?.orderBy)
  );
}

/** Those of some rows that fail one of the solution's tests. */
export async function unwantedAmong(block: Block, among: Rows): Promise<Unwanted | undefined> {
  const { answer, core } = block;
  const { outline, resolver } = answer;
  for (const { table, isOfTarget, columns, sql } of answer.solution.rowTests) {
    const readers = block.sources.filter((candidate) => block.tableOf(candidate) === table);
    const [source, another] = isOfTarget ? readers.filter((reader) => reader === core.target) : readers;
    if (!source || another) continue;
    const termOf = (name: string): Term =>
      block.columnTerm(source, table.columns.find((column) => column.name.toLowerCase() === name)?.name ?? name);
    const unmatched = unmatchedTest(block, source);
    const rows = only(among, ...(unmatched ? [fails(unmatched)] : []), fails(sql((name) => termOf(name).sql)));
    const terms = columns.map(termOf);
    const [values] = (await ifProved(block.read(rows, terms, 1))) ?? [];
    if (!values) continue;
    const uses = outline.find('column').filter((reference) => {
      const origin = resolver.originOf(reference);
      return origin ? origin.table === table && columns.includes(origin.column) : columns.includes(reference.name);
    });
    const tests = conditionsOf(outline)
      .flatMap(({ test }) => conjuncts(test))
      .filter((test) => uses.some((use) => covers(test, use)));
    const isTested =
      !uses.every((use) => isOnlyShown(answer, use)) ||
      outline.find('source').some(({ using, natural }) => using || natural) ||
      outline.queries.some(({ cores }) => cores.length > 1);
    const subject = outline.cores.some(({ target }) => target) ? 'the statement' : 'your query';
    const untested = isTested
      ? ''
      : `, and ${subject} does not test ${terms.length > 1 ? 'those columns' : 'that column'}`;
    return { rows, terms, tests, phrase: valuesOf(terms, values) + untested };
  }
  return undefined;
}
