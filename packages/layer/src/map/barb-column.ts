import type { Level, Profile } from '@xvad/core';
import { clamp, hasWind } from '@xvad/core/internal';
import { barbOf, casingFor, centeredBarbPath, INK, markOf, speedColor, type UnitSystem } from '@xvad/products/internal';
import { FONTS } from './fonts.js';

export const COLUMN_WIDTH = 136;
export const COLUMN_MARGIN = 10;
const ROW = 27;
const HEADER = 28;
const STAFF = 27;
const PALETTES = {
  light: { card: '#fffffff8', ink: INK, muted: '#59636e', selected: '#d6e6fa' },
  dark: { card: '#161b22f8', ink: '#f0f3f6', muted: '#a5aeb8', selected: '#28405e' },
};

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where things are on the screen in this frame, in CSS pixels. */
export interface Placement {
  radar: number[];
  /** The widest ring's radius. */
  reachPx: number;
  /** Clockwise from the top of the screen to true north. */
  northDeg: number;
  /** The part of the map that nothing covers. */
  room: Box;
}

export interface ColumnContent {
  profile: Profile;
  selected?: Level;
  system: UnitSystem;
  dark: boolean;
}

export interface Row extends Box {
  level: Level;
}

/** From the highest wind down. If they do not all fit, an even choice of them, and always the selected one. */
function chooseLevels({ profile: { levels }, selected }: ColumnContent, capacity: number): Level[] {
  const span = levels.slice(Math.max(levels.findIndex(hasWind), 0), levels.findLastIndex(hasWind) + 1);
  const count = Math.min(span.length, Math.max(capacity, 1));
  const edge = (i: number): number => Math.floor((i * span.length) / count);
  const groups = Array.from({ length: count }, (_, i) => span.slice(edge(i), edge(i + 1)));
  return groups.map((group) => group.find((level) => level === selected) ?? group.find(hasWind) ?? group[0]).reverse();
}

/** Beside the rings, on the side away from the storm, and kept inside the map. */
export function layOutRows(content: ColumnContent, { radar: [x, y], reachPx, northDeg, room }: Placement): Row[] {
  if (x + reachPx < room.left || x - reachPx > room.right || y + reachPx < room.top || y - reachPx > room.bottom)
    return [];
  const levels = chooseLevels(content, Math.floor((room.bottom - room.top - 2 * COLUMN_MARGIN - HEADER - 6) / ROW));
  const stormIsLeft = Math.sin((((content.profile.storm?.bearingDeg ?? 90 - northDeg) + northDeg) * Math.PI) / 180) < 0;
  const gap = Math.max(reachPx, 40) + 2 * COLUMN_MARGIN;
  const left = clamp(
    stormIsLeft ? x + gap : x - gap - COLUMN_WIDTH,
    room.left + COLUMN_MARGIN,
    room.right - COLUMN_MARGIN - COLUMN_WIDTH,
  );
  const height = levels.length * ROW;
  const top = clamp(y - height / 2, room.top + COLUMN_MARGIN + HEADER, room.bottom - COLUMN_MARGIN - 6 - height);
  return levels.map((level, i) => ({
    level,
    left,
    right: left + COLUMN_WIDTH,
    top: top + i * ROW,
    bottom: top + (i + 1) * ROW,
  }));
}

/** Clears the canvas and lays it over the rows alone: one as large as the map would cost time in every frame. */
export function frameColumn(
  canvas: HTMLCanvasElement,
  rows: Row[],
  pixelRatio: number,
): CanvasRenderingContext2D | null {
  const [x, y] =
    rows.length > 0
      ? [rows[0].left, rows[0].top - HEADER].map((edge) => Math.floor((edge - COLUMN_MARGIN) * pixelRatio))
      : [0, 0];
  const [width, height] = [COLUMN_WIDTH, HEADER + rows.length * ROW].map(
    (side) => rows.length && Math.ceil((side + 2 * COLUMN_MARGIN) * pixelRatio),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  // OpenLayers places its own canvases by a matrix, and code that exports a map reads it.
  const transform = `matrix(${[1, 0, 0, 1, x, y].map((term) => term / pixelRatio)})`;
  Object.assign(canvas.style, { position: 'absolute', transformOrigin: 'top left', transform });
  const context = rows.length > 0 ? canvas.getContext('2d') : null;
  context?.resetTransform();
  context?.clearRect(0, 0, width, height);
  context?.setTransform(pixelRatio, 0, 0, pixelRatio, -x, -y);
  return context;
}

export function drawColumn(
  context: CanvasRenderingContext2D,
  rows: Row[],
  content: ColumnContent,
  northDeg: number,
): void {
  const { profile, selected, system, dark } = content;
  const palette = PALETTES[dark ? 'dark' : 'light'];
  const [{ left, top }] = rows;
  const plate = (color: string, x: number, y: number, width: number, height: number): void => {
    context.fillStyle = color;
    context.beginPath();
    context.roundRect(x, y, width, height, 6);
    context.fill();
  };
  const write = (
    words: string,
    x: number,
    y: number,
    color: string,
    align: CanvasTextAlign,
    font = FONTS.plain,
  ): void => {
    Object.assign(context, {
      fillStyle: color,
      textAlign: align,
      textBaseline: 'middle',
      font,
    });
    context.fillText(words, x, y);
  };

  // An outline, because a blurred shadow is slow without a graphics card.
  plate('#00000033', left - 1, top - HEADER - 1, COLUMN_WIDTH + 2, HEADER + rows.length * ROW + 8);
  plate(palette.card, left, top - HEADER, COLUMN_WIDTH, HEADER + rows.length * ROW + 6);
  Object.assign(context, {
    strokeStyle: palette.ink,
    lineWidth: 1.3,
    lineCap: 'round',
    lineJoin: 'round',
  });
  write(system.height.label, left + 48, top - 15, palette.muted, 'right');
  write('wind', left + 74, top - 15, palette.muted, 'center');
  write(system.speed.label, left + 114, top - 15, palette.muted, 'center');
  const chosen = rows.find(({ level }) => level === selected);
  if (chosen) plate(palette.selected, left + 2, chosen.top, COLUMN_WIDTH - 4, ROW);

  for (const { level, top: rowTop } of rows) {
    const y = rowTop + ROW / 2;
    write(Math.round(level.heightM / system.height.size).toLocaleString('en-US'), left + 48, y, palette.ink, 'right');
    if (!hasWind(level)) {
      write(level.reason === 'in-eye' ? 'in the eye' : 'no reading', left + 94, y, palette.muted, 'center');
      continue;
    }
    const barb = barbOf(
      { speedMs: level.speedMs, directionDeg: level.directionDeg + northDeg },
      profile.site.latitude < 0,
    );
    const path = new Path2D(centeredBarbPath(barb, left + 74, y, STAFF));
    context.fillStyle = palette.ink;
    context.fill(path);
    context.stroke(path);
    const color = speedColor(level.speedMs);
    plate(color, left + 98, y - 10, 32, 20);
    write(
      `${Math.round(level.speedMs / system.speed.size)}${markOf(level)?.symbol ?? ''}`,
      left + 114,
      y + 0.5,
      casingFor(color),
      'center',
      FONTS.bold,
    );
  }
}
