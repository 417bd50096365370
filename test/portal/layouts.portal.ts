import { expect, type Page } from '@playwright/test';
import { drop, fill, follow, look, press, sees, test, useSandbox, willPost } from './sandbox';

// The demo's people are Marisol Quince, Theo Larch, Renée D'Aspen and Kai Sorrel, with SSNs ending 0001 to 0004.
const sandbox = useSandbox('washington', '2026-11-05');

const byPayCode = (paid: string, ...more: string[]) =>
  [
    'Worker,Soc Sec No,Earn Code,Hrs,Amount,Check Dt',
    '"Quince, Marisol",900-20-0001,SAL,84,3120.00',
    '"Quince, Marisol",900-20-0001,HOL,8,297.00',
    '"Sorrel, Kai",900-20-0004,SAL,84,2400.00',
    '"Sorrel, Kai",900-20-0004,TLS,0,50.00',
    ...more,
  ]
    .map((row, index) => (index === 0 ? row : `${row},${paid}`))
    .join('\r\n');

async function approveAndCommit(page: Page, posted: string) {
  await expect(willPost(page)).toContainText(posted);
  await sees(page, 'so the agency must approve a test report');
  const [{ employerId }] = await sandbox.staff.list('/v1/commit-approvals');
  await sandbox.staff.put(`/v1/employers/${employerId}/commit-restriction`, { restricted: false });
  await page.reload();
  await press(page, 'Commit');
  await press(page, 'Commit');
  await expect(page.getByRole('row', { name: /Posted/ })).toContainText(posted);
}

test.beforeEach(async ({ page }) => {
  await sandbox.signIn(page);
  await follow(page, 'Reports');
});

test('pay codes are matched one by one, and a later file asks only about its new one', async ({ page }) => {
  await drop(page, 'earnings.csv', byPayCode('11/03/2026'));
  await expect(page.getByRole('cell', { name: '*******0001' }).first()).toBeVisible();
  await expect(page.getByLabel('Code HOL is')).toHaveValue('A1');
  await sees(page, '1 answer still needed');
  await page.getByLabel('Code TLS is').selectOption('not-reportable');
  await sees(page, 'The report for November 2026 will have $5,817.00 of pay and 176.00 hours.');
  await expect(page.getByRole('row', { name: /Pay code "TLS": it is not reportable/ })).toContainText('-$50.00');
  await look(page, 'mapper');
  expect(await sandbox.employer.list('/v1/data-maps')).toEqual([]);
  await press(page, 'Save it and send the file');
  await expect(page.getByRole('row', { name: /In the file/ })).toContainText('$5,867.00');
  await look(page, 'report-tie-out');
  await approveAndCommit(page, '$5,817.00');

  await follow(page, 'Reports');
  await drop(page, 'later.csv', byPayCode('11/04/2026', '"D\'Aspen, Renée",900-20-0003,STBY,0,100.00'));
  await sees(page, 'It is read by your layout “earnings”');
  await expect(page.getByLabel('Code TLS is')).toHaveValue('not-reportable');
  await page.getByLabel('Code STBY is').selectOption('M1');
  await sees(page, 'will have $5,917.00');
  await press(page, 'Save it and send the file');
  await approveAndCommit(page, '$5,917.00');
});

test('employee numbers are linked once, in a file that gives no month', async ({ page }) => {
  const file = 'File #,Reg Hours,Reg Earnings,Misc\n0017,8,300.00,\n0018,8,200.00,25.00\n0019,8,100.00,\n';
  await drop(page, 'numbers.csv', file);
  await fill(page, { 'Month in which it was paid': '2026-12' });
  await page.getByLabel('Misc is').selectOption('not-reportable');
  await page.getByLabel('SSN of Employee 0017').fill('900-20-0001');
  await page.getByLabel('SSN of Employee 0018').fill('900200004');
  await page.getByLabel('Employee 0019 is').selectOption('left-out');
  await sees(page, 'The report for December 2026 will have $500.00 of pay and 16.00 hours.');
  await page.getByText('See or change how each column is read').click();
  await expect(page.getByLabel('File # holds')).toHaveValue('employeeNumber');
  await look(page, 'mapper-people');
  await press(page, 'Save it and send the file');
  await approveAndCommit(page, '$500.00');

  await follow(page, 'File layouts');
  await expect(page.getByRole('row', { name: /Employee 0018/ })).toContainText('Kai Sorrel');
  await expect(page.getByRole('row', { name: /Employee 0019/ })).toContainText('left out');
  await look(page, 'layouts');
});

test('names are confirmed, and a pay period is shown divided between its months', async ({ page }) => {
  await drop(
    page,
    'names.csv',
    'Employee,Period Start,Period End,Check Date,Hours,Gross Pay\nMarisol Quince,12/20/2026,01/02/2027,01/08/2027,80,2000.00\nKai Sorrel,12/20/2026,01/02/2027,01/08/2027,80,2400.00\n',
  );
  await sees(page, 'earned in December 2026 and January 2027. A pay period that spans two months is divided');
  await press(page, 'Confirm the 2 names suggested');
  await press(page, 'Save it and send the file');
  await approveAndCommit(page, '$4,400.00');
});

test('a saved layout is found, changed with and without a file, and deleted', async ({ page }) => {
  await follow(page, 'File layouts');
  await follow(page, 'earnings');
  await page.getByLabel('Code TLS is').selectOption({ index: 0 });
  await fill(page, { Name: 'Earnings history' });
  await press(page, 'Save the layout');
  await sees(page, 'Not yet approved');
  await look(page, 'layout');

  await page
    .getByLabel('Drop one of these')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(byPayCode('02/05/2027')) });
  await sees(page, 'will have $5,867.00');
  await page.getByLabel('Code HOL is').selectOption('not-pay');
  await sees(page, 'will have $5,570.00');
  await press(page, 'Save the layout');
  await sees(page, 'How it reads a file');
  expect(await sandbox.employer.list('/v1/data-maps')).toContainEqual(
    expect.objectContaining({ name: 'Earnings history', version: 4 }),
  );

  await press(page, 'Delete the layout');
  await press(page, 'Delete the layout');
  await sees(page, 'Your layouts');
  await expect(page.getByRole('link', { name: 'Earnings history' })).toHaveCount(0);
});
