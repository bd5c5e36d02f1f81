// Source rows that the solution leaves out, which show what an answer lets through.
import { conditionsOf, conjuncts } from '../../../sql/conditions.ts';
import { covers } from '../../../sql/outline.ts';
import type { ColumnReference, Expression, Node, Span } from '../../../sql/tree/nodes.ts';
import type { Answer } from './answer.ts';
import { fails, only, type Block, type Rows, type Term } from './block.ts';
import { ifProved } from './data.ts';
import { unmatchedTest } from './joins.ts';
import { TESTS, valuesOf } from './reasons.ts';

interface Unwanted {
  rows: Rows;
  /** The answer's tests of the columns that show it. */
  tests: Expression[];
  /** A clause with the values in the first row. */
  phrase: string;
}

/** USING, NATURAL and set operators compare columns with no condition to show it. */
const hasUnwrittenTests = ({ outline }: Answer): boolean =>
  outline.find('source').some(({ using, natural }) => using || natural) ||
  outline.queries.some(({ cores }) => cores.length > 1);

/** Whether the uses of a column may take part in a test, other than by standing in a condition. */
function mayBeTested(answer: Answer, uses: readonly ColumnReference[]): boolean {
  const { outline, resolver } = answer;
  const testsComputed = conditionsOf(outline).some((condition) =>
    outline.find('column', condition).some((column) => !resolver.originOf(column)),
  );
  const chooses = (node: Node): boolean =>
    node.kind === 'case' ||
    node.kind === 'subquery' ||
    (node.kind === 'binary' && TESTS.test(node.operator)) ||
    (node.kind === 'call' && /^(I?IF|NULLIF)$/.test(node.name));
  return (
    hasUnwrittenTests(answer) ||
    uses.some(
      (use) => outline.around(use.start).some(chooses) || (testsComputed && outline.parentOf(use)?.kind !== 'item'),
    )
  );
}

/** Those of some rows that fail one of the solution's tests. */
export async function unwantedAmong(block: Block, among: Rows): Promise<Unwanted | undefined> {
  const { answer, core } = block;
  const { outline, resolver } = answer;
  for (const { table, verb, columns, sql } of answer.solution.rowTests) {
    const readers = block.sources.filter((candidate) => block.tableOf(candidate) === table);
    const [source, another] = readers.filter((reader) =>
      verb ? reader === core.target && core.verb === verb : reader !== core.target,
    );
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
    const isTested = tests.length > 0 || mayBeTested(answer, uses);
    const subject = outline.cores.some(({ target }) => target) ? 'the statement' : 'your query';
    const them = terms.length > 1 ? 'those columns' : 'that column';
    const isInSubquery = ({ start }: Span): boolean => outline.around(start).some(({ kind }) => kind === 'subquery');
    const isTestedApart =
      tests.length > 0 && uses.every(isInSubquery) && !isInSubquery(core) && !hasUnwrittenTests(answer);
    const untested = isTestedApart
      ? `, and only a subquery tests ${them}`
      : isTested
        ? ''
        : `, and ${subject} does not test ${them}`;
    return { rows, tests, phrase: valuesOf(terms, values) + untested };
  }
  return undefined;
}
