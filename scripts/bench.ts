// npm run bench -- [NAME…] [FILE…]. docs/performance.md holds the figures and the method.
import { existsSync } from 'node:fs';
import { benchAccessibility } from './bench/accessibility.ts';
import { benchChecker } from './bench/checker.ts';
import { benchContentCheck } from './bench/content-check.ts';
import { benchGradebook, benchHomework } from './bench/gradebook.ts';
import { benchNotebook } from './bench/notebook.ts';
import { benchLargeResults, benchManyCells } from './bench/notebook-size.ts';
import { benchLesson } from './bench/lesson.ts';
import { benchPostgres } from './bench/postgres.ts';
import { benchSlowMachine } from './bench/slow-machine.ts';
import { benchSteps } from './bench/steps.ts';
import { benchTestSuite } from './bench/test-suite.ts';
import { benchToolchain } from './bench/toolchain.ts';
import { benchTutor } from './bench/tutor.ts';
import { benchWeight } from './bench/weight.ts';

const BENCHES: Record<string, (files: string[]) => Promise<void>> = {
  weight: benchWeight,
  lesson: benchLesson,
  postgres: benchPostgres,
  checker: benchChecker,
  steps: benchSteps,
  tutor: benchTutor,
  notebook: benchNotebook,
  'notebook:cells': benchManyCells,
  'notebook:memory': benchLargeResults,
  gradebook: benchGradebook,
  homework: benchHomework,
  slow: benchSlowMachine,
  accessibility: benchAccessibility,
  'content-check': benchContentCheck,
  'test-suite': benchTestSuite,
  toolchain: benchToolchain,
};
/** This runs every test twice. */
const ONLY_BY_NAME = 'test-suite';

const words = process.argv.slice(2);
const names = words.filter((word) => Object.hasOwn(BENCHES, word));
const files = words.filter((word) => !names.includes(word));
const stray = files.find((file) => !existsSync(file));
if (stray) {
  console.error(`${stray} is no file and no benchmark. The benchmarks are: ${Object.keys(BENCHES).join(', ')}.`);
  process.exit(2);
}
for (const [name, bench] of Object.entries(BENCHES)) {
  if (names.length === 0 && name === ONLY_BY_NAME) continue;
  if (names.length > 0 && !names.some((asked) => name === asked || name.startsWith(`${asked}:`))) continue;
  console.log(`\n## ${name}`);
  await bench(files);
}
