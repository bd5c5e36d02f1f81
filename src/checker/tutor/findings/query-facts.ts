import { groupBy } from '../../../core/group-by.ts';
import type { Result, Row } from '../../../core/result.ts';
import type { Comparison } from '../../../core/verdict.ts';
import { capitalised, counted, thousands } from '../../../core/words.ts';
import { aggregatesIn } from '../../../sql/calls.ts';
import { withKeywords } from '../../../sql/queries.ts';
import { readScript } from '../../../sql/script.ts';
import { alignByName, aligned } from '../../compare/columns.ts';
import { comparisonOf, rowKey, sameRows } from '../../compare/rows.ts';
import { queryText } from '../../kinds/query.ts';
import type { Problem } from '../problem.ts';
import { Answer } from './answer.ts';
import { columnName, columnsFact, matchColumns, MIN_TELLING_ROWS, swapSentence } from './columns.ts';
import { ifProved, unproved, type Data } from './data.ts';
import { expectationOn } from './expectation.ts';
import { whyExtra, whyRepeated } from './extra-row.ts';
import { idleTests, whyEmpty } from './idle-tests.ts';
import { whyValue } from './inputs.ts';
import { whyMissing } from './missing-row.ts';
import { cellsAt, nearMatches, type NearMatches } from './near-matches.ts';
import { whyMisordered } from './order.ts';
import { fact, rowPhrase, times, together, valuePhrase, weakFact, type Fact } from './phrases.ts';
import { SolutionTests } from './solution-tests.ts';
import { openTies } from './ties.ts';
import { blockOf, type Wanted } from './wanted.ts';
import { wrongCells, type CellFact } from './wrong-cells.ts';

/** How many of the missing rows are followed through the answer, and how many of the extra ones. */
const MAX_TRACED = 3;

/** Two results, in the columns that they share. */
interface Results extends Comparison {
  answer: Answer;
  /** The answer's result as it came, and where each compared column is in it. */
  whole: Result;
  columns: number[];
  wantedOf(row: Row): Wanted;
}

/** Some rows from the start, the end and the middle, as neighbours tend to have one cause. */
function spread(rows: readonly Row[]): Row[] {
  const distinct = [...new Map(rows.map((row) => [rowKey(row), row])).values()];
  const picked = [distinct[0], distinct.at(-1), distinct[distinct.length >> 1]];
  return [...new Set(picked)].filter((row) => row !== undefined).slice(0, MAX_TRACED);
}

const copiesIn = ({ rows }: Result, row: Row): number => rows.filter((other) => sameRows([row], [other])).length;
const nameOf = (row: Row): string => `the row ${rowPhrase(row)}`;
const copiesPhrase = (row: Row, present: number, needed: number): string =>
  `You have ${nameOf(row)} ${times(present)}, and it is expected ${times(needed)}.`;

async function missingFacts(
  { answer, yours, expected, missing, wantedOf }: Results,
  paired: ReadonlySet<Row>,
): Promise<Fact[]> {
  const facts: Fact[] = [];
  const unpaired = missing.filter((row) => !paired.has(row));
  for (const row of spread(unpaired.length > 0 ? unpaired : missing)) {
    const [present, needed] = [copiesIn(yours, row), copiesIn(expected, row)];
    const lost = { name: present > 0 ? 'that row' : nameOf(row), present, needed, hasNearMatch: paired.has(row) };
    const found = (await ifProved(whyMissing(answer, answer.query, wantedOf(row), lost))) ?? [];
    const counts = present > 0 && copiesPhrase(row, present, needed);
    facts.push(...found.map((one) => ({ ...one, says: together(counts, one.says) })));
    if (found.length === 0 && !lost.hasNearMatch) facts.push(weakFact(counts || `Your result lacks ${lost.name}.`));
  }
  return facts;
}

async function extraFacts({ answer, yours, expected, wantedOf }: Results, rows: readonly Row[]): Promise<Fact[]> {
  const facts: Fact[] = [];
  const picked = spread(rows);
  const repeated = yours.truncated ? undefined : picked.find((row) => copiesIn(expected, row) > 0);
  for (const row of picked) {
    if (row === repeated) {
      const cause = await ifProved(whyRepeated(answer, answer.query, wantedOf(row)));
      facts.push(
        fact(together(copiesPhrase(row, copiesIn(yours, row), copiesIn(expected, row)), cause?.says), cause?.place),
      );
    } else if (copiesIn(expected, row) === 0) {
      const cause = await ifProved(whyExtra(answer, answer.query, wantedOf(row)));
      facts.push({
        isWeak: true,
        ...cause,
        says: together(`${capitalised(nameOf(row))} is not expected.`, cause?.says),
      });
    }
  }
  return facts;
}

