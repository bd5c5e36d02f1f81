import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-program.mjs';

const PORT = Number(process.env.TEST_PORT ?? 4389);

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine makes the tests slow and not red.
  timeout: 90_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://localhost:${PORT}`,
    // A service worker would hide requests from `page.route`. The offline tests allow it.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    },
  },
  webServer: {
    command: `node src/cli/main.ts serve --port ${PORT} --dir ${process.env.TEST_SITE ?? 'dist'}`,
    url: `http://localhost:${PORT}`,
  },
});
