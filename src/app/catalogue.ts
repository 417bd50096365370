import * as workbook from '../common/files/workbook';
import * as fieldMessages from '../common/messages/field-messages';
import { templatesIn } from '../common/messages/message';
import * as headings from '../common/text/headings';
import * as textFile from '../common/text/text-file';
import { achMessages, achNotices } from '../modules/ach-payments';
import { authMessages } from '../modules/auth';
import { dataMapMessages } from '../modules/data-maps';
import { earningActivityNotices } from '../modules/earning-activity';
import { eligibilityMessages, eligibilityNotices } from '../modules/eligibility';
import { employerMessages } from '../modules/employers';
import { enrollmentMessages } from '../modules/enrollment';
import { helpNotices } from '../modules/help';
import { importMessages } from '../modules/imports';
import { memberChangeNotices } from '../modules/member-changes';
import { memberServiceNotices } from '../modules/member-services';
import { parameterNotices } from '../modules/parameters';
import { receivableMessages, receivableNotices } from '../modules/receivables';
import { reportMessages, reportNotices } from '../modules/report-processing';
import type { Catalogue, Rulebook } from '../rulebooks/model';

export const APPLICATION_MESSAGES = [
  ...templatesIn(fieldMessages, textFile, workbook, headings),
  ...dataMapMessages,
  ...achMessages,
  ...receivableMessages,
  ...authMessages,
  ...eligibilityMessages,
  ...employerMessages,
  ...enrollmentMessages,
  ...importMessages,
  ...reportMessages,
];

const APPLICATION_NOTICES = [
  ...achNotices,
  ...memberServiceNotices,
  ...receivableNotices,
  ...earningActivityNotices,
  ...eligibilityNotices,
  ...helpNotices,
  ...memberChangeNotices,
  ...parameterNotices,
  ...reportNotices,
];

export const catalogueOf = (rulebook: Rulebook): Catalogue => ({
  messages: [...APPLICATION_MESSAGES, ...rulebook.messages],
  notices: [...APPLICATION_NOTICES, ...rulebook.notices],
});
