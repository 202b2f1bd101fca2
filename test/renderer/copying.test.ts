import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { applyEdit } from '../../core/editing/apply-edit.ts';
import { readProject } from '../../core/formats/read.ts';
import { readPaste } from '../../core/formats/tables/pasted/read-paste.ts';
import { figuresOf } from '../../core/language/figures.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { translator } from '../../core/language/messages.ts';
import { notationOf } from '../../core/notation/notation.ts';
import { outlineOf } from '../../core/project/outline.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { entryOf, taskFinder } from '../../renderer/tasks/cells/column.ts';
import { COLUMNS, isBlankOnSummary } from '../../renderer/tasks/cells/columns.ts';
import { editFor } from '../../renderer/tasks/cells/entries.ts';
import { CELLS } from '../../renderer/tasks/cells/messages.ts';
import { outlineRows } from '../../renderer/tasks/cells/rows.ts';
import { copyCells, pasteOn } from '../../renderer/tasks/grid/clipboard.ts';
import { FULL, read } from '../formats/support/tables.ts';
import { casePath, hasCases } from '../support/shared.ts';

// The cells import hooks that need a window, and never call them.
vi.mock('../../renderer/state/session.ts', () => ({}));
vi.mock('../../renderer/state/locale.ts', () => ({}));

function gridOf(project, locale = ENGLISH) {
  const schedule = scheduleProject(project);
  const context = {
    project,
    notation: notationOf(locale, project.units),
    figures: figuresOf(locale),
    text: translator(CELLS, locale),
    datesOf: (uid) => schedule.tasks[outlineOf(project.tasks).indexOf.get(uid)],
    findTask: taskFinder(project.tasks),
  };
  return { context, rows: outlineRows(project.tasks, new Set()) };
}

function pastedBack(project, locale, columns = COLUMNS) {
  const { context, rows } = gridOf(project, locale);
  const cells = rows.map((row) =>
    columns.map((of) => (isBlankOnSummary(of, row) ? '' : entryOf(of, row.task, context))),
  );
  return readPaste(project, pasteOn(copyCells(cells, context.notation), rows, columns, context));
}

function typed(project, row, key, text) {
  const { context, rows } = gridOf(project);
  const columns = COLUMNS.filter((column) => column.key === key);
  return applyEdit(project, editFor({ firstRow: row, columns, lines: [[text]] }, rows, context));
}

const NOTHING = { edit: { kind: 'changeTasks', changes: [] }, added: 0, changed: 0, findings: [] };
const PRICED = await read(`id,name,duration,predecessors,cost,crash duration,cost per day,extra cost
1,Duration,1.125,,1.125,1,300,
2,12,10,1FS+1.125d,1000,7,,100
3,Total,3w,1;2SS-50%,,2w,33.33,
4,-,8,3,20,5,7,
5,"""Big"" dig",8,,,,,`);

describe.each([ENGLISH, RUSSIAN])('what the grid copies in $language', (locale) => {
  it('pastes back unchanged, whole or a column at a time', async () => {
    const outgrown = typed(typed(PRICED, 3, 'duration', '4'), 4, 'crashDuration', '6');
    const full = await read(FULL.replace(',,yes,,,,,2027-04-01', ',,,,,,,2027-04-01'));
    for (const project of [PRICED, outgrown, full]) {
      for (const columns of [COLUMNS, ...COLUMNS.filter(({ read }) => read).map((column) => [column])])
        expect(pastedBack(project, locale, columns)).toEqual(NOTHING);
    }
  });

  it('makes an estimate real, as typing it does', async () => {
    const project = await read('id,duration,options,crash estimate\n1,10,8:600,yes');
    const [{ crash }] = applyEdit(project, pastedBack(project, locale).edit).tasks;
    expect(crash).toEqual({ options: project.tasks[0].crash.options });
  });

  it.skipIf(!hasCases).each(['en-commercial-construction.xml', 'es-hotel-finishing.xml'])(
    'pastes back unchanged in %s',
    async (name) => {
      const project = await readProject(readFileSync(casePath(`mspdi/real/${name}`)), { fileName: name });
      expect(pastedBack(project, locale)).toEqual(NOTHING);
    },
  );
});

it('a typed dash clears a cell, as it is an empty one in a table', () => {
  const keys = ['predecessors', 'cost', 'crashDuration'];
  const task = keys.reduce((project, key) => typed(project, 1, key, '-'), PRICED).tasks[1];
  expect([task.links, task.cost, task.crash]).toEqual([[], undefined, undefined]);
  expect(typed(PRICED, 1, 'name', '-').tasks[1].name).toBe('-');
});
