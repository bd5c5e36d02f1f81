import type { Result } from '../../core/result.ts';
import { counted } from '../../core/words.ts';
import { isGrouped } from '../../sql/calls.ts';
import type { Core } from '../../sql/tree/nodes.ts';
import { decline, requireAgreement } from '../query/decline.ts';
import { FromClause } from '../query/from-clause.ts';
import { sheetOf, unmarked, type DrawnRow } from '../query/rows.ts';
import { choicesOf, scopesOf, type Choice, type Scope, type Subject } from '../query/scope.ts';
import { finishingStages, mergingStage, plainStage } from './finishing.ts';
import { groupingStages } from './grouping.ts';
import { columnsThatMatter, readingStages } from './reading.ts';
import type { Stage } from '../query/stage.ts';

function selectSays(previous: Stage | undefined, { columns, rows }: Result): string {
  const work = `Evaluates ${counted(columns.length, 'column')}`;
  return previous?.count === rows.length
    ? `${work} for each ${previous.unit}.`
    : `${work}, and gives ${counted(rows.length, 'row')}.`;
}

/** One SELECT from FROM to DISTINCT, and on to LIMIT if it is the whole of its query. */
async function coreStages(scope: Scope, core: Core): Promise<Stage[]> {
  const { outline, query } = scope;
  const { select, distinct } = core;
  if (!select) decline('This has no `SELECT` clause of its own, so there are no steps to follow.');
  const from = await FromClause.read(scope, core);
  const stages: Stage[] = [];
  if (core.from) {
    const columns = columnsThatMatter(from);
    stages.push(...(await readingStages(from, columns)));
    if (isGrouped(outline, core) || core.having) stages.push(...(await groupingStages(from, columns)));
  }
  const all = `SELECT ${scope.words({ start: select.start, end: core.end })}`;
  let result = await scope.ask(all);
  // In PostgreSQL, a function in the select list may add rows.
  const previous = stages.at(-1);
  if (previous?.unit === 'group' && outline.dialect === 'sqlite')
    requireAgreement(previous.count === result.rows.length);
  stages.push(plainStage('SELECT', scope.words(select), selectSays(previous, result), result));
  const isWhole = query.cores.length === 1;
  if (distinct !== undefined && core.distinctOn) {
    result = await scope.ask(`${scope.words(core)} ${isWhole ? scope.clause(query.orderBy) : ''}`);
    const text = scope.words({ start: distinct + 2, end: select.start });
    stages.push(
      plainStage('DISTINCT ON', text, 'Keeps the first row, in the order of `ORDER BY`, for each value.', result),
    );
  } else if (distinct !== undefined) {
    result = await scope.ask(scope.words(core));
    stages.push(await mergingStage(scope, 'DISTINCT', all, result));
  }
  return isWhole ? [...stages, ...(await finishingStages(scope, result, from))] : stages;
}

async function combiningStage(scope: Scope, result: Result): Promise<Stage> {
  const operators = [...new Set(scope.query.operators.map((span) => scope.words(span).toUpperCase()))];
  const keyword = operators.join(', ');
  const branches = scope.query.cores.map((core) => scope.words(core));
  if (keyword === 'UNION') return mergingStage(scope, keyword, branches.join(' UNION ALL '), result);
  const says =
    keyword === 'UNION ALL'
      ? 'Puts the rows together, and keeps duplicates.'
      : `Combines them into ${counted(result.rows.length, 'row')}.`;
  const stage = plainStage(keyword, '', says, result);
  if (branches.length > 2 || (keyword !== 'EXCEPT' && keyword !== 'INTERSECT')) return stage;
  const isExcept = keyword === 'EXCEPT';
  const lost = await scope.ask(branches.join(isExcept ? ' INTERSECT ' : ' EXCEPT '));
  const mark = isExcept ? 'in both' : 'only in 1';
  const rows = [...unmarked(result.rows), ...lost.rows.map((cells): DrawnRow => ({ cells, mark, tone: 'dropped' }))];
  return {
    ...stage,
    says: `Keeps one copy of each row of query 1 that is ${isExcept ? 'not' : 'also'} in query 2.`,
    sheet: sheetOf(result.columns, rows),
  };
}

/** Queries joined by UNION, INTERSECT or EXCEPT: the rows of each, then what is made of them. */
async function compoundStages(scope: Scope): Promise<Stage[]> {
  const stages: Stage[] = [];
  for (const [index, core] of scope.query.cores.entries()) {
    const branch = await scope.ask(scope.words(core));
    const says = `On its own, this query gives ${counted(branch.rows.length, 'row')}.`;
    stages.push(plainStage(`Query ${index + 1}`, scope.words(core), says, branch));
  }
  const result = await scope.ask(scope.body);
  return [...stages, await combiningStage(scope, result), ...(await finishingStages(scope, result))];
}

/** The statement first. Its CTEs, its subqueries and the branches of a set operation can be followed too. */
export async function stagesFigure(subject: Subject): Promise<Choice<Stage[]>[]> {
  const candidates: { label: string; work(): Promise<Stage[]> }[] = [];
  let subqueries = 0;
  for (const [index, scope] of scopesOf(subject).entries()) {
    const { cores } = scope.query;
    const isPart = index > 0;
    if (isPart && !(cores.some((core) => core.from) && (await scope.standsAlone()))) continue;
    const label = isPart ? (scope.cte?.name ?? `Subquery ${++subqueries}`) : 'Main query';
    const [only] = cores;
    candidates.push({
      label,
      work: () => (only && cores.length === 1 ? coreStages(scope, only) : compoundStages(scope)),
    });
    for (const [at, core] of cores.entries()) {
      if (isPart || cores.length === 1 || !core.from) continue;
      candidates.push({ label: `Query ${at + 1}`, work: () => coreStages(scope, core) });
    }
  }
  return choicesOf(candidates);
}
