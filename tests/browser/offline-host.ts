import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative } from 'node:path';
import sirv from 'sirv';
import { writeRelease } from '../../src/components/offline/write-release.ts';

export const BUILT_SITE = process.env.TEST_SITE ?? 'dist';

/** A static host that can change its site, fail, and go away. Playwright's offline mode does not reach a service worker. */
export class Host {
  folder = BUILT_SITE;
  /** Paths that get a 503. */
  failing: RegExp | undefined;
  /** The path of each response that had a body. */
  readonly sent: string[] = [];
  private port = 0;

  private readonly server = createServer((request, response) => {
    const path = request.url!;
    if (this.failing?.test(path)) return void response.writeHead(503).end();
    response.on('finish', () => response.statusCode === 200 && this.sent.push(path));
    const caching = path.startsWith('/_astro/') ? 'max-age=31536000, immutable' : 'no-cache';
    sirv(this.folder, { dev: true, etag: true, setHeaders: () => response.setHeader('Cache-Control', caching) })(
      request,
      response,
    );
  });

  url(path: string) {
    return `http://localhost:${this.port}${path}`;
  }

  async start() {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }
}

/** A release of the built site with one chapter, after `edits` to the text of its files. Returns its name. */
export function smallRelease(folder: string, edits: Record<string, (text: string) => string> = {}) {
  const wanted = /^($|_astro(?!.(pglite|ruby))|nulls|offline|progress|data|favicon|service-worker)/;
  const isOtherExercise = (file: string) =>
    /exercises./.test(file) && !readFileSync(file, 'utf8').includes('"dataset":"shop"');
  cpSync(BUILT_SITE, folder, {
    recursive: true,
    filter: (file) => wanted.test(relative(BUILT_SITE, file)) && !isOtherExercise(file),
  });
  for (const [path, edit] of Object.entries(edits)) {
    writeFileSync(join(folder, path), edit(readFileSync(join(folder, path), 'utf8')));
  }
  return writeRelease(folder, '/');
}
