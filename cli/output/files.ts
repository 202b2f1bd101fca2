import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Command } from 'commander';
import { Refusal } from '../../core/language/notices/notices.ts';
import { writeWhole } from '../../electron/service/saved-file.ts';
import { concerning, FileRefusal, UsageError } from './failure.ts';

export interface OutputOptions {
  output?: string;
  force?: boolean;
}

/** Adds `-o` and `--force`. A wrong extension or a file in the way stops the command before its work starts. */
export function withOutput(command: Command, description: string, formats: readonly string[]): Command {
  return command
    .option('-o, --output <OUT>', `${description} (${extensions(formats)})`)
    .option('--force', 'replace OUT if it exists')
    .hook('preAction', () => {
      const options = command.opts<OutputOptions>();
      if (options.output === undefined) return;
      formatOf(options.output, formats);
      refuseToReplace(options.output, options);
      if (!existsSync(dirname(options.output)))
        throw new FileRefusal(dirname(options.output), new Refusal('path-missing'));
    });
}

/** Which of `formats` the extension of `path` names. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((candidate) => extname(path).toLowerCase() === `.${candidate}`);
  if (!format)
    throw new UsageError(`cannot tell what to write from the name “${path}”: end it in ${extensions(formats)}`);
  return format;
}

/** Writes the file whole or not at all. */
export async function writeOutput(path: string, content: Uint8Array | string, options: OutputOptions): Promise<void> {
  refuseToReplace(path, options);
  await concerning(path, async () => {
    if (existsSync(path) && !(await stat(path)).isFile()) throw new Refusal('path-is-folder');
    await writeWhole(path, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  });
}

function refuseToReplace(path: string, { force }: OutputOptions): void {
  if (!force && existsSync(path)) throw new FileRefusal(path, new Refusal('path-taken'));
}

function extensions(formats: readonly string[]): string {
  return formats.map((format) => `.${format}`).join(', ');
}
