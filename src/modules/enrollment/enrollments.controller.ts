import { Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../../common/http/operation';
import { type Checked, CheckedBody } from '../../common/http/validation';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { CHANGING_A_MEMBER } from '../member-changes';
import { EnrollmentDto, NewEnrollmentDto } from './enrollment.dto';
import { Enrollments } from './enrollment.service';

@ApiTags('Members')
@Controller('v1/enrollments')
export class EnrollmentsController {
  constructor(
    private readonly enrollments: Enrollments,
    private readonly writes: Writes,
  ) {}

  @Post()
  @Operation({
    ...CHANGING_A_MEMBER,
    id: 'enrollMember',
    summary: 'Enroll a person',
    description:
      'Begins an employment, creating the member, membership and membership period only where they are lacking.',
    allow: 'members.write',
    // An enrollment says whether an SSN is someone else's, so it could otherwise serve as a search without a limit.
    limit: 'search',
    status: 201,
    returns: EnrollmentDto,
    idempotent: true,
    example: {
      ...{ ssn: '900200006', firstName: 'Maya', lastName: 'Alder', gender: 'F', birthDate: '1985-03-14' },
      ...{ reportingGroup: '9901', plan: '2', typeCode: '05', beginDate: '2026-10-01' },
      addresses: [{ kind: 'mailing', line1: '101 Example St', city: 'Olympia', state: 'WA', zip: '98501' }],
    },
  })
  enroll(
    @CurrentWrite() write: Write,
    @CheckedBody(NewEnrollmentDto) enrollment: Checked<NewEnrollmentDto>,
  ): Promise<EnrollmentDto> {
    return this.writes.run(write, (tx) => this.enrollments.enroll(tx, write.caller, enrollment));
  }
}
