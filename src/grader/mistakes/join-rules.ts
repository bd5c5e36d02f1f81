import type { Schema } from '../../model/schema.ts';
import { ownTokens, queriesOf, type Core } from '../../sql/clauses.ts';
import { aggregatesIn, columnReferences, testsIn } from '../../sql/expressions.ts';
import { insertAt, replace, type Outline, type Span } from '../../sql/outline.ts';
import { quoteName } from '../../sql/quote.ts';
import type { Source } from '../../sql/sources.ts';
import {
  andWhere,
  callsNamed,
  eachAndAll,
  everySource,
  isOuter,
  rewrite,
  tableOf,
  type Rewrite,
} from '../rewrites/rewrite.ts';
import { aggregatesMadeDistinct, operatorSwaps, outerJoinsMadeInner } from '../rewrites/slips.ts';
import type { Repair, Rule, Suspect } from './repair.ts';

const qualified = ({ alias }: Source, column: string): string => `${quoteName(alias)}.${quoteName(column)}`;
const heading = (source: Source): Span => ({ start: source.start, end: source.item.end });

/** A source's primary key, as the query would write it. */
export const keyOf = (schema: Schema, source: Source): string[] =>
  (tableOf(schema, source)?.primaryKey ?? []).map((column) => qualified(source, column));

/** Whether a span uses a column of the source. */
export function uses({ answer, schema }: Pick<Suspect, 'answer' | 'schema'>, span: Span, source: Source): boolean {
  const columns = tableOf(schema, source)?.columns.map(({ name }) => name.toLowerCase());
  return columnReferences(answer, ownTokens(answer, span)).some(({ qualifier, name }) =>
    qualifier ? qualifier === source.alias : (columns?.includes(name) ?? true),
  );
}

/** The conditions that foreign keys suggest between a source and those before it. */
function keyConditions(schema: Schema, source: Source, sources: Source[]): string[] {
  const follow = (child: Source, parent: Source): string[] =>
    (tableOf(schema, child)?.foreignKeys ?? [])
      .filter(({ table }) => table.toLowerCase() === parent.table)
      .map(({ columns, references }) =>
        columns
          .map((column, index) => `${qualified(child, column)} = ${qualified(parent, references[index] ?? '')}`)
          .join(' AND '),
      );
  return sources
    .slice(0, sources.indexOf(source))
    .flatMap((other) => [...follow(source, other), ...follow(other, source)]);
}

const conjuncts = (outline: Outline, condition: Span | undefined): Span[] => {
  if (!condition) return [];
  return outline.split(condition, 'OR').length > 1 ? [condition] : outline.split(condition, 'AND');
};

function whereMovedToOn(suspect: Suspect): Rewrite[] {
  const { answer } = suspect;
  return everySource(answer).flatMap(({ core, source, sources }) => {
    const { on } = source;
    if (!on || !isOuter(source)) return [];
    const optional = source.join === 'left' ? [source] : sources;
    const tests = conjuncts(answer, core.where).filter((test) => optional.some((side) => uses(suspect, test, side)));
    const moves = tests.map((test) => ({
      edits: [insertAt(on.end, `AND (${answer.text(test)})`), replace(test, 'TRUE')],
      at: test,
    }));
    return eachAndAll(moves);
  });
}

