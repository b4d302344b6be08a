import { colorOf, unitSystem } from '@xvad/products';
import type { FeatureLike } from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import type MultiLineString from 'ol/geom/MultiLineString.js';
import type Point from 'ol/geom/Point.js';
import Fill from 'ol/style/Fill.js';
import RegularShape from 'ol/style/RegularShape.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import { areaBarbStyle, areaStyle } from './area-styles.js';
import { INK } from './card.js';
import { FONTS } from './fonts.js';
import { type LabelOptions, label } from './label.js';
import { casedLine, disc, type Look, WHITE, Z } from './look.js';
import { trackStyle } from './track-style.js';

/** Labels would pile up on a circle with a smaller radius than this. */
const MIN_LABELED_PX = 42;
const LETTER_PX = 7;
const EYEWALL_COLOR = '#00c2d1';

/** The way from the radar to the storm, or else north. */
function stormBearingDeg({ selection }: Look): number {
  return (selection?.radar ?? selection?.profile)?.storm?.bearingDeg ?? 0;
}

/** Whether a bearing points up the screen. */
function isUp(bearingDeg: number, { northDeg }: Look): boolean {
  return Math.cos(((bearingDeg + northDeg) * Math.PI) / 180) > 0;
}

/** The listed places come first, so a label that would lie on one is left out. */
function freeLabel(words: string, look: Look, options: LabelOptions & { at: number[] }): Style[] {
  const downPx = (options.side === 'above' ? -1 : 1) * (options.gapPx + 9);
  return look.isFree(options.at, LETTER_PX * words.length, downPx) ? [label(words, look.palette, options)] : [];
}

function pointOf(feature: FeatureLike): number[] {
  return (feature.getGeometry() as Point).getCoordinates();
}

/** Text over or under a circle. It is drawn from north, clockwise. */
function circleLabel(
  feature: FeatureLike,
  words: string,
  isTop: boolean,
  look: Look,
  geometry: unknown = feature.getGeometry(),
): Style[] {
  if (!(geometry instanceof LineString) || look.pixelsPerM * feature.get('radius_m') < MIN_LABELED_PX) return [];
  const at = geometry.getCoordinateAt((((isTop ? 720 : 900) - look.northDeg) % 360) / 360);
  if (!look.isClear(at, LETTER_PX * words.length)) return [];
  return freeLabel(words, look, { at, side: isTop ? 'above' : 'below', gapPx: 2, font: FONTS.bold });
}

/** A ring says what it is, so that it cannot be taken for a warning area. */
function ringStyle(feature: FeatureLike, look: Look): Style[] {
  const heightM: number = feature.get('height_m');
  const rmsMs = feature.get('rms_kt') * unitSystem({ units: 'kt' }).speed.size;
  const color = look.colorBy === 'rms' ? colorOf('rms', rmsMs) : feature.get('color');
  if (heightM !== look.selection?.level?.heightM)
    return [new Style({ stroke: new Stroke({ color, width: 1, lineDash: [2, 4] }), zIndex: Z.otherRing })];
  const words = 'Measured on this ring';
  return [...casedLine(color, 3, Z.ring), ...circleLabel(feature, words, !isUp(stormBearingDeg(look), look), look)];
}

/** In curved flow the two peaks draw together toward the storm, and XVAD's wind blows between them. */
function peakStyle(feature: FeatureLike, look: Look): Style[] {
  const { level, peakBearingDeg } = look.selection ?? {};
  if (feature.get('height_m') !== level?.heightM || peakBearingDeg === undefined) return [];
  return [
    new Style({
      image: feature.get('peak') === 'inbound' ? disc(4.5, INK, WHITE) : disc(4, WHITE, INK),
      zIndex: Z.mark,
    }),
  ];
}

function eyewallStyle(feature: FeatureLike, outer: unknown, look: Look): Style[] {
  const words = circleLabel(feature, 'Eyewall', isUp(stormBearingDeg(look), look), look, outer);
  return [...casedLine(EYEWALL_COLOR, 2, Z.ring, look.selection?.ahead && [9, 7]), ...words];
}

function centerStyle(feature: FeatureLike, look: Look): Style[] {
  const words: string = feature
    .get('label')
    .replace(/^Storm center| \(from radar\)/g, (part: string) => (part[0] === 'S' ? 'Center' : ''));
  const side = isUp(stormBearingDeg(look), look) ? 'above' : 'below';
  return [
    new Style({ image: disc(8, feature.get('color'), WHITE), zIndex: Z.mark }),
    new Style({ image: disc(1.5, WHITE, WHITE), zIndex: Z.label }),
    ...freeLabel(words.replace(' (', '\n('), look, { at: pointOf(feature), side, gapPx: 9, color: look.palette.storm }),
  ];
}

/** The radar's and the place's names go on the side away from the storm. */
function markStyle(feature: FeatureLike, words: string, points: number, bearingDeg: number, look: Look): Style[] {
  const { ink, halo } = look.palette;
  const image = new RegularShape({
    points,
    radius: 9,
    fill: new Fill({ color: ink }),
    stroke: new Stroke({ color: halo, width: 2 }),
  });
  return [
    new Style({ image, zIndex: Z.label }),
    ...freeLabel(words, look, { at: pointOf(feature), side: isUp(bearingDeg, look) ? 'below' : 'above', gapPx: 9 }),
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
      return look.selection?.ahead ? [] : trackStyle(look);
    case 'bearing':
      // With the center on the map, a line to it would only add to the clutter.
      return feature.get('storm_distance_m') === undefined ? casedLine(feature.get('color'), 2, Z.line, [6, 7]) : [];
    case 'center':
      return centerStyle(feature, look);
    case 'eyewall':
      // Where the zones are known, their edges are drawn in its place.
      return look.selection?.center ? [] : eyewallStyle(feature, feature.getGeometry(), look);
    case 'zones':
      return eyewallStyle(feature, (feature.getGeometry() as MultiLineString).getLineString(1), look);
    case 'outlook_path':
      return casedLine(WHITE, 2, Z.line, [4, 6]);
    case 'area':
      return areaStyle(feature, areas[areas.indexOf(feature) + 1], look);
    case 'unknown':
      return areaStyle(feature, undefined, look);
    case 'area_barb':
      return areaBarbStyle(feature, look);
    case 'place':
      if (look.marks.some(({ isChosen }) => isChosen)) return [];
      return markStyle(feature, feature.get('label'), 4, look.selection?.profile.storm?.bearingDeg ?? 0, look);
    case 'radar': {
      const name = feature.get('simulated') ? 'Simulated' : feature.get('site');
      return markStyle(
        feature,
        `${name} radar${feature.get('stale') ? ' (stale)' : ''}`,
        3,
        stormBearingDeg(look),
        look,
      );
    }
    default:
      return [];
  }
}
