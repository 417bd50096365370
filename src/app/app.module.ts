import { type DynamicModule, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from '../common/clock';
import { CommonModule } from '../common/common.module';
import { Keyring } from '../common/crypto/keyring';
import { Logger } from '../common/logging/logger';
import { Settings } from '../config/settings';
import { AuthModule } from '../modules/auth';
import { EmployersModule } from '../modules/employers';
import { MemberLookupModule } from '../modules/member-lookup';
import { ParametersModule } from '../modules/parameters';
import { ReceivablesModule } from '../modules/receivables';
import { ReportProcessingModule } from '../modules/report-processing';
import { Rulebook } from '../rulebooks/model';
import type { Installation } from './installation';

@Module({
  imports: [
    CommonModule,
    ReportProcessingModule,
    MemberLookupModule,
    ReceivablesModule,
    EmployersModule,
    AuthModule,
    ParametersModule,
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
    ];
    return { module: AppModule, global: true, providers, exports: providers };
  }
}
