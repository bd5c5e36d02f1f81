// The right test at the wrong stage of a query: on single rows where it is about a group, or on the wrong side of a window.
import { windowCalls } from '../../sql/calls.ts';
import { conjuncts } from '../../sql/conditions.ts';
import { insertAt, replace, type Outline } from '../../sql/outline.ts';
import { coreOf, cteOf, selectItems, sourcesOf, ungrouped } from '../../sql/queries.ts';
import type { ColumnReference, Core, Span } from '../../sql/tree/nodes.ts';
import { andHaving, andWhere, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import { keyOf } from './join-rules.ts';
import type { Rule, Suspect } from './repair.ts';
import { testsRemoved } from './test-edits.ts';
import { written } from './translate.ts';

const hasWindow = (outline: Outline, core: Core): boolean =>
  windowCalls(outline).some(({ call }) => coreOf(outline, call) === core);

/** A span with each of its own columns written anew. Undefined if one of them cannot be. */
function respelled(
  outline: Outline,
  span: Span,
  spell: (column: ColumnReference) => string | undefined,
): string | undefined {
  const edits = outline.own('column', span).map((column) => replace(column, spell(column) ?? ''));
  return edits.length > 0 && edits.every(({ text }) => text) ? outline.edited(edits, span).trim() : undefined;
}

const whereMovedToHaving = ({ answer }: Suspect): Rewrite[] =>
  answer.cores.flatMap((core) =>
    conjuncts(core.groupBy && core.where?.test).flatMap((test) => {
      const [value, second] = test.kind === 'binary' ? [test.left, test.right] : [];
      const side = [value, second].filter((part) => answer.own('column', part).length > 0);
      const [tested] = side;
      if (!tested || side.length > 1) return [];
      return ['sum', 'avg', 'max', 'min'].map((aggregate) => {
        const moved = answer.edited([replace(tested, `${aggregate}(${answer.text(tested)})`)], test).trim();
        return { edits: [...testsRemoved(answer, [test]), ...andHaving(core, moved)], at: test };
      });
    }),
  );

/** The core becomes a subquery, and the test goes outside it. */
const filtersMovedOut = ({ answer }: Suspect): Rewrite[] =>
  answer.queries.flatMap(({ cores: [core, second], orderBy }) => {
    if (!core || second || !hasWindow(answer, core)) return [];
    const outputFor = ({ name }: ColumnReference): string | undefined => {
      const item = selectItems(core).find(({ expression, alias }) => {
        const value = ungrouped(expression);
        return alias === name || value.kind === 'star' || (value.kind === 'column' && value.name === name);
      });
      return item && written(item.alias ?? name);
    };
    const keys = answer.own('column', orderBy).map((key) => replace(key, outputFor(key) ?? answer.text(key)));
    return conjuncts(core.where?.test).flatMap((test) => {
      const moved = respelled(answer, test, outputFor);
      const around = [insertAt(core.start, 'SELECT * FROM ('), insertAt(core.end, `) AS windowed WHERE ${moved}`)];
      return moved ? { edits: [...testsRemoved(answer, [test]), ...around, ...keys], at: test } : [];
    });
  });

const filtersMovedIn = ({ answer, names }: Suspect): Rewrite[] =>
  answer.cores.flatMap((outer) =>
    names.relationsOf(outer).flatMap((relation) => {
      const { source } = relation;
      const [core, second] = (source.query ?? cteOf(answer, source)?.body)?.cores ?? [];
      if (!core || second || !hasWindow(answer, core)) return [];
      const inputFor = (column: ColumnReference): string | undefined => {
        if (!names.meaningOf(column).owners.includes(relation) || !names.originOf(column)) return undefined;
        const item = selectItems(core).find(({ expression, alias }) => {
          const value = ungrouped(expression);
          return (alias ?? (value.kind === 'column' && value.name)) === column.name;
        });
        return item ? answer.text(item.expression) : written(column.name);
      };
      return conjuncts(outer.where?.test).flatMap((test) => {
        const moved = respelled(answer, test, inputFor);
        return moved ? { edits: [...andWhere(core, moved), ...testsRemoved(answer, [test])], at: test } : [];
      });
    }),
  );

/** A test on the rows of a join, made to hold of every match of the first table's row. */
const askedOfEveryMatch = ({ answer, names }: Suspect): Rewrite[] =>
  answer.cores.flatMap((core) => {
    const [first, ...joined] = sourcesOf(core);
    const [key, second] = first ? keyOf(names, first) : [];
    const { from } = core;
    if (!from || !key || second) return [];
    return conjuncts(core.where?.test)
      .filter((test) => joined.some((source) => names.uses(test, source)))
      .map((test) => {
        const failures = `SELECT ${key} FROM ${answer.text(from)} WHERE (${answer.text(test)}) IS NOT TRUE`;
        return rewrite(test, `${key} NOT IN (${failures})`);
      });
  });

export const FILTER_AFTER_WINDOW: Rule = { name: 'filter-after-window', repairs: filtersMovedIn };

/** Each takes a test out of WHERE. If that alone is enough, the test is one too many, so these are tried after that rule. */
export const EARLY_FILTER_RULES: Rule[] = [
  { name: 'where-for-having', repairs: whereMovedToHaving },
  { name: 'filter-before-window', repairs: filtersMovedOut },
  { name: 'some-for-every', causes: 'extra', repairs: askedOfEveryMatch },
];
