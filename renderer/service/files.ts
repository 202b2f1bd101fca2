import { inMegabytes, LIMITS } from '../../core/formats/input/limits.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { PickedFile } from '../../electron/service/protocol/protocol.ts';
import type { Document } from '../../electron/service/queries/query.ts';

/** Long enough for a browser to have begun a download. */
const DOWNLOAD_LIFE_MS = 60_000;

const unreadableListeners = new Set<(failure: unknown) => void>();

/** The listener hears why a file that the user picked could not be read. */
export function onUnreadableFile(listener: (failure: unknown) => void): void {
  unreadableListeners.add(listener);
}

/** `accept` is as on a file input: `.xml,.csv`. Gives nothing when the user backs out or the file is unreadable. */
export async function pickFile(accept: string): Promise<PickedFile | undefined> {
  const file = await chooseFile(accept);
  try {
    return file && (await readFile(file));
  } catch (failure) {
    for (const listener of unreadableListeners) listener(failure);
    return undefined;
  }
}

function chooseFile(accept: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept });
    input.addEventListener('change', () => resolve(input.files?.[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

/** Reads the file's bytes here, because the page never learns a path and never sends one. */
export async function readFile(file: File): Promise<PickedFile> {
  if (file.size > LIMITS.bytes)
    throw new Refusal('file-too-large', { size: inMegabytes(file.size), limit: inMegabytes(LIMITS.bytes) });
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Refusal('file-unopened', { path: file.name });
  }
}

/** Downloads the document and gives its name. A PDF goes to the browser's print dialog, which tells no name. */
export function offerDocument({ fileName, bytes, printAsPdf }: Document): string | undefined {
  if (printAsPdf) {
    print(new TextDecoder().decode(bytes));
    return undefined;
  }
  const href = URL.createObjectURL(new Blob([bytes.slice()]));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
  return fileName;
}

function print(html: string): void {
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.ariaHidden = 'true';
  frame.tabIndex = -1;
  Object.assign(frame.style, { position: 'fixed', width: '0', height: '0', border: '0' });
  frame.addEventListener('load', () => {
    frame.contentWindow?.addEventListener('afterprint', () => frame.remove());
    frame.contentWindow?.print();
  });
  frame.srcdoc = html;
  document.body.append(frame);
}
