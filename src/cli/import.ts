import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { OperatorError } from '../common/messages/problem';
import { Importer } from '../modules/imports';
import { openRunningSandbox } from './demo/open-sandbox';
import { withServices } from './operations';
import type { DatabaseOptions } from './production';
import { counted, grouped, showProgress } from './terminal';

interface ImportOptions extends DatabaseOptions {
  cutOver: string;
  dryRun?: boolean;
  refused?: string;
  sandbox?: boolean;
}

export function importFolder(folder: string, options: ImportOptions): Promise<void> {
  const { cutOver, dryRun = false, refused: refusedFolder = join(folder, 'refused') } = options;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new OperatorError(`There is no folder ${folder}.`);
  if (resolve(refusedFolder) === resolve(folder))
    throw new OperatorError('Refused rows would overwrite the files. Give --refused another folder.');

  return withServices(
    options,
    async (services) => {
      let refusedRows = 0;
      await services.get(Importer).run({
        ...{ folder, refusedFolder, cutOver, dryRun },
        onProgress: showProgress,
        onFileDone({ file, loaded, unchanged, refused }) {
          showProgress();
          console.log(
            `${file}: ${grouped(loaded)} ${dryRun ? 'to load' : 'loaded'}, ${grouped(unchanged)} unchanged, ${grouped(refused)} refused`,
          );
          refusedRows += refused;
        },
      });
      if (dryRun) console.log('This was a dry run. Nothing was stored.');
      if (refusedRows === 0) return;
      console.log(
        `${refusedFolder} holds ${counted(refusedRows, 'refused row')}, with the reasons. Mend them there, and import that folder.`,
      );
      process.exitCode = 1;
    },
    options.sandbox ? openRunningSandbox : undefined,
  );
}
