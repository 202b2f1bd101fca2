import { inMegabytes, LIMITS } from '../../core/formats/input/limits.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { PickedFile } from '../../electron/service/protocol/protocol.ts';
import type { Document } from '../../electron/service/queries/query.ts';
import { reportFailure } from './toasts.ts';

/** Long enough for a browser to have begun a download. */
const DOWNLOAD_LIFE_MS = 60_000;

/** `accept` is as on a file input: `.xml,.csv`. Gives nothing when the user backs out, or has been told of a failure. */
export async function pickFile(accept: string): Promise<PickedFile | undefined> {
  const file = await chooseFile(accept);
  return file && readFile(file).catch((failure) => void reportFailure(failure));
}

function chooseFile(accept: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept });
    input.addEventListener('change', () => resolve(input.files?.[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

/** The page never learns a path, and never sends one. */
export async function readFile(file: File): Promise<PickedFile> {
  if (file.size > LIMITS.bytes)
    throw new Refusal('file-too-large', { size: inMegabytes(file.size), limit: inMegabytes(LIMITS.bytes) });
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Refusal('file-unopened', { path: file.name });
  }
}

/** In a browser: a download, or for a PDF the browser's own print dialog, which alone knows what became of it. */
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
