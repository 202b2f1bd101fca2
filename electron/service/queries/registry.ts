import type { z } from 'zod';
import { diagramDocuments, diagramQueries } from './diagram.ts';
import { exportDocuments, exportQueries } from './export.ts';
import { pictureQueries } from './pictures.ts';
import { plansQueries } from './plans.ts';
import { projectFileDocuments } from './project-file.ts';
import type { Document, Query } from './query.ts';
import { reportDocuments } from './report.ts';
import { scheduleQueries } from './schedule.ts';
import { tablesDocuments, tablesQueries } from './tables.ts';

export const QUERIES = {
  ...scheduleQueries,
  ...tablesQueries,
  ...plansQueries,
  ...pictureQueries,
  ...diagramQueries,
  ...exportQueries,
} satisfies Record<string, Query<unknown, unknown>>;

export const DOCUMENTS = {
  ...tablesDocuments,
  ...diagramDocuments,
  ...exportDocuments,
  ...reportDocuments,
  ...projectFileDocuments,
} satisfies Record<string, Query<unknown, Document>>;

export type QueryName = keyof typeof QUERIES;
export type QueryArgs<Name extends QueryName> = z.output<(typeof QUERIES)[Name]['args']>;
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<(typeof QUERIES)[Name]['run']>>;

export type DocumentName = keyof typeof DOCUMENTS;
export type DocumentArgs<Name extends DocumentName> = z.output<(typeof DOCUMENTS)[Name]['args']>;

/** Queries on one topic lean on the same derived work, so they do best to wait for each other in one worker. */
export function topicOf(name: QueryName | DocumentName): string {
  if ([plansQueries, pictureQueries, exportQueries, exportDocuments, reportDocuments].some((group) => name in group))
    return 'plans';
  return name in diagramQueries || name in diagramDocuments ? 'diagram' : name;
}
