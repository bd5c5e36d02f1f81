import { spawnSync } from 'node:child_process';
import { RELEASE, withCommit } from './release.ts';
import { secondsFor } from './spread.ts';

/** As CI runs it, on a copy with nothing built or cached. Its set-up installs the packages again, so that is timed too. */
const timeTests = (commit: string): Promise<number> =>
  withCommit(commit, async (cwd) => {
    const seconds = await secondsFor(() => {
      // The tests' output goes to standard error, apart from the figures.
      const { status } = spawnSync('npm', ['test'], { cwd, env: { ...process.env, CI: 'true' }, stdio: [0, 2, 2] });
      if (status === 0) return;
      console.log(`The tests of ${commit} failed, so the times cannot be compared.`);
      process.exitCode = 1;
    });
    console.log(`npm test at ${commit}: ${seconds.toFixed(0)} s`);
    return seconds;
  });

export async function benchTestSuite(): Promise<void> {
  const before = await timeTests(RELEASE);
  const now = await timeTests('HEAD');
  console.log(`HEAD takes ${(now / before).toFixed(2)} times as long`);
}
