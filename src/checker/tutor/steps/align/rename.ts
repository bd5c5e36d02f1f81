import { covers, insertAt, replace, single, type Edit, type Span } from '../../../../sql/outline.ts';
import { coreOf, cteOf, leadingCore, outputName, selectItems, sourcesOf } from '../../../../sql/queries.ts';
import { hasColumn, type Relation } from '../../../../sql/resolver.ts';
import type { ColumnReference, Cte, Query, SelectItem, Source } from '../../../../sql/tree/nodes.ts';
import { written } from '../../../mistakes/translate.ts';
import { bestPairs, likeness, MIRRORED, type Reading } from './reading.ts';

const LEAST_LIKENESS = 0.2;

/** How each column of a source is used, which tells the two sides of a self-join apart. */
function usesOf({ outline, names }: Reading, source: Source): string[] {
  return outline.find('column', coreOf(outline, source) && outline.queryOf(source)).flatMap((column) => {
    if (names.meaningOf(column).owners[0]?.source !== source) return [];
    const holder = outline.parentOf(column);
    if (holder?.kind === 'item') return `${column.name} ${selectItems(coreOf(outline, holder)).indexOf(holder)}`;
    if (holder?.kind !== 'binary') return column.name;
    const isLeft = holder.left === column;
    const other = isLeft ? holder.right : holder.left;
    const operator = isLeft ? holder.operator : (MIRRORED[holder.operator] ?? `${holder.operator} on`);
    return [column.name, `${column.name} ${operator} ${other.kind === 'literal' ? outline.text(other) : ''}`];
  });
}

/** For each source of the solution, the answer's that stands for it. */
function pairSources(answer: Reading, solution: Reading): Map<Source, Source> {
  const [own, wanted] = [answer, solution].map((reading) =>
    reading.outline
      .find('source')
      .filter(({ call, nested, columnNames }) => !call && !nested && !columnNames)
      .map((source) => {
        const body = reading.bodyOf(source);
        const core = coreOf(reading.outline, source);
        return {
          source,
          body: body && reading.words(body),
          home: reading.words(core ?? source),
          uses: usesOf(reading, source),
          role: reading.outline.queryOf(source)?.role.replace('cte', 'source'),
          isTarget: core?.target === source,
        };
      }),
  );
  const pairs = bestPairs(own ?? [], wanted ?? [], (a, b) => {
    const sameness = a.body && b.body ? likeness(a.body, b.body) : Number(a.source.table === b.source.table);
    if (sameness < LEAST_LIKENESS || !a.body !== !b.body) return 0;
    const setting = Number(a.role === b.role) + Number(a.isTarget === b.isTarget) + likeness(a.home, b.home);
    return 3 * sameness + setting + 2 * likeness(a.uses, b.uses) + Number(a.source.alias === b.source.alias) / 10;
  });
  return new Map([...pairs].map(([b, a]) => [b.source, a.source]));
}

/** For each source of the solution that lists its columns' names, the answer's in the same turn, if it lists as many. */
function pairListed(answer: Reading, solution: Reading): Map<Source, Source> {
  const [own = [], wanted = []] = [answer, solution].map(({ outline }) =>
    outline.find('source').filter(({ columnNames, aliasAt }) => columnNames && aliasAt !== undefined),
  );
  return new Map(
    wanted.flatMap((source, at) => {
      const partner = own[at];
      return partner && partner.columnNames?.length === source.columnNames?.length ? [[source, partner] as const] : [];
    }),
  );
}

/** A source's alias, with its list of columns. */
const namingOf = ({ aliasAt, item }: Source): Span => ({ start: aliasAt ?? item.end, end: item.end });

/** Rewrites a solution with the answer's names, so that parts which mean the same are spelt the same. */
class Renaming {
  private readonly answer: Reading;
  private readonly solution: Reading;
  private readonly partners: Map<Source, Source>;
  private readonly listed: Map<Source, Source>;
  private readonly cteNames = new Map<Cte, string>();
  private readonly aliases = new Map<Source, string>();
  private readonly itemNames = new Map<SelectItem, string>();
  private readonly qualifiesAll: boolean;

  constructor(answer: Reading, solution: Reading, counterpart: Query | undefined) {
    this.answer = answer;
    this.solution = solution;
    this.partners = pairSources(answer, solution);
    this.listed = pairListed(answer, solution);
    this.qualifiesAll = answer.qualifiesColumns;
    this.nameItems(answer.outline.queries[0], counterpart);
    for (const [source, partner] of this.partners) {
      this.nameItems(answer.bodyOf(partner), solution.bodyOf(source));
      const [cte, own] = [cteOf(solution.outline, source), cteOf(answer.outline, partner)];
      const taken = [...solution.outline.find('source').map(({ table }) => table), ...this.cteNames.values()];
      if (cte && own && !this.cteNames.has(cte) && !taken.includes(own.name))
        this.cteNames.set(cte, answer.outline.text(single(own.start)));
    }
    const sources = solution.outline.find('source');
    for (const source of sources.toSorted((a, b) => Number(this.partners.has(b)) - Number(this.partners.has(a))))
      this.aliases.set(source, this.freeAlias(source));
  }

