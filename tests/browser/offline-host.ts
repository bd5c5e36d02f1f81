import { test as base } from '@playwright/test';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative } from 'node:path';
import sirv from 'sirv';
import { writeRelease } from '../../src/features/offline/write-release.ts';

export const BUILT_SITE = process.env.TEST_SITE ?? 'dist';

const FOREVER = { 'Cache-Control': 'max-age=31536000, immutable' };
const SIGN_IN = '<!doctype html><html><head><title>Wi-Fi</title></head><body><h1>Sign in to Wi-Fi</h1></body></html>';
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

function sendPart(response: ServerResponse, file: string, share: number, isLengthOfPart: boolean) {
  const whole = readFileSync(file);
  const part = whole.subarray(0, whole.length * share);
  const type = TYPES[extname(file)] ?? 'application/octet-stream';
  const length = (isLengthOfPart ? part : whole).length;
  response.writeHead(200, { ...FOREVER, 'Content-Type': type, 'Content-Length': length });
  return new Promise((resolve) => response.write(part, resolve));
}

/** What a poor network does to a response. */
const FAULTS = {
  silent() {},
  stalled: (response, file) => sendPart(response, file, 0.5, false),
  dropped: (response, file) => sendPart(response, file, 0.5, false).then(() => response.destroy()),
  cut: (response, file) => sendPart(response, file, 0.8, true).then(() => response.end()),
  empty: (response, file) => sendPart(response, file, 0, true).then(() => response.end()),
  portal: (response) => response.writeHead(200, { ...FOREVER, 'Content-Type': 'text/html' }).end(SIGN_IN),
  forbidden: (response) => response.writeHead(403, { 'Content-Type': 'text/html' }).end(SIGN_IN),
  redirected: (response) => response.writeHead(301, { ...FOREVER, Location: '/sign-in' }).end(),
} satisfies Record<string, (response: ServerResponse, file: string) => unknown>;
export type Fault = keyof typeof FAULTS;

/** A static host that can change its site, fail, and go away. Playwright's offline mode does not reach a service worker. */
export class Host {
  folder = BUILT_SITE;
  /** Paths that get a 503. */
  failing: RegExp | undefined;
  fault: [Fault, RegExp] | undefined;
  /** The responses with a fault that are still open. */
  readonly held = new Set<ServerResponse>();
  /** The path of each response that had a body. */
  readonly sent: string[] = [];
  private port = 0;

  private readonly server = createServer((request, response) => {
    const path = request.url!;
    if (this.failing?.test(path)) return void response.writeHead(503).end();
    if (path === '/sign-in') return void FAULTS.portal(response);
    if (this.fault?.[1].test(path)) {
      this.held.add(response.on('close', () => this.held.delete(response)));
      const file = join(this.folder, path.replace(/\?.*/, '').replace(/\/$/, '/index.html'));
      return void FAULTS[this.fault[0]](response, file);
    }
    response.on('finish', () => response.statusCode === 200 && this.sent.push(path));
    const caching = path.startsWith('/_astro/') ? 'max-age=31536000, immutable' : 'no-cache';
    sirv(this.folder, { dev: true, etag: true, setHeaders: () => response.setHeader('Cache-Control', caching) })(
      request,
      response,
      () => response.writeHead(404).end('Not found'),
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

export const test = base.extend<{ host: Host }>({
  host: async ({ context }, use) => {
    const host = new Host();
    await host.start();
    await use(host);
    await context.close();
    host.stop();
  },
});

/** A release of the built site with one chapter, after `edits` to the text of its files. Returns its name. */
export function smallRelease(folder: string, edits: Record<string, (text: string) => string> = {}) {
  // PostgreSQL's smaller files go with its binary, or every page would need them.
  const wanted =
    /^($|_astro(?!.(pglite|ruby|postgres-.*bin|.*gz$))|nulls|offline|progress|data|favicon|service-worker|repair)/;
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
