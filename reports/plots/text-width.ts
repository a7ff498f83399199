/**
 * Measures the width of text. Without a canvas Vega only guesses it, so titles drift and legends are cut
 * off.
 */
import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';

export const FONT = 'DejaVu Sans';
const MEASURED_SIZE = 100;

const fontFiles = ['DejaVuSans', 'DejaVuSans-Bold'].map((face) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${face}.ttf`),
);
const advances = new Map<string, number>();

function inkWidth(text: string, weight: string): number {
  const characters = Array.from(text, (character) => `&#${character.codePointAt(0) ?? 0};`).join('');
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1">' +
    `<text xml:space="preserve" font-family="${FONT}" font-size="${MEASURED_SIZE}" font-weight="${weight}">${characters}</text></svg>`;
  return new Resvg(svg, { font: { loadSystemFonts: false, fontFiles } }).getBBox()?.width ?? 0;
}

/** Measures the advance width of a character, as the distance that it adds between two bars. */
function measureAdvance(character: string, weight: string): number {
  const key = weight + character;
  let advance = advances.get(key);
  if (advance === undefined) {
    advance = /\p{C}/u.test(character) ? 0 : inkWidth(`|${character}|`, weight) - inkWidth('||', weight);
    advances.set(key, advance);
  }
  return advance;
}

export function textWidth(text: string, fontSize: number, isBold: boolean): number {
  let width = 0;
  for (const character of text) width += measureAdvance(character, isBold ? 'bold' : 'normal');
  return (width * fontSize) / MEASURED_SIZE;
}
