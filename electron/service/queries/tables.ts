import { z } from 'zod';
import { choicesSchema } from '../../../core/formats/input/choices.ts';
import { writeProjectAs } from '../../../core/formats/registry.ts';
import { CRASH_FIELDS, isPriceList, previewCrashTable } from '../../../core/formats/tables/crash-table/preview.ts';
import { crashTemplate } from '../../../core/formats/tables/crash-table/template.ts';
import { pasteSchema } from '../../../core/formats/tables/pasted/paste.ts';
import { readPaste } from '../../../core/formats/tables/pasted/read-paste.ts';
import { TABLE_FORMATS, writeTable } from '../../../core/formats/tables/sheet/write-table.ts';
import { lossesInTable } from '../../../core/formats/tables/task-table/losses.ts';
import { LANGUAGES } from '../../../core/language/locale.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';
import { defineQuery } from './query.ts';

const format = z.enum(TABLE_FORMATS);

const crashTableArgs = z.object({
  bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array),
  choices: choicesSchema,
  fields: z.array(z.enum(CRASH_FIELDS).nullable()).optional(),
});

export const tablesQueries = {
  paste: defineQuery(pasteSchema, ({ project }, paste) => readPaste(project, paste)),
  crashTable: defineQuery(crashTableArgs, ({ project }, { bytes, choices, fields }) =>
    previewCrashTable(project, bytes, choices, fields),
  ),
  isPriceList: defineQuery(crashTableArgs.pick({ bytes: true }), ({ project }, { bytes }) =>
    isPriceList(project, bytes),
  ),
  lossesInTable: defineQuery(z.object({}), ({ project }) => lossesInTable(project)),
};

export const tablesDocuments = {
  taskTable: defineQuery(z.object({ format }), async ({ project }, args) => ({
    fileName: `${project.name}.${args.format}`,
    bytes: (await writeProjectAs(args.format, { project })).bytes,
  })),
  crashTemplate: defineQuery(z.object({ format, language: z.enum(LANGUAGES) }), async ({ project, derive }, args) => {
    const sheet = crashTemplate(project, derive(scheduleProject), args.language);
    return {
      fileName: `${project.name} - ${sheet.name}.${args.format}`,
      bytes: await writeTable([sheet], args.format),
    };
  }),
};
