import { expect, type Page } from '@playwright/test';
import { TOTP } from 'otpauth';
import { eventually } from '../support/client';
import { fill, follow, look, press, sees, test, useSandbox } from './sandbox';

const sandbox = useSandbox('washington', '2026-11-05');
const A_PDF = { name: 'form.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4\n%%EOF\n') };

/** Answers whatever is asked, by the questions' ids, and No to the rest. */
async function interview(page: Page, answers: Record<string, string | boolean>) {
  await follow(page, 'Eligibility');
  await follow(page, 'Start an interview');
  for (let steps = 0; steps < 25; steps++) {
    const form = page.locator('.interview form');
    await expect(form.or(page.getByText('The result'))).toBeVisible();
    if ((await form.count()) === 0) return;
    const step = await form.elementHandle();
    for (const field of await form.locator('select, input:not([type=checkbox], [type=radio])').all()) {
      const answer = answers[(await field.getAttribute('name'))!.replace('answers.', '')];
      if (answer)
        await ((await field.getAttribute('type')) ? field.fill(String(answer)) : field.selectOption(String(answer)));
    }
    for (const group of await form.locator('fieldset').all()) {
      const id = (await group.locator('input').first().getAttribute('name'))!.replace('answers.', '');
      await group.getByText(answers[id] === true ? /^Yes$/ : /^No(ne.*)?$/).click();
    }
    if (steps === 1) await look(page, 'interview');
    await press(page, 'Next');
    await step.waitForElementState('hidden');
  }
}

const HIRE = {
  ...{
    scope: 'position-and-person',
    beginDate: '2026-11-02',
    jobTitle: 'other',
    otherTitle: 'Clerk',
    hoursPerMonth: '160',
    monthsPerYear: '12',
    term: 'permanent',
  },
  ...{
    ssn: '900200077',
    firstName: 'Ida',
    lastName: 'Yarrow',
    birthDate: '1990-05-06',
    gender: 'F',
    firstClassCity: 'no',
    fullyCompensated: true,
  },
};

test('an interview leads to an enrollment, and then to a choice, a leave and a separation', async ({ page }) => {
  await sandbox.signIn(page);
  await interview(page, HIRE);
  await press(page, 'Back');
  await press(page, 'Next');
  await sees(page, 'Reportable');
  await press(page, 'Save the assessment');
  await sees(page, 'The answers');
  await look(page, 'assessment');
  await follow(page, 'Enroll this person');
  await sees(page, 'joins PERS plan');
  await fill(page, {
    'First name': 'Ida',
    'Birth date': '1990-05-06',
    Gender: 'F',
    'Street address': '7 Example St',
    City: 'Olympia',
    State: 'WA',
    ZIP: '985',
  });
  await press(page, 'Enroll');
  await expect(page.getByLabel('ZIP')).toBeFocused();
  await look(page, 'enroll');
  await fill(page, { ZIP: '98501' });
  await press(page, 'Enroll');
  await follow(page, 'See their account');

  await press(page, 'Send their signed form');
  await page.getByLabel('Drop the document').setInputFiles(A_PDF);
  await sees(page, 'The agency has it.');
  await press(page, 'Close');
  for (const [action, values] of [
    ['Enter a plan choice', { Choice: '2C' }],
    ['Update', { 'Last name': 'Yarrow-Fern' }],
    ['Enter leave', { 'Begin date': '2026-11-03', Type: 'B2', 'End date': '2026-11-04' }],
    ['Separate', { 'Last day': '2026-11-05' }],
  ] as const) {
    await press(page, action);
    await fill(page, values);
    await press(page, 'Save');
    await sees(page, /^Saved$/);
    await press(page, 'Close');
  }
  expect(await sandbox.employer.member('900200077')).toMatchObject({
    lastName: 'Yarrow-Fern',
    memberships: [{ planChoice: '2C' }],
    employments: [{ endDate: '2026-11-05', leaves: [{ type: 'B2' }] }],
  });

  await follow(page, 'Eligibility');
  await look(page, 'assessments');
  await follow(page, 'Members');
  await fill(page, { 'Last name': 'daspen', 'First name': 'renee' });
  await press(page, 'Search');
  await sees(page, '…0003');
  await look(page, 'members');
  await follow(page, 'Renée');
  await sees(page, '$2,132.00');
  await look(page, 'member');
});

test('the office: a bank account, the inbox, a key and feedback', async ({ page }) => {
  await sandbox.signIn(page);
  await follow(page, 'Bank accounts');
  await press(page, 'Stop');
  await fill(page, { 'Stop date': '2026-11-30' });
  await press(page, 'Stop');
  await press(page, 'Close');
  await sees(page, 'Stop date Nov 30, 2026');
  await press(page, 'Add an account');
  await fill(page, {
    'Routing number': '990000026',
    'Account number': '555000111',
    'Account number again': '555000111',
    'Bank name': 'Second Example Bank',
    'Effective date': '2026-12-01',
  });
  await look(page, 'bank-account-new');
  await press(page, 'Save');
  await press(page, 'Review and submit');
  await page.getByText('I authorize the agency').click();
  await look(page, 'bank-account-review');
  await press(page, 'Submit the account');
  await press(page, 'Close');
  await sees(page, 'Being tested');
  await look(page, 'bank-accounts');

  await follow(page, 'Inbox');
  await page.locator('summary').first().click();
  await eventually(async () =>
    expect(
      (
        await page.request
          .get(`${sandbox.demo.url}/v1/notices?read=true`, { headers: { 'Era-Credential': 'cookie' } })
          .then((answer) => answer.json())
      ).data,
    ).toHaveLength(1),
  );
  await look(page, 'inbox');
  await follow(page, 'Users and keys');
  await press(page, 'Make a key');
  await fill(page, { Name: 'Payroll system' });
  await page.getByText(/^Reporting\./).click();
  await press(page, 'Make a key');
  await sees(page, /era_key_/);
  await look(page, 'users');
  await press(page, 'Feedback');
  await fill(page, { 'What should we know': 'The grid is quick.', Rating: '5' });
  await press(page, 'Send');
  await eventually(async () =>
    expect(await sandbox.staff.list('/v1/feedback')).toMatchObject([{ rating: 5, page: '/users' }]),
  );
});

