import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The commit that figures are compared with. */
export const RELEASE = '2cea1cc';

/** Gives `work` a temporary folder that holds a commit and its own packages. Nothing is built there. */
export async function withCommit<Result>(commit: string, work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'rowcraft-release-'));
  try {
    const archive = execFileSync('git', ['archive', commit], { maxBuffer: Infinity });
    execFileSync('tar', ['-x'], { cwd: folder, input: archive });
    execFileSync('npm', ['ci', '--include=dev'], { cwd: folder, stdio: 'pipe' });
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
