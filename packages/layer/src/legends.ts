import { KNOT_MS } from '@xvad/core/internal';
import {
  AREA_COLORS,
  legendOf,
  REFLECTIVITY_COLORS,
  RMS_COLORS,
  SPEED_COLORS,
  UNKNOWN_COLOR,
  type UnitSystem,
  VELOCITY_COLORS,
} from '@xvad/products/internal';

/** What lies under the winds. */
export type Backdrop = 'reflectivity' | 'velocity' | 'areas';

export interface Legend {
  title: string;
  classes: { label: string; color: string; hatched?: true }[];
}

export function windLegend(colorBy: 'speed' | 'rms' | undefined, { speed }: UnitSystem): Legend {
  const isRms = colorBy === 'rms';
  return {
    title: `${isRms ? 'Ring: scatter of the readings' : 'Wind aloft'} (${speed.label})`,
    classes: legendOf(isRms ? RMS_COLORS : SPEED_COLORS, speed).map(({ from, color }) => ({
      label: `${from}+`,
      color,
    })),
  };
}

export function backdropLegend(backdrop: Backdrop, { speed }: UnitSystem): Legend {
  const bound = (ms: number): string => `${Math.round(Math.abs(ms) / speed.size)}+`;
  if (backdrop === 'reflectivity')
    return {
      title: 'Rain, light to heavy (dBZ)',
      classes: REFLECTIVITY_COLORS.map(({ fromDbz, color }) => ({ label: `${fromDbz}+`, color })),
    };
  if (backdrop === 'areas') {
    const classes = AREA_COLORS.map(({ fromKt, color }) => ({ label: bound(fromKt * KNOT_MS), color }));
    return {
      title: `Wind aloft, estimated, not measured (${speed.label})`,
      classes: [...classes, { label: 'unknown', color: UNKNOWN_COLOR, hatched: true }],
    };
  }
  return {
    title: `Green toward the radar, red away (${speed.label})`,
    classes: VELOCITY_COLORS.map(({ fromMs, color }, i) => {
      const toMs = VELOCITY_COLORS[i + 1]?.fromMs ?? Infinity;
      return { color, label: fromMs * toMs < 0 ? '0' : bound(fromMs < 0 ? toMs : fromMs) };
    }),
  };
}
