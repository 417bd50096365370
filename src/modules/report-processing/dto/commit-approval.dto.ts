import { ApiSchema } from '@nestjs/swagger';
import { DateField, IdField, TextField } from '../../../common/http/fields';

@ApiSchema({ name: 'CommitApproval' })
export class CommitApprovalDto {
  @IdField('The employer.')
  employerId!: string;
  @TextField("The employer's name.", 'City of Cedar Falls')
  employerName!: string;
  @TextField('Why it is restricted.', 'A new employer cannot commit until the agency has approved a test report.')
  reason!: string;
  @DateField('Since when.')
  restrictedOn!: string;
  @IdField('Its reports that have been edited and are waiting, oldest first.', { list: true })
  reportIds!: string[];
}
