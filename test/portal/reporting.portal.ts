import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client as Postgres } from 'pg';
import { drop, fill, follow, look, press, sees, test, useSandbox, willPost } from './sandbox';

const sandbox = useSandbox('washington', '2026-11-05');

/** Tabs forward to the control, as someone with no mouse would, and presses Enter on it. */
async function tabTo(page: Page, name: RegExp, key = 'Enter') {
  const control = page.locator('a, button, input').filter({ hasText: name }).or(page.getByLabel(name));
  await expect(control.last()).toBeVisible();
  for (let presses = 0; presses < 80; presses++) {
    if (await control.last().evaluate((element) => element.matches(':focus'))) return page.keyboard.press(key);
    await page.keyboard.press('Tab');
  }
  throw new Error(`The keyboard does not reach ${name}`);
}

test('a file is uploaded, fixed, committed and paid, by keyboard alone', async ({ page }) => {
  await page.goto(sandbox.demo.url);
  await look(page, 'sign-in');
  await tabTo(page, /^Email/, 'End');
  await page.keyboard.type('clerk@example.com');
  await page.keyboard.press('Tab');
  await page.keyboard.type(`${sandbox.demo.password}\n`);
  await sees(page, 'October 2026 held lines: 1 error');
  await look(page, 'home');

  await tabTo(page, /^Reports$/);
  await look(page, 'reports');
  const file = readFileSync(join(sandbox.folder, 'next-report.tab'), 'utf8').replace(/(900200001.*)A1/, '$1Q9');
  const chooser = page.waitForEvent('filechooser');
  await tabTo(page, /^Drop your file/, 'Space');
  await (await chooser).setFiles({ name: 'november.tab', mimeType: 'text/plain', buffer: Buffer.from(file) });
  await expect(willPost(page)).toContainText('$16,242.00');
  await look(page, 'report-messages');

  await tabTo(page, /Q9/);
  await expect(page.getByLabel('Kind of pay')).toBeFocused();
  await look(page, 'report-line');
  await page.keyboard.type('A1');
  await tabTo(page, /^Save the line/);
  await expect(willPost(page)).toContainText('$22,482.00');
  await tabTo(page, /^Check the report/);
  await tabTo(page, /^Commit$/);
  await look(page, 'report-commit');
  await tabTo(page, /^Commit$/);
  // 5.58% of 22,482.00 by line, 5.38% of 17,072.00 by line, and 5% of 5,410.00.
  await sees(page, 'You owe $2,443.47, due Dec 15, 2026.');
  await look(page, 'report-posted');

  await tabTo(page, /^Pay this bill/);
  await sees(page, 'Cedar Hollow Savings');
  await look(page, 'payment-draft');
  await tabTo(page, /^Submit the payment/);
  await expect(page.getByRole('dialog')).toBeVisible();
  await tabTo(page, /^Submit the payment/);
  await sees(page, 'Scheduled');
  await sandbox.staff.post('/v1/sandbox/clock', { today: '2026-11-10' });
  await page.reload();
  await sees(page, /^Paid$/);
  const advice = page.waitForEvent('download');
  await tabTo(page, /^Download the advice/);
  expect(readFileSync(await (await advice).path(), 'latin1')).toMatch(/^%PDF/);
});

