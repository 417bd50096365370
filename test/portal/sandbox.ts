import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page, type Request, test as base } from '@playwright/test';
import { simpleParser } from 'mailparser';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type DemoProcess, startDemo } from '../../scripts/demo-process';
import { scratchDatabase } from '../../scripts/scratch-database';
import { Client, eventually } from '../support/client';

const unanswered = new Set<Request>();

/** Every test fails on a script error, a breach of the content security policy, or a request to another host. */
export const test = base.extend({
  async page({ page }, use) {
    const faults: string[] = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (line) => line.text().includes('Content Security Policy') && faults.push(line.text()));
    page.on(
      'request',
      (request) => /^(?:blob:)?http:\/\/127\.0\.0\.1:|^data:/.test(request.url()) || faults.push(request.url()),
    );
    unanswered.clear();
    page.on('request', (request) => request.resourceType() === 'fetch' && unanswered.add(request));
    page.on('requestfinished', (request) => unanswered.delete(request));
    page.on('requestfailed', (request) => unanswered.delete(request));
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Runs `era demo` for the tests of a file, which go in order. */
export function useSandbox(rulebook: string, today: string) {
  const sandbox = {
    folder: '',
    demo: undefined as unknown as DemoProcess,
    staff: undefined as unknown as Client,
    employer: undefined as unknown as Client,

    async signIn(page: Page, email = 'clerk@example.com', password = sandbox.demo.password!) {
      await page.goto(sandbox.demo.url);
      await fill(page, { Email: email, Password: password });
      await press(page, 'Sign in');
    },

    linkFor: (address: string) =>
      eventually(async () => {
        const folder = join(sandbox.folder, 'mail');
        const mail = await Promise.all(
          readdirSync(folder)
            .sort()
            .map((name) => simpleParser(readFileSync(join(folder, name)))),
        );
        return mail.filter(({ to }: any) => to.text === address).flatMap(({ text }) => /http\S+#\S+/.exec(text!) ?? []);
      }),
  };
  let database: Awaited<ReturnType<typeof scratchDatabase>>;
  test.describe.configure({ mode: 'serial' });
  test.beforeAll(async () => {
    [sandbox.folder, database] = [
      mkdtempSync(join(tmpdir(), 'era-portal-')),
      await scratchDatabase(process.env.ERA_TEST_SERVER!),
    ];
    const env = { DATABASE_URL: database.url, ERA_SIGN_IN_RATE_LIMIT: '1000' };
    const demo = (sandbox.demo = await startDemo(sandbox.folder, ['--rulebook', rulebook, '--today', today], env));
    [sandbox.staff, sandbox.employer] = [new Client(demo.url, demo.staffKey), new Client(demo.url, demo.employerKey)];
  });
  test.afterAll(async () => {
    await sandbox.demo.stop();
    await database.drop();
    rmSync(sandbox.folder, { recursive: true });
  });
  return sandbox;
}

const startingWith = (text: string) => new RegExp(`^${text.replace(/[.?()$]/g, '\\$&')}(?! again)`);

/** An answer that arrives during a click can move the button from under the pointer. */
async function click(target: Locator) {
  await target.waitFor();
  for (let waits = 0; waits < 100 && unanswered.size > 0; waits++) await setTimeout(20);
  await target.click();
}

// A dialog is the last thing in the page.
export const press = (page: Page, name: string) => click(page.getByRole('button', { name: startingWith(name) }).last());
export const follow = (page: Page, name: string) => click(page.getByRole('link', { name: startingWith(name) }).first());
export const sees = (page: Page, text: string | RegExp) => expect(page.getByText(text).first()).toBeVisible();

export const willPost = (page: Page) => page.getByRole('row', { name: /Will post/ });
export const drop = (page: Page, name: string, content: string) =>
  page.getByLabel('Drop your file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

export async function fill(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    const field = page.getByLabel(startingWith(label)).and(page.locator('input, select, textarea')).last();
    await ((await field.evaluate(({ tagName }) => tagName)) === 'SELECT'
      ? field.selectOption(value)
      : field.fill(value));
  }
}

/** Checks the screen against WCAG 2.1 AA. With SCREENSHOTS naming a folder, also saves it at two widths. */
export async function look(page: Page, name: string) {
  await expect(page.locator('h1')).toBeVisible();
  await expect(page.locator('.loading')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze();
  expect(violations.map(({ id, nodes }) => `${name}: ${id} ${nodes[0]!.html}`)).toEqual([]);
  if (!process.env.SCREENSHOTS) return;
  const fullPage = (await page.getByRole('dialog').count()) === 0;
  for (const width of [768, 1280]) {
    await page.setViewportSize({ width, height: width === 768 ? 1024 : 800 });
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${width}.png`), fullPage });
  }
}
