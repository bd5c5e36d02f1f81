import type { Cell, SmallDatabase } from '../../../core/schema.ts';
import { replace, single } from '../../../sql/outline.ts';
import {
  alignedDatabase,
  freshValues,
  multiplied,
  randomRecipe,
  withParents,
  type Recipe,
} from '../../generate/assembly.ts';
import { allows } from '../../generate/column-rules.ts';
import { rowCount } from '../../generate/integrity.ts';
import { largeGroups } from '../../generate/large-groups.ts';
import { isLinked, nameAt, narrowed } from '../../generate/narrowing.ts';
import { drawValue } from '../../generate/palettes.ts';
import type { ColumnPlan, TablePlan } from '../../generate/plan.ts';
import { limitsIn, numbersIn } from '../needs.ts';
import type { Proof } from '../proof.ts';
import type { AimedSearch } from './aimed-search.ts';

const SMALL_LIMIT = 6;
const MAX_ENLARGEMENTS = 4;
/** The most rows in a database. A query with a subquery may read a table once for each row. */
const MAX_ROWS = { sqlite: 21_000, postgres: 4200, nested: 3100 };
const MAX_CHAIN = 1100;
const USUAL_CHAIN = 12;

/** Few enough copies to show a difference, found by doubling and then halving the gap. */
async function enlarged(
  aimedSearch: AimedSearch,
  seed: SmallDatabase,
  recipe: Recipe,
  most: number,
): Promise<Proof | undefined> {
  const on = (times: number): Promise<Proof | undefined> =>
    aimedSearch.proofOn(multiplied(aimedSearch.plan, seed, recipe, times));
  let [low, high] = [1, 1];
  let proof: Proof | undefined;
  while (!proof && high < most) {
    [low, high] = [high, Math.min(high * 4, most)];
    const trial = await aimedSearch.compareOn(multiplied(aimedSearch.plan, seed, recipe, high));
    if (trial.difference) proof = { database: trial.database, difference: trial.difference };
    else if (trial.fruitful === undefined) return undefined;
  }
  for (let isFirst = true; proof && high - low > 1 + high / 50; isFirst = false) {
    const middle = isFirst ? high - 1 : Math.floor((low + high) / 2);
    const smaller = await on(middle);
    if (smaller) [proof, high] = [smaller, middle];
    else low = middle;
  }
  return proof;
}

/** Learns on a small LIMIT how to make more rows than it keeps, so that a large database is made only when it will tell. */
export async function pastLimits(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const { sandbox, plan, random } = aimedSearch;
  const { answer, solution } = aimedSearch.queries;
  const isNested = [answer, solution].some(({ cores }) => cores.length > 1);
  const maxRows = MAX_ROWS[isNested ? 'nested' : answer.dialect];
  for (const at of limitsIn(answer).slice(0, 3)) {
    const [size = 0] = numbersIn(answer, [at]);
    if (size >= maxRows) continue;
    const lowered = aimedSearch.comparatorFor(
      answer.edited([replace(single(at), String(Math.min(size, SMALL_LIMIT)))]),
    );
    for (let round = 0, left = MAX_ENLARGEMENTS; round < aimedSearch.rounds && left > 0; round++) {
      const recipe = randomRecipe(random, plan);
      const tells = async (seed: SmallDatabase): Promise<boolean> =>
        (await aimedSearch.compareOn(multiplied(plan, seed, recipe, SMALL_LIMIT + 1), lowered)).difference !==
        undefined;
      let seed = aimedSearch.seed();
      if (!(await tells(seed))) continue;
      for (const row of Object.values(seed).flat().reverse()) {
        const smaller = sandbox.integrity.without(seed, [row]);
        if (await tells(smaller)) seed = smaller;
      }
      left--;
      const perCopy = rowCount(multiplied(plan, seed, recipe, 2)) - rowCount(seed);
      const most = Math.min(size + 1, Math.floor(maxRows / Math.max(perCopy, 1)));
      const proof = await enlarged(aimedSearch, seed, recipe, most);
      if (proof) return proof;
    }
  }
  return undefined;
}

export async function inLargeGroups(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  for (const database of largeGroups(aimedSearch.plan, aimedSearch.sandbox.largeCounts())) {
    const proof = await aimedSearch.proofOn(database);
    if (proof) return proof;
  }
  return undefined;
}

/** Three amounts, of which some add up to half of the total, or as near to it as whole numbers can. */
const nearHalves = (part: number): number[][] =>
  [-1, 0, 1].flatMap((step) => [
    [2 * part + step, part, part],
    [part, part, 2 * part + step],
  ]);

