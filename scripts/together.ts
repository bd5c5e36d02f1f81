// Runs npm scripts side by side, for those that keep only one core busy. Each one's output is printed whole when it ends.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

async function passes(script: string): Promise<boolean> {
  const child = spawn(`npm run ${script}`, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
  const [status] = (await once(child, 'close')) as [number | null];
  process.stdout.write(Buffer.concat(output));
  if (status !== 0) console.error(`npm run ${script} failed.`);
  return status === 0;
}

const results = await Promise.all(process.argv.slice(2).map(passes));
process.exitCode = results.every(Boolean) ? 0 : 1;
