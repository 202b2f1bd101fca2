import { z } from 'zod';
import type { Edit } from '../../../editing/edit.ts';
import type { Finding } from '../../../language/notices/notices.ts';
import { uidSchema } from '../../../project/schema.ts';
import { choicesSchema } from '../../input/choices.ts';
import type { Field } from '../table/headings.ts';
import type { Table } from '../table/table.ts';

/** What the grid has a column for, apart from what is calculated. */
const GRID_FIELDS = [
  'name',
  'duration',
  'predecessors',
  'cost',
  'crashDuration',
  'crashCost',
  'costPerDay',
  'constraint',
  'constraintDate',
  'deadline',
] as const satisfies Field[];

/** Text from the clipboard, and the part of the grid that it is pasted on. */
export const pasteSchema = z.object({
  text: z.string(),
  /** The columns on show, from the cursor's on. A calculated one has no field. */
  columns: z.array(z.object({ heading: z.string(), field: z.enum(GRID_FIELDS).optional() })).min(1),
  /** The tasks on screen from the cursor's on, for as far as the text can reach. On the empty last row there are none. */
  rows: z.array(uidSchema),
  /** The text is what was last copied from the grid, so nothing about its layout has to be guessed. */
  isFromGrid: z.boolean().optional(),
  choices: choicesSchema,
  /** The user's answer to an `OpenRows`. */
  rowsAre: z.enum(['new', 'updates']).optional(),
});

export type Paste = z.infer<typeof pasteSchema>;

export interface PastedTable extends Table {
  /** The cells had no headings and are no table that we know, so they lie on the grid as they would on a spreadsheet. */
  isRange: boolean;
  /** The lines that are no rows, such as a repeated header, and take up no row of the grid either. */
  passedOver: ReadonlySet<number>;
}

/** The whole paste as one edit. */
export interface PasteEdit {
  edit: Edit;
  added: number;
  /** How many tasks that were there already it changes. */
  changed: number;
  /** The column by which the rows found their tasks, unless they went by position. */
  key?: 'uid' | 'id' | 'name';
  findings: Finding[];
}

/** The rows could be new tasks, or updates of the tasks that they name. The counts say what updating would do. */
export interface OpenRows {
  rows: number;
  matched: number;
  renamed: number;
}
