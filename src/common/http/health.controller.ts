import { Controller, Get } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { Problem } from '../messages/problem';
import { TextField } from './fields';
import { Operation } from './operation';

@ApiSchema({ name: 'Health' })
class HealthDto {
  @TextField('Always `ok`. Trouble is a 503.', 'ok')
  status!: string;
}

@ApiTags('Health')
@Controller('health')
export class HealthController {
  constructor(private readonly dataSource: DataSource) {}

  @Get('live')
  @Operation({ id: 'checkLive', summary: 'Check that the process is running', allow: 'public', returns: HealthDto })
  live(): HealthDto {
    return { status: 'ok' };
  }

  @Get('ready')
  @Operation({
    id: 'checkReady',
    summary: 'Check that requests can be served',
    allow: 'public',
    returns: HealthDto,
    problems: { 503: 'The database cannot be reached.' },
  })
  async ready(): Promise<HealthDto> {
    await this.dataSource.query('SELECT 1').catch(() => {
      throw new Problem(503, 'unavailable', 'The database cannot be reached.');
    });
    return { status: 'ok' };
  }
}
