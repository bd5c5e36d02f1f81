import type { Schema, Table } from '../../../core/schema.ts';
import type { Database } from '../../../engine/engine.ts';
import { windowCalls } from '../../../sql/calls.ts';
import { conjuncts } from '../../../sql/conditions.ts';
import { groupedExpressions } from '../../../sql/grouping.ts';
import { Outline, replace } from '../../../sql/outline.ts';
import { isOuter, sourcesOf, ungrouped } from '../../../sql/queries.ts';
import { Resolver } from '../../../sql/resolver.ts';
import type { Core, Expression, Node, Source } from '../../../sql/tree/nodes.ts';

/** A test that the solution makes of each row of one table. */
interface RowTest {
  table: Table;
  /** Set for a test of the rows that an UPDATE or DELETE changes. */
  verb?: string;
  columns: string[];
  sql(columnSql: (name: string) => string): string;
}

const SAME_OPERATORS: Record<string, string> = { '==': '=', '!=': '<>' };
const MIRRORED: Record<string, string> = { '>': '<', '>=': '<=' };

/** A test's words, without its aliases and parentheses, and whatever the order of its sides and parts. */
function fingerprint(resolver: Resolver, written: Expression): string {
  const { outline } = resolver;
  const test = ungrouped(written);
  const words = (part: Expression): string => {
    const columns = new Map(outline.find('column', part).map((column) => [column.start, column]));
    const found: string[] = [];
    for (let at = part.start; at < part.end; at = columns.get(at)?.end ?? at + 1) {
      const column = columns.get(at);
      const origin = column && resolver.originOf(column);
      found.push(
        origin
          ? `${origin.table.name}.${origin.column}`
          : (column?.name ?? (outline.key(at) || outline.token(at).text)),
      );
    }
    return found.filter((word) => word !== '(' && word !== ')').join(' ');
  };
  if (test.kind === 'junction')
    return `${test.operator}(${test.parts.map((part) => fingerprint(resolver, part)).sort()})`;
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

/** The conditions that a row of a table must pass to count. That of an outer join has the opposite sense if WHERE looks for no match. */
function conditionsOn(resolver: Resolver, core: Core): { test: Expression; only?: Source }[] {
  const joins = sourcesOf(core).filter(
    (source) => !isOuter(source) || (source.join === 'left' && !resolver.uses(core.where, source) && !core.having),
  );
  return [
    ...conjuncts(core.where?.test).map((test) => ({ test })),
    ...joins.flatMap((source) =>
      conjuncts(source.on?.test).map((test) => ({ test, only: isOuter(source) ? source : undefined })),
    ),
  ];
}

function rowTestsOf(resolver: Resolver): RowTest[] {
  const { outline } = resolver;
  const cores = outline.cores.filter((core) => feedsResult(outline, core));
  const relations = cores.flatMap((core) => resolver.relationsOf(core));
  return cores
    .flatMap((core) => conditionsOn(resolver, core).map((condition) => ({ ...condition, core })))
    .flatMap(({ test, only, core }) => {
      const references = outline.find('column', test);
      const origins = references.map((reference) => resolver.originOf(reference));
      const [first] = origins;
      if (
        !first ||
        outline.find('query', test).length > 0 ||
        origins.some((origin) => origin?.source !== (only ?? first.source))
      )
        return [];
      const { table, source } = first;
      const isOfTarget = source === core.target;
      const rivals = isOfTarget
        ? cores.filter(({ verb, target }) => verb === core.verb && target?.table === source.table)
        : relations.filter(({ stored }) => stored === table);
      if (rivals.length !== 1) return [];
      // After an outer join, a test for NULL is about the join, and not about any row of the table.
      if (
        !only &&
        sourcesOf(core).some(isOuter) &&
        /\bNULL\b|\bISNULL\b/.test(outline.spelling(test)) &&
        (isOuter(source) || sourcesOf(core).some(({ join }) => join === 'right' || join === 'full'))
      )
        return [];
      const columns = origins.map((origin) => origin?.column ?? '');
      const sql: RowTest['sql'] = (columnSql) =>
        outline.edited(
          references.map((reference, at) => replace(reference, columnSql(columns[at] ?? ''))),
          test,
        );
      return [{ table, verb: isOfTarget ? core.verb : undefined, columns: [...new Set(columns)], sql }];
    });
}

/** What the right answers test. It only chooses which facts about an answer are worth saying, and is never quoted. */
export class SolutionTests {
  readonly rowTests: RowTest[];
  /** The number after its LIMIT. */
  readonly limit: number | undefined;
  readonly hasPartition: boolean;
  readonly hasOuterJoin: boolean;
  /** It decides on a row by looking at all of its partners, as NOT EXISTS does. */
  readonly weighsAllPartners: boolean;
  /** The tables by whose keys it groups. */
  readonly groupedTables: ReadonlySet<Table>;
  private readonly fingerprints: Set<string>;
  private readonly filters: Set<string>;
  private readonly texts: Set<string>;

  constructor(solutions: readonly string[], dialect: Database['dialect'], schema: Schema) {
    const resolvers = solutions.map((sql) => new Resolver(new Outline(sql, dialect), schema));
    const [solution = new Resolver(new Outline(''), schema)] = resolvers;
    const { outline } = solution;
    this.rowTests = rowTestsOf(solution);
    this.hasOuterJoin = outline.find('source').some(isOuter);
    this.filters = new Set(conjuncts(outline.cores[0]?.where?.test).map((test) => fingerprint(solution, test)));
    const count = outline.queries[0]?.limit?.count;
    this.limit = count && Number(outline.text(count));
    this.hasPartition = windowCalls(outline).some(({ partitionBy }) => partitionBy);
    this.weighsAllPartners =
      outline
        .all()
        .some((at) =>
          ['NOT EXISTS', 'NOT IN ( SELECT', 'EXCEPT', 'HAVING', 'ALL ('].some((words) => outline.has(at, words)),
        ) ||
      outline.cores.some((core) =>
        sourcesOf(core).some((source) => isOuter(source) && solution.uses(core.where, source)),
      );
    const keys = outline.cores
      .flatMap((core) => groupedExpressions(solution, core))
      .flatMap((key) => solution.originOf(key) ?? []);
    this.groupedTables = new Set(
      keys.filter(({ table, column }) => table.primaryKey.join().toLowerCase() === column).map(({ table }) => table),
    );
    this.fingerprints = new Set(
      resolvers.flatMap((resolver) =>
        (['binary', 'unary', 'junction', 'call'] as const)
          .flatMap((kind): Expression[] => resolver.outline.find(kind))
          .map((test) => fingerprint(resolver, test)),
      ),
    );
    this.texts = new Set(
      resolvers.flatMap((resolver) => resolver.outline.find('literal').map((node) => resolver.outline.text(node))),
    );
  }

  has(resolver: Resolver, test: Expression): boolean {
    return this.fingerprints.has(fingerprint(resolver, test));
  }

  /** Whether the solution's own WHERE has a test, outside any subquery. */
  filtersBy(resolver: Resolver, test: Expression): boolean {
    return this.filters.has(fingerprint(resolver, test));
  }

  hasLiteral(text: string): boolean {
    return this.texts.has(text);
  }
}
