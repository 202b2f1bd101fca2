import { z } from 'zod';
import { PROJECT_FILE_EXTENSION, writeProjectFile } from '../../../core/formats/tautline/project-file.ts';
import { targetSchema } from '../../../core/project/schema.ts';
import { defineQuery } from './query.ts';

export const projectFileDocuments = {
  projectFile: defineQuery(z.object({ target: targetSchema.optional() }), ({ project }, { target }, { versioned }) => {
    if (!versioned) throw new Error('The worker was not sent the versions');
    return { fileName: `${project.name}.${PROJECT_FILE_EXTENSION}`, bytes: writeProjectFile(versioned, target) };
  }),
};
