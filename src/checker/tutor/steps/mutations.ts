import { distinct } from '../../../core/distinct.ts';
import { aggregatesIn, isGrouped } from '../../../sql/calls.ts';
import { binariesOf, COMPARISONS, conditionsOf, conjuncts, testsIn } from '../../../sql/conditions.ts';
import { insertAt, replace, single, type Edit, type Outline, type Span } from '../../../sql/outline.ts';
import { coreOf, selectItems, sourcesOf, ungrouped, withKeywords } from '../../../sql/queries.ts';
import { hasColumn } from '../../../sql/resolver.ts';
import type { Core, Expression } from '../../../sql/tree/nodes.ts';
import type { Suspect } from '../../mistakes/repair.ts';
import { qualified, translated, written } from '../../mistakes/translate.ts';
import { andWhere, eachAndAll, everySource, rewrite, wrap } from '../../rewrites/rewrite.ts';

type Mutation = (suspect: Suspect) => Edit[][];

const MAX_STAND_INS = 6;
const MAX_REGROUPED = 12;
const ORDERINGS = ['=', '<>', '<', '<=', '>', '>='];

const operators: Mutation = ({ answer }) =>
  binariesOf(answer, ...COMPARISONS).flatMap(({ sign, operator }) =>
    ORDERINGS.filter((other) => other !== operator).map((other) => [replace(sign, other)]),
  );

/** Each value becomes one of the solution's, the nearest first. One that is stored may become NULL. */
const values: Mutation = ({ answer, solution }) => {
  const wanted = solution.find('literal').map(({ start }) => solution.token(start));
  const nearness = (a: string, b: string): number =>
    Math.abs(Number(a) - Number(b)) || -[...a].findIndex((letter, at) => letter !== b[at]);
  return answer.find('literal').flatMap((literal) => {
    const { kind, key, text } = answer.token(literal.start);
    const others = wanted.filter((token) => (token.kind === kind || key === 'NULL') && token.text !== text);
    const nearest = distinct(others.map((token) => token.text))
      .sort((a, b) => nearness(a, text) - nearness(b, text))
      .slice(0, kind === 'number' ? 2 : 3);
    const isStored = answer
      .around(literal.start)
      .slice(1, 3)
      .some((node) => node.kind === 'assignment' || (node.kind === 'clause' && node.name === 'VALUES'));
    return [...nearest, ...(isStored ? ['NULL'] : [])].map((other) => [replace(literal, other)]);
  });
};

/** The columns in sight of a core that the solution uses, and the keys. */
function tellingColumns({ solution, solutionNames, names }: Suspect, core: Core): { name: string; text: string }[] {
  const used = solution.find('column').map((column) => solutionNames.originOf(column)?.column ?? column.name);
  const relations = names.relationsOf(core);
  return relations.flatMap((relation) =>
    relation.columns
      .filter(
        ({ name, origin }) => name && (used.includes(origin?.column ?? name) || names.keyOf(relation).includes(name)),
      )
      .map(({ name }) => ({
        name,
        text: qualified(relations.length > 1 ? relation : { ...relation, alias: '' }, name),
      })),
  );
}

const columns: Mutation = (suspect) => {
  const { answer, names } = suspect;
  return answer.find('column').flatMap((column) =>
    names
      .coresAround(column)
      .flatMap((core, level) => tellingColumns(suspect, core).filter(({ name }) => level === 0 || name === column.name))
      .sort((a, b) => Number(b.name === column.name) - Number(a.name === column.name))
      .slice(0, MAX_STAND_INS)
      .map(({ text }) => [replace(column, text)]),
  );
};

/** One item of a list, with the comma that goes with it. */
const itemsDropped = (items: readonly Span[]): Edit[][] =>
  items.length < 2
    ? []
    : items.map((item, at) => [
        replace(at > 0 ? { ...item, start: item.start - 1 } : { ...item, end: item.end + 1 }, ''),
      ]);

const removals: Mutation = ({ answer }) => [
  ...answer.find('clause').flatMap((clause) => {
    const isOptional = !['SELECT', 'FROM', 'ON', 'SET', 'VALUES'].includes(clause.name);
    const items = 'items' in clause && clause.name !== 'FROM' ? itemsDropped(clause.items as Span[]) : [];
    return [...(isOptional ? [[replace(withKeywords(clause), '')]] : []), ...items];
  }),
  ...answer.find('source').flatMap((source) => (source.join === 'first' ? [] : [[replace(source, '')]])),
  ...answer
    .find('call')
    .flatMap((call) => (call.args[0] && !call.over ? [[replace(call, `(${answer.text(call.args[0])})`)]] : [])),
];

const nullsHandled: Mutation = (suspect) => {
  const { answer } = suspect;
  const results = answer.cores.flatMap(selectItems).map(({ expression }) => expression);
  const totals = answer.cores.flatMap((core) => aggregatesIn(answer, core)).filter(({ name }) => name !== 'COUNT');
  const defaults = distinct([...results, ...totals]).flatMap((value) =>
    value.kind === 'star' ? [] : wrap(value, 'coalesce(', ', 0)'),
  );
  return [
    ...eachAndAll(defaults).map(({ edits }) => edits),
    ...conditionsOf(answer)
      .flatMap(({ test }) => testsIn(test))
      .flatMap((test) =>
        answer.own('column', test).map((column) => wrap(test, '(', `OR ${answer.text(column)} IS NULL)`).edits),
      ),
    ...answer.cores.flatMap((core) =>
      tellingColumns(suspect, core).map(({ text }) => andWhere(core, `${text} IS NOT NULL`)),
    ),
  ];
};

