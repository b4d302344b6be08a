import {
  contrastColor,
  describeWind,
  formatTime,
  type Legend,
  type WindSelection,
  type WordOptions,
} from '@xvad/products';
import { type Box, CARD_MARGIN, type Card, hatching, MIN_ROOM_PX, type Palette } from './card.js';
import { FONTS } from './fonts.js';

const WIDTH = 318;
const PAD = 8;
const LINE = 17;
const LEGEND = 34;

/** What must stay on the map when the panel does not: how strong, where, how high, when, and the colors. */
export interface MapKey {
  headline: string;
  lines: string[];
  /** Such as "Simulated". */
  alert?: string;
  legends: Legend[];
}

export function mapKeyOf(selection: WindSelection, legends: Legend[], options: WordOptions): MapKey {
  const { caption, height, time } = describeWind(selection, options);
  const { profile } = selection;
  const alerts = [profile.simulated && 'Simulated', profile.stale && 'Stale'].filter(Boolean);
  return {
    headline: caption,
    lines: [
      `${height ? `${height} aloft` : 'Aloft'}, not at the ground`,
      time.endsWith('UTC') ? formatTime(profile.time, { style: 'utc' }) : `${time} (${profile.time.slice(11, 16)} UTC)`,
    ],
    alert: alerts.join(', ') || undefined,
    legends,
  };
}

/** In the top corner of the room that is away from the panel. */
export function keyBox({ lines, legends }: MapKey, room: Box, isRight: boolean): Box {
  const width = room.right - room.left < MIN_ROOM_PX ? Math.max(room.right - room.left - 2 * CARD_MARGIN, 120) : WIDTH;
  const left = isRight ? room.right - CARD_MARGIN - width : room.left + CARD_MARGIN;
  const top = room.top + CARD_MARGIN;
  return {
    left,
    top,
    right: left + width,
    bottom: top + 2 * PAD + (lines.length + 1) * LINE + legends.length * LEGEND,
  };
}

export function drawKey(card: Card, context: CanvasRenderingContext2D, box: Box, key: MapKey, palette: Palette): void {
  const [left, width] = [box.left + PAD, box.right - box.left - 2 * PAD];
  let y = box.top + PAD + LINE / 2;
  card.write(key.headline, left, y, palette.ink, 'left', FONTS.title, width);
  if (key.alert) card.write(key.alert, left + width, y + LINE, palette.alert, 'right', FONTS.bold, 0.35 * width);
  for (const [i, line] of key.lines.entries()) {
    y += LINE;
    card.write(line, left, y, palette.ink, 'left', FONTS.plain, key.alert && i === 0 ? 0.64 * width : width);
  }
  for (const { title, classes } of key.legends) {
    card.write(title, left, y + LINE, palette.muted, 'left', FONTS.small, width);
    y += LEGEND;
    const step = width / classes.length;
    for (const [i, { label, color, hatched }] of classes.entries()) {
      card.plate(hatched ? hatching(context, `${color}99`, 1) : color, left + i * step, y - 9, step + 0.5, 16, 0);
      card.write(
        label,
        left + (i + 0.5) * step,
        y - 0.5,
        hatched ? palette.ink : contrastColor(color),
        'center',
        FONTS.small,
        step,
      );
    }
  }
}
