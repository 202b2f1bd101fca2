import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { Refusal } from '../../core/language/notices/notices.ts';

/** What SQLite's binary is built for. On an older Node it crashes the process instead of failing to load. */
const NODE_API = 10;

export function addOpenCommand(program: Command): void {
  program
    .command('open')
    .summary('serve the app to a browser on this machine')
    .description('Serve the app to a browser on this machine, at the address printed, until Ctrl+C.')
    .argument('[FILE]', 'a project or task table to open in it')
    .option('--port <NUMBER>', 'the port to use (default: a free one)', parsePort)
    .addHelpText('after', '\nExample:\n  tautline open plan.xml')
    .action(async (file: string | undefined, { port }: { port?: number }) => {
      if (Number(process.versions.napi) < NODE_API) throw new Refusal('node-too-old', { version: process.version });
      const { startBrowserHost } = await import('../../electron/browser/host.ts');
      const { address } = await startBrowserHost({ file: file && resolve(file), port });
      console.log(`Tautline is at ${address}\nOpen that address in a browser. Press Ctrl+C to stop.`);
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}
