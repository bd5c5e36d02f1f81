import { conjuncts } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import type { Expression } from '../../sql/tree/nodes.ts';
import { rewrite, type Rewrite } from '../rewrites/rewrite.ts';

const MAX_TESTS = 7;

const all = (tests: readonly string[]): string => `(${tests.join(' AND ')})`;
const any = (tests: readonly string[]): string => `(${tests.join(' OR ')})`;

/** Every way to take one from each list. */
const choices = <Item>(lists: readonly Item[][]): Item[][] =>
  lists.reduce<Item[][]>((ways, list) => ways.flatMap((way) => list.map((item) => [...way, item])), [[]]);

function disjuncts(condition: Expression): Expression[] {
  const inner = ungrouped(condition);
  return inner.kind === 'junction' && inner.operator === 'OR' ? inner.parts.flatMap(disjuncts) : [inner];
}

/** What a reader may have meant by alternatives, each a list of tests, had OR held more tightly than AND. */
function regroupings(alternatives: string[][]): string[] {
  const tests = alternatives.flat();
  const [several, more] = alternatives.filter(({ length }) => length > 1);
  if (!several || tests.length > MAX_TESTS) return [];
  const oneOfEach = choices(alternatives).map((picks) =>
    all([any(picks), ...tests.filter((test) => !picks.includes(test))]),
  );
  const oneForAll = tests.map((common) =>
    all([common, any(alternatives.map((own) => all(['TRUE', ...own.filter((test) => test !== common)])))]),
  );
  const lone = more ? [] : tests.filter((test) => !several.includes(test));
  const eachToOne = choices(lone.map(() => several)).map((partners) =>
    all(several.map((test) => any([test, ...lone.filter((_, at) => partners[at] === test)]))),
  );
  const shared = oneForAll.filter((_, at) =>
    alternatives.some((own) => own.length > 1 && own.includes(tests[at] ?? '')),
  );
  return [...oneOfEach, ...(lone.length > 1 ? eachToOne : []), ...shared];
}

/** Each OR of ANDs, grouped in other ways. The order of its tests, and parentheses that change nothing, do not matter. */
export const orsRegrouped = (outline: Outline): Rewrite[] =>
  outline.find('junction').flatMap((junction) => {
    const parts = junction.operator === 'OR' ? disjuncts(junction) : [];
    const alternatives = parts.map((part) => conjuncts(part).map((test) => `(${outline.text(test)})`));
    return regroupings(alternatives).map((text) => rewrite(junction, text));
  });
