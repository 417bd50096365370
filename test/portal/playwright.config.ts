import { defineConfig } from '@playwright/test';
import { existsSync } from 'node:fs';

const chromium = [process.env.CHROMIUM, '/usr/bin/chromium'].find((path) => path && existsSync(path));

export default defineConfig({
  testMatch: '*.portal.ts',
  globalSetup: '../support/start-database.ts',
  globalTeardown: '../support/stop-database.ts',
  outputDir: '../../test-results',
  timeout: 120_000,
  expect: { timeout: process.env.CI ? 30_000 : 10_000 },
  workers: 2,
  reporter: 'list',
  // Without one of those, it is the browser that `npx playwright install chromium` fetches.
  use: {
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: chromium },
    actionTimeout: process.env.CI ? 30_000 : 10_000,
    viewport: { width: 1280, height: 800 },
  },
});
