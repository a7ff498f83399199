#!/usr/bin/env node
/** The command line. Exit status: 0 finished; 1 a wrong answer, a crash or a regression; 2 bad usage or input. */
import { CommanderError } from 'commander';
import { describeFileError } from '../suites/core/file-error.ts';
import { InputError } from '../suites/core/input-error.ts';
import { createProgram } from './commands/index.ts';
import { UnreadableError } from './planning/plan.ts';
import { warn } from './running/output.ts';

const BAD_INPUT = 2;

// The run goes on without its output, since its results folder may still be written.
for (const stream of [process.stdout, process.stderr]) {
  let isReported = false;
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe before the run ends.
    if (error.code === 'EPIPE' || error.code === 'EIO' || isReported) return;
    isReported = true;
    if (stream === process.stderr) return;
    warn(`standard output: cannot be written: ${describeFileError(error)}`);
    process.once('exit', () => (process.exitCode = BAD_INPUT));
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof UnreadableError) for (const line of error.lines) warn(line);
  else if (error instanceof InputError) warn(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
