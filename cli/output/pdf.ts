/** The command line has no window to print from, so it borrows an installed browser. */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { Refusal } from '../../core/language/notices/notices.ts';

const LONGEST_PRINT_MS = 120_000;
const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const ON_WINDOWS = ['Microsoft/Edge/Application/msedge.exe', 'Google/Chrome/Application/chrome.exe'];
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium'];

export function findBrowser(): string | undefined {
  const { TAUTLINE_BROWSER, PATH = '', ProgramFiles, 'ProgramFiles(x86)': olderProgramFiles } = process.env;
  const within = (folders: (string | undefined)[], names: string[]) =>
    folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
  const places = [
    ...within(PATH.split(delimiter), ON_PATH),
    ...within([ProgramFiles, olderProgramFiles], ON_WINDOWS),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ];
  return (TAUTLINE_BROWSER ? [TAUTLINE_BROWSER] : places).find((place) => existsSync(place));
}

export async function printPdf(page: Uint8Array): Promise<Uint8Array> {
  const browser = findBrowser();
  if (!browser) throw new Refusal('pdf-needs-browser');
  const folder = await mkdtemp(join(tmpdir(), 'tautline-'));
  const [source, printed] = [join(folder, 'report.html'), join(folder, 'report.pdf')];
  const flags = [
    '--headless',
    '--disable-gpu',
    '--no-first-run',
    '--no-pdf-header-footer',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    `--user-data-dir=${join(folder, 'profile')}`,
    `--print-to-pdf=${printed}`,
    // Chromium refuses to start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  try {
    await writeFile(source, page);
    await promisify(execFile)(browser, [...flags, pathToFileURL(source).href], { timeout: LONGEST_PRINT_MS });
    return await readFile(printed);
  } catch {
    throw new Refusal('pdf-not-printed', { browser });
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
