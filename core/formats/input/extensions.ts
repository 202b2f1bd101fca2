/**
 * What the page's file pickers offer. The page may not load the registry of formats, so it is told here;
 * an entry there cannot name an extension that these lists lack.
 */
export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx'] as const;
export const PROJECT_EXTENSIONS = ['xml', ...TABLE_EXTENSIONS, 'tautline', 'mpp', 'xer'] as const;

export type Extension = (typeof PROJECT_EXTENSIONS)[number];
