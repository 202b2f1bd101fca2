import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { casePath, hasCases } from '../../support/shared.ts';
import { sample } from './support/planner.ts';
import { start } from './support/start.ts';

const JOBS = [
  {
    name: 'a real MS Project file',
    isAvailable: hasCases,
    file: casePath('mspdi/real/es-building-works.xml'),
    // The file's 361st is the project's own summary row.
    tasks: '360 tasks',
    finish: '30 Nov 2013',
    typedTask: 'Tuneles Peatonal Acceso',
    finishBy: '2013-11-20',
    shortened: '20 Nov 2013',
  },
  {
    name: 'our own sample',
    isAvailable: true,
    file: sample('health-centre.xml'),
    tasks: '58 tasks',
    finish: '6 Oct 2027',
    typedTask: 'Drive the piles',
    finishBy: '2027-09-15',
    shortened: '15 Sept 2027',
  },
];

for (const job of JOBS) {
  test.runIf(job.isAvailable)(`${job.name} is opened, crashed, exported, and kept over a restart`, async () => {
    const planner = await start();
    const { page } = planner;
    await planner.openFile(job.file);
    await page.getByText(job.tasks).waitFor();
    expect(await planner.header()).toContain(job.finish);

    await planner.menu('Crash data', 'Estimate by a rule');
    await planner.submit({ 'Cost of a day saved': '500' });
    await page.getByRole('searchbox').fill(job.typedTask);
    const row = (await planner.column('name')).length - 1;
    await planner.type(row, 'crashDuration', '1d', '+123456');
    const typed = await planner.cell(row, 'crashCost').innerText();
    expect(typed).toMatch(/^\D\d{3},\d{3}$/);

    await planner.show('Optimise');
    await planner.click('Take the first step');
    expect(await planner.panel()).toMatch(/Step 1 of \d+ .* Shorten .* Why the step ends here/);
    expect(await page.locator('.react-flow__edge').count()).toBeGreaterThan(10);
    await planner.click('Last step');
    expect(await planner.panel()).toContain('Why it can get no shorter');
    await planner.click('Back to the normal plan');
    expect(await planner.header()).toContain('0 days saved');

    await planner.aim('Finish by', job.finishBy);
    expect(await planner.panel()).toMatch(new RegExp(`${job.shortened} .* Cheapest at estimated prices`));
    const standing = await planner.header();
    const exported = await planner.exportAs('MS Project XML');
    expect(readFileSync(exported, 'utf8')).toContain(`<FinishDate>${job.finishBy}T`);
    await planner.close();

    const restarted = await start({ dataFolder: planner.dataFolder });
    await restarted.click(new RegExp(`${job.tasks} \\d`));
    await expect.poll(restarted.header).toBe(standing);
    await restarted.page.getByRole('searchbox').fill(job.typedTask);
    expect(await restarted.cell(row, 'crashCost').innerText()).toBe(typed);

    await restarted.click('Home');
    await restarted.openFile(exported);
    expect(await restarted.header()).toContain(`Finish ${job.shortened} 0 days saved`);
  });
}
