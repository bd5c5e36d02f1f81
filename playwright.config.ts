import { defineConfig } from '@playwright/test';
import './scripts/compile-cache.ts';
import { findChromium } from './scripts/find-program.mjs';

const PORT = Number(process.env.TEST_PORT ?? 4389);
const BUILDS = ['package.spec.ts', 'build.spec.ts'];

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  // A test often waits, for a time limit or between two looks at the page, so two would leave two cores partly idle.
  workers: 3,
  // These take minutes, one test after another, so they start first.
  projects: [
    { name: 'builds', testMatch: BUILDS },
    { name: 'site', testIgnore: BUILDS },
  ],
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine makes the tests slow and not red.
  timeout: 90_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://localhost:${PORT}`,
    // A service worker would hide requests from `page.route`. The offline tests allow it.
    serviceWorkers: 'block',
    // The server would compress PostgreSQL anew for each test. Tests of size compress the files themselves.
    // A .gz file is always sent as gzip, so that must stay acceptable.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity, gzip;q=0.1' },
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        // A page is closed before it gains from optimized WebAssembly, so only the hottest functions get that.
        '--js-flags=--wasm-tiering-budget=200000000',
      ],
    },
  },
  webServer: {
    command: `node src/cli/main.ts serve --port ${PORT} --dir ${process.env.TEST_SITE ?? 'dist'}`,
    url: `http://localhost:${PORT}`,
  },
});
