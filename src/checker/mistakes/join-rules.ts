import { aggregatesIn, callsNamed } from '../../sql/calls.ts';
import { binariesOf, comparedWith, conjuncts, literalOf, testsIn } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { isOuter } from '../../sql/queries.ts';
import type { Relation, Resolver } from '../../sql/resolver.ts';
import type { Call, Core, Expression, Source } from '../../sql/tree/nodes.ts';
import { andAlso, andWhere, eachAndAll, everySource, heading, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import { madeDistinct, outerJoinsMadeInner, takesAllValues } from '../rewrites/slips.ts';
import type { Repair, Rule, Suspect } from './repair.ts';
import { testsRemoved } from './test-edits.ts';
import { qualified } from './translate.ts';

/** A source's primary key, as the query would write it. */
export function keyOf(names: Resolver, source: Source): string[] {
  const relation = names.relationOf(source);
  return names.keyOf(relation).map((column) => qualified(relation, column));
}

export const countsRows = (outline: Outline, { name, args: [first], distinct }: Call): boolean =>
  name === 'COUNT' && distinct === undefined && (first?.kind === 'star' || literalOf(outline, first) === '1');

/** The conditions that follow a foreign key from one relation to another. */
export function keysFollowed(child: Relation, parent: Relation): string[] {
  const nameIn = (relation: Relation, table: string, column = ''): string | undefined => {
    const found = relation.columns.find(
      ({ origin }) => origin?.table.name === table && origin.column === column.toLowerCase(),
    );
    return found && qualified(relation, found.name);
  };
  const tables = new Set(child.columns.flatMap(({ origin }) => origin?.table ?? []));
  return [...tables].flatMap(({ name, foreignKeys }) =>
    foreignKeys.flatMap(({ columns, table, references }) => {
      const pairs = columns.map((column, at) => [nameIn(child, name, column), nameIn(parent, table, references[at])]);
      return pairs.flat().includes(undefined) ? [] : pairs.map((pair) => pair.join(' = ')).join(' AND ');
    }),
  );
}

/** The conditions that foreign keys suggest between a source and those before it. */
function keyConditions(names: Resolver, source: Source, sources: Source[]): string[] {
  const own = names.relationOf(source);
  const earlier = sources.slice(0, sources.indexOf(source)).map((other) => names.relationOf(other));
  return earlier.flatMap((other) => [...keysFollowed(own, other), ...keysFollowed(other, own)]);
}

const testsForNull = (outline: Outline, test: Expression): boolean =>
  test.kind === 'binary' && test.operator === 'IS' && comparedWith(outline, test, 'NULL') !== undefined;

const textUnderAnd = (outline: Outline, test: Expression): string =>
  test.kind === 'junction' ? `(${outline.text(test)})` : outline.text(test);

function whereMovedToOn({ answer, names }: Suspect): Rewrite[] {
  return everySource(answer).flatMap(({ core, source, sources }) => {
    const { on } = source;
    if (!on || !isOuter(source)) return [];
    const optional = source.join === 'left' ? [source] : sources;
    // A test for NULL keeps the unmatched rows, so it undoes nothing.
    const tests = conjuncts(core.where?.test).filter(
      (test) => optional.some((side) => names.uses(test, side)) && !testsForNull(answer, test),
    );
    const moves = [...tests.map((test) => [test]), ...(tests.length > 1 ? [tests] : [])];
    return moves.map((moved) => ({
      edits: [
        ...andAlso(on, moved.map((test) => textUnderAnd(answer, test)).join(' AND ')),
        ...testsRemoved(answer, moved),
      ],
      at: moved[0] ?? on,
    }));
  });
}

const onMovedToWhere = ({ answer }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ core, source }) => {
    const tests = isOuter(source) ? conjuncts(source.on?.test) : [];
    return tests.length < 2
      ? []
      : tests.map((test) => ({
          edits: [...testsRemoved(answer, [test]), ...andWhere(core, answer.text(test))],
          at: test,
        }));
  });

const joinsChanged = (answer: Outline, from: Source['join'], ...kinds: string[]): Rewrite[] =>
  everySource(answer).flatMap(({ source }) =>
    source.join === from && (source.on ?? source.using)
      ? kinds.map((kind) => rewrite(source.joiner, `${kind} JOIN`, heading(source)))
      : [],
  );

function innerJoinsWidened(suspect: Suspect): Rewrite[] {
  const lefts = eachAndAll(joinsChanged(suspect.answer, 'inner', 'LEFT'));
  // count(*) was right for the inner join, and has to change along with it.
  const counts = starCountsOfMatches(suspect, ({ join }) => join === 'inner');
  return [
    ...lefts,
    ...joinsChanged(suspect.answer, 'inner', 'RIGHT', 'FULL'),
    ...lefts.slice(-1).flatMap(({ edits, at }) => counts.map((count) => ({ edits: [...edits, ...count.edits], at }))),
  ];
}

function starCountsOfMatches({ answer, names }: Suspect, isWanted = isOuter): Rewrite[] {
  const columns = everySource(answer).flatMap(({ source, sources }) => {
    if (!isWanted(source)) return [];
    const optional = source.join === 'right' || source.join === 'full' ? sources : [source];
    return [
      ...optional.flatMap((side) => keyOf(names, side).slice(0, 1)),
      ...answer.own('column', source.on).map((column) => answer.text(column)),
    ];
  });
  const counts = callsNamed(answer, 'COUNT').filter((call) => countsRows(answer, call));
  return [...new Set(columns)].flatMap((column) =>
    eachAndAll(counts.map((call) => rewrite(call.inside, column, call))),
  );
}

