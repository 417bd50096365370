import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DemoProcess } from '../../../scripts/demo-process';
import { Client, eventually } from '../../support/client';
import type { Work } from '../stored-version';

/** A release's running demo, and a note of what has been put in it. */
export class Sandbox {
  readonly staff: Client;
  /** The employer that the demo itself made. */
  readonly employer: Client;
  readonly work: Work;

  constructor(
    readonly demo: DemoProcess,
    private readonly dataDir: string,
    today: string,
    private readonly countJobs: () => Promise<number>,
  ) {
    this.work = { today, keys: { staff: demo.staffKey, employer: demo.employerKey! }, ids: {}, secondFactor: '' };
    this.staff = this.client('staff');
    this.employer = this.client('employer');
  }

  client = (caller: string) => new Client(this.demo.url, this.work.keys[caller]);

  /** A file that the demo wrote. */
  file = (name: string) => readFileSync(join(this.dataDir, name), 'utf8');

  /** Notes an id under a name by which the test can find it. */
  name(name: string, { id }: { id: string }) {
    this.work.ids[name] = id;
  }

  /** A new employer, which cannot commit until it is approved. Its name is also that of its key and its id. */
  async addEmployer(name: string, type: string, group: { number: string; system: string }) {
    const body = { name: `Employer ${group.number}`, type, reportingGroups: [group] };
    const employer = await this.staff.post('/v1/employers', body);
    const key = await this.staff.post('/v1/api-keys', { name, roles: ['admin'], employerId: employer.id });
    this.name(name, employer);
    this.work.keys[name] = key.secret;
    return this.client(name);
  }

  approve = (name: string) =>
    this.staff.put(`/v1/employers/${this.work.ids[name]}/commit-restriction`, { restricted: false });

  async passNight() {
    const tomorrow = new Date(Date.parse(this.work.today) + 24 * 60 * 60 * 1000);
    this.work.today = tomorrow.toISOString().slice(0, 10);
    await this.staff.post('/v1/sandbox/clock', { today: this.work.today });
    await this.idle();
  }

  idle = () =>
    eventually(async () => {
      if ((await this.countJobs()) > 0) throw new Error('Background jobs are still waiting.');
    });
}
