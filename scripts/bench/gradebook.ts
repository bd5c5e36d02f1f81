import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { loadCourse } from '../../src/course/course.ts';
import type { Exercise } from '../../src/core/exercise.ts';
import { NO_PROGRESS, type ExerciseProgress } from '../../src/core/progress.ts';
import { writeProgressFile } from '../../src/features/progress/progress-file.ts';
import { Random } from '../../src/core/random.ts';

const CLASS_SIZE = 200;
const ANSWERS = 20;
const EXPORTED_AT = '2025-07-01T12:00:00.000Z';
/** Loaded before the command, to hand back its peak memory in KB, workers included. */
const REPORT_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Gives a student's work on an exercise. */
type Student = (exercise: Exercise, number: number, random: Random) => ExerciseProgress;

const solvedWith = (answer: string): ExerciseProgress => ({
  ...NO_PROGRESS,
  draft: answer,
  solved: { answer, at: EXPORTED_AT },
});

const inOwnWords = (answer: string, student: number): string => `${answer}\n-- student ${student}`;

const likelyStudent: Student = (exercise, number, random) => {
  const { solution, right, wrong } = exercise;
  const isWrong = random.chance(1 / 5);
  const text = isWrong ? random.pick(wrong).answer : random.pick([solution, ...right]);
  const answer = random.chance(1 / 3) ? text : inOwnWords(text, number);
  return isWrong ? { ...NO_PROGRESS, draft: answer } : solvedWith(answer);
};

const perfectStudent: Student = ({ solution, right }, number, random) =>
  solvedWith(inOwnWords(random.pick([solution, ...right]), number));

/** SQLite queries, evenly spread over the course. */
function assignedExercises(): Exercise[] {
  const queries = loadCourse('content')
    .exercises.flatMap(({ exercise }) => exercise ?? [])
    .filter(({ kind, engine, wrong }) => kind === 'query' && engine === 'sqlite' && wrong.length > 0);
  const step = Math.floor(queries.length / ANSWERS);
  return queries.filter((_, index) => index % step === 0).slice(0, ANSWERS);
}

function writeClass(folder: string, size: number, exercises: Exercise[], student: Student): void {
  const random = new Random(1);
  const assignment = { title: 'Benchmark', exercises: exercises.map(({ id }) => id) };
  for (let number = 1; number <= size; number++) {
    const work = Object.fromEntries(exercises.map((exercise) => [exercise.id, student(exercise, number, random)]));
    const file = { exportedAt: EXPORTED_AT, name: `Student ${number}`, assignment, exercises: work };
    writeFileSync(join(folder, `${number}.json`), writeProgressFile(file));
  }
}

/** Runs the real command, from its start to its exit. */
function gradeClass(size: number, exercises: Exercise[], student: Student): { seconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'rowcraft-bench-'));
  try {
    writeClass(folder, size, exercises, student);
    const started = performance.now();
    const { status, stdout, stderr, output } = spawnSync(
      process.execPath,
      ['--import', REPORT_PEAK, 'src/cli/main.ts', 'grade', '--csv', folder],
      { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe', 'pipe'], maxBuffer: Infinity },
    );
    const seconds = (performance.now() - started) / 1000;
    const megabytes = Number(output[3]) / 1024;
    const rows = Papa.parse<Record<string, string>>(stdout, { header: true, skipEmptyLines: true }).data;
    if (status !== 0 || rows.length !== size) throw new Error(`Grading failed:\n${stderr}`);
    const total = (column: string): number => rows.reduce((sum, row) => sum + Number(row[column]), 0);
    console.log(
      `  ${size} hand-ins: ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB at the peak; ` +
        `${total('correct')} correct, ${total('wrong')} wrong, ${total('not_judged')} not judged`,
    );
    return { seconds, megabytes };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Times `rowcraft grade --csv` on a class, and on one of ten times as many. */
export async function benchGradebook(): Promise<void> {
  const exercises = assignedExercises();
  console.log(`Gradebook, ${exercises.length} answers in each hand-in. Targets: 200 within 120 s; 10 and 2 times.`);
  console.log('Every answer right and distinct, so that none is remembered');
  gradeClass(CLASS_SIZE, exercises, perfectStudent);
  console.log('A likely class, with a fifth of the answers wrong and a third shared with others');
  const small = gradeClass(CLASS_SIZE, exercises, likelyStudent);
  const large = gradeClass(CLASS_SIZE * 10, exercises, likelyStudent);
  const times = (figure: keyof typeof small): string => (large[figure] / small[figure]).toFixed(2);
  console.log(`  ten times as many: ${times('seconds')} times as long, ${times('megabytes')} times the memory`);
}
