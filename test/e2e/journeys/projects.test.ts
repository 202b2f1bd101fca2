import { expect, test } from 'vitest';
import { fileOf } from './support/planner.ts';
import { start } from './support/start.ts';

test('a project is renamed, duplicated, deleted and brought back', async () => {
  const planner = await start();
  const listed = () => planner.page.locator('li strong').allInnerTexts();
  await planner.click(/^Café refit/);
  await planner.menu('Café refit', 'Rename');
  await planner.submit({ Name: 'Corner café' });
  await planner.menu('Corner café', 'Duplicate');
  await planner.menu('Corner café (copy)', 'Delete');
  await expect.poll(listed).toEqual(['Corner café']);

  await planner.page.getByText('Deleted projects: 1').click();
  await planner.page.getByRole('listitem').getByRole('button', { name: 'Restore' }).click();
  await expect.poll(listed).toContain('Corner café (copy)');
});

test('a file that is no project is refused with the cause, and nothing is stored', async () => {
  const planner = await start();
  await planner.openFile(fileOf('letter.xml', '<letter>Dear planner</letter>'));
  expect(await planner.dialog.innerText()).toMatch(/letter\.xml cannot be opened.*MS Project/s);
  await planner.click('Close');
  expect(await planner.page.getByText('Recent projects').count()).toBe(0);
});

test('a loop of links is named, and can be mended in the grid', async () => {
  const planner = await start({
    file: fileOf('loop.csv', 'id,name,duration,predecessors\n1,Dig,8,3\n2,Build,12,1\n3,Paint,2,2\n'),
  });
  await planner.page
    .getByText(/Dig.*Build.*Paint|Build.*Paint.*Dig|Paint.*Dig.*Build/)
    .first()
    .waitFor();
  expect(await planner.header()).toContain('No schedule');
  await planner.cell(0, 'predecessors').click();
  await planner.press('Delete');
  await expect.poll(planner.header).toContain('2 Feb 2027');
});

test('names that look like code stay text on every screen', async () => {
  const names = ['<script>alert(1)</script>', '<img src=x onerror=alert(1)>', "'; DROP TABLE projects; --", '{count}'];
  const rows = names.map((name, at) => `${at + 1},"${name}",5,${at || ''},3:100`);
  const planner = await start({
    file: fileOf('odd.csv', ['id,name,duration,predecessors,options', ...rows].join('\n')),
  });
  expect(await planner.column('name')).toEqual(names);
  for (const screen of ['Network', 'Structure', 'Checks', 'Optimise']) {
    await planner.show(screen);
    expect(await planner.page.locator('main script, main img').count()).toBe(0);
  }
  await planner.aim('Duration', '12');
  for (const name of names) expect(await planner.panel()).toContain(name);
});
