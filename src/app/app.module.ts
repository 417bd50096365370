import { type DynamicModule, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from '../common/clock';
import { CommonModule } from '../common/common.module';
import { Keyring } from '../common/crypto/keyring';
import { Logger } from '../common/logging/logger';
import { Settings } from '../config/settings';
import { AchPaymentsModule } from '../modules/ach-payments';
import { AuditModule } from '../modules/audit';
import { AuthModule } from '../modules/auth';
import { DataMapsModule } from '../modules/data-maps';
import { DocumentsModule } from '../modules/documents';
import { EarningActivityModule } from '../modules/earning-activity';
import { EligibilityModule } from '../modules/eligibility';
import { EmployersModule } from '../modules/employers';
import { EnrollmentModule } from '../modules/enrollment';
import { HelpModule } from '../modules/help';
import { ImportsModule } from '../modules/imports';
import { MailModule } from '../modules/mail';
import { MemberLookupModule } from '../modules/member-lookup';
import { MemberServicesModule } from '../modules/member-services';
import { NightlyModule } from '../modules/nightly';
import { NotificationsModule } from '../modules/notifications';
import { ParametersModule } from '../modules/parameters';
import { PlanChoiceModule } from '../modules/plan-choice';
import { ReceivablesModule } from '../modules/receivables';
import { ReportProcessingModule } from '../modules/report-processing';
import { SandboxModule } from '../modules/sandbox';
import { UpdateMemberModule } from '../modules/update-member';
import { Catalogue, Rulebook } from '../rulebooks/model';
import { catalogueOf } from './catalogue';
import type { Installation } from './installation';

@Module({
  imports: [
    CommonModule,
    ReportProcessingModule,
    DataMapsModule,
    MemberLookupModule,
    EligibilityModule,
    EnrollmentModule,
    PlanChoiceModule,
    UpdateMemberModule,
    ImportsModule,
    AchPaymentsModule,
    MemberServicesModule,
    ReceivablesModule,
    EmployersModule,
    AuthModule,
    ParametersModule,
    AuditModule,
    DocumentsModule,
    EarningActivityModule,
    HelpModule,
    MailModule,
    NightlyModule,
    NotificationsModule,
  ],
})
export class AppModule {
  /** Offers every module what the installation was opened with. */
  static of({ settings, dataSource, keyring, rulebook, clock }: Installation, logger: Logger): DynamicModule {
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: DataSource, useValue: dataSource },
      { provide: Keyring, useValue: keyring },
      { provide: Rulebook, useValue: rulebook },
      { provide: Clock, useValue: clock },
      { provide: Logger, useValue: logger },
      { provide: Catalogue, useValue: catalogueOf(rulebook) },
    ];
    return {
      module: AppModule,
      global: true,
      imports: settings.sandbox ? [SandboxModule] : [],
      providers,
      exports: providers,
    };
  }
}