const groupKeys: Mutation = (suspect) =>
  suspect.answer.cores.flatMap((core) => {
    const end = (core.groupBy ?? core.where ?? core.from)?.end;
    if (end === undefined || !isGrouped(suspect.answer, core)) return [];
    return tellingColumns(suspect, core).map(({ text }) => [
      insertAt(end, `${core.groupBy ? ',' : 'GROUP BY'} ${text}`),
    ]);
  });

const usingKeys: Mutation = ({ answer, names }) =>
  everySource(answer).flatMap(({ source, sources }) => {
    const { using } = source;
    const earlier = sources.slice(0, sources.indexOf(source)).map((other) => names.relationOf(other));
    const shared = names.relationOf(source).columns.filter(({ name }) => earlier.some((one) => hasColumn(one, name)));
    return shared.flatMap(({ name }) =>
      using && !using.names.includes(name) ? [[insertAt(using.end, `, ${written(name)}`)]] : [],
    );
  });

const testsOf = (outline: Outline): Expression[] =>
  distinct(conditionsOf(outline).flatMap(({ test }) => [...testsIn(test), ...conjuncts(test)]));

/** The solution's tests, columns and aggregates, put where the answer has its own. */
const borrowings: Mutation = (suspect) => {
  const { answer, solution } = suspect;
  const isTotal = (outline: Outline, span: Span): boolean => aggregatesIn(outline, span).length > 0;
  const totalsOf = (outline: Outline): Expression[] => outline.cores.flatMap((core) => aggregatesIn(outline, core));
  return answer.cores.flatMap((core) => {
    // A name that the answer lacks is left in backticks.
    const inCore = (spans: Span[]): string[] =>
      distinct(spans.flatMap((span) => translated(suspect, span, core).slice(0, 4))).filter(
        (text) => !text.includes('`'),
      );
    const own = (parts: Expression[]): Expression[] => parts.filter((part) => coreOf(answer, part) === core);
    const [plain, grouped] = [false, true].map((wanted) =>
      inCore(testsOf(solution).filter((test) => isTotal(solution, test) === wanted)),
    );
    const items = inCore(solution.cores.flatMap(selectItems).map(({ expression }) => expression));
    const { having, groupBy, select } = core;
    const andHaving = (test: string): Edit[] =>
      having ? wrap(having, '(', `) AND (${test})`).edits : groupBy ? [insertAt(groupBy.end, `HAVING ${test}`)] : [];
    return [
      ...(plain ?? []).flatMap((test) => [
        andWhere(core, test),
        ...sourcesOf(core).flatMap(({ on }) => (on ? [wrap(on, '(', `) AND (${test})`).edits] : [])),
      ]),
      ...(grouped ?? []).map(andHaving),
      ...own(testsOf(answer)).flatMap((test) =>
        ((isTotal(answer, test) ? grouped : plain) ?? []).map((text) => rewrite(test, `(${text})`).edits),
      ),
      ...own(totalsOf(answer)).flatMap((total) => inCore(totalsOf(solution)).map((text) => [replace(total, text)])),
      ...items.flatMap((text) => [
        ...selectItems(core).map(({ expression }) => [replace(expression, text)]),
        ...(select ? [[insertAt(select.end, `, ${text}`)]] : []),
      ]),
    ];
  });
};

const signs: Mutation = ({ answer }) =>
  binariesOf(answer, '+', '-').map(({ sign, operator }) => [replace(single(sign.start), operator === '+' ? '-' : '+')]);

/** Small edits that no named mistake stands behind, most of them made from the solution's own values, columns and tests. */
export const mutationsOf = (suspect: Suspect): Edit[][] =>
  [operators, values, columns, removals, nullsHandled, groupKeys, usingKeys, borrowings, signs]
    .flatMap((mutation) => mutation(suspect))
    .filter((edits) => edits.length > 0);

/** Parentheses put in or taken out, so that an OR and the AND beside it are evaluated in the other order. */
export const regroupingsOf = (answer: Outline): Edit[][] =>
  answer.find('junction').flatMap(({ operator, parts }) => {
    if (operator === 'AND')
      return parts
        .filter((part) => part.kind === 'group' && ungrouped(part).kind === 'junction')
        .map(({ start, end }) => [replace(single(start), ''), replace(single(end - 1), '')]);
    const tests = parts.flatMap((part) =>
      (part.kind === 'junction' ? part.parts : [part]).map(({ start, end }) => ({ start, end, part })),
    );
    return tests.slice(0, MAX_REGROUPED).flatMap((first, at, some) =>
      some
        .slice(at + 1)
        .filter((last) => last.part !== first.part && (first.start > first.part.start || last.end < last.part.end))
        .map((last) => wrap({ start: first.start, end: last.end }, '(', ')').edits),
    );
  });