const keysTestedForNull = ({ answer, names }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ core, source }) => {
    const [key] = keyOf(names, source);
    const tests = key && core.where && isOuter(source) ? testsIn(core.where.test) : [];
    return tests
      .filter((test) => testsForNull(answer, test) && names.uses(test, source))
      .map((test) => rewrite(test, `${key} IS NULL`));
  });

/** Each `<>` between one column of a table and the same column of its second copy. */
const pairsOrdered = ({ answer, names }: Suspect): Rewrite[] =>
  binariesOf(answer, '<>', '!=').flatMap((test) => {
    const [left, right] = [names.originOf(test.left), names.originOf(test.right)];
    const isPair = left && left.table === right?.table && left.column === right.column;
    return isPair ? ['<', '>'].map((sign) => rewrite(test.sign, sign, test)) : [];
  });

/** The WITH of a statement, for a query of ours to begin with. */
export const ctesText = (answer: Outline): string =>
  answer.text({ start: 0, end: answer.queries[0]?.cores[0]?.start ?? 0 });

/** A query that returns a row if the join gives some row of `source` more than once. */
function repeatsOf(answer: Outline, core: Core, key: string[]): string {
  const from = core.from ? answer.text({ start: core.from.keyword, end: (core.where ?? core.from).end }) : '';
  return `${ctesText(answer)} SELECT 1 ${from} GROUP BY ${key.join(', ')} HAVING count(${key[0]}) > 1`;
}

function fanOutUndone({ answer, names }: Suspect): Repair[] {
  return everySource(answer).flatMap(({ core, source, sources }) => {
    const key = keyOf(names, source);
    if (sources.length < 2 || key.length === 0) return [];
    const [keyName] = names.keyOf(names.relationOf(source));
    const calls = aggregatesIn(answer, core);
    const repeatsWithRows = (call: Call): boolean =>
      call.name === 'COUNT'
        ? answer.own('column', call).some(({ name }) => name === keyName)
        : ['SUM', 'TOTAL', 'AVG'].includes(call.name);
    const ofSource = calls.filter((call) => takesAllValues(call) && repeatsWithRows(call) && names.uses(call, source));
    const stars = calls
      .filter((call) => countsRows(answer, call))
      .map((call) => rewrite(call.inside, `DISTINCT ${key.join(" || ',' || ")}`, call));
    const evidence = repeatsOf(answer, core, key);
    return eachAndAll([...ofSource.map(madeDistinct), ...stars]).map((repair) => ({ ...repair, evidence }));
  });
}

/** Two joins can each multiply the other's rows, and then every count needs fixing at once. */
function fanOuts(suspect: Suspect): Repair[] {
  const repairs = fanOutUndone(suspect);
  const named = repairs.filter(({ edits }) => edits.length === 1 && edits[0]?.text === 'DISTINCT');
  const edits = [...new Map(named.map((repair) => [repair.at.start, repair.edits])).values()].flat();
  return named.length > 1 ? [...repairs, ...named.map((repair) => ({ ...repair, edits }))] : repairs;
}

/** Whether an equality already names the columns of a key's condition, so that its fault is not the choice of columns. */
function followsKey(names: Resolver, test: Expression, condition: string): boolean {
  const named = names.outline
    .own('column', test)
    .flatMap((column) => names.meaningOf(column).owners.map((owner) => qualified(owner, column.name)));
  const isEquality = test.kind !== 'binary' || test.operator === '=';
  return isEquality && condition.split(/ = | AND /).every((column) => named.includes(column));
}

const joinConditionsReplaced = ({ answer, names }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ core, source, sources }) => {
    const conditions = keyConditions(names, source, sources);
    if (source.natural || source.using) {
      const join = `${source.join === 'left' ? 'LEFT' : ''} JOIN ${answer.text(source.item)}`;
      return conditions.map((condition) => rewrite(source, `${join} ON ${condition}`));
    }
    const tests = conjuncts((source.on ?? core.where)?.test);
    const links = tests.filter(
      (test) => names.uses(test, source) && sources.some((other) => other !== source && names.uses(test, other)),
    );
    const suspects = links.length > 0 || !source.on ? links : tests;
    return conditions.flatMap((condition) =>
      suspects.filter((test) => !followsKey(names, test, condition)).map((test) => rewrite(test, condition)),
    );
  });

export const JOIN_RULES: Rule[] = [
  { name: 'where-undoes-outer-join', causes: 'missing', repairs: whereMovedToOn },
  { name: 'count-star-over-outer-join', repairs: (suspect) => starCountsOfMatches(suspect) },
  { name: 'inner-for-outer-join', causes: 'missing', repairs: innerJoinsWidened },
  { name: 'outer-for-inner-join', causes: 'extra', repairs: ({ answer }) => eachAndAll(outerJoinsMadeInner(answer)) },
  {
    name: 'wrong-side-kept',
    causes: 'missing',
    repairs: ({ answer }) => [
      ...joinsChanged(answer, 'left', 'RIGHT', 'FULL'),
      ...joinsChanged(answer, 'right', 'LEFT', 'FULL'),
    ],
  },
  { name: 'nullable-as-no-match', repairs: keysTestedForNull },
  { name: 'mirrored-pairs', causes: 'extra', repairs: pairsOrdered },
  { name: 'filter-in-on', causes: 'extra', repairs: onMovedToWhere },
  {
    name: 'missing-join-condition',
    repairs: ({ answer, names }) =>
      eachAndAll(
        everySource(answer).flatMap(({ core, source, sources }) =>
          source.on || source.using || source.natural
            ? []
            : keyConditions(names, source, sources).map((condition) => ({
                edits: andWhere(core, condition),
                at: source.item,
              })),
        ),
      ),
  },
  { name: 'wrong-join-condition', repairs: joinConditionsReplaced },
];

export const FAN_OUT: Rule = { name: 'fan-out', telling: true, repairs: fanOuts };
