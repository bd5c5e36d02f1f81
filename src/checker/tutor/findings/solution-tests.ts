import type { Schema, Table } from '../../../core/schema.ts';
import { conjuncts } from '../../../sql/conditions.ts';
import { Outline, replace } from '../../../sql/outline.ts';
import { isOuter, sourcesOf } from '../../../sql/queries.ts';
import { Resolver } from '../../../sql/resolver.ts';
import type { Database } from '../../../engine/engine.ts';
import type { Core, Expression, Node } from '../../../sql/tree/nodes.ts';

/** A test that the solution makes of each row of one table. */
export interface RowTest {
  table: Table;
  columns: string[];
  sql(columnSql: (name: string) => string): string;
}

const SAME_OPERATORS: Record<string, string> = { '==': '=', '!=': '<>' };
const MIRRORED: Record<string, string> = { '>': '<', '>=': '<=' };

/** A test's words, without its aliases and parentheses, and whichever way round its sides are. */
function fingerprint(outline: Outline, test: Expression): string {
  const words = (part: Expression): string => {
    const qualifiers = new Set(
      outline.find('column', part).flatMap(({ start, end }) => outline.all({ start, end: end - 1 })),
    );
    return outline
      .all(part)
      .filter((index) => !qualifiers.has(index) && !['(', ')'].includes(outline.key(index)))
      .map((index) => outline.key(index) || outline.token(index).text)
      .join(' ');
  };
  if (test.kind !== 'binary' || test.third) return words(test);
  const operator = SAME_OPERATORS[test.operator] ?? test.operator;
  const sides = [words(test.left), words(test.right)];
  if (MIRRORED[operator]) return [MIRRORED[operator], ...sides.reverse()].join('\n');
  return [operator, ...(operator === '=' || operator === '<>' ? sides.sort() : sides)].join('\n');
}

/** Whether the rows that a core keeps are those that its statement goes on with, and not those that a subquery looks up. */
function feedsResult(outline: Outline, core: Core): boolean {
  const isLookUp = (node: Node): boolean =>
    node.kind === 'query' && (node.role === 'value' || node.role === 'set' || node.cores.length > 1);
  return !outline.around(core.start).some(isLookUp);
}

function rowTestsOf(resolver: Resolver): RowTest[] {
  const { outline } = resolver;
  const cores = outline.cores.filter((core) => feedsResult(outline, core));
  const reads = (table: Table): number =>
    cores.flatMap((core) => resolver.relationsOf(core)).filter(({ stored }) => stored === table).length;
  const isPlainlyJoined = (core: Core): boolean => !sourcesOf(core).some(isOuter);
  return cores
    .flatMap((core) => [core.where, ...(isPlainlyJoined(core) ? sourcesOf(core).map(({ on }) => on) : [])])
    .flatMap((condition) => conjuncts(condition?.test))
    .flatMap((test) => {
      const references = outline.find('column', test);
      const origins = references.map((reference) => resolver.originOf(reference));
      const [first] = origins;
      if (!first || outline.find('query', test).length > 0 || reads(first.table) !== 1) return [];
      if (origins.some((origin) => origin?.source !== first.source)) return [];
      const columns = origins.map((origin) => origin?.column ?? '');
      // `key IS NULL` after an outer join is about the join, and not about any row of the table.
      if (first.table.primaryKey.some((key) => columns.includes(key.toLowerCase())) && isOuter(first.source)) return [];
      const sql: RowTest['sql'] = (columnSql) =>
        outline.edited(
          references.map((reference, at) => replace(reference, columnSql(columns[at] ?? ''))),
          test,
        );
      return [{ table: first.table, columns: [...new Set(columns)], sql }];
    });
}

/** What the right answers test. It only chooses which facts about an answer are worth saying, and is never quoted. */
export class SolutionTests {
  readonly rowTests: RowTest[];
  readonly hasLimit: boolean;
  private readonly fingerprints: Set<string>;
  private readonly texts: Set<string>;

  constructor(solutions: readonly string[], dialect: Database['dialect'], schema: Schema) {
    const outlines = solutions.map((sql) => new Outline(sql, dialect));
    const [solution] = outlines;
    this.rowTests = solution ? rowTestsOf(new Resolver(solution, schema)) : [];
    this.hasLimit = solution?.queries[0]?.limit !== undefined;
    this.fingerprints = new Set(
      outlines.flatMap((outline) =>
        (['binary', 'unary', 'junction'] as const)
          .flatMap((kind): Expression[] => outline.find(kind))
          .map((test) => fingerprint(outline, test)),
      ),
    );
    this.texts = new Set(outlines.flatMap((outline) => outline.find('literal').map((node) => outline.text(node))));
  }

  has(outline: Outline, test: Expression): boolean {
    return this.fingerprints.has(fingerprint(outline, test));
  }

  hasLiteral(text: string): boolean {
    return this.texts.has(text);
  }
}
