import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fill, follow, look, press, sees, test, useSandbox } from './sandbox';

const MENU = [
  'Home',
  'Reports',
  'File layouts',
  'Members',
  'Bills',
  'Payments',
  'Bank accounts',
  'Inbox',
  'Users and keys',
];

test.describe('North Carolina', () => {
  const sandbox = useSandbox('north-carolina', '2025-03-05');

  test('a report takes its summary, waits for the draft, and posts', async ({ page }) => {
    await sandbox.signIn(page);
    await expect(page.getByRole('navigation', { name: 'Main' }).getByRole('link')).toHaveText(MENU);
    await follow(page, 'Reports');
    await page.getByLabel('Drop your file').setInputFiles(join(sandbox.folder, 'next-report.CNT'));
    await expect(page.getByLabel('STG salary')).toHaveValue('22482.00');
    await fill(page, { 'STG salary': '22,000.00' });
    await press(page, 'Submit the summary');
    await sees(page, /leaves: STG salary 482.00/);
    await look(page, 'north-carolina-summary');
    await fill(page, { 'STG salary': '22,482.00' });
    await press(page, 'Submit the summary');
    await press(page, 'Commit');
    await press(page, 'Commit');
    await sees(page, 'posts once its contributions are paid');
    await sandbox.staff.post('/v1/sandbox/clock', { today: '2025-03-10' });
    await page.reload();
    await sees(page, 'The report has posted.');

    await follow(page, 'Reports');
    await look(page, 'north-carolina-reports');
    await press(page, 'Type a report');
    await fill(page, { Period: '2025-04' });
    await press(page, 'Start');
    await press(page, 'Add pay');
    await fill(page, {
      SSN: '900200009',
      Pay: '1000',
      Plan: 'STG',
      'Job classification': '100',
      'Employment date': '2025-04-01',
      'First name': 'Di',
      'Last name': 'Moss',
      'Birth date': '1980-01-01',
      Gender: 'F',
      'Street address': '3 Example St',
      City: 'Cary',
      State: 'NC',
      ZIP: '27511',
    });
    await look(page, 'north-carolina-record');
    await press(page, 'Add the line');
    await sees(page, 'They are enrolled in TSERS');
    await press(page, 'Close');
    await follow(page, 'Members');
    await sees(page, '000000005');
    await look(page, 'north-carolina-members');
  });
});

test.describe('Missouri', () => {
  const sandbox = useSandbox('missouri', '2025-03-05');

  test('a payroll is committed once its discrepancy is resolved', async ({ page }) => {
    await sandbox.signIn(page);
    await expect(page.getByRole('navigation', { name: 'Main' }).getByRole('link')).toHaveText(MENU);
    await follow(page, 'Reports');
    const payroll = readFileSync(join(sandbox.folder, 'next-report.csv'), 'utf8').replace(/.*Larch.*\r\n/, '');
    await page
      .getByLabel('Drop your file')
      .setInputFiles({ name: 'march.csv', mimeType: 'text/csv', buffer: Buffer.from(payroll) });
    await sees(page, 'Every error and discrepancy must be resolved first.');
    await look(page, 'missouri-discrepancies');
    await press(page, 'Set the termination date');
    await fill(page, { 'Termination date': '2025-03-01' });
    await press(page, 'Set the termination date');
    await sees(page, 'The payroll agrees with the service records.');
    await press(page, 'Commit');
    await press(page, 'Commit');
    // 4% and 28.75% of 17,072.00.
    await sees(page, 'You owe $5,591.08');
  });
});
