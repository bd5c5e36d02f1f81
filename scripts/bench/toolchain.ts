import { execSync, spawn } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { loadCourse } from '../../src/course/course.ts';
import { lockFileOf } from '../../src/course/lock-file.ts';
import { secondsFor } from './spread.ts';

const BUILD_CACHES = ['dist', '.astro', 'node_modules/.astro', 'node_modules/.vite'];
/** The whole course, ten times over, would take half an hour. */
const SCALED_CHAPTER = 'joins';

/** As CI runs it, with no memory of earlier proofs, unless it `remembers`. */
const run = (command: string, remembers = false): Promise<number> =>
  secondsFor(() =>
    execSync(command, { stdio: 'pipe', maxBuffer: Infinity, env: { ...process.env, CI: remembers ? '' : 'true' } }),
  );

async function startSeconds(): Promise<number> {
  const started = performance.now();
  // In a group of its own, as npm does not pass a signal on to the server.
  const npm = spawn('npm', ['start', '--', '--port', '0'], { detached: true });
  try {
    for await (const line of createInterface(npm.stdout)) {
      const [url] = /http:\S+/.exec(line) ?? [];
      if (url && (await fetch(url)).ok) return (performance.now() - started) / 1000;
    }
    throw new Error('npm start served nothing.');
  } finally {
    if (npm.pid) process.kill(-npm.pid);
  }
}

/** Checks one chapter of a copy of the course, in which it has each exercise `times` times. */
async function scaledSeconds(times: number): Promise<number> {
  const root = mkdtempSync(join(tmpdir(), 'rowcraft-bench-'));
  cpSync('content', root, { recursive: true });
  for (const { id, file, chapter, lesson } of loadCourse(root).exercises) {
    if (chapter !== SCALED_CHAPTER || !lesson) continue;
    const ids = Array.from({ length: times - 1 }, (_, index) => `${id}-${index}`);
    for (const copy of ids.map((name) => join(dirname(file), `${name}.yaml`))) {
      copyFileSync(file, copy);
      copyFileSync(lockFileOf(file), lockFileOf(copy));
    }
    const tags = ids.map((name) => `\n<Exercise id="${name}" />\n`);
    writeFileSync(lesson.file, readFileSync(lesson.file, 'utf8') + tags.join(''));
  }
  return run(`node src/cli/main.ts check --content "${root}" ${SCALED_CHAPTER}`).finally(() =>
    rmSync(root, { recursive: true }),
  );
}

/** The whole check of a copy of the course that has been proved, after one exercise is edited. */
async function secondsAfterEdit(): Promise<number> {
  const root = mkdtempSync(join(tmpdir(), 'rowcraft-bench-'));
  cpSync('content', root, { recursive: true });
  const command = `node src/cli/main.ts check --content "${root}"`;
  await run(command, true);
  const { file = '' } = loadCourse(root).exercises.find(({ chapter }) => chapter === SCALED_CHAPTER) ?? {};
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^title: .*/m, `title: Edited at ${Date.now()}`));
  return run(command, true).finally(() => rmSync(root, { recursive: true }));
}

export async function benchToolchain(): Promise<void> {
  for (const path of BUILD_CACHES) rmSync(path, { recursive: true, force: true });
  console.log(`Cold build: ${(await run('node scripts/build-if-changed.ts')).toFixed(0)} s`);
  console.log(`npm start, with nothing changed: ${(await startSeconds()).toFixed(1)} s`);
  console.log(`Content check: ${(await run('node src/cli/main.ts check')).toFixed(0)} s`);
  console.log(`Content check after one edit: ${(await secondsAfterEdit()).toFixed(1)} s`);
  const [once, tenTimes] = [await scaledSeconds(1), await scaledSeconds(10)];
  console.log(
    `Check of ${SCALED_CHAPTER}: ${once.toFixed(1)} s, and ${(tenTimes / once).toFixed(1)} times as long with ten times the exercises`,
  );
}
