import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { type Application, startApplication } from '../../app/application';
import type { Installation } from '../../app/installation';
import { SYSTEM } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { freePort } from '../../common/free-port';
import { createLogger } from '../../common/logging/logger';
import { OperatorError } from '../../common/messages/problem';
import { startEmbeddedPostgres } from '../../common/postgres/embedded-postgres';
import { writeSecretFile } from '../../common/secret-file';
import { required } from '../../common/values/collections';
import { type CalendarDate, later } from '../../common/values/dates';
import { ApiKeys } from '../../modules/auth';
import { NightlyRunEntity } from '../../modules/nightly';
import { setSandboxDate } from '../../modules/sandbox';
import { ApiClient } from '../api-client';
import type { DatabaseOptions } from '../production';
import { askedToStop } from '../shutdown';
import { OZARK_TRAILS } from './missouri';
import { PINE_RIDGE } from './north-carolina';
import { openSandbox, readyFileIn } from './open-sandbox';
import { addPortalUsers, CLERK, STAFF_MEMBER } from './portal-users';
import { beginningFor, Story } from './story';
import { type Example, walkThrough } from './walk-through';
import { CEDAR_HOLLOW } from './washington';

interface DemoOptions extends DatabaseOptions {
  today?: string;
  empty?: boolean;
}

interface Credentials {
  staffKey: string;
  employerKey?: string;
  password?: string;
}

const EXAMPLES: Record<string, Example> = {
  washington: CEDAR_HOLLOW,
  'north-carolina': PINE_RIDGE,
  missouri: OZARK_TRAILS,
};

const USUAL_PORT = 3000;

/** The keys of an earlier run if they still work, and otherwise new ones. */
async function credentialsFor(
  application: Application,
  { dataSource }: Installation,
  path: string,
): Promise<Credentials> {
  const keys = application.services.get(ApiKeys);
  const earlier = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Credentials) : undefined;
  if (earlier && (await keys.callerWith(earlier.staffKey))) return earlier;
  const { secret } = await dataSource.transaction((tx) =>
    keys.issue(tx, SYSTEM, { name: 'Sandbox staff', roles: ['administrator'] }),
  );
  writeSecretFile(path, JSON.stringify({ staffKey: secret }));
  return { staffKey: secret };
}

const endingOf = ({ today }: DemoOptions, { timeZone }: Clock): CalendarDate => today ?? new Clock(timeZone).today();

async function welcome(application: Application, installation: Installation, options: DemoOptions): Promise<void> {
  const { dataDir, empty } = options;
  const { url } = application;
  const keysFile = join(dataDir, 'keys.json');
  const credentials = await credentialsFor(application, installation, keysFile);
  const { clock, dataSource, rulebook } = installation;
  const example = required(EXAMPLES[rulebook.id], 'The example');
  const walking = !empty && !credentials.employerKey;
  const ending = walking ? later(endingOf(options, clock), clock.today()) : clock.today();
  console.log(`Employer Reporting Application: a ${rulebook.id} sandbox. Today is ${ending}.\n`);
  if (walking) {
    credentials.employerKey = await walkThrough(
      example,
      new Story(new ApiClient(url, credentials.staffKey), clock, ending, dataDir),
    );
    if (!options.today && clock.today() === endingOf(options, clock))
      await setSandboxDate(dataSource.manager, clock, null);
    writeSecretFile(keysFile, JSON.stringify(credentials));
  }

  if (!empty && (walking || !credentials.password)) {
    credentials.password = await addPortalUsers(application, installation, credentials.employerKey);
    writeSecretFile(keysFile, JSON.stringify(credentials));
  }
  console.log(`Portal        ${url}/`);
  if (credentials.password) console.log(`Sign in as    ${CLERK} or ${STAFF_MEMBER}, password ${credentials.password}`);
  console.log(`Console       ${url}/docs/`);
  if (credentials.employerKey) console.log(`Employer key  ${credentials.employerKey}`);
  console.log(`Staff key     ${credentials.staffKey}`);
  if (credentials.employerKey)
    console.log(`Your turn: sign in as the clerk, and upload ${join(dataDir, example.nextReport)}.`);
  console.log('Press Ctrl-C to stop.');
  writeSecretFile(
    readyFileIn(dataDir),
    `${JSON.stringify({ url, ...credentials, databaseUrl: installation.settings.databaseUrl }, null, 2)}\n`,
  );
}

async function serveSandbox(options: DemoOptions, databaseUrl: string, stopping: Promise<void>): Promise<void> {
  const { dataDir } = options;
  rmSync(readyFileIn(dataDir), { force: true });
  const port =
    options.port === undefined || options.port === 0 ? await freePort(options.port ?? USUAL_PORT) : options.port;
  const installation = await openSandbox({ ...options, port }, databaseUrl);

  // Banks take days, so a new sandbox begins its walk-through some days ago.
  const { clock, dataSource } = installation;
  if (!options.empty && !(await dataSource.manager.exists(NightlyRunEntity)))
    await setSandboxDate(dataSource.manager, clock, beginningFor(endingOf(options, clock)));
  const logger = createLogger(options.logLevel, pino.destination({ dest: join(dataDir, 'era.log'), mode: 0o600 }));
  const http = { host: '127.0.0.1', port };
  const application = await startApplication(installation, logger, { http, jobs: true });
  try {
    await welcome(application, installation, options);
    await stopping;
  } finally {
    rmSync(readyFileIn(dataDir), { force: true });
    await application.stop();
  }
}

export async function demo(options: DemoOptions): Promise<void> {
  const stopping = askedToStop();
  try {
    mkdirSync(options.dataDir, { recursive: true, mode: 0o700 });
  } catch {
    throw new OperatorError(`The folder ${options.dataDir} cannot be created. Choose another --data-dir.`);
  }
  if (options.databaseUrl) return serveSandbox(options, options.databaseUrl, stopping);

  const postgres = await startEmbeddedPostgres(join(options.dataDir, 'postgres'), () => {
    console.error('era: PostgreSQL has stopped. Nothing that was acknowledged is lost; run the demo again.');
    process.exit(2);
  });
  try {
    await serveSandbox(options, postgres.url, stopping);
  } finally {
    await postgres.stop();
  }
}
