import type { EngineName } from '../core/exercise.ts';
import { Outline } from './outline.ts';
import type { Query } from './tree/nodes.ts';

function sorts({ orderBy, cores: [core, second] }: Query): boolean {
  return orderBy !== undefined || (!second && core?.inner?.role === 'operand' && sorts(core.inner));
}

/** Whether the last query of a script has an ORDER BY of its own, and not just one in a subquery or a window. */
export function sortsResult(script: string, dialect: EngineName): boolean {
  const last = new Outline(script, dialect).queries.findLast(({ role }) => role === 'statement');
  return last !== undefined && sorts(last);
}
