import type { Result } from '@xvad/core';
import { FOOT_M, isoTime, KNOT_MS, round } from '@xvad/core/internal';
import { areaColor, UNKNOWN_COLOR } from '../colors.js';
import { areaLabel } from '../sentences.js';
import { formatIn, type UnitSystem } from '../units.js';
import { ESTIMATE } from '../words.js';
import { feature, type GisFeature, LAST_SPAN_MILLIS } from './features.js';

/** Each swath's areas from the weakest up, and then where it is not known. On a time slider they show through all its scans. */
export function swathFeatures({ swaths = [], profiles }: Result, system: UnitSystem): GisFeature[] {
  return swaths.flatMap(({ heightM, from, to, above, unknown }) => {
    const common = {
      time: from,
      time_end: isoTime(Date.parse(to) + LAST_SPAN_MILLIS),
      simulated: profiles.some(({ simulated }) => simulated) || undefined,
      method: 'vortex' as const,
      height_m: heightM,
      height_ft: round(heightM / FOOT_M),
      note: ESTIMATE,
    };
    const title = `Strongest so far, ${formatIn(heightM, system.height)} aloft`;
    const areas = above
      .filter(({ polygons }) => polygons.length > 0)
      .map(({ speedMs, polygons: coordinates }) => {
        const drawn = {
          from_kt: Math.round(speedMs / KNOT_MS),
          color: areaColor(speedMs),
          label: `${title}: ${areaLabel(speedMs, system)}`,
        };
        return feature('swath', { type: 'MultiPolygon', coordinates }, { ...common, ...drawn });
      });
    const drawn = { color: UNKNOWN_COLOR, label: `${title}: not known` };
    return [
      ...areas,
      feature('swath_unknown', { type: 'MultiPolygon', coordinates: unknown }, { ...common, ...drawn }),
    ];
  });
}
