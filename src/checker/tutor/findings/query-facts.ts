import type { Result, Row } from '../../../core/result.ts';
import type { Comparison } from '../../../core/verdict.ts';
import { counted, thousands } from '../../../core/words.ts';
import { aggregatesIn } from '../../../sql/calls.ts';
import { readScript } from '../../../sql/script.ts';
import { alignByName, aligned } from '../../compare/columns.ts';
import { Reference } from '../../compare/reference.ts';
import { comparisonOf, rowKey, sameRows } from '../../compare/rows.ts';
import { queryText } from '../../kinds/query.ts';
import type { Problem } from '../problem.ts';
import { Answer, withKeywords } from './answer.ts';
import { columnName, columnsSentence, matchColumns, swapSentence } from './columns.ts';
import { ifProved, unproved, type Data } from './data.ts';
import { whyExtra, whyRepeated } from './extra-row.ts';
import { idleTests, whyEmpty } from './idle-tests.ts';
import { whyValue } from './inputs.ts';
import { whyMissing } from './missing-row.ts';
import { cellsAt, nearMatches } from './near-matches.ts';
import { whyMisordered } from './order.ts';
import { capitalised, fact, rowPhrase, times, together, weakFact, type Fact } from './phrases.ts';
import { SolutionTests } from './solution-tests.ts';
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

async function missingFacts(
  { answer, yours, expected, missing, wantedOf }: Results,
  paired: ReadonlySet<Row>,
): Promise<Fact[]> {
  const facts: Fact[] = [];
  const unpaired = missing.filter((row) => !paired.has(row));
  for (const row of spread(unpaired.length > 0 ? unpaired : missing)) {
    const lost = {
      name: nameOf(row),
      present: copiesIn(yours, row),
      needed: copiesIn(expected, row),
      hasNearMatch: paired.has(row),
    };
    const found = (await ifProved(whyMissing(answer, answer.query, wantedOf(row), lost))) ?? [];
    const counts =
      lost.present > 0 &&
      `${capitalised(lost.name)} should be there ${times(lost.needed)}, and you have it ${times(lost.present)}.`;
    facts.push(...found.map((one) => ({ ...one, says: together(counts, one.says) })));
    if (found.length === 0 && !lost.hasNearMatch) facts.push(weakFact(counts || `Your result lacks ${lost.name}.`));
  }
  return facts;
}

async function extraFacts({ answer, yours, expected, wantedOf }: Results, rows: readonly Row[]): Promise<Fact[]> {
  const facts: Fact[] = [];
  let hasRepeat = false;
  for (const row of spread(rows)) {
    const needed = copiesIn(expected, row);
    if (needed === 0) {
      const found = await ifProved(whyExtra(answer, wantedOf(row), nameOf(row)));
      facts.push(found ?? weakFact(`${capitalised(nameOf(row))} is not expected.`));
    } else if (!hasRepeat && !yours.truncated) {
      hasRepeat = true;
      const cause = await ifProved(whyRepeated(answer, answer.query, wantedOf(row)));
      const says = `You have ${nameOf(row)} ${times(copiesIn(yours, row))}, and it is expected ${times(needed)}.`;
      facts.push(fact(together(says, cause?.says), cause?.place));
    }
  }
  return facts;
}

