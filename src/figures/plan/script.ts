import type { EngineName, Exercise } from '../../core/exercise.ts';
import { cleanSql } from '../../sql/clean.ts';
import { isQuery, isWrite, splitStatements, type Statement } from '../../sql/tokens/statements.ts';

const EXPLAIN_WORDS = ['EXPLAIN', 'QUERY', 'PLAN', 'ANALYZE', 'ANALYSE', 'VERBOSE'];

/** The query or write that a statement is, or that it explains. */
export function plannedIn(statement: Statement, dialect: EngineName): Statement | undefined {
  if (statement.verb !== 'EXPLAIN') return isQuery(statement) || isWrite(statement) ? statement : undefined;
  const { tokens, sql, from } = statement;
  const optionsEnd = tokens[1]?.key === '(' ? tokens.findIndex(({ key }) => key === ')') : 0;
  const start = tokens.find(({ key }, at) => at > optionsEnd && !EXPLAIN_WORDS.includes(key));
  const [explained] = splitStatements(start ? sql.slice(start.from - from) : '', dialect);
  return explained && plannedIn(explained, dialect);
}

/** The script whose plan goes with an answer. A tuning is laid out as the checker runs it: indexes first, then the query. */
export function scriptToPlan(exercise: Exercise, answer: string): string {
  if (exercise.kind === 'predict') return exercise.query;
  if (exercise.kind !== 'tune') return answer;
  const statements = splitStatements(cleanSql(answer, exercise.engine), exercise.engine);
  const changes = statements.filter((statement) => !isQuery(statement) && statement.verb !== 'EXPLAIN');
  const rewrite = exercise.rewrite ? statements.findLast(isQuery)?.sql : undefined;
  return [exercise.given, ...changes.map(({ sql }) => sql), rewrite ?? exercise.query].join('\n;\n');
}
