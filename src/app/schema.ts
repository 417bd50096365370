import { MIGRATIONS } from '../../migrations';
import { commonEntities } from '../common/common.module';
import type { Schema } from '../common/database/data-source';
import { authEntities } from '../modules/auth';
import { employerEntities } from '../modules/employers';
import { memberAccountEntities } from '../modules/member-accounts';
import { parameterEntities } from '../modules/parameters';
import { receivableEntities } from '../modules/receivables';
import { reportEntities } from '../modules/report-processing';
import { auditEntities } from '../modules/audit';
import { documentEntities } from '../modules/documents';
import { earningActivityEntities } from '../modules/earning-activity';
import { eligibilityEntities } from '../modules/eligibility';
import { memberChangeEntities } from '../modules/member-changes';
import { planChoiceEntities } from '../modules/plan-choice';
import { helpEntities } from '../modules/help';
import { mailEntities } from '../modules/mail';
import { nightlyEntities } from '../modules/nightly';
import { notificationEntities } from '../modules/notifications';
import { sandboxEntities } from '../modules/sandbox';
import { importEntities } from '../modules/imports';
import { memberLookupEntities } from '../modules/member-lookup';
import { InstallationEntity } from './installation.entity';

export const SCHEMA: Schema = {
  migrations: MIGRATIONS,
  entities: [
    InstallationEntity,
    ...commonEntities,
    ...authEntities,
    ...employerEntities,
    ...memberAccountEntities,
    ...parameterEntities,
    ...receivableEntities,
    ...reportEntities,
    ...importEntities,
    ...memberLookupEntities,
    ...auditEntities,
    ...documentEntities,
    ...earningActivityEntities,
    ...eligibilityEntities,
    ...memberChangeEntities,
    ...planChoiceEntities,
    ...helpEntities,
    ...mailEntities,
    ...nightlyEntities,
    ...notificationEntities,
    ...sandboxEntities,
  ],
};
