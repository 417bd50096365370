import { EXAMPLE_MAP } from '../../src/modules/data-maps/dto/data-map.dto';

// Who may call each operation, written apart from the product's own table of permissions.

export const EMPLOYER_ROLES = ['admin', 'reporting', 'hr', 'payments', 'viewer'];
export const STAFF_ROLES = ['administrator', 'employer-support', 'retirement-services', 'trust-accounting', 'auditor'];

/** `public` needs no credential. `people` is for any signed-in person, and for no API key. */
export type Audience = 'public' | 'people' | string[];

export const AUDIENCES: [Audience, operations: string][] = [
  [
    'public',
    'checkLive checkReady listHelp getSignInOptions signIn startSingleSignOn finishSingleSignOn acceptInvitation requestPasswordReset completePasswordReset',
  ],
  [
    'people',
    'getSession signOut setUpSecondFactor verifySecondFactor changePassword getNoticePreferences setNoticePreferences',
  ],
  [
    [...EMPLOYER_ROLES, ...STAFF_ROLES],
    'listAddedCodes getRulebook listEmployers getEmployer listContributionRates listLimits listCities listTypeCodes listFileLayouts listJobTitles listPublications listNotices getNotice markNotice sendFeedback',
  ],
  [
    ['admin', 'reporting', 'viewer', ...STAFF_ROLES],
    'listDiscrepancies listSummaryDue listReports getReport listReportMessages listReportLines getReportFile listReportEmployees listReportOddities listRestatement listMessageGroups getSourceRow getTieOut listEmployeeLinks listDataMaps getDataMap listDataMapVersions listOverdueReports listDueReports listMonthlyTotals',
  ],
  [
    ['admin', 'reporting', 'administrator', 'employer-support'],
    'resolveDiscrepancy uploadReportFile submitReport commitReport deleteReport confirmReportLine deleteReportLine createReport updateReport addReportLine replaceReportLine changeReportLines downloadRejectedRows proposeDataMap createDataMap replaceDataMap deleteDataMap linkEmployees deleteEmployeeLink',
  ],
  [
    ['admin', 'reporting', 'payments', 'viewer', ...STAFF_ROLES],
    'listSummaries listReceivables getReceivable listJournalEntries listStatements getStatementPdf listAgeing listPayments getPayment getPaymentAdvice',
  ],
  [
    ['admin', 'payments', ...STAFF_ROLES],
    'listBankAccounts getBankAccount listBankAccountChanges listPaymentUsers getBank',
  ],
  [
    ['admin', 'payments'],
    'createBankAccount updateBankAccount deleteBankAccount submitBankAccount stopBankAccount createPayment replacePayment deletePayment submitPayment retryPayment',
  ],
  [['admin', 'payments', 'administrator', 'trust-accounting'], 'transferCredit stopPayment'],
  [['administrator', 'trust-accounting', 'auditor'], 'listAchFiles listAchEntries listAchExceptions getAchDelivery'],
  [
    ['administrator', 'trust-accounting'],
    'waiveFee correctBankAccount replaceBankDirectory recordReceipt returnReceipt downloadAchFile uploadAchFile resolveAchFile returnAchEntry resolveAchException setAchDelivery',
  ],
  [
    ['admin', 'reporting', 'hr', 'viewer', 'administrator', 'employer-support', 'retirement-services', 'auditor'],
    'listRoster listMemberRequests searchMembers getMember listMemberEarnings listMemberYears listEmployeeTotals listMemberMessages listMemberHistory listMemberNotes continueInterview listAssessments searchAssessments getAssessment getAssessmentPdf listEligibilityReviews listOpenPlanChoices listServiceCredit listWatches listDeferrals listRemainingCompensation',
  ],
  [
    ['admin', 'reporting', 'hr', 'administrator', 'employer-support', 'retirement-services', 'auditor'],
    'listDocuments getDocument downloadDocument listMemberInformationForms',
  ],
  [
    ['admin', 'reporting', 'hr', 'administrator', 'employer-support', 'retirement-services'],
    'downloadRoster electOptionalPlan sendDeathNotice uploadDocument enrollMember updateMember updateEmployment setLeave deleteLeave addMemberNote saveAssessment setReviewDocument enterPlanChoice setPlanChoiceReminders fileMemberInformationForm addWatchNote',
  ],
  [
    ['administrator', 'retirement-services'],
    'logMemberRequest updateMemberRequest createMember correctSsn setMemberFacts recordMembership updateMembership',
  ],
  [['admin', 'administrator', 'employer-support', 'auditor'], 'listUsers getUser listApiKeys'],
  [['admin', 'administrator'], 'inviteUser setUserRoles deactivateUser reactivateUser createApiKey revokeApiKey'],
  [['admin', 'administrator', 'employer-support'], 'updateReportingGroup updateReportingProfile advanceSandboxClock'],
  [
    STAFF_ROLES,
    'listNightlyRuns listFeedback listRecordKeeperFiles listStateContributions listCommitApprovals listDelinquencies',
  ],
  [
    ['administrator', 'employer-support', 'retirement-services'],
    'listLetters getLetterPdf markLetterPrinted decideReview silenceWatch validateMemberInformationForm returnMemberInformationForm',
  ],
  [
    ['administrator', 'employer-support'],
    'createEmployer setCommitRestriction createReportingGroup rerunNightlyRun listMail retryMail createCity createTypeCode deleteTypeCode deleteCity createJobTitle replaceJobTitle deleteJobTitle setPublicationLink',
  ],
  [['admin', 'reporting', 'payments'], 'submitSummary'],
  [['administrator', 'auditor'], 'listAuditEvents'],
  [
    ['administrator'],
    'createAddedCode resetSecondFactor replaceFileLayout restoreFileLayout createContributionRate replaceContributionRate deleteContributionRate createLimit replaceLimit deleteLimit',
  ],
];

/** Any employer may look a member up, as a prospective employee. What it sees must hold nothing of another's. */
export const OPEN_TO_PROSPECTIVE_EMPLOYERS = [
  'getMember',
  'listMemberEarnings',
  'listMemberYears',
  'listServiceCredit',
  'listMemberMessages',
  'listMemberHistory',
  'listMemberNotes',
];

/** Valid bodies, so that a request for another employer's resource is turned away for that and not for its body. */
export const BODIES: Record<string, object> = {
  replaceDataMap: EXAMPLE_MAP,
  submitBankAccount: { confirmed: false, paymentUserIds: [] },
  stopBankAccount: { stopDate: '2026-12-31' },
  replacePayment: { lines: [] },
  addWatchNote: { text: 'A reason.' },
  changeReportLines: { set: { typeCode: '05' } },
  addMemberNote: { text: 'A note.' },
  setLeave: { type: 'B2' },
  updateEmployment: { positionId: 'A-1' },
  updateMember: { middleName: 'June' },
  confirmReportLine: { code: 'held-line-already-posted' },
  enterPlanChoice: { choice: '2D' },
  setPlanChoiceReminders: { enabled: false },
  markNotice: { read: true },
  setUserRoles: { roles: ['viewer'] },
  updateReportingGroup: { rejectWrongContributions: false },
};

/** Under Washington's rulebook these answer everyone alike. */
export const OF_OTHER_STATES = [
  'listDiscrepancies',
  'resolveDiscrepancy',
  'listSummaryDue',
  'electOptionalPlan',
  'sendDeathNotice',
];
