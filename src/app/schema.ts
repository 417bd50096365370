import { MIGRATIONS } from '../../migrations';
import { commonEntities } from '../common/common.module';
import type { Schema } from '../common/database/data-source';
import { achEntities } from '../modules/ach-payments';
import { auditEntities } from '../modules/audit';
import { authEntities } from '../modules/auth';
import { dataMapEntities } from '../modules/data-maps';
import { documentEntities } from '../modules/documents';
import { earningActivityEntities } from '../modules/earning-activity';
import { eligibilityEntities } from '../modules/eligibility';
import { employerEntities } from '../modules/employers';
import { helpEntities } from '../modules/help';
import { importEntities } from '../modules/imports';
import { mailEntities } from '../modules/mail';
import { memberAccountEntities } from '../modules/member-accounts';
import { memberChangeEntities } from '../modules/member-changes';
import { memberLookupEntities } from '../modules/member-lookup';
import { memberServiceEntities } from '../modules/member-services';
import { nightlyEntities } from '../modules/nightly';
import { notificationEntities } from '../modules/notifications';
import { parameterEntities } from '../modules/parameters';
import { planChoiceEntities } from '../modules/plan-choice';
import { receivableEntities } from '../modules/receivables';
import { reportEntities } from '../modules/report-processing';
import { sandboxEntities } from '../modules/sandbox';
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
    ...achEntities,
    ...memberServiceEntities,
    ...reportEntities,
    ...dataMapEntities,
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