  private nameItems(own: Query | undefined, wanted: Query | undefined): void {
    if (!own || !wanted) return;
    const { answer, solution } = this;
    const [mine, theirs] = [selectItems(leadingCore(own)), selectItems(leadingCore(wanted))];
    const pairs = bestPairs(mine, theirs, (a, b) => {
      if (outputName(a) && outputName(a) === outputName(b)) return 2;
      const isSamePlace = mine.indexOf(a) === theirs.indexOf(b) && a.expression.kind === b.expression.kind;
      return likeness(answer.words(a), solution.words(b)) + (isSamePlace && b.alias ? 0.3 : 0) - LEAST_LIKENESS;
    });
    for (const [item, partner] of pairs) {
      const name = outputName(partner);
      const isTaken = hasColumn(solution.names.outputsOf(wanted), name);
      if (name && outputName(item) && !isTaken && wanted.role !== 'statement' && !this.itemNames.has(item))
        this.itemNames.set(item, answer.outline.text(single(partner.end - 1)));
    }
  }

  /** Whether one source, under the other's alias, would hide it where it is needed. */
  private hides(inner: Source, outer: Source): boolean {
    const { outline, names } = this.solution;
    const core = coreOf(outline, inner);
    if (core === coreOf(outline, outer)) return true;
    return outline.find('column', core).some((column) => {
      const isOuter = names.meaningOf(column).owners[0]?.source === outer;
      return isOuter && core !== undefined && !covers(core, outer);
    });
  }

  private freeAlias(source: Source): string {
    const textOf = ({ outline }: Reading, { aliasAt }: Source): string =>
      aliasAt === undefined ? '' : outline.text(single(aliasAt));
    const partner = this.partners.get(source);
    const cte = source.hasAlias ? undefined : cteOf(this.solution.outline, source);
    const own = (cte && this.cteNames.get(cte)) ?? textOf(this.solution, source);
    const listed = this.listed.get(source);
    if (listed) return textOf(this.answer, listed);
    if (source.call || source.nested || source.columnNames) return own;
    const isFree = (alias: string): boolean =>
      ![...this.aliases].some(
        ([other, taken]) =>
          alias !== '' &&
          taken.toLowerCase() === alias.toLowerCase() &&
          (this.hides(source, other) || this.hides(other, source)),
      );
    const isForeign = (alias: string): boolean =>
      this.answer.outline.find('source').some((other) => other.alias === alias && other.table !== source.table);
    const fallbacks = [own, `${source.alias}2`, `${source.alias}3`].filter((alias) => !alias || !isForeign(alias));
    return [...(partner ? [textOf(this.answer, partner)] : []), ...fallbacks].find(isFree) ?? own;
  }

  /** The select item that gives a relation one of its columns. */
  private itemBehind({ source }: Relation, name: string, depth = 0): SelectItem | undefined {
    const body = this.solution.bodyOf(source);
    const core = body && !source.columnNames && !cteOf(this.solution.outline, source)?.columnNames && leadingCore(body);
    if (!core || depth > 9) return undefined;
    const passing = this.solution.names.relationsOf(core).find((relation) => hasColumn(relation, name));
    return (
      selectItems(core).find((item) => outputName(item) === name) ??
      (passing && this.itemBehind(passing, name, depth + 1))
    );
  }

  private needsQualifier(column: ColumnReference, { source }: Relation): boolean {
    const partner = this.partners.get(source);
    const home = partner && this.answer.outline.queryOf(partner);
    const rivals = [
      ...this.solution.names.coresAround(column).flatMap((core) => this.solution.names.relationsOf(core)),
      ...(home ? this.answer.outline.own('source', home) : []).map((other) => this.answer.names.relationOf(other)),
    ].filter((rival) => rival.source !== source && rival.source !== partner);
    const isAlias = this.answer.outline.find('item').some(({ alias }) => alias === column.name);
    const isOuter = coreOf(this.solution.outline, column) !== coreOf(this.solution.outline, source);
    const isInJoin = this.solution.outline
      .around(column.start)
      .some((node) => node.kind === 'clause' && node.name === 'ON');
    return isAlias || isOuter || isInJoin || rivals.some((rival) => !rival.isComplete || hasColumn(rival, column.name));
  }

  private columnEdits(column: ColumnReference): Edit[] {
    const { outline, names } = this.solution;
    const { owners, item } = names.meaningOf(column);
    const [owner] = owners;
    const behind = item ?? (owner && this.itemBehind(owner, column.name));
    const given = outline.text(single(column.end - 1));
    const listedAt = owner?.source.columnNames?.indexOf(column.name) ?? -1;
    const listed = owner && this.listed.get(owner.source)?.columnNames?.[listedAt];
    const name = listed ? written(listed) : ((behind && this.itemNames.get(behind)) ?? given);
    if (column.qualifier === 'excluded' || (!owner && !item)) return [];
    const isMerged = owners.some(({ source }) => (source.natural || source.using) && !this.spellsOut(source));
    const isQualified = owner && !isMerged && (this.qualifiesAll || this.needsQualifier(column, owner));
    const alias = isQualified ? this.aliases.get(owner.source) : '';
    const holder = outline.parentOf(column);
    const isPassedOn = holder?.kind === 'item' && !holder.alias && outline.queryOf(holder)?.role !== 'statement';
    const passedAs = isPassedOn ? (this.itemNames.get(holder) ?? given) : name;
    return [replace(column, `${alias ? `${alias}.` : ''}${name}${passedAs === name ? '' : ` AS ${passedAs}`}`)];
  }

