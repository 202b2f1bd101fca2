import type { Box } from '../geometry.ts';
import { FONT_SIZE } from '../text.ts';
import { PRINT_PALETTE, type Shape } from './shapes.ts';

export function shapesMarkup(shapes: readonly Shape[]): string {
  return shapes
    .map(({ tag, attributes, text }) => {
      const pairs = Object.entries(attributes).flatMap(([name, value]) =>
        value === undefined ? [] : ` ${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${escaped(String(value))}"`,
      );
      return text === undefined ? `<${tag}${pairs.join('')}/>` : `<${tag}${pairs.join('')}>${escaped(text)}</${tag}>`;
    })
    .join('');
}

/** A standalone picture on white. It has no styles or scripts, so any program can show it. */
export function svgDocument(frame: Box, title: string, markup: string): string {
  const [x, y] = [Math.floor(frame.x), Math.floor(frame.y)];
  const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" role="img" font-family="Inter, Arial, Helvetica, sans-serif" font-size="${FONT_SIZE}">`,
    `<title>${escaped(title)}</title>`,
    shapesMarkup([{ tag: 'rect', attributes: { x, y, width, height, fill: PRINT_PALETTE.paper } }]),
    markup,
    '</svg>\n',
  ].join('\n');
}

/** Control characters and broken surrogates cannot stand in XML at all, so they become spaces. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}
