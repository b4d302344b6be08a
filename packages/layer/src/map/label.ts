import Point from 'ol/geom/Point.js';
import Icon from 'ol/style/Icon.js';
import Style from 'ol/style/Style.js';
import type { Palette } from './card.js';
import { FONTS } from './fonts.js';
import { Z } from './look.js';

const [LINE_PX, HALO_PX] = [15, 2];
const KEPT = 200;

export interface LabelOptions {
  /** By default the feature's own point. */
  at?: number[];
  /** Where the label lies from that point, and how far its near edge is. */
  side: 'above' | 'below' | 'right';
  gapPx: number;
  color?: string;
  font?: string;
}

const drawn = new Map<string, HTMLCanvasElement>();

function draw(words: string, font: string, color: string, halo: string, scale: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  const lines = words.split('\n');
  context.font = font;
  const width = Math.max(...lines.map((line) => context.measureText(line).width)) + 2 * HALO_PX;
  Object.assign(canvas, {
    width: Math.ceil(width * scale),
    height: Math.ceil((lines.length * LINE_PX + 2 * HALO_PX) * scale),
  });
  context.scale(scale, scale);
  Object.assign(context, {
    font,
    fillStyle: color,
    strokeStyle: halo,
    lineWidth: 2 * HALO_PX,
    lineJoin: 'round',
    textAlign: 'center',
    textBaseline: 'middle',
  });
  for (const paint of ['strokeText', 'fillText'] as const)
    for (const [i, line] of lines.entries()) context[paint](line, width / 2, HALO_PX + (i + 0.5) * LINE_PX);
  return canvas;
}

/** Text as a picture. OpenLayers measures its own with `innerHTML`, which throws under Trusted Types. */
export function label(
  words: string,
  { ink, halo }: Palette,
  { at, side, gapPx, color = ink, font = FONTS.label }: LabelOptions,
): Style {
  const scale = globalThis.devicePixelRatio || 1;
  const key = String([words, font, color, halo, scale]);
  const img = drawn.get(key) ?? draw(words, font, color, halo, scale);
  if (drawn.size >= KEPT) drawn.clear();
  drawn.set(key, img);
  const [halfWidth, halfHeight] = [img.width, img.height].map((px) => px / scale / 2);
  const displacement =
    side === 'right' ? [gapPx + halfWidth, 0] : [0, (side === 'above' ? 1 : -1) * (gapPx + halfHeight)];
  return new Style({
    geometry: at && new Point(at),
    image: new Icon({ img, scale: 1 / scale, displacement }),
    zIndex: Z.label,
  });
}
