import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { MemberAccountsModule } from '../member-accounts';
import { ReceivablesModule } from '../receivables';
import { differsFromRecord, EmployerLoaders } from './employer-loaders.service';
import { ImportEntity } from './import.entity';
import { Importer, rowRepeated } from './importer.service';
import { PersonLoaders } from './person-loaders.service';

export { Importer };
export const importEntities = [ImportEntity];
export const importMessages = [differsFromRecord.template, rowRepeated.template];

@Module({
  imports: [EmployersModule, MemberAccountsModule, ReceivablesModule],
  providers: [EmployerLoaders, Importer, PersonLoaders],
})
export class ImportsModule {}
