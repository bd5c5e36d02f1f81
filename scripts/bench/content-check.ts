import { execFileSync } from 'node:child_process';
import { RELEASE, withCommit } from './release.ts';
import { secondsFor } from './spread.ts';

/** The whole check of the checkout in `folder`, with no memory of earlier proofs. Gives the seconds for each exercise. */
async function timeCheck(label: string, folder: string): Promise<number> {
  let report = '';
  const seconds = await secondsFor(() => {
    const env = { ...process.env, CI: 'true' };
    report = execFileSync(process.execPath, ['src/cli/main.ts', 'check'], { cwd: folder, env, encoding: 'utf8' });
  });
  const exercises = Number(/^Checked .* and ([\d,]+) exercises/m.exec(report)?.[1]?.replaceAll(',', ''));
  const each = seconds / exercises;
  console.log(`${label}: ${seconds.toFixed(0)} s for ${exercises} exercises, ${(each * 1000).toFixed(0)} ms for each`);
  return each;
}

export async function benchContentCheck(): Promise<void> {
  const before = await withCommit(RELEASE, (folder) => timeCheck(`Commit ${RELEASE}`, folder));
  const now = await timeCheck('This checkout', '.');
  console.log(`For each exercise: ${(now / before).toFixed(2)} times as long`);
}
