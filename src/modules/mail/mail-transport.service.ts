import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { createTransport } from 'nodemailer';
import { Settings } from '../../config/settings';

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);

/** Hands one message to the mail server, or without one writes it to the data folder. */
@Injectable()
export class MailTransport {
  constructor(private readonly settings: Settings) {}

  async send(id: string, to: string, subject: string, body: string): Promise<void> {
    const { smtpUrl, mailFrom, agencyName, dataDir } = this.settings;
    const text = `${body}\n\n${agencyName}`;
    const mail = {
      // The same on every attempt, so that a receiver can drop a copy sent again after a crash.
      messageId: `<${id}@${mailFrom.split('@').at(-1) ?? ''}>`,
      from: { name: agencyName, address: mailFrom },
      to: { name: '', address: to },
      subject: subject.replace(/\s+/g, ' '),
      text,
      html: text
        .split('\n\n')
        .map((paragraph) => `<p>${this.toHtml(paragraph)}</p>`)
        .join('\n'),
      disableFileAccess: true,
      disableUrlAccess: true,
    };
    if (smtpUrl) {
      await createTransport({ url: smtpUrl, ...TIMEOUTS }).sendMail(mail);
      return;
    }

    const { message } = await createTransport({ streamTransport: true, buffer: true }).sendMail(mail);
    await mkdir(join(dataDir, 'mail'), { recursive: true, mode: 0o700 });
    await writeFile(join(dataDir, 'mail', `${id}.eml`), message, { mode: 0o600 });
  }

  /** Only this application's own address, alone in its paragraph, becomes a link. Everything else stays text. */
  private toHtml(paragraph: string): string {
    const escaped = escapeHtml(paragraph);
    const isOurLink = paragraph.startsWith(`${this.settings.publicUrl}/`) && !/\s/.test(paragraph);
    return isOurLink ? `<a href="${escaped}">${escaped}</a>` : escaped.replaceAll('\n', '<br>');
  }
}
