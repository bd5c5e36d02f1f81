import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { loadCourse, taskOf } from '../../src/course/course.ts';
import { pool } from '../../src/course/worker/pool.ts';
import { Runner } from '../../src/runtime/runner.ts';

const SLOWDOWN = 10;
const RUN_MS = 5;
const THIS_FILE = fileURLToPath(import.meta.url);

/** Judges each solution once, under a reader's time limits, with no second try. */
async function gradeSolutions(): Promise<void> {
  const course = loadCourse('content');
  const runner = new Runner(pool);
  const tasks = course.exercises.flatMap((entry) => taskOf(course, entry) ?? []);
  const passes = await Promise.all(
    tasks.map(async (task) => {
      const { verdict, message } = await runner.grade(task, task.exercise.solution);
      if (verdict !== 'correct') console.log(`  ${task.exercise.id}: ${message}`);
      return verdict === 'correct';
    }),
  );
  console.log(`${passes.filter(Boolean).length} of ${tasks.length} solutions pass.`);
}

/** Grades in a process that is suspended for nine tenths of the time. It needs POSIX signals. */
export async function benchSlowMachine(): Promise<void> {
  const child = fork(THIS_FILE);
  let hasEnded = false;
  const ended = once(child, 'exit').then(() => (hasEnded = true));
  const started = performance.now();
  let ranMs = 0;
  while (!hasEnded) {
    const resumed = performance.now();
    child.kill('SIGCONT');
    await sleep(RUN_MS);
    child.kill('SIGSTOP');
    // A timer is often late, so the pause is set by how long the process has really run.
    ranMs += performance.now() - resumed;
    await sleep(Math.max(started + ranMs * SLOWDOWN - performance.now(), 0));
  }
  await ended;
  const totalMs = performance.now() - started;
  console.log(
    `That took ${(totalMs / 1000).toFixed(0)} s, ${(totalMs / ranMs).toFixed(1)} times slower than this machine.`,
  );
}

if (process.argv[1] === THIS_FILE) await gradeSolutions();
