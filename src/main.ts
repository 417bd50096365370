#!/usr/bin/env node
import 'reflect-metadata';
import { program } from './cli/program';
import { OperatorError } from './common/messages/problem';

/** Status 1 is kept for a report with rejections, so that a script can tell that from a command that failed. */
const FAILED = 2;

program()
  .parseAsync()
  .catch((error: unknown) => {
    console.error(error instanceof OperatorError ? `era: ${error.message}` : error);
    process.exit(FAILED);
  });