function cellFacts(results: Results, matches: ReturnType<typeof nearMatches>): Promise<CellFact[]> {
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
    solution.hasLimit &&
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

async function rowFacts(results: Results): Promise<Fact[]> {
  const { answer, yours, missing, extra } = results;
  const matches = nearMatches(results);
  const cells = await cellFacts(results, matches);
  if (!answer.isRepeatable) return cells;
  if (answer.data.isOwn) {
    const idle = await idleTests(answer, extra.length > matches.pairs.length);
    const empty = idle.length === 0 && yours.rows.length <= 1 ? await ifProved(whyEmpty(answer, answer.query)) : [];
    const facts = [...idle, ...(empty ?? [])];
    if (facts.length > 0 && (yours.rows.length === 0 || empty?.length)) return facts;
    if (facts.length > 0) return [...facts, ...(await tracedFacts()).filter(({ isWeak }) => !isWeak)];
  }
  return tracedFacts();

  async function tracedFacts(): Promise<Fact[]> {
    const shape = await ifProved(shapeFact(results));
    if (shape) return [shape];
    const paired = new Set(matches.pairs.flatMap((pair) => [pair.yours, pair.expected]));
    const isExplained = cells.some((cell) => cell.isExplained);
    const isAllPaired = missing.length === matches.pairs.length;
    const lost = isExplained && isAllPaired ? [] : await missingFacts(results, paired);
    const isTraced = isAllPaired && lost.some(({ isWeak }) => !isWeak);
    const gained = await extraFacts(results, isTraced ? extra : extra.filter((row) => !paired.has(row)));
    return isExplained ? [...cells, ...lost, ...gained] : [...lost, ...(isTraced ? [] : cells), ...gained];
  }
}

/** The columns of both results that stand for each other, and what there is to say of the rest. */
function sharedColumns(
  answer: Answer,
  yours: Result,
  expected: Result,
): { columns: number[]; kept: number[]; fact?: Fact } {
  const all = [...expected.columns.keys()];
  const match = matchColumns(yours, expected);
  const list = answer.query.cores[0]?.select;
  const place = list && answer.place(list);
  if (yours.columns.length !== all.length) {
    const kept = all.filter((at) => match[at] !== -1);
    const says = columnsSentence(yours, expected, match);
    return { columns: match.filter((at) => at >= 0), kept, fact: says ? fact(says, place) : undefined };
  }
  const fits = (order: number[] | undefined): boolean => sameRows(aligned(yours, order).rows, expected.rows);
  const byName = alignByName(expected.columns, yours.columns) ?? all;
  if (fits(byName)) return { columns: byName, kept: all };
  if (fits(all)) return { columns: all, kept: all };
  if (!match.includes(-1) && fits(match))
    return { columns: match, kept: all, fact: fact(swapSentence(yours, match), place) };
  const misses = (order: number[]): number => comparisonOf(aligned(yours, order), expected).missing.length;
  return { columns: misses(all) < misses(byName) ? all : byName, kept: all };
}

/** `byChance` is a result that the answer may give if its ties fall otherwise, which running it would not show. */
export async function queryFacts(problem: Problem, text: string, data: Data, byChance?: Comparison): Promise<Fact[]> {
  const { database, schema } = data;
  const solutions = problem.solutions.map((sql) => queryText(database, sql));
  const [solution = ''] = solutions;
  const statement = readScript(text, database.dialect).at(-1) ?? unproved();
  const answer = new Answer(data, new SolutionTests(solutions, database.dialect, schema), statement);
  const [whole, right] = [await data.run(statement.sql), await data.run(solution)];
  if (right.truncated) return [];
  const { columns, kept, fact: ofColumns } = sharedColumns(answer, whole, right);
  const facts = ofColumns ? [ofColumns] : [];
  const wantedOf = (row: Row): Wanted => new Map(columns.map((column, at) => [column, row[at] ?? null]));
  const expected = {
    columns: kept.map((at) => right.columns[at] ?? ''),
    rows: right.rows.map((row) => cellsAt(row, kept)),
  };
  const compared = comparisonOf(byChance?.yours ?? aligned(whole, columns), expected);
  // With a column short, the answer may be only the first half of a query, and its rows are not comparable.
  if (kept.length === 0 || (kept.length < right.columns.length && columns.length < whole.columns.length)) return facts;
  const results = { ...compared, missing: whole.truncated ? [] : compared.missing, answer, whole, columns, wantedOf };
  if (results.missing.length + results.extra.length > 0) return [...facts, ...(await rowFacts(results))];
  if (!problem.ordered) return facts;
  const orderings = await new Reference({ sql: solution, ordered: true, others: [], schema }).orderings(
    database,
    right,
  );
  const narrow = orderings.map((rows) => rows.map((row) => cellsAt(row, kept)));
  const misordered = await whyMisordered(answer, results.yours.rows, narrow, wantedOf, byChance !== undefined);
  return misordered ? [...facts, misordered] : facts;
}
