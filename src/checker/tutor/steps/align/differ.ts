import { insertAt, replace, single, type Span } from '../../../../sql/outline.ts';
import { outputName, selectItems, ungrouped } from '../../../../sql/queries.ts';
import { hasColumn } from '../../../../sql/resolver.ts';
import type { Binary, Core, Expression, Node, Query, SelectItem, Source, Window } from '../../../../sql/tree/nodes.ts';
import { after, before, change, CHANGE_COST, costOf, REMOVAL_COST, type Change } from './change.ts';
import { joinChanges } from './joins.ts';
import {
  bestPairs,
  extentOf,
  isExpression,
  isMirrorable,
  MIRRORED,
  sizeOf,
  type Element,
  type Reading,
} from './reading.ts';
import { alignedRuns } from './sequence.ts';

type Connector = 'AND' | 'OR';

const NEUTRAL: Record<Connector, string> = { AND: 'TRUE', OR: 'FALSE' };

/** How much of the cost of changing a clause or a query counts. */
const KEPT_SHARE = 0.3;

const cheapest = (options: Change[][]): Change[] => options.reduce((a, b) => (costOf(b) < costOf(a) ? b : a));

function partsOf(expression: Expression, connector: Connector): Expression[] {
  const inner = ungrouped(expression);
  return inner.kind === 'junction' && inner.operator === connector
    ? inner.parts.flatMap((part) => partsOf(part, connector))
    : [inner];
}

const isClause = (element: Element | undefined): boolean => typeof element === 'object' && element.kind === 'clause';

const isCore = (element: Element): boolean => typeof element === 'object' && element.kind === 'core';

/** A subquery in FROM may have no alias, where a CTE always has its name. */
const standsFor = (own: Source, wanted: Source): boolean =>
  own.alias === wanted.alias || (own.alias === '' && !wanted.hasAlias);

function canPair(a: Node, b: Node): boolean {
  if (isExpression(a)) return isExpression(b);
  return a.kind === 'clause' && b.kind === 'clause' ? a.name === b.name : a.kind === b.kind;
}

/** Finds small changes that, all together, turn a part of the answer into a part of a target that uses the same names. */
export class Differ {
  readonly answer: Reading;
  readonly target: Reading;
  /** The reader's order of tables stands, and so do their choices between ON and WHERE and of naming a window. */
  private readonly keepsLayout: boolean;
  private readonly known = new Map<Node, Map<Node, Change[]>>();

  constructor(answer: Reading, target: Reading, keepsLayout: boolean) {
    this.answer = answer;
    this.target = target;
    this.keepsLayout = keepsLayout;
  }

  wholeText(): Change[] {
    const [own, wanted] = [this.answer, this.target].map((reading) => {
      const elements = reading.elementsOf(undefined);
      while (reading.key(elements.at(-1) ?? -1) === ';') elements.pop();
      return elements;
    });
    return [...new Set(this.sequence(undefined, own ?? [], wanted ?? []))];
  }

  between(own: Node, wanted: Node): Change[] {
    const known = this.known.get(own) ?? new Map<Node, Change[]>();
    this.known.set(own, known);
    let changes = known.get(wanted);
    if (!changes) {
      // A recursive CTE leads back here.
      known.set(wanted, []);
      known.set(wanted, (changes = this.compare(own, wanted)));
    }
    return changes;
  }

  private compare(own: Node, wanted: Node): Change[] {
    if (isExpression(own) && isExpression(wanted)) return this.expressions(own, wanted);
    if (own.kind === 'item' && wanted.kind === 'item') return this.items(own, wanted);
    if (own.kind === 'query' && wanted.kind === 'query') return this.queries(own, wanted);
    if (own.kind === 'core' && wanted.kind === 'core') return this.cores(own, wanted);
    if (own.kind === 'source' && wanted.kind === 'source') return this.sources(own, wanted);
    if (own.kind === 'window' && wanted.kind === 'window' && this.keepsLayout) return this.windows(own, wanted);
    return this.elementwise(own, wanted);
  }

  /** Windows that are alike count as one, so that a definition which several calls share is changed once. */
  private windows(own: Window, wanted: Window): Change[] {
    const { answer, target } = this;
    const mine = answer.definitionOf(own);
    const first = target.outline.find('window').find((window) => target.key(window) === target.key(wanted));
    const theirs = target.definitionOf(first ?? wanted);
    return mine === own && theirs === wanted ? this.elementwise(own, wanted) : this.between(mine, theirs);
  }

