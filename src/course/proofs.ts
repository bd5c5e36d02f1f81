import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';

/** `src/`, or `lib/` once installed. */
const CODE = join(import.meta.dirname, '..');
const ROOT = join(CODE, '..');
const FOLDER = join(ROOT, '.cache', 'proofs');

/** A hash of all the code that a check runs, with the versions of Node and of the packages that are installed. */
function hashOfChecker(): string {
  const hash = createHash('sha256').update(process.version);
  const files = [
    ...globSync('**/*.{ts,js}', { cwd: CODE, absolute: true }),
    ...globSync(['package.json', 'package-lock.json', 'node_modules/.package-lock.json'], {
      cwd: ROOT,
      absolute: true,
    }),
  ];
  for (const file of files.sort()) hash.update(readFileSync(file)).update('\0');
  return hash.digest('hex');
}

/** Remembers what the content check has proved, so that after an edit only what changed is proved again. */
export class Proofs {
  /** Undefined when nothing is remembered. */
  private readonly folder: string | undefined;

  /** CI must prove everything itself. */
  constructor(isOn = !process.env.CI, parent = FOLDER) {
    if (!isOn) return;
    const own = hashOfChecker();
    this.folder = join(parent, own);
    try {
      mkdirSync(this.folder, { recursive: true });
      for (const other of readdirSync(parent)) if (other !== own) rmSync(join(parent, other), { recursive: true });
    } catch {
      // The memory only saves time, so nothing is lost where it cannot be written.
    }
  }

  /** What `prove` finds about `inputs`, which must be all that it depends on. Only a finding that `isClean` is kept. */
  async of<Finding>(
    inputs: unknown,
    prove: () => Promise<Finding>,
    isClean: (found: Finding) => boolean,
  ): Promise<Finding> {
    if (!this.folder) return prove();
    const file = join(this.folder, createHash('sha256').update(JSON.stringify(inputs)).digest('hex'));
    try {
      return JSON.parse(readFileSync(file, 'utf8')) as Finding;
    } catch {
      // It was never proved, or its file was cut short.
    }
    const found = await prove();
    try {
      if (isClean(found)) writeFileSync(file, JSON.stringify(found));
    } catch {
      // It is proved again next time.
    }
    return found;
  }

  /** The same, for a proof whose finding is a list of problems. */
  problemsOf<Problem>(inputs: unknown, prove: () => Promise<Problem[]>): Promise<Problem[]> {
    return this.of(inputs, prove, ({ length }) => length === 0);
  }
}
