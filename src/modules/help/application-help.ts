import type { Role } from '../../common/access/roles';
import type { Severity } from '../../common/messages/message';

const ROLES: Record<Role, string> = {
  admin: "Does all that an employer can, and manages the employer's users and keys",
  reporting: 'Sends and commits reports, and looks up, enrolls and updates members',
  hr: 'Looks up, enrolls and updates members',
  payments: "Sees the employer's bills, manages its bank accounts and makes its payments",
  viewer: 'Reads reports, members and bills, and changes nothing',
  administrator: 'Agency staff: does all that staff can, and manages users, keys, rates and limits',
  'employer-support': 'Agency staff (ESS): sets up employers, and helps them to report',
  'retirement-services': "Agency staff (RSD): works on members' accounts",
  'trust-accounting': 'Agency staff: enters checks and wires, and works the ACH exceptions',
  auditor: 'Agency staff: reads the records and the audit trail, and changes nothing',
};

const SEVERITIES: Record<Severity, string> = {
  confirmation: 'An account will change, as was asked',
  warning: 'It posts as sent, but looks unusual. Check it',
  changed: 'It posts with a correction, which the message shows',
  rejection: 'It does not post until it is mended',
  'special-condition': 'It posts, and something about this member needs your action',
};

const PAGES = {
  'sign-in':
    'Sign in with your email address and password, and a code from your authenticator app if you have set one up. Five failures lock the account for 15 minutes.',
  reports:
    'Upload your payroll file and read its messages. Nothing posts until you commit. Committing posts everyone who has no rejection, bills you for them, and moves the rest to a correction draft.',
  members:
    "Find a person by SSN, by first and last name, or by last name and last four digits. You see your own employment of them and what you reported, never another employer's.",
  receivables: 'Each committed report gives one bill. A report that takes back more than it adds gives a credit.',
  'bank-accounts':
    'Save an account, review it and the people who can pay, and submit it. A prenote tests it with your bank, and you are told when it is ready. To change an account that is in force, stop it and enter a new one.',
  payments:
    'Choose bills and a date at least two banking days ahead, review the draft, and submit it. You can stop it until the banking day before that date begins. A payment under way reserves its part of each bill, so nobody can pay that part again.',
  notices:
    "Your employer's notices stay here for good. What you mark read is read only for you, and your preferences decide which are also emailed.",
  users:
    'Invite people by email and give them roles. Someone who already works for another employer keeps one account. Deactivation takes effect at once.',
  documents: 'Upload forms, contracts and other papers as PDF or images, of up to 20 MB each.',
};

/** Help that is the same under every rulebook, by topic and code. */
export const APPLICATION_HELP: Record<string, Record<string, string>> = {
  page: PAGES,
  role: ROLES,
  severity: SEVERITIES,
};