  /** USING and NATURAL are written as ON where that means the same. */
  private spellsOut(source: Source): boolean {
    const core = coreOf(this.solution.outline, source);
    const hasStar = selectItems(core).some(({ expression }) => expression.kind === 'star');
    const isNamed = core && sourcesOf(core).every((other) => this.aliases.get(other));
    const partner = this.partners.get(source);
    const isAlike = source.natural ? partner?.natural : partner?.using;
    return Boolean(isNamed) && !hasStar && !isAlike && ['inner', 'left'].includes(source.join);
  }

  private joinEdits(source: Source): Edit[] {
    const { outline, names } = this.solution;
    const { item, using, natural, joiner } = source;
    const core = coreOf(outline, source);
    if (!core || !(using || natural) || !this.spellsOut(source)) return [];
    const earlier = names.relationsOf(core).filter((relation) => relation.source.end <= source.start);
    const tests = (using?.names ?? names.relationOf(source).columns.map(({ name }) => name)).flatMap((name) => {
      const owner = earlier.find((relation) => hasColumn(relation, name));
      const sideOf = (side: Source): string => `${this.aliases.get(side)}.${written(name)}`;
      return owner ? `${sideOf(owner.source)} = ${sideOf(source)}` : [];
    });
    const condition = replace({ start: item.end, end: source.end }, `ON ${tests.join(' AND ') || 'TRUE'}`);
    return natural ? [replace(single(joiner.start), ''), condition] : [condition];
  }

  /** A savepoint takes the name of the answer's that is set in the same turn. */
  private savepointEdits(): Edit[] {
    const [own, wanted] = [this.answer, this.solution].map(({ outline }) =>
      outline.all().filter((at) => outline.key(at - 1) === 'SAVEPOINT' && ['', ';'].includes(outline.key(at - 2))),
    );
    const { outline } = this.solution;
    return outline.all().flatMap((at) => {
      const partner = own?.[wanted?.findIndex((name) => outline.key(name) === outline.key(at)) ?? -1];
      const isName = ['SAVEPOINT', 'TO', 'RELEASE'].includes(outline.key(at - 1));
      return isName && partner !== undefined ? replace(single(at), this.answer.outline.text(single(partner))) : [];
    });
  }

  private sourceEdits(source: Source): Edit[] {
    const { outline } = this.solution;
    const { item, query } = source;
    const alias = this.aliases.get(source) ?? '';
    const listed = this.listed.get(source);
    if (listed) return [replace(namingOf(source), this.answer.outline.text(namingOf(listed)))];
    if (source.call || source.nested || source.columnNames) return [];
    const edits: Edit[] = [];
    if (query) edits.push(replace({ start: query.end + 1, end: item.end }, alias));
    else if (source.aliasAt !== undefined) {
      const cte = cteOf(outline, source);
      const end = source.hasAlias ? source.aliasAt - Number(outline.key(source.aliasAt - 1) === 'AS') : item.end;
      const table = (cte && this.cteNames.get(cte)) ?? outline.text({ start: item.start, end });
      const isTarget = coreOf(outline, source)?.target === source;
      const isOwnName = table.split('.').at(-1)?.toLowerCase() === alias.toLowerCase();
      edits.push(replace(item, isOwnName ? table : `${table} ${isTarget ? 'AS ' : ''}${alias}`));
    }
    return [...edits, ...this.joinEdits(source)];
  }

  text(): string {
    const { outline, names } = this.solution;
    const stars = outline.find('star').flatMap((star) => {
      const core = star.qualifier ? coreOf(outline, star) : undefined;
      const [relation] = core ? names.starred(core, star) : [];
      const alias = relation && this.aliases.get(relation.source);
      return relation ? [replace(star, alias ? `${alias}.*` : '*')] : [];
    });
    return outline.edited([
      ...stars,
      ...this.savepointEdits(),
      ...outline.find('column').flatMap((column) => this.columnEdits(column)),
      ...outline.find('source').flatMap((source) => this.sourceEdits(source)),
      ...[...this.cteNames].map(([cte, name]) => replace(single(cte.start), name)),
      ...[...this.itemNames].flatMap(([{ alias, expression, end }, name]) => {
        if (alias) return replace(single(end - 1), name);
        return expression.kind === 'column' ? [] : insertAt(end, `AS ${name}`);
      }),
    ]);
  }
}

/** The solution in the answer's names. `counterpart` is the query in it that the whole answer stands for. */
export const renamed = (answer: Reading, solution: Reading, counterpart = solution.outline.queries[0]): Reading =>
  answer.read(new Renaming(answer, solution, counterpart).text());
