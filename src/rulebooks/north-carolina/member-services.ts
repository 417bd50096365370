import { type MemberServiceRules, notice } from '../model';
import { OPTIONAL_PLAN_CHOICE } from './codes';

export const welcomePacket = notice({
  kind: 'welcome-packet',
  topic: 'members',
  subject: 'Welcome to the retirement system',
  body: 'Your Member ID is {memberNumber}. It stays the same in every system. To name who receives your benefit if you die, complete the Beneficiary Designation (Form 2C) before a notary, and mail it to us. Without one, the benefit goes to your estate.',
});

export const beneficiaryReminder = notice({
  kind: 'beneficiary-reminder',
  topic: 'members',
  subject: 'We have no beneficiary on file for you',
  body: 'For Member ID {memberNumber}, we have not received a Beneficiary Designation (Form 2C). Complete it before a notary, and mail it to us.',
});

export const MEMBER_SERVICES: MemberServiceRules = {
  welcome: welcomePacket,
  beneficiaryReminderDays: 60,
  beneficiaryReminder,
  optionalPlanChoice: OPTIONAL_PLAN_CHOICE,
};