  textOf(span: Span): string {
    return this.target.outline.text(span);
  }

  private elementwise(own: Node, wanted: Node, isHandled: (element: Element) => boolean = () => false): Change[] {
    const [mine, theirs] = [this.answer.elementsOf(own), this.target.elementsOf(wanted)];
    return this.sequence(
      own,
      mine.filter((element) => !isHandled(element)),
      theirs.filter((element) => !isHandled(element)),
    );
  }

  private sequence(holder: Node | undefined, own: Element[], wanted: Element[]): Change[] {
    const weight = (element: Element): number => (typeof element === 'number' ? 0 : CHANGE_COST / 2);
    const runs = alignedRuns(own, wanted, {
      removing: (element) => weight(element) + REMOVAL_COST * sizeOf(extentOf(element)),
      // Else a query of a UNION would be turned into the longest, and then written again.
      adding: (element) => weight(element) + sizeOf(extentOf(element)) * (isCore(element) ? KEPT_SHARE : 1),
      pairing: (a, b) => {
        if (typeof a === 'number' || typeof b === 'number')
          return typeof a === typeof b && this.answer.key(a) === this.target.key(b) ? 0 : Infinity;
        // A clause or a query that is there is kept, however much of it changes.
        return canPair(a, b)
          ? costOf(this.between(a, b)) * (isExpression(a) || a.kind === 'item' ? 1 : KEPT_SHARE)
          : Infinity;
      },
    });
    const depth = this.answer.depthOf(holder);
    const { start, end } = holder ? extentOf(holder) : { start: 0, end: extentOf(own.at(-1) ?? -1).end };
    const edit = (removed: Element[], added: Element[], at: number): Change => {
      const text = added.map((element) => this.textOf(extentOf(element))).join(' ');
      const written = added.reduce((sum: number, element) => sum + sizeOf(extentOf(element)), 0);
      const [first, last] = [removed[0], removed.at(-1)];
      if (first === undefined || last === undefined)
        return change([(at === start ? before : after)(at, text, depth)], written);
      return change([replace({ start: extentOf(first).start, end: extentOf(last).end }, text)], written);
    };
    return runs.flatMap(({ removed, added, pair }) => {
      const at = pair ? extentOf(pair[0]).start : end;
      const [gone, come] = [removed.filter(isClause), added.filter(isClause)];
      const isByClause = gone.length === removed.length && come.length === added.length;
      return [
        ...(isByClause
          ? [...gone.map((clause) => edit([clause], [], at)), ...come.map((clause) => edit([], [clause], at))]
          : [edit(removed, added, at)]),
        ...(typeof pair?.[0] === 'object' && typeof pair[1] === 'object' ? this.between(pair[0], pair[1]) : []),
      ];
    });
  }

  private around(node: Node, opening: string, closing: string, written?: number): Change {
    const depth = this.answer.depthOf(node) - 0.5;
    const edits = [before(node.start, opening, depth), after(node.end, closing, depth)];
    return change(
      edits.filter(({ text }) => text),
      written,
    );
  }

  private expressions(own: Expression, wanted: Expression): Change[] {
    if (this.answer.key(own) === this.target.key(wanted)) return [];
    const isList = ({ kind, ...rest }: Expression): boolean =>
      kind === 'group' && 'items' in rest && rest.items.length > 1;
    if (own.kind === 'group' && wanted.kind === 'group' && (isList(own) || isList(wanted)))
      return this.elementwise(own, wanted);
    const whole = [change([replace(own, this.textOf(wanted))], sizeOf(wanted))];
    const [mine, theirs] = [ungrouped(own), ungrouped(wanted)];
    if (mine !== own || theirs !== wanted) {
      const parentheses = mine === own ? [this.around(own, '(', ')', -1)] : [];
      return cheapest([[...this.between(mine, theirs), ...parentheses], whole]);
    }
    const options = [whole];
    const isLeaf = ['column', 'literal', 'star'].includes(own.kind);
    if (own.kind === wanted.kind && !isLeaf) options.push(this.elementwise(own, wanted));
    if (own.kind === 'binary' && wanted.kind === 'binary' && isMirrorable(wanted) && !own.third)
      options.push(this.mirrored(own, wanted));
    for (const side of [own, wanted])
      if (side.kind === 'junction') options.push(this.junctions(own, wanted, side.operator));
    if (wanted.kind !== 'junction') options.push(...this.wrappings(own, wanted));
    if (own.kind !== 'junction') options.push(...this.unwrappings(own, wanted));
    return cheapest(options);
  }

