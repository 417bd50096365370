import { ApiSchema } from '@nestjs/swagger';
import {
  BooleanField,
  DateField,
  EmailField,
  EnumField,
  IdField,
  IntegerField,
  ObjectField,
  TextField,
  TimestampField,
} from '../../../common/http/fields';
import { MessageDto } from '../../../common/http/problem.dto';
import { ACCOUNT_TYPES, type AccountType } from '../../../common/nacha/bank-answers';
import {
  ACCOUNT_ACTIONS,
  type AccountAction,
  BANK_ACCOUNT_STATUSES,
  type BankAccountStatus,
} from './bank-account.entity';

const ROUTING = { format: { pattern: /^\d{9}$/, expected: 'nine digits, as a string' } };
const NUMBER = { format: { pattern: /^\d{1,17}$/, expected: 'up to 17 digits, as a string' } };

@ApiSchema({ name: 'BankAccountCorrection' })
export class BankAccountCorrectionDto {
  @EnumField('The kind of account.', 'BankAccountType', ACCOUNT_TYPES, { optional: true }) accountType?: AccountType;

  @TextField("The bank's routing number.", '990000026', { ...ROUTING, optional: true }) routingNumber?: string;

  @TextField('The account number. It is never shown again.', '0012345678', { ...NUMBER, optional: true })
  accountNumber?: string;

  @TextField('The account number, typed a second time.', '0012345678', { ...NUMBER, optional: true })
  accountNumberAgain?: string;
}

@ApiSchema({ name: 'BankAccountChange' })
export class BankAccountChangeDto extends BankAccountCorrectionDto {
  @TextField('The groups that pay from it.', '2210', { optional: true, list: true, maxLength: 20 })
  reportingGroups?: string[];

  @TextField('Your own name for it.', 'General fund', { optional: true, nullable: true, maxLength: 60 }) nickname?:
    string | null;

  @TextField("The bank's name, if the directory's is out of date.", 'Cedar Hollow Savings', {
    optional: true,
    maxLength: 60,
  })
  bankName?: string;

  @DateField('When the prenote is to begin: today or later.', { optional: true, example: '2026-11-05' })
  effectiveDate?: string;
}

@ApiSchema({ name: 'NewBankAccount' })
export class NewBankAccountDto {
  @TextField('The groups that pay from it. An employer with only one may leave this out.', '2210', {
    optional: true,
    list: true,
    maxLength: 20,
  })
  reportingGroups?: string[];

  @TextField('Your own name for it.', 'General fund', { optional: true, nullable: true, maxLength: 60 }) nickname?:
    string | null;

  @EnumField('The kind of account.', 'BankAccountType', ACCOUNT_TYPES) accountType!: AccountType;

  @TextField("The bank's routing number.", '990000026', ROUTING) routingNumber!: string;

  @TextField("The bank's name, if the directory's is out of date.", 'Cedar Hollow Savings', {
    optional: true,
    maxLength: 60,
  })
  bankName?: string;

  @TextField('The account number. It is never shown again.', '0012345678', NUMBER) accountNumber!: string;

  @TextField('The account number, typed a second time.', '0012345678', NUMBER) accountNumberAgain!: string;

  @DateField('When the prenote is to begin; today unless given.', { optional: true, example: '2026-11-05' })
  effectiveDate?: string;
}

@ApiSchema({ name: 'BankAccountSubmission' })
export class BankAccountSubmissionDto {
  @BooleanField('You have reviewed the account, and authorize the agency to debit it.', { example: true })
  confirmed!: boolean;

  @IdField('Every id in the list of payment users, which you have reviewed.', { list: true }) paymentUserIds!: string[];
}

@ApiSchema({ name: 'BankAccountStop' })
export class BankAccountStopDto {
  @DateField('The last day of the authority: today or later.', { example: '2026-12-31' }) stopDate!: string;
}

@ApiSchema({ name: 'BankAccount' })
export class BankAccountDto {
  @IdField("The account's id.") id!: string;

  @IdField('Its employer.') employerId!: string;

  @TextField('The groups that pay from it.', '2210', { list: true }) reportingGroups!: string[];

  @TextField("The employer's own name for it.", 'General fund', { nullable: true }) nickname!: string | null;

  @EnumField('The kind of account.', 'BankAccountType', ACCOUNT_TYPES) accountType!: AccountType;

  @TextField("The bank's routing number.", '990000026') routingNumber!: string;

  @TextField("The bank's name.", 'Cedar Hollow Savings', { nullable: true }) bankName!: string | null;

  @TextField('The end of the account number.', '****5678') accountNumberMasked!: string;

  @DateField('The first day of the authority.') effectiveDate!: string;

  @DateField('Its last day.', { nullable: true }) stopDate!: string | null;

  @EnumField(
    'P: prenote requested. E: ready. R: rejected. C: corrected by staff, and ready.',
    'BankAccountStatus',
    BANK_ACCOUNT_STATUSES,
  )
  status!: BankAccountStatus;

  @TextField('Where it stands, and what to do next.', 'It is ready for payments.') statusText!: string;

  @TextField("The bank's reason.", 'the account was not found (R03)', { nullable: true }) rejectionReason!:
    string | null;

  @IntegerField('Rises with every change. If-Match takes this number in quotes.', 1) revision!: number;

  @ObjectField('What there is to say about the request just made.', MessageDto, { list: true }) messages!: MessageDto[];
}

@ApiSchema({ name: 'BankAccountHistoryEntry' })
export class BankAccountHistoryEntryDto {
  @EnumField('What was done.', 'BankAccountAction', ACCOUNT_ACTIONS) action!: AccountAction;

  @TextField('What changed.', 'status: draft to P') description!: string;

  @IdField('The user or key.') changedBy!: string;

  @TextField('Their name.', 'Dana Quill') changedByName!: string;

  @TimestampField('When.') changedAt!: string;
}

@ApiSchema({ name: 'PaymentUser', description: 'A person or a key that can change bank accounts and make payments.' })
export class PaymentUserDto {
  @IdField("The user's or the key's id.") id!: string;

  @EnumField('Which it is.', 'PaymentUserKind', ['user', 'api-key']) kind!: 'user' | 'api-key';

  @TextField('The name.', 'Dana Quill') name!: string;

  @EmailField("A user's address.", { nullable: true }) email!: string | null;

  @TextField("Where to change the user's roles, or revoke the key.", '/v1/users/019a5c1e-7b52-7c3d-9f10-4e8a2b6c0d71')
  href!: string;
}

@ApiSchema({ name: 'Bank' })
export class BankDto {
  @TextField('The routing number.', '990000026') routingNumber!: string;

  @TextField('Its bank. Null until staff have imported a directory.', 'Cedar Hollow Savings', { nullable: true })
  name!: string | null;
}

@ApiSchema({ name: 'BankDirectory' })
export class BankDirectoryDto {
  @IntegerField('How many routing numbers it holds.', 18000) banks!: number;
}
