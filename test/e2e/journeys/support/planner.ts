/** What a planner does in the app, in a planner's words. The labels are the English ones. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../support/scratch.ts';
import { type App, type AppOptions, openApp } from '../../support/app.ts';

export const sample = (name: string) => join(import.meta.dirname, '../../../../samples', name);

export function fileOf(name: string, text: string): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

export type Planner = ReturnType<typeof plannerAt>;

export async function openPlanner(options: AppOptions = {}): Promise<Planner> {
  const app = await openApp(options);
  await app.page.getByRole(options.file ? 'treegrid' : 'main').waitFor({ timeout: 120_000 });
  await app.settled();
  return plannerAt(app);
}

function plannerAt(app: App) {
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).last();
  const cell = (row: number, key: string) => page.locator(`[data-row="${row}"] [data-key="${key}"]`);

  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }

  async function click(name: string | RegExp) {
    await button(name).click();
    await app.settled();
  }

  async function menu(trigger: string | RegExp, item: string) {
    await button(trigger).click();
    await page.getByRole('menuitem', { name: new RegExp(`^${RegExp.escape(item)}`) }).click();
  }

  async function fill(fields: Record<string, string>) {
    for (const [label, text] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(text);
  }

  /** Sends the open dialog's form, and waits for what follows from it. */
  async function submit(fields: Record<string, string> = {}) {
    await fill(fields);
    await dialog.locator('[type=submit]').click();
    await dialog.waitFor({ state: 'detached' });
    await app.settled();
  }

  /** Real clipboard events, without the system's clipboard, which the desktop page may not touch. */
  const clipboard = (type: string, text = '') =>
    page.evaluate(
      ([type, text]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        document.activeElement.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true }));
        return clipboardData.getData('text/plain');
      },
      [type, text],
    );

  return {
    ...app,
    dialog,
    button,
    cell,
    press,
    click,
    menu,
    fill,
    submit,
    copy: () => clipboard('copy'),
    paste: (text: string) => clipboard('paste', text),
    header: () => page.getByRole('banner').getByRole('status').innerText().then(oneLine),
    panel: () => page.locator('section[data-side=right]').innerText().then(oneLine),
    column: (key: string) =>
      page
        .locator(`[data-row] [data-key="${key}"]`)
        .allInnerTexts()
        .then((texts) => texts.slice(0, -1).map(oneLine)),

    async show(screen: string) {
      await page.getByRole('navigation').getByRole('button', { name: screen }).click();
      await app.settled();
    },
    async openFile(path: string) {
      await page.locator('input[type=file]').setInputFiles(path);
      await page.getByRole('treegrid').or(dialog).waitFor();
      await app.settled();
    },
    /** Drops a file of this text on the window, or on one of its elements. */
    async drop(name: string, text: string, target = page.locator('body')) {
      await target.evaluate(
        (element, [name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        },
        [name, text],
      );
      await app.settled();
    },
    /** Types over a cell and the ones to its right. */
    async type(row: number, key: string, ...texts: string[]) {
      await cell(row, key).click();
      for (const [at, text] of texts.entries()) {
        await page.keyboard.type(text);
        await press(at < texts.length - 1 ? 'Tab' : 'Enter');
      }
      await app.settled();
    },
    async aim(field: 'Finish by' | 'Duration' | 'Budget', text: string) {
      await page.getByRole('textbox', { name: field, exact: true }).fill(text);
      await press('Enter');
      await app.settled();
    },
    async exportAs(format: string) {
      await click('Export');
      await dialog.getByRole('radio', { name: format }).check();
      await app.settled();
      const path = await app.save(() => button('Save…').click());
      await dialog.waitFor({ state: 'detached' });
      return path;
    },
  };
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();