  private mirrored(own: Binary, { left, right, operator }: Binary): Change[] {
    const sign = MIRRORED[operator] ?? operator;
    const signs = this.answer.key(own.sign.start) === sign ? [] : [change([replace(own.sign, sign)], 1)];
    return [...this.between(own.left, right), ...signs, ...this.between(own.right, left)];
  }

  private wrappings(own: Expression, wanted: Expression): Change[][] {
    return this.target
      .elementsOf(wanted)
      .filter(isExpression)
      .map((inner) => {
        const opening = this.textOf({ start: wanted.start, end: inner.start });
        const closing = this.textOf({ start: inner.end, end: wanted.end });
        const wrapping = this.around(own, opening, closing, sizeOf(wanted) - sizeOf(inner));
        // Wrappings of one node nest in the order in which they are found.
        const edits = wrapping.edits.map((edit) => ({
          ...edit,
          order: (edit.order ?? 0) * (1 - sizeOf(wanted) / 1e6),
        }));
        return [{ ...wrapping, edits }, ...this.between(own, inner)];
      });
  }

  private unwrappings(own: Expression, wanted: Expression): Change[][] {
    return this.answer
      .elementsOf(own)
      .filter(isExpression)
      .map((inner) => {
        const sides = [
          { start: own.start, end: inner.start },
          { start: inner.end, end: own.end },
        ];
        const edits = sides.filter((side) => sizeOf(side) > 0).map((side) => replace(side, ''));
        return [change(edits, 0), ...this.between(inner, wanted)];
      });
  }

  /** Pairs tests in any order. One that is not wanted is made to decide nothing, and is tidied away later. */
  tests(own: Expression[], wanted: Expression[], connector: Connector): { changes: Change[]; missing: Expression[] } {
    const removal = (test: Expression): Change => change([replace(test, NEUTRAL[connector])], 0);
    const saving = (a: Expression, b: Expression): number =>
      removal(a).cost + CHANGE_COST + sizeOf(b) - costOf(this.between(a, b));
    const pairs = bestPairs(own, wanted, (a, b) => saving(a, b) + (this.between(a, b).length === 0 ? 1000 : 0));
    const kept = new Set(pairs.values());
    return {
      changes: [...[...pairs].flatMap(([b, a]) => this.between(a, b)), ...own.filter((a) => !kept.has(a)).map(removal)],
      missing: wanted.filter((test) => !pairs.has(test)),
    };
  }

  /** The parentheses that turn out to be needless are tidied away later. */
  appended(condition: Expression, test: Expression, connector: Connector): Change {
    return this.around(condition, '((', `) ${connector} (${this.textOf(test)}))`, sizeOf(test) + 1);
  }

  private junctions(own: Expression, wanted: Expression, connector: Connector): Change[] {
    const { changes, missing } = this.tests(partsOf(own, connector), partsOf(wanted, connector), connector);
    return [...changes, ...missing.map((test) => this.appended(own, test, connector))];
  }

  private items(own: SelectItem, wanted: SelectItem): Change[] {
    const changes = this.between(own.expression, wanted.expression);
    const name = outputName(wanted);
    const isInner = this.answer.outline.queryOf(own)?.role !== 'statement';
    const keepsName = outputName(own) === name && (own.alias !== undefined || changes.length === 0);
    if (!name || keepsName || (!wanted.alias && !(own.alias && isInner))) return changes;
    const text = this.textOf(single(wanted.end - 1));
    const naming = own.alias
      ? replace(single(own.end - 1), text)
      : after(own.end, `AS ${text}`, this.answer.depthOf(own));
    // A name says little about which items belong together.
    return [...changes, { edits: [naming], cost: 0.5 }];
  }

  /** The columns of a subquery in FROM, or of a CTE, are found by name and so may come in any order. */
  private namedItems(own: Core, wanted: Core, query: Query): Change[] {
    const pairs = bestPairs(selectItems(own), selectItems(wanted), (a, b) => {
      if (outputName(a) !== '' && outputName(a) === outputName(b)) return 1000;
      return outputName(a) ? 0 : sizeOf(b) - costOf(this.between(a.expression, b.expression));
    });
    const outputs = this.answer.names.outputsOf(query);
    const { select } = own;
    const depth = this.answer.depthOf(select);
    const distinct =
      own.distinct === undefined
        ? wanted.distinct !== undefined && insertAt(select?.start ?? 0, 'DISTINCT')
        : wanted.distinct === undefined && replace(single(own.distinct), '');
    return [
      ...(distinct ? [change([distinct])] : []),
      ...selectItems(wanted).flatMap((item) => {
        const partner = pairs.get(item);
        if (partner) return this.between(partner, item);
        const isThere = hasColumn(outputs, outputName(item));
        return isThere ? [] : change([after(select?.end ?? 0, `, ${this.textOf(item)}`, depth)], sizeOf(item));
      }),
    ];
  }