async function atHalves(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const { random, sandbox } = aimedSearch;
  const isSummed = (name: string): boolean => sandbox.aims.some(({ summed }) => summed.has(name));
  const isAmount = (table: TablePlan, at: number): boolean =>
    table.isRead && isSummed(nameAt(table, at)) && !isLinked(table, at) && !table.uniques.flat().includes(at);
  // Where amounts are multiplied, a factor of 1 leaves the other to decide.
  const plan = narrowed(aimedSearch.plan, (column, _, table) => {
    const least = Math.min(
      ...[1, ...column.plain].map(Number).filter((value) => value > 0 && allows(column.rules, value)),
    );
    return isAmount(table, table.columns.indexOf(column)) && least < Infinity ? [least] : undefined;
  });
  const amounts = aimedSearch.plan.tables.flatMap((table) =>
    table.columns.flatMap((column, at) => (isAmount(table, at) ? [{ name: table.table.name, column, at }] : [])),
  );
  const whole = { copied: new Set(aimedSearch.plan.tables), varied: new Set<ColumnPlan>() };
  for (let round = 0, left = 2; round < aimedSearch.rounds / 2 && left > 0 && amounts.length > 0; round++) {
    const { database, fruitful } = await aimedSearch.compareOn(
      multiplied(aimedSearch.plan, alignedDatabase(random, plan, [1]), whole, 3),
    );
    if (!fruitful) continue;
    left--;
    for (const { name, column, at } of amounts) {
      const rows = database[name] ?? [];
      for (const parts of nearHalves(Math.max(Number(rows[0]?.[at]), 2))) {
        if (!parts.every((part) => allows(column.rules, part))) continue;
        const proof = await aimedSearch.proofOn({
          ...database,
          [name]: rows.map((row, index) => row.with(at, parts[index] ?? null)),
        });
        if (proof) return proof;
      }
    }
  }
  return undefined;
}

/** Copies of rows that all join: a second child makes a join fan out, and equal parts put a total on its threshold. */
export async function amongCopies(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const { plan, random } = aimedSearch;
  for (let round = 0; round < aimedSearch.rounds; round++) {
    const seed = round % 2 ? aimedSearch.seed() : alignedDatabase(random, plan, [1]);
    const proof = await aimedSearch.proofOn(
      multiplied(plan, seed, randomRecipe(random, plan), random.pick([2, 3, 3, 5])),
    );
    if (proof) return proof;
  }
  return atHalves(aimedSearch);
}

/** Rows in which the column `to` of each is the column `from` of the next. */
function chain(
  aimedSearch: AimedSearch,
  table: TablePlan,
  from: number,
  to: number,
  length: number,
): SmallDatabase | undefined {
  const { random, plan } = aimedSearch;
  const seed = aimedSearch.seed();
  const models = seed[table.table.name] ?? [];
  const column = table.columns[from];
  if (!column || models.length === 0) return undefined;
  const [head, model] = [random.pick(models), random.pick(models)];
  const start =
    (random.chance(0.5) ? head[from] : undefined) ??
    drawValue(random, random.pick([column, table.columns[to] ?? column]));
  const parent = table.links.find(({ columns }) => columns.join() === String(from));
  const key = plan.tables.find((other) => other.table.name === parent?.parent)?.columns[parent?.references[0] ?? 0];
  const next = freshValues(column.rules.values ? column : (key ?? column), [start]);
  const nodes: Cell[] = [...new Set([start, ...Array.from({ length }, () => next(start))])];
  const sources = table.columns.map((other, at) =>
    table.uniques.flat().includes(at) && !isLinked(table, at) ? freshValues(other, [head[at] ?? null]) : undefined,
  );
  const rowOf = (index: number): Cell[] => (index === 0 ? head : model.map((cell, at) => sources[at]?.(cell) ?? cell));
  const rows = nodes.slice(1).map((node, index) =>
    rowOf(index)
      .with(from, nodes[index] ?? null)
      .with(to, node),
  );
  // In a tree, one end of the chain is a root.
  const own = table.links.find(({ parent: name }) => name === table.table.name);
  if (own?.columns.includes(to))
    rows.push(
      rowOf(1)
        .with(from, nodes.at(-1) ?? null)
        .with(to, null),
    );
  if (own?.columns.includes(from)) {
    rows[0] = rowOf(1)
      .with(from, start)
      .with(to, nodes[1] ?? null);
    rows.unshift(head.with(to, start).with(from, null));
  }
  const ordered = own?.columns.includes(to) ? rows.toReversed() : rows;
  return withParents(plan, { ...seed, [table.table.name]: ordered });
}

/** One long path through a tree or a graph, which a recursion with a cap does not follow to its end. */
export async function alongChains(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const { answer, solution } = aimedSearch.queries;
  const caps = [...numbersIn(answer), ...numbersIn(solution)].filter((cap) => cap > USUAL_CHAIN - 3 && cap < MAX_CHAIN);
  const alike = aimedSearch.plan.tables
    .filter(({ isRead }) => isRead)
    .flatMap((table) =>
      table.columns.flatMap((a, from) =>
        table.columns.flatMap((b, to) =>
          from !== to && a.isNamed && b.isNamed && a.rules.kind === b.rules.kind ? [{ table, from, to }] : [],
        ),
      ),
    );
  // With no foreign key, the two ends of an edge may meet only through the columns of the CTE.
  const related = alike.filter(({ table: { columns }, from, to }) => columns[from]?.family === columns[to]?.family);
  const pairs = related.length > 0 ? related : alike;
  const lengths = [USUAL_CHAIN, ...new Set(caps.map((cap) => Math.ceil(cap) + 2))].sort((a, b) => a - b).slice(0, 4);
  for (const length of pairs.length > 0 ? lengths : []) {
    for (let round = 0; round < (length > 100 ? 6 : 24); round++) {
      const { table, from, to } = pairs[round % pairs.length] ?? aimedSearch.random.pick(pairs);
      const database = chain(aimedSearch, table, from, to, length);
      const proof = database && (await aimedSearch.proofOn(database));
      if (proof) return proof;
    }
  }
  return undefined;
}
