import { templatesIn } from '../../common/messages/message';
import { DataMapEntity } from './data-map.entity';
import { EmployeeLinkEntity } from './links/employee-link.entity';
import * as proposal from './proposing/proposal';
import * as proposeMap from './proposing/propose-map';
import * as questionMessages from './questions/question-messages';
import * as readingMessages from './reading/reading-messages';
import * as table from './reading/table';

export { DataMapsModule } from './data-maps.module';
export type { ProposalDto } from './dto/proposal.dto';

export const dataMapEntities = [DataMapEntity, EmployeeLinkEntity];
export const dataMapMessages = templatesIn(readingMessages, table, questionMessages, proposeMap, proposal);