  private cores(own: Core, wanted: Core): Change[] {
    const joins = this.keepsLayout ? joinChanges(this, own, wanted) : undefined;
    const [query, other] = [this.answer.outline.queryOf(own), this.target.outline.queryOf(wanted)];
    const isByName = (reading: Reading, core: Core, home: Query | undefined): boolean => {
      const holder = home && reading.outline.parentOf(home);
      const isNamedInside = (holder?.kind === 'cte' || holder?.kind === 'source') && !holder.columnNames;
      return isNamedInside && home?.cores.length === 1 && core.select !== undefined && !core.distinctOn;
    };
    const byName = query && isByName(this.answer, own, query) && isByName(this.target, wanted, other);
    const handled: unknown[] = [own, wanted].flatMap((core) => [
      joins && core.from,
      joins && core.where,
      byName && core.select,
      this.keepsLayout && core.window,
    ]);
    return [
      ...(byName ? this.namedItems(own, wanted, query) : []),
      ...(joins ?? []),
      ...this.elementwise(own, wanted, (element) => handled.includes(element)),
    ];
  }

  /** One may be a CTE where the other is a subquery. */
  bodies(own: Source, wanted: Source): Change[] | undefined {
    const [body, other] = [this.answer.bodyOf(own), this.target.bodyOf(wanted)];
    return body && other && standsFor(own, wanted) ? this.between(body, other) : undefined;
  }

  private sources(own: Source, wanted: Source): Change[] {
    const bodies = this.bodies(own, wanted);
    if (!bodies) return this.elementwise(own, wanted);
    const outside = (reading: Reading, source: Source, side: 'before' | 'after'): Element[] =>
      reading.elementsOf(source).filter((element) => {
        const { start } = extentOf(element);
        return side === 'before' ? start < source.item.start : start >= source.item.end;
      });
    const joiners = [outside(this.answer, own, 'before'), outside(this.target, wanted, 'before')];
    const isSameJoin = own.join === wanted.join && own.natural === wanted.natural;
    return [
      ...(isSameJoin || joiners.flat().length === 0 ? [] : [change([replace(own.joiner, this.textOf(wanted.joiner))])]),
      ...bodies,
      ...this.sequence(own, outside(this.answer, own, 'after'), outside(this.target, wanted, 'after')),
    ];
  }

  private queries(own: Query, wanted: Query): Change[] {
    const depth = this.answer.depthOf(own);
    const changes: Change[] = [];
    const opening = `WITH ${wanted.recursive ? 'RECURSIVE ' : ''}`;
    if (wanted.recursive && !own.recursive && own.ctes.length > 0)
      changes.push(change([insertAt(own.start + 1, 'RECURSIVE')]));
    const isRead = (name: string): boolean =>
      this.target.outline.find('source').some((source) => {
        const namesakes = this.answer.outline.find('source').filter((other) => other.query && standsFor(other, source));
        return source.table === name && namesakes.length === 0;
      });
    const added = wanted.ctes.filter(({ name }) => isRead(name) && !own.ctes.some((cte) => cte.name === name));
    if (own.ctes.length === 0 && added.length > 0)
      changes.push(change([before(own.start, opening + added.map((cte) => this.textOf(cte)).join(', '), depth)]));
    let last: Node | undefined;
    for (const cte of wanted.ctes) {
      const partner = own.ctes.find(({ name }) => name === cte.name);
      const [first] = own.ctes;
      if (partner) changes.push(...this.between((last = partner), cte));
      else if (first && added.includes(cte)) {
        const text = this.textOf(cte);
        changes.push(change([last ? after(last.end, `, ${text}`, depth) : before(first.start, `${text},`, depth)]));
      }
    }
    const rest = (reading: Reading, query: Query): Element[] =>
      reading.elementsOf(query).filter((element) => extentOf(element).start >= (query.cores[0]?.start ?? 0));
    return [...changes, ...this.sequence(own, rest(this.answer, own), rest(this.target, wanted))];
  }
}
