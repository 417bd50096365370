import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { EmployerListQuery, Listing } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { EmployeeLinkDto, EmployeeLinksDto, NewEmployeeLinksDto } from './employee-link.dto';
import { EmployeeLinksService } from './employee-links.service';

@ApiTags('Data maps')
@Controller('v1/employee-links')
export class EmployeeLinksController {
  constructor(
    private readonly links: EmployeeLinksService,
    private readonly writes: Writes,
  ) {}

  @Post()
  @Operation({
    id: 'linkEmployees',
    summary: 'Say who the employee numbers or names in your files are',
    description: 'A file that has no whole SSNs is read by these links. All of them are saved, or none.',
    allow: 'reports.write',
    status: 201,
    returns: EmployeeLinksDto,
    idempotent: true,
    example: { links: [{ employeeNumber: '000101', ssn: '900200001' }] },
  })
  create(@CurrentWrite() write: Write, @Body() { links }: NewEmployeeLinksDto): Promise<EmployeeLinksDto> {
    return this.writes.run(write, async (tx) => ({ links: await this.links.save(tx, write.caller, links) }));
  }

  @Get()
  @Operation({ id: 'listEmployeeLinks', summary: 'List employee links', allow: 'reports.read', lists: EmployeeLinkDto })
  list(@CurrentCaller() caller: Caller, @Query() request: EmployerListQuery): Listing<EmployeeLinkDto> {
    return this.links.list(caller, request);
  }

  @Delete(':id')
  @Operation({
    id: 'deleteEmployeeLink',
    summary: 'Forget an employee link',
    description: 'Reports that have been read keep the person that it gave them.',
    allow: 'reports.write',
    status: 204,
  })
  async delete(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    await this.writes.run(write, (tx) => this.links.delete(tx, write.caller, id));
  }
}
