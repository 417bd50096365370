import { join } from 'node:path';
import { type Destination, parseDestination } from '../common/files/destination';
import { OperatorError } from '../common/messages/problem';
import { LARGEST_ENTRY } from '../common/nacha/nacha-file';
import { isRoutingNumber } from '../common/nacha/routing-number';
import { type Cents, parseAmount } from '../common/values/decimal';

/** The agency's own bank, and what has been agreed with it. */
export interface BankSettings {
  outbox: Destination;
  /** Where it leaves return files. Without it, staff upload them. */
  inbox: Destination | undefined;
  routingNumber: string;
  name: string;
  origin: string;
  companyId: string;
  companyName: string;
  entryLimit: Cents;
  lineEnding: string;
  /** The sandbox plays the bank's part. */
  simulated: boolean;
}

export interface BankOptions {
  bankOutbox?: string;
  bankInbox?: string;
  bankRoutingNumber?: string;
  bankName?: string;
  achOrigin?: string;
  achCompanyId?: string;
  achCompanyName?: string;
  achEntryLimit?: string;
  achLineEnding?: 'lf' | 'crlf' | 'none';
}

/** No bank has a routing number that begins with 99. */
const INVENTED = { bankRoutingNumber: '990000013', bankName: 'Sandbox Bank', achCompanyId: '1000000000' };

export function placeNamed(variable: string, text: string): Destination {
  const place = parseDestination(text);
  if (place) return place;
  throw new OperatorError(
    `${variable} must be a folder, or sftp://user@host/folder?fingerprint=SHA256:… with the fingerprint of the server.`,
  );
}

/** Undefined when production has no bank, and so collects nothing by ACH. */
export function bankFrom(
  options: BankOptions & { dataDir: string; agencyName: string },
  sandbox: boolean,
): BankSettings | undefined {
  if (options.bankInbox && !options.bankOutbox) throw new OperatorError('ERA_BANK_INBOX needs ERA_BANK_OUTBOX too.');
  const simulated = sandbox && !options.bankOutbox;
  const folders = {
    bankOutbox: join(options.dataDir, 'bank', 'outbox'),
    bankInbox: join(options.dataDir, 'bank', 'inbox'),
  };
  const given = { ...(sandbox && INVENTED), ...options, ...(simulated && folders) };
  const {
    bankOutbox,
    bankInbox,
    bankRoutingNumber = '',
    bankName = '',
    achCompanyId = '',
    achOrigin = achCompanyId,
  } = given;
  if (!bankOutbox) return undefined;
  const entryLimit = given.achEntryLimit ? (parseAmount(given.achEntryLimit) ?? 0) : LARGEST_ENTRY;
  const [fault] = [
    !isRoutingNumber(bankRoutingNumber) && "ERA_BANK_ROUTING_NUMBER must be your bank's routing number.",
    !/^[\dA-Z]{10}$/.test(achCompanyId) && 'ERA_ACH_COMPANY_ID must be the ten characters agreed with your bank.',
    !/^[\dA-Z]{9,10}$/.test(achOrigin) && 'ERA_ACH_ORIGIN must be nine or ten characters.',
    (entryLimit < 1000_00 || entryLimit > LARGEST_ENTRY) && 'ERA_ACH_ENTRY_LIMIT must be from 1000.00 to 99999999.99.',
  ].filter((text) => text !== false);
  if (fault) throw new OperatorError(fault);
  return {
    outbox: placeNamed('ERA_BANK_OUTBOX', bankOutbox),
    inbox: bankInbox ? placeNamed('ERA_BANK_INBOX', bankInbox) : undefined,
    routingNumber: bankRoutingNumber,
    name: bankName,
    origin: achOrigin,
    companyId: achCompanyId,
    companyName: given.achCompanyName ?? given.agencyName,
    entryLimit,
    lineEnding: { lf: '\n', crlf: '\r\n', none: '' }[given.achLineEnding ?? 'lf'],
    simulated,
  };
}