test('a keyed report copies last month, saves as it goes, and loses nothing when the sign-in expires', async ({
  page,
}) => {
  await sandbox.signIn(page);
  await follow(page, 'Reports');
  await press(page, 'Type a report');
  await fill(page, { Period: '2026-12' });
  await look(page, 'report-new');
  await press(page, 'Start');
  await expect(willPost(page)).toContainText('$22,482.00');

  await page.getByLabel(/^Pay for Renée/).focus();
  await page.keyboard.type('$2,232\n');
  await expect(page.getByLabel(/^Pay for Theo/)).toBeFocused();
  await expect(willPost(page)).toContainText('$22,582.00');
  await page.keyboard.type('lots\n');
  await sees(page, 'Not saved.');
  await look(page, 'report-grid');
  await press(page, 'Check the report');
  await sees(page, 'Something that you typed is not saved.');
  await press(page, 'Close');
  await page.getByLabel(/^Pay for Theo/).fill('5410');

  const database = new Postgres(sandbox.demo.databaseUrl);
  await database.connect();
  await page.getByLabel(/^Pay for Kai/).fill('5000.00');
  await expect(page.getByText('Not saved.')).toHaveCount(0);
  await database.query('DELETE FROM sessions');
  await database.end();
  await page.keyboard.press('Enter');
  await sees(page, 'Nothing that you typed is lost');
  await expect(page.getByLabel('Password')).toBeFocused();
  await look(page, 'expired');
  await fill(page, { Password: sandbox.demo.password! });
  await press(page, 'Sign in');
  await expect(willPost(page)).toContainText('$22,782.00');

  await press(page, 'Open line 6');
  await fill(page, { Pay: '1.5' });
  await press(page, 'Save the line');
  await expect(page.locator('[name="earnings.compensation"]')).toHaveValue('1.50');
  await press(page, 'Close the line');
  await page.getByLabel(/^Pay for Omar/).fill('3950');
  await page.goBack();
  await sees(page, 'Your reports');
  await page.goForward();
  await expect(willPost(page)).toContainText('$22,832.00');
  await page.getByLabel(/^Pay for Omar/).fill('4000');
  await press(page, 'Check the report');
  await press(page, 'Commit');
  await press(page, 'Commit');
  await expect(page.getByRole('row', { name: /Posted/ })).toContainText('$22,882.00');
  await page.getByRole('button', { name: 'Pay this bill' }).dblclick();
  await sees(page, 'Delete the draft');
  await page.goBack();
  await press(page, 'Pay this bill');
  await sees(page, 'Delete the draft');
  expect(await sandbox.employer.list('/v1/payments?status=draft')).toHaveLength(1);
  for (const screen of ['Bills', 'Payments', 'Home']) {
    await follow(page, screen);
    await look(page, `${screen.toLowerCase()}-later`);
  }
});

test('a bad file is explained, and an unknown export is mapped and then approved by staff', async ({ page }) => {
  await sandbox.signIn(page);
  await follow(page, 'Reports');
  await drop(
    page,
    'cut.tab',
    readFileSync(join(sandbox.folder, 'next-report.tab'), 'utf8').replace('202611\t', '202613\t'),
  );
  await sees(page, /Line \d+.*202613/);
  await look(page, 'reports-refused');

  await drop(
    page,
    'export.csv',
    'SSN,Pay Date,Hours,Zz Col\n900200001,01/29/2027,160,6000.00\n900200003,01/29/2027,80,2000.00\n',
  );
  await page.getByLabel('Zz Col is').selectOption('pay');
  await sees(page, 'will have $8,000.00 of pay and 240.00 hours');
  await look(page, 'data-map');
  await press(page, 'Save it and send the file');
  await expect(willPost(page)).toContainText('$8,000.00');
  await expect(page.getByRole('button', { name: 'Commit' })).toHaveCount(0);

  await follow(page, 'Reports');
  await drop(page, 'bonus.csv', 'SSN,Pay Date,Hours,Zz Col\n900200001,01/29/2027,8,300.00\n');
  await sees(page, 'you have already sent');
  await look(page, 'reports-repeat');
  await press(page, 'It is another payroll of that month');
  await expect(willPost(page)).toContainText('$300.00');

  await press(page, 'Sign out');
  await sees(page, 'Forgot your password?');
  await sandbox.signIn(page, 'staff@example.com');
  await sees(page, 'City of Cedar Hollow');
  await look(page, 'staff-approvals');
  await press(page, 'Report 1');
  await expect(willPost(page)).toContainText('$8,000.00');
  await look(page, 'staff-acting');
  await press(page, 'Back to the queues');
  await press(page, 'Approve');
  await press(page, 'Approve');
  await sees(page, 'No employer is waiting.');
});

test('a screen that cannot load says so, and tries again', async ({ page }) => {
  await sandbox.signIn(page);
  await page.route('**/v1/payments?*', (route) => route.abort());
  await follow(page, 'Payments');
  await sees(page, 'The agency cannot be reached.');
  await look(page, 'unreachable');
  await page.unrouteAll();
  await press(page, 'Try again');
  await sees(page, 'No. 1');
});
