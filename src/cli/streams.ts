import { fstatSync, writeFileSync } from 'node:fs';
import { WriteError } from '../course/write-whole.ts';

let hasEnded = false;
let hasLostOutput = false;

/** Nothing more can be printed. A command goes on only for its exit status and the files that it writes. */
export const outputHasEnded = (): boolean => hasEnded;

/** A reader such as `head` may close the pipe early, which is no fault. */
export const losesOutput = ({ code }: NodeJS.ErrnoException): boolean => code !== 'EPIPE' && code !== 'ECONNRESET';

/** Node takes a write to a file for done even when the disk had room for only a part of it. */
function noticeShortWrites(stream: NodeJS.WriteStream & { fd: number }): void {
  if (!fstatSync(stream.fd).isFile()) return;
  stream._write = (chunk: Buffer, _, done): void => {
    try {
      writeFileSync(stream.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

/** A stream that fails does not stop the command, so that its other outputs are whole. Lost output gives status 2. */
export function watchStreams(): void {
  for (const stream of [process.stdout, process.stderr]) {
    noticeShortWrites(stream);
    stream.on('error', (error: NodeJS.ErrnoException) => {
      hasLostOutput ||= losesOutput(error);
      if (stream !== process.stdout || hasEnded) return;
      hasEnded = true;
      if (losesOutput(error)) console.error(new WriteError('standard output', error).message);
    });
  }
  process.on('exit', () => {
    if (hasLostOutput) process.exitCode = 2;
  });
}
