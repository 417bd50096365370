import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { ReportProcessingModule } from '../report-processing';
import { DataMapsController } from './data-maps.controller';
import { DataMapsService } from './data-maps.service';
import { EmployeeLinksController } from './links/employee-links.controller';
import { EmployeeLinksService } from './links/employee-links.service';
import { MapContextService } from './map-context.service';
import { MappedFilesService } from './mapped-files.service';
import { ProposalsService } from './proposals.service';

@Module({
  imports: [EmployersModule, ReportProcessingModule],
  controllers: [DataMapsController, EmployeeLinksController],
  providers: [DataMapsService, EmployeeLinksService, MapContextService, MappedFilesService, ProposalsService],
})
export class DataMapsModule {}
