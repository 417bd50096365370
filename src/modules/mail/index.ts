import { Module } from '@nestjs/common';
import { MailTransport } from './mail-transport.service';
import { MailController } from './mail.controller';
import { MailEntity } from './mail.entity';
import { Outbox } from './outbox.service';

export { Outbox };
export type { Mail } from './outbox.service';
export const mailEntities = [MailEntity];

@Module({ controllers: [MailController], providers: [MailTransport, Outbox], exports: [Outbox] })
export class MailModule {}
