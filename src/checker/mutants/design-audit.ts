import type { Engine } from '../../engine/engine.ts';
import type { TaskOf } from '../../core/exercise.ts';
import { DesignTest } from '../design/design-test.ts';
import { probeOutcomes } from '../kinds/schema.ts';
import type { Audit } from './audit.ts';
import { designMutants } from './design-mutants.ts';

/** Do the generated statements and the author's probes, together, catch each slip in the solution? */
export async function designAudit(engine: Engine, task: TaskOf<'schema'>): Promise<Audit> {
  const { solution } = task.exercise;
  const test = await DesignTest.prepare(engine, task, solution);
  const mutants: Audit['mutants'] = [];
  for (const mutant of test ? designMutants(solution, test.schema, engine.name) : []) {
    const isCaught = await test?.catches(mutant.sql);
    if (isCaught === undefined) continue;
    const killed = isCaught || (await probeOutcomes(engine, task, mutant.sql)).some(({ passed }) => !passed);
    mutants.push({ ...mutant, killed });
  }
  return { lock: { version: 1, expected: null, witnesses: [] }, isDetermined: true, staleWitnesses: 0, mutants };
}