test('someone is invited, resets their password, adds a second factor and switches employer', async ({ page }) => {
  const [email, password] = ['new@example.com', 'Granite-otter-71'];
  await sandbox.signIn(page);
  await follow(page, 'Users and keys');
  await press(page, 'Invite someone');
  await fill(page, { Name: 'Lee Moss', Email: email });
  await page.getByText(/^HR\./).click();
  await press(page, 'Send the invitation');
  await sees(page, 'Invited');
  await press(page, 'Sign out');
  const open = async (nth: number) =>
    page.goto(await eventually(async () => (await sandbox.linkFor(email))[nth]!.toString()));

  await open(0);
  await fill(page, { 'Choose a password': 'Basalt-heron-52' });
  await look(page, 'invitation');
  await press(page, 'Accept');
  await follow(page, 'Sign in');
  await follow(page, 'Forgot');
  await sees(page, 'Reset your password');
  await fill(page, { Email: email });
  await look(page, 'forgotten');
  await press(page, 'Email me a link');
  await open(1);
  await fill(page, { 'Choose a password': password });
  await press(page, 'Save the password');
  await sees(page, 'That is done.');

  const { id: employerId } = await sandbox.staff.post('/v1/employers', {
    name: 'Alder Fire District',
    type: 'city',
    reportingGroups: [{ number: '9903', system: 'PERS' }],
  });
  await sandbox.staff.post('/v1/users', { email, name: 'Lee Moss', roles: ['viewer'], employerId });
  await page.goto('about:blank');
  await open(2);
  await press(page, 'Accept');
  await sees(page, 'That is done.');
  await sandbox.signIn(page, email, password);
  const menu = page.getByRole('navigation', { name: 'Main' }).getByRole('link');
  await page.getByLabel('Employer', { exact: true }).selectOption({ label: 'City of Cedar Hollow' });
  await expect(menu).toHaveText(['Home', 'Members', 'Eligibility', 'Inbox']);
  await page.getByLabel('Employer', { exact: true }).selectOption({ label: 'Alder Fire District' });
  await sees(page, 'Nothing has posted in the last twelve months.');
  await look(page, 'home-empty');

  await follow(page, 'Lee Moss');
  await press(page, 'Set one up');
  const totp = new TOTP({ secret: (await page.locator('code').textContent())! });
  await look(page, 'my-account');
  await fill(page, { 'Six-digit': totp.generate() });
  await press(page, 'Verify');
  await sees(page, 'Signing in asks for a code');
  await press(page, 'Sign out');
  await sees(page, 'Forgot your password?');
  await sandbox.signIn(page, email, password);
  await fill(page, { 'Six-digit': totp.generate({ timestamp: Date.now() + 30_000 }) });
  await look(page, 'second-factor');
  await press(page, 'Verify');
  await sees(page, 'Needs attention');
  expect(await page.evaluate('document.cookie + JSON.stringify([localStorage, sessionStorage])')).not.toContain(
    'era_session',
  );
});

test('staff work their queues', async ({ page }) => {
  const answers = {
    scope: 'position-and-person',
    beginDate: '2026-11-02',
    contractor: false,
    addressLine1: '8 Example St',
    phone: '3605550100',
    city: 'Olympia',
    state: 'WA',
    zip: '98501',
    jobTitle: 'treasurer',
    termStartDate: '2026-11-02',
    ssn: '900200078',
    lastName: 'Sedge',
  };
  await sandbox.signIn(page);
  await interview(page, { ...HIRE, ...answers });
  await press(page, 'Save the assessment');
  await sees(page, 'With the agency');
  await press(page, 'Sign out');
  await sees(page, 'Forgot your password?');
  await sandbox.staff.request('POST', '/v1/ach-files', 'not a bank file');
  await sandbox.staff.put('/v1/ach-delivery', { paused: true });
  await sandbox.staff.post('/v1/sandbox/clock', { today: '2026-12-17' });

  await sandbox.signIn(page, 'staff@example.com');
  await follow(page, 'Delinquent');
  await sees(page, 'November 2026');
  await look(page, 'staff-delinquent');
  await follow(page, 'Forms');
  await look(page, 'staff-forms');
  await press(page, 'Return');
  await fill(page, { 'What is missing': 'The signature.' });
  await press(page, 'Return');
  await sees(page, 'No form is waiting.');
  await follow(page, 'Elected officials');
  await look(page, 'staff-officials');
  await press(page, 'Decide');
  await page.getByText(/^No$/).click();
  await press(page, 'Save');
  await sees(page, 'Nothing is waiting.');
  await follow(page, 'ACH exceptions');
  await look(page, 'staff-ach');
  await press(page, 'Resume');
  await press(page, 'Resume');
  await expect(page.getByText('Delivery to the bank is paused')).toHaveCount(0);
  await follow(page, 'Employers');
  await fill(page, { 'Name or group': 'alder' });
  await press(page, 'Search');
  await expect(page.getByRole('row')).toHaveCount(2);
  await look(page, 'staff-employers');
});