const onMovedToWhere = ({ answer }: Suspect): Rewrite[] =>
  everySource(answer).flatMap(({ core, source }) => {
    const tests = isOuter(source) ? conjuncts(answer, source.on) : [];
    return tests.length < 2
      ? []
      : tests.map((test) => ({ edits: [replace(test, 'TRUE'), ...andWhere(core, answer.text(test))], at: test }));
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

function starCountsOfMatches({ answer, schema }: Suspect, isWanted = isOuter): Rewrite[] {
  const columns = everySource(answer).flatMap(({ source, sources }) => {
    if (!isWanted(source)) return [];
    const joined = source.on
      ? columnReferences(answer, ownTokens(answer, source.on)).map((column) => answer.text(column))
      : [];
    return [
      ...(source.join === 'right' || source.join === 'full' ? sources : [source]).flatMap((side) =>
        keyOf(schema, side).slice(0, 1),
      ),
      ...joined,
    ];
  });
  const counts = callsNamed(answer, 'COUNT').filter(({ inside }) => ['*', '1'].includes(answer.text(inside)));
  return [...new Set(columns)].flatMap((column) =>
    eachAndAll(counts.map((call) => rewrite(call.inside, column, call))),
  );
}

const keysTestedForNull = (suspect: Suspect): Rewrite[] =>
  everySource(suspect.answer).flatMap(({ core, source }) => {
    const [key] = keyOf(suspect.schema, source);
    const tests = core.where && isOuter(source) ? testsIn(suspect.answer, core.where) : [];
    return tests
      .filter((test) => key && suspect.answer.has(test.end - 2, 'IS NULL') && uses(suspect, test, source))
      .map((test) => rewrite(test, `${key} IS NULL`));
  });

function pairsOrdered({ answer }: Suspect): Rewrite[] {
  const isSelfJoin = everySource(answer).some(({ source, sources }) =>
    sources.some((other) => other !== source && other.table === source.table),
  );
  return isSelfJoin ? operatorSwaps(answer, { '<>': ['<', '>'], '!=': ['<', '>'] }) : [];
}

/** A query that returns a row if the join gives some row of `source` more than once. */
function repeatsOf(answer: Outline, core: Core, key: string[]): string {
  const [statement] = queriesOf(answer);
  const prefix = answer.text({ start: 0, end: statement?.cores[0]?.start ?? 0 });
  const from = core.from ? answer.text({ start: core.from.keyword, end: (core.where ?? core.from).end }) : '';
  return `${prefix} SELECT 1 ${from} GROUP BY ${key.join(', ')} HAVING count(${key[0]}) > 1`;
}

function fanOutUndone(suspect: Suspect): Repair[] {
  const { answer, schema } = suspect;
  return everySource(answer).flatMap(({ core, source, sources }) => {
    const key = keyOf(schema, source);
    if (sources.length < 2 || key.length === 0) return [];
    const calls = aggregatesIn(answer, core);
    const ofSource = aggregatesMadeDistinct(answer, 'COUNT', 'SUM', 'TOTAL', 'AVG').filter(({ at }) => {
      const isCountOfValues =
        answer.key(at.start) === 'COUNT' &&
        !columnReferences(answer, answer.all(at)).some(({ name }) => key[0]?.toLowerCase().endsWith(`"${name}"`));
      return calls.some(({ start }) => start === at.start) && uses(suspect, at, source) && !isCountOfValues;
    });
    const stars = calls
      .filter(({ name, inside }) => name === 'COUNT' && answer.text(inside) === '*')
      .map((call) => rewrite(call.inside, `DISTINCT ${key.join(" || ',' || ")}`, call));
    return eachAndAll([...ofSource, ...stars]).map((repair) => ({ ...repair, evidence: repeatsOf(answer, core, key) }));
  });
}

/** Two joins can each multiply the other's rows, and then every count needs mending at once. */
function fanOuts(suspect: Suspect): Repair[] {
  const repairs = fanOutUndone(suspect);
  const named = repairs.filter(({ edits }) => edits.length === 1 && edits[0]?.text === 'DISTINCT');
  const edits = [...new Map(named.map((repair) => [repair.at.start, repair.edits])).values()].flat();
  return named.length > 1 ? [...repairs, ...named.map((repair) => ({ ...repair, edits }))] : repairs;
}

export const JOIN_RULES: Rule[] = [
  { name: 'where-undoes-outer-join', repairs: whereMovedToOn },
  { name: 'count-star-over-outer-join', repairs: (suspect) => starCountsOfMatches(suspect) },
  { name: 'inner-for-outer-join', repairs: innerJoinsWidened },
  { name: 'outer-for-inner-join', repairs: ({ answer }) => eachAndAll(outerJoinsMadeInner(answer)) },
  {
    name: 'wrong-side-kept',
    repairs: ({ answer }) => [
      ...joinsChanged(answer, 'left', 'RIGHT', 'FULL'),
      ...joinsChanged(answer, 'right', 'LEFT', 'FULL'),
    ],
  },
  { name: 'nullable-as-no-match', repairs: keysTestedForNull },
  { name: 'mirrored-pairs', repairs: pairsOrdered },
  { name: 'filter-in-on', repairs: onMovedToWhere },
  {
    name: 'missing-join-condition',
    repairs: ({ answer, schema }) =>
      eachAndAll(
        everySource(answer).flatMap(({ core, source, sources }) =>
          source.on || source.using || source.natural
            ? []
            : keyConditions(schema, source, sources).map((condition) => ({
                edits: andWhere(core, condition),
                at: source.item,
              })),
        ),
      ),
  },
  {
    name: 'wrong-join-condition',
    repairs: ({ answer, schema }) =>
      everySource(answer).flatMap(({ source, sources }) =>
        keyConditions(schema, source, sources).flatMap((condition) => {
          if (source.natural || source.using)
            return [
              rewrite(
                source,
                `${source.join === 'left' ? 'LEFT' : ''} JOIN ${answer.text(source.item)} ON ${condition}`,
              ),
            ];
          return conjuncts(answer, source.on)
            .slice(0, 1)
            .map((test) => rewrite(test, condition));
        }),
      ),
  },
];

export const FAN_OUT: Rule = { name: 'fan-out', telling: true, repairs: fanOuts };
