import type { Level } from '@xvad/core';
import { hasWind, KNOT_MS } from '@xvad/core/internal';
import { EYEWALL_COLOR, formatIn, INK, peakBearingDeg, rmsColor, STORM_COLOR } from '@xvad/products/internal';
import type { FeatureLike } from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import Fill from 'ol/style/Fill.js';
import RegularShape from 'ol/style/RegularShape.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import { areaBarbStyle, areaStyle } from './area-styles.js';
import { FONTS } from './fonts.js';
import { label } from './label.js';
import { casedLine, disc, type Look, WHITE, Z } from './look.js';
import { trackStyle } from './track-style.js';

/** Labels would pile up on a circle with a smaller radius than this. */
const MIN_LABELED_PX = 42;
/** With more rings than this, only the selected one is drawn. */
const MAX_RINGS = 3;

/** The radar's levels whose rings are on the map. */
export function drawnRings({ selection }: Look): Level[] {
  const rings = selection?.radar?.levels.filter((level) => hasWind(level) && level.slantRangeM !== undefined) ?? [];
  return rings.length <= MAX_RINGS && !selection?.profile.place
    ? rings
    : rings.filter(({ heightM }) => heightM === selection?.level?.heightM);
}

/** The way from the radar to the storm, or else north. */
function stormBearingDeg({ selection }: Look): number {
  return (selection?.radar ?? selection?.profile)?.storm?.bearingDeg ?? 0;
}

/** Whether a bearing points up the screen. */
function isUp(bearingDeg: number, { northDeg }: Look): boolean {
  return Math.cos(((bearingDeg + northDeg) * Math.PI) / 180) > 0;
}

/** Text over or under a circle. It is drawn from north, clockwise. */
function circleLabel(feature: FeatureLike, words: string, isTop: boolean, look: Look): Style[] {
  const geometry = feature.getGeometry();
  if (!(geometry instanceof LineString) || look.pixelsPerM * feature.get('radius_m') < MIN_LABELED_PX) return [];
  const at = geometry.getCoordinateAt((((isTop ? 720 : 900) - look.northDeg) % 360) / 360);
  if (!look.isClear(at, 7 * Math.max(...words.split('\n').map((line) => line.length)))) return [];
  return [label(words, look.palette, { at, side: isTop ? 'above' : 'below', gapPx: 2, font: FONTS.bold })];
}

/** A ring says what it is, so that it cannot be taken for a warning area. */
function ringStyle(feature: FeatureLike, look: Look): Style[] {
  const level = drawnRings(look).find(({ heightM }) => heightM === feature.get('height_m'));
  if (!level) return [];
  const color = look.colorBy === 'rms' ? rmsColor(feature.get('rms_kt') * KNOT_MS) : feature.get('color');
  if (level.heightM !== look.selection?.level?.heightM)
    return [new Style({ stroke: new Stroke({ color, width: 1, lineDash: [2, 4] }), zIndex: Z.otherRing })];
  const words = `Radar beam at ${formatIn(level.heightM, look.system.height)}`;
  return [...casedLine(color, 3, Z.ring), ...circleLabel(feature, words, !isUp(stormBearingDeg(look), look), look)];
}

/** In curved flow the two peaks draw together toward the storm, and XVAD's wind blows between them. */
function peakStyle(feature: FeatureLike, look: Look): Style[] {
  const level = look.selection?.level;
  if (!level || feature.get('height_m') !== level.heightM || peakBearingDeg(level) === undefined) return [];
  return [
    new Style({
      image: feature.get('peak') === 'inbound' ? disc(4.5, INK, WHITE) : disc(4, WHITE, INK),
      zIndex: Z.mark,
    }),
  ];
}

function centerStyle(feature: FeatureLike, look: Look): Style[] {
  const words: string = feature
    .get('label')
    .replace(/^Storm center| \(from radar\)/g, (part: string) => (part[0] === 'S' ? 'Center' : ''));
  const side = isUp(stormBearingDeg(look), look) ? 'above' : 'below';
  return [
    new Style({ image: disc(8, STORM_COLOR, WHITE), zIndex: Z.mark }),
    new Style({ image: disc(1.5, WHITE, WHITE), zIndex: Z.label }),
    label(words.replace(' (', '\n('), look.palette, { side, gapPx: 9, color: look.palette.storm }),
  ];
}

/** The radar's and the place's names go on the side away from the storm. */
function markStyle(words: string, points: number, bearingDeg: number, look: Look): Style[] {
  const { ink, halo } = look.palette;
  const image = new RegularShape({
    points,
    radius: 9,
    fill: new Fill({ color: ink }),
    stroke: new Stroke({ color: halo, width: 2 }),
  });
  return [
    new Style({ image, zIndex: Z.label }),
    label(words, look.palette, { side: isUp(bearingDeg, look) ? 'below' : 'above', gapPx: 9 }),
  ];
}

/** `areas` are the wind areas among the features, from the weakest up. */
export function styleFeature(feature: FeatureLike, look: Look, areas: readonly FeatureLike[]): Style[] {
  switch (feature.get('kind')) {
    case 'ring':
      return ringStyle(feature, look);
    case 'peak':
      return peakStyle(feature, look);
    case 'track':
      return trackStyle(look);
    case 'bearing':
      // With the center on the map, a line to it would only add to the clutter.
      return feature.get('storm_distance_m') === undefined ? casedLine(STORM_COLOR, 2, Z.line, [6, 7]) : [];
    case 'center':
      return centerStyle(feature, look);
    case 'eyewall': {
      const wind = `est. ${formatIn(feature.get('speed_ms'), look.system.speed)} aloft`;
      const words =
        look.pixelsPerM * feature.get('radius_m') < 2 * MIN_LABELED_PX ? `Eyewall\n${wind}` : `Eyewall, ${wind}`;
      return [
        ...casedLine(EYEWALL_COLOR, 2, Z.ring, [9, 7]),
        ...circleLabel(feature, words, isUp(stormBearingDeg(look), look), look),
      ];
    }
    case 'area':
      return areaStyle(feature, areas[areas.indexOf(feature) + 1]);
    case 'unknown':
      return areaStyle(feature, undefined);
    case 'area_barb':
      return areaBarbStyle(feature, look);
    case 'place':
      return markStyle(feature.get('label'), 4, look.selection?.profile.storm?.bearingDeg ?? 0, look);
    case 'radar': {
      const name = feature.get('simulated') ? 'Simulated' : feature.get('site');
      return markStyle(`${name} radar${feature.get('stale') ? ' (stale)' : ''}`, 3, stormBearingDeg(look), look);
    }
    default:
      return [];
  }
}
