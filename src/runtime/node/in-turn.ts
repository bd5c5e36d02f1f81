import { mkdir, rm, stat, utimes } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 100;
const HEARTBEAT_MS = 1000;
/** A lock that has not been touched for this long was left by a process that was ended. */
const ABANDONED_MS = 10_000;

const release = (lock: string): Promise<void> => rm(lock, { recursive: true, force: true });

async function acquire(lock: string): Promise<void> {
  await mkdir(dirname(lock), { recursive: true });
  // A recursive mkdir gives the path only to the caller that made the folder.
  while (!(await mkdir(lock, { recursive: true }))) {
    const held = await stat(lock).catch(() => undefined);
    if (held && Math.abs(Date.now() - held.mtimeMs) > ABANDONED_MS) await release(lock);
    else await sleep(POLL_MS);
  }
}

/** Lets one thread or process at a time do `work`. That only saves effort, so where no lock can be made, all go ahead. */
export async function inTurn<T>(lock: string, work: () => Promise<T>): Promise<T> {
  try {
    await acquire(lock);
  } catch {
    return work();
  }
  const heartbeat = setInterval(() => void utimes(lock, new Date(), new Date()).catch(() => undefined), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await release(lock).catch(() => undefined);
  }
}
