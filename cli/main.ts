#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { localeFor } from './arguments/input.ts';
import { addCheckCommand } from './commands/check.ts';
import { addConvertCommand } from './commands/convert.ts';
import { addCrashCommand } from './commands/crash.ts';
import { addCurveCommand } from './commands/curve.ts';
import { addDecomposeCommand } from './commands/decompose.ts';
import { addNetworkCommand } from './commands/network.ts';
import { addOpenCommand } from './commands/open.ts';
import { addReportCommand } from './commands/report.ts';
import { addScheduleCommand } from './commands/schedule.ts';
import { addStepsCommand } from './commands/steps.ts';
import { reportFailure } from './output/failure.ts';

const AFTER_HELP = `
Examples:
  tautline schedule plan.xml
  tautline curve tasks.csv -o curve.svg
  tautline crash plan.xml --crash-data prices.csv --finish 2027-06-30 -o shorter.xml
  tautline crash plan.xml --rule "25% at 500" --overhead 800 --cheapest

FILE is MS Project XML or a task table (CSV, TSV, xlsx), or - for standard input.
Exit codes: 0 done, 1 the input is refused, 2 wrong usage, 3 the target cannot be met.`;

// Each stage runs once, so V8 would spend nearly half of a large run optimising. Smaller units compile sooner.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling');

const program = new Command('tautline')
  .description(`${manifest.description}.`)
  .version(manifest.version)
  .addHelpText('after', AFTER_HELP)
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();

for (const addCommand of [
  addScheduleCommand,
  addCheckCommand,
  addNetworkCommand,
  addDecomposeCommand,
  addCurveCommand,
  addStepsCommand,
  addCrashCommand,
  addReportCommand,
  addConvertCommand,
  addOpenCommand,
]) {
  addCommand(program);
}

let running: Command | undefined;
program.hook('preAction', (_, command) => {
  running = command;
});

function fail(error: unknown): void {
  // The process is left to end by itself: exiting would cut off output that a pipe has not taken yet.
  process.exitCode = reportFailure(error, running?.args[0], localeFor(running?.opts() ?? {}));
}

// A reader such as `head` may stop listening, and that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? undefined : fail(error)));
process.stderr.on('error', () => undefined);

program.parseAsync().catch(fail);
