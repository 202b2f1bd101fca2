import type { Diagram } from '../../core/diagram/diagram.ts';
import { diagramSvg } from '../../core/diagram/paint/svg.ts';
import type { Locale } from '../../core/language/locale.ts';
import { currentProject, save } from '../state/session.ts';

/** Twice the screen's resolution, unless that is more than a canvas can hold. */
const PIXELS = { scale: 2, side: 32_000, area: 100_000_000 };

export async function savePicture(diagram: Diagram, format: 'svg' | 'png', locale: Locale): Promise<void> {
  const svg = new Blob([diagramSvg(diagram, currentProject().name, locale)], { type: 'image/svg+xml' });
  const picture = format === 'svg' ? svg : await toPng(svg);
  await save('networkPicture', { format, bytes: new Uint8Array(await picture.arrayBuffer()) });
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  const scale = Math.min(
    PIXELS.scale,
    PIXELS.side / Math.max(width, height),
    Math.sqrt(PIXELS.area / (width * height)),
  );
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
