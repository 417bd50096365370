import { Command, Option } from 'commander';
import { VERSION } from '../app/version';
import { calendarDate, calendarMonth, option, settingOptions, wholeNumber, yesOrNo } from '../config/options';
import { RULEBOOKS } from '../rulebooks';

// Each command is loaded only when it runs, so that --help and `report send` start without the server's code.
/* eslint-disable @typescript-eslint/no-unsafe-argument -- commander hands over the options that are declared beside each action. */

const port = (description: string): Option =>
  option('--port <port>', 'PORT', description).argParser(wholeNumber(0, 65535));

function withDatabase(command: Command): Command {
  const rulebook = option(
    '--rulebook <name>',
    'ERA_RULEBOOK',
    'the law to follow, fixed when the database is created (default: washington)',
  );
  for (const each of [rulebook.choices(RULEBOOKS.map(({ id }) => id)), ...settingOptions()]) command.addOption(each);
  return command;
}

export function program(): Command {
  const era = new Command('era')
    .description('Employer reporting for public retirement systems.')
    .version(VERSION)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));

  withDatabase(
    era
      .command('demo')
      .description('run a sandbox with invented people on this machine')
      .addOption(port('the port to serve on (default: 3000, or any free one)'))
      .addOption(option('--today <date>', 'ERA_TODAY', "set the sandbox's date").argParser(calendarDate))
      .addOption(new Option('--empty', 'create a staff key and nothing else')),
  ).action(async (options) => (await import('./demo/demo.js')).demo(options));

  withDatabase(
    era
      .command('serve')
      .description('serve the API, and run background jobs')
      .addOption(option('--host <address>', 'ERA_HOST', 'the address to listen on').default('127.0.0.1'))
      .addOption(port('the port to serve on').default(3000))
      .addOption(
        option('--jobs <true|false>', 'ERA_JOBS', 'run background jobs too; if false, they are left to `era worker`')
          .argParser(yesOrNo)
          .default(true),
      ),
  ).action(async (options) => (await import('./production.js')).serve(options));

  withDatabase(era.command('worker').description('run background jobs only')).action(async (options) =>
    (await import('./production.js')).work(options),
  );

  withDatabase(
    era.command('migrate').description('create or upgrade the database, which serve and worker also do'),
  ).action(async (options) => (await import('./production.js')).migrate(options));

  withDatabase(
    era
      .command('admin')
      .description("the agency's administrators")
      .command('create')
      .description('make an administrator, and print the link at which they set their password')
      .requiredOption('--email <address>', 'their email address')
      .requiredOption('--name <name>', 'their name')
      .addOption(port('the port of `era serve`, for the link when there is no public URL')),
  ).action(async (options) => (await import('./operations.js')).createAdministrator(options));

  withDatabase(
    era
      .command('import')
      .description("load an agency's existing records; exits with 1 if any row is refused")
      .argument('<folder>', 'a folder of CSV files')
      .requiredOption(
        '--cut-over <month>',
        'the first period that employers report to this system, such as 2027-01',
        calendarMonth,
      )
      .option('--dry-run', 'check every row, and store nothing')
      .option('--sandbox', 'load into the running `era demo`, and not into production')
      .option('--refused <folder>', 'where to write refused rows (default: refused/ in the folder)'),
  ).action(async (folder: string, options) => (await import('./import.js')).importFolder(folder, options));

  withDatabase(
    era.command('nightly').description('run the nightly jobs that are due, as serve and worker do by themselves'),
  ).action(async (options) => (await import('./operations.js')).runNightly(options));

  withDatabase(
    era
      .command('keys')
      .description('encryption keys')
      .command('rotate')
      .description('wrap the data keys with a new master key')
      .requiredOption('--new-key-file <file>', 'a file holding the new master key'),
  ).action(async (options) => (await import('./operations.js')).rotateKey(options));

  withDatabase(
    era
      .command('verify')
      .description('check that the ledger, the bills, the payments and the bank files agree; exits with 1 if not')
      .option('--sandbox', 'check the running `era demo`, and not production'),
  ).action(async (options) => (await import('./verify.js')).verify(options));

  era
    .command('ach')
    .description('bank files')
    .command('inspect')
    .description('print what a NACHA file holds; exits with 1 if it has a fault')
    .argument('<file>', 'the bank file')
    .action(async (file: string) => (await import('./ach-inspect.js')).inspectBankFile(file));

  era
    .command('report')
    .description("the employer's side")
    .command('send')
    .description('upload a report file and show its messages; exits with 1 if anything is rejected')
    .argument('<file>', 'the report file')
    .addOption(
      new Option('--summarize', 'then submit its totals as the contribution summary, which drafts your bank account'),
    )
    .addOption(new Option('--commit', 'then post the accepted lines; held lines move to a correction draft'))
    .addOption(option('--url <url>', 'ERA_URL', "the agency's address").default('http://127.0.0.1:3000'))
    .addOption(option('--key <key>', 'ERA_API_KEY', 'your API key').makeOptionMandatory())
    .action(async (file: string, options) => (await import('./report-send.js')).reportSend(file, options));

  return era;
}