function cellFacts(results: Results, matches: NearMatches): Promise<CellFact[]> {
  const { answer, whole, columns, yours } = results;
  const placeOf = async (at: number): Promise<Fact['place']> =>
    answer.place((await blockOf(answer, answer.query).outputs())[columns[at] ?? -1]?.span ?? unproved());
  return wrongCells(results, matches, {
    nameOf: (at) => columnName(whole, columns[at] ?? at),
    placeOf: (at) => ifProved(placeOf(at)),
    explain: async (row, at, expected) =>
      answer.isRepeatable
        ? ifProved(
            whyValue(answer, answer.query, whole.rows[yours.rows.indexOf(row)] ?? [], columns[at] ?? at, expected),
          )
        : undefined,
  });
}

/** A result that has the wrong number of rows for a reason that is not in any one row. */
async function shapeFact({ answer, yours, expected, missing }: Results): Promise<Fact | undefined> {
  const { query, outline, solution } = answer;
  const size = expected.rows.length;
  if (
    solution.limit === size &&
    size > 0 &&
    missing.length === 0 &&
    sameRows(yours.rows.slice(0, size), expected.rows) &&
    query.orderBy
  ) {
    const says = `Your first ${size > 1 ? `${thousands(size)} rows are the expected ones` : 'row is the expected one'}, but ${query.limit ? `${answer.quote(withKeywords(query.limit))} keeps more` : `no \`LIMIT\` ends the result there`}.`;
    return fact(says, query.limit && answer.place(withKeywords(query.limit)));
  }
  if (size < 2 || yours.rows.length !== 1) return undefined;
  const block = blockOf(answer, query);
  const [call] = aggregatesIn(outline, block.core.select);
  const count = call && !block.core.groupBy ? await block.count(block.kept) : 0;
  if (!call || count < 2) return undefined;
  return fact(
    `With no \`GROUP BY\`, ${answer.quote(call)} makes one row out of all ${counted(count, 'row')}. The expected result has ${thousands(size)}.`,
    answer.place(call),
  );
}

/** A result with several rows for each thing that the expected one has a single row for. */
function grainFact({ yours, expected, missing, whole, columns }: Results): Fact[] {
  if (
    expected.rows.length < MIN_TELLING_ROWS ||
    yours.rows.length <= expected.rows.length ||
    missing.length === 0 ||
    yours.truncated
  )
    return [];
  for (const at of [...columns.keys()].slice(0, MAX_TRACED)) {
    const keyOf = (row: Row): string => rowKey(cellsAt(row, [at]));
    const [given, wanted] = [groupBy(yours.rows, keyOf), groupBy(expected.rows, keyOf)];
    if (
      wanted.size < expected.rows.length ||
      given.size !== wanted.size ||
      [...given.keys()].some((key) => !wanted.has(key))
    )
      continue;
    const rows = [...given.values()].find(({ length }) => length > 1) ?? [];
    const name = columnName(whole, columns[at] ?? at);
    return [
      fact(
        `The expected result has one row for each value in column ${name}. You have ${counted(rows.length, 'row')} with ${valuePhrase(rows[0]?.[at] ?? null)} there.`,
      ),
    ];
  }
  return [];
}

/** Facts about single rows: those that are missing, extra, or wrong in some columns. */
async function tracedFacts(results: Results, matches: NearMatches): Promise<Fact[]> {
  const { answer, missing, extra } = results;
  const shape = await ifProved(shapeFact(results));
  if (shape) return [shape];
  const cells = await cellFacts(results, matches);
  if (!answer.isRepeatable) return cells;
  const paired = new Set(matches.pairs.flatMap((pair) => [pair.yours, pair.expected]));
  const isExplained = cells.some((cell) => cell.isExplained);
  const isAllPaired = matches.pairs.length >= missing.length;
  const lost = isExplained && isAllPaired ? [] : await missingFacts(results, paired);
  // A row that was dropped whole is only by chance like one that is there.
  const isChance = isAllPaired && lost.some(({ isWeak }) => !isWeak);
  const gained = await extraFacts(results, isChance ? extra : extra.filter((row) => !paired.has(row)));
  return isExplained ? [...cells, ...lost, ...gained] : [...lost, ...(isChance ? [] : cells), ...gained];
}

