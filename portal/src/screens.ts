import type { ReactNode } from 'react';
import type { OperationId, Schemas } from './api/types';
import { Home } from './home/home';
import { LayoutScreen } from './layouts/layout';
import { Layouts } from './layouts/layouts';
import { Assessments, AssessmentScreen } from './members/assessments';
import { Enroll } from './members/enroll';
import { Interview } from './members/interview';
import { MemberScreen } from './members/member';
import { Members } from './members/members';
import { BankAccounts } from './money/bank-accounts';
import { Bills } from './money/bills';
import { Payments, PaymentScreen } from './money/payments';
import { Inbox } from './office/inbox';
import { MyAccount } from './office/my-account';
import { Users } from './office/users';
import { ReportScreen } from './reports/report';
import { Reports } from './reports/reports';
import type { Workplace } from './session/workplace';
import { AchExceptions } from './staff/ach-exceptions';
import { Approvals, Delinquent } from './staff/employer-queues';
import { Employers } from './staff/employers';
import { Forms, Officials } from './staff/member-queues';

interface Screen {
  path: string;
  screen: () => ReactNode;
  menu?: string;
  /** It is hidden from those who may not call this, or whose rulebook lacks that. */
  needs?: OperationId;
  process?: Schemas['Process'];
}

const OF_AN_EMPLOYER: Screen[] = [
  { path: '/', screen: Home, menu: 'Home' },
  { path: '/reports', screen: Reports, menu: 'Reports', needs: 'listReports' },
  { path: '/reports/:id', screen: ReportScreen, needs: 'getReport' },
  { path: '/layouts', screen: Layouts, menu: 'File layouts', needs: 'listDataMaps' },
  { path: '/layouts/:id', screen: LayoutScreen, needs: 'getDataMap' },
  { path: '/members', screen: Members, menu: 'Members', needs: 'searchMembers' },
  { path: '/members/new', screen: Enroll, needs: 'enrollMember' },
  { path: '/members/:id', screen: MemberScreen, needs: 'getMember' },
  { path: '/eligibility', screen: Assessments, menu: 'Eligibility', needs: 'listAssessments', process: 'eligibility' },
  { path: '/eligibility/new', screen: Interview, needs: 'continueInterview', process: 'eligibility' },
  { path: '/eligibility/:id', screen: AssessmentScreen, needs: 'getAssessment', process: 'eligibility' },
  { path: '/bills', screen: Bills, menu: 'Bills', needs: 'listReceivables' },
  { path: '/payments', screen: Payments, menu: 'Payments', needs: 'listPayments' },
  { path: '/payments/:id', screen: PaymentScreen, needs: 'getPayment' },
  { path: '/bank-accounts', screen: BankAccounts, menu: 'Bank accounts', needs: 'listBankAccounts' },
];

const OF_STAFF: Screen[] = [
  { path: '/', screen: Approvals, menu: 'Commit approvals' },
  { path: '/delinquent', screen: Delinquent, menu: 'Delinquent employers' },
  { path: '/forms', screen: Forms, menu: 'Forms', needs: 'listMemberInformationForms', process: 'plan-choice' },
  {
    path: '/officials',
    screen: Officials,
    menu: 'Elected officials',
    needs: 'listEligibilityReviews',
    process: 'eligibility',
  },
  { path: '/ach', screen: AchExceptions, menu: 'ACH exceptions', needs: 'listAchExceptions' },
  { path: '/employers', screen: Employers, menu: 'Employers' },
  { path: '/members/:id', screen: MemberScreen, needs: 'getMember' },
];

const OF_BOTH: Screen[] = [
  { path: '/inbox', screen: Inbox, menu: 'Inbox' },
  { path: '/users', screen: Users, menu: 'Users and keys', needs: 'listUsers' },
  { path: '/me', screen: MyAccount },
];

export const screensFor = ({ employer, can, has }: Workplace): Screen[] =>
  [...(employer ? OF_AN_EMPLOYER : OF_STAFF), ...OF_BOTH].filter(
    ({ needs, process }) => (!needs || can(needs)) && (!process || has(process)),
  );