async function rowFacts(results: Results): Promise<Fact[]> {
  const { answer, yours, extra } = results;
  const matches = nearMatches(results);
  // In the few rows of a counterexample, most tests are idle.
  const looksAtTables = answer.data.isOwn && answer.isRepeatable;
  const idle = looksAtTables ? await idleTests(answer, extra.length > matches.pairs.length) : [];
  const mayBeEmpty = looksAtTables && idle.length === 0 && yours.rows.length <= 1;
  const empty = (mayBeEmpty && (await ifProved(whyEmpty(answer, answer.query)))) || [];
  const isEmptied = empty.some(({ isWeak }) => !isWeak);
  return isEmptied ? empty : [...idle, ...grainFact(results), ...(await tracedFacts(results, matches)), ...empty];
}

/** The columns of both results that stand for each other, how the rows differ in those, and what there is to say of the rest. */
function sharedColumns(
  answer: Answer,
  yours: Result,
  expected: Result,
): { columns: number[]; kept: number[]; compared: Comparison; fact?: Fact } {
  const all = [...expected.columns.keys()];
  const list = answer.query.cores[0]?.select;
  const place = list && answer.place(list);
  const comparing = (columns: number[], kept = all): ReturnType<typeof sharedColumns> => ({
    columns,
    kept,
    compared: comparisonOf(aligned(yours, columns), aligned(expected, kept)),
  });
  if (yours.columns.length !== all.length) {
    const match = matchColumns(yours, expected);
    const shared = comparing(
      match.filter((at) => at >= 0),
      all.filter((at) => match[at] !== -1),
    );
    return { ...shared, fact: { ...columnsFact(yours, expected, match, answer.data.isOwn), place } };
  }
  const misses = ({ compared }: { compared: Comparison }): number => compared.missing.length + compared.extra.length;
  const byName = alignByName(expected.columns, yours.columns);
  const [asGiven, asNamed] = [comparing(all), byName && comparing(byName)];
  const closest = asNamed && misses(asNamed) <= misses(asGiven) ? asNamed : asGiven;
  const match = misses(closest) > 0 && yours.rows.length === expected.rows.length ? matchColumns(yours, expected) : all;
  const swapped = !match.includes(-1) && match.some((mine, at) => mine !== at) && comparing(match);
  return swapped && misses(swapped) === 0 ? { ...swapped, fact: fact(swapSentence(yours, match), place) } : closest;
}

/** `byChance` is a result that the answer may give if its ties fall otherwise, which running it would not show. */
export async function queryFacts(problem: Problem, text: string, data: Data, byChance?: Comparison): Promise<Fact[]> {
  const { database, schema } = data;
  const solutions = problem.solutions.map((sql) => queryText(database, sql));
  const statement = readScript(text, database.dialect).at(-1) ?? unproved();
  const answer = new Answer(data, new SolutionTests(solutions, database.dialect, schema), statement);
  const whole = await data.run(statement.sql);
  const { right, orderings } = await expectationOn(problem, data);
  if (right.truncated) return [];
  const { columns, kept, compared, fact: ofColumns } = sharedColumns(answer, whole, right);
  const facts = ofColumns ? [ofColumns] : [];
  // With some columns missing and others extra, the answer may be only the first half of a query, and its rows are not comparable.
  if (kept.length === 0 || (kept.length < right.columns.length && columns.length < whole.columns.length)) return facts;
  const wantedOf = (row: Row): Wanted => new Map(columns.map((column, at) => [column, row[at] ?? null]));
  const { yours, expected, missing, extra } = byChance ? comparisonOf(byChance.yours, compared.expected) : compared;
  if (missing.length + extra.length > 0) {
    if (byChance) return openTies(answer);
    // A verdict on the columns has not asked whether other rows would be right too.
    if (ofColumns && (await orderings()).length === 0) return facts;
    const results = {
      yours,
      expected,
      extra,
      missing: whole.truncated ? [] : missing,
      answer,
      whole,
      columns,
      wantedOf,
    };
    return [...facts, ...(await rowFacts(results))];
  }
  const narrow = (problem.ordered ? await orderings() : []).map((rows) => rows.map((row) => cellsAt(row, kept)));
  const misordered = await whyMisordered(answer, yours.rows, narrow, wantedOf, byChance !== undefined);
  const idle = misordered && data.isOwn ? await idleTests(answer, false) : [];
  return misordered ? [...facts, ...idle, misordered] : facts;
}
