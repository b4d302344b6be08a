import { KNOT_MS } from '@xvad/core/internal';
import { casingFor, formatIn, INK, rmsColor, STORM_COLOR, type UnitSystem } from '@xvad/products/internal';
import type { FeatureLike } from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import Point from 'ol/geom/Point.js';
import CircleStyle from 'ol/style/Circle.js';
import Fill from 'ol/style/Fill.js';
import RegularShape from 'ol/style/RegularShape.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import Text from 'ol/style/Text.js';
import { FONTS } from './fonts.js';

const WHITE = '#ffffff';
/** Labels would pile up on a ring or a line shorter than this. */
const MIN_LABELED_PX = 125;

export interface Look {
  heightM?: number;
  colorBy: 'speed' | 'rms';
  system: UnitSystem;
  /** In the features' coordinates. */
  radar: number[];
  /** Pixels down from the radar to its label, on the side away from the storm. */
  radarLabelY: number;
  /** From the last frame. */
  pixelsPerM: number;
}

function label(words: string, offsetY: number, color = INK): Text {
  const stroke = new Stroke({ color: WHITE, width: 4 });
  return new Text({ text: words, font: FONTS.label, offsetY, fill: new Fill({ color }), stroke });
}

function casedLine(color: string, width: number, zIndex: number, lineDash?: number[]): Style[] {
  return [
    new Style({ stroke: new Stroke({ color: casingFor(color), width: width + 2, lineDash }), zIndex }),
    new Style({ stroke: new Stroke({ color, width, lineDash }), zIndex }),
  ];
}

function disc(radius: number, color: string, outline: string): CircleStyle {
  return new CircleStyle({ radius, fill: new Fill({ color }), stroke: new Stroke({ color: outline, width: 2 }) });
}

function ringStyle(feature: FeatureLike, { heightM, colorBy }: Look): Style[] {
  const color = colorBy === 'rms' ? rmsColor(feature.get('rms_kt') * KNOT_MS) : feature.get('color');
  if (feature.get('height_m') === heightM) return casedLine(color, 4, 3);
  return [
    new Style({ stroke: new Stroke({ color: '#ffffff80', width: 3 }) }),
    new Style({ stroke: new Stroke({ color, width: 1.3 }), zIndex: 1 }),
  ];
}

/** Spokes to the two peaks make a straight line in straight flow, and bend toward a storm. */
function peakStyle(feature: FeatureLike, { heightM, system, radar, pixelsPerM }: Look): Style[] {
  if (feature.get('height_m') !== heightM) return [];
  const inbound = feature.get('peak') === 'inbound';
  const spoke = casedLine(INK, 1.2, 4);
  for (const style of spoke)
    style.setGeometry(new LineString([radar, (feature.getGeometry() as Point).getCoordinates().slice(0, 2)]));
  const words = `${formatIn(Math.abs(feature.get('doppler_kt')) * KNOT_MS, system.speed)} ${inbound ? 'inward' : 'outward'}`;
  const above = Math.abs(feature.get('azimuth_deg') - 180) > 90;
  const text = pixelsPerM * feature.get('radius_m') > 0.8 * MIN_LABELED_PX ? label(words, above ? -17 : 18) : undefined;
  return [...spoke, new Style({ image: inbound ? disc(6, INK, WHITE) : disc(5.5, WHITE, INK), text, zIndex: 6 })];
}

function bearingStyle(feature: FeatureLike, { pixelsPerM }: Look): Style[] {
  const line = casedLine(STORM_COLOR, 2, 5, [6, 7]);
  const geometry = feature.getGeometry();
  if (!(geometry instanceof LineString) || pixelsPerM * (feature.get('storm_distance_m') ?? Infinity) < MIN_LABELED_PX)
    return line;
  const text = label(feature.get('label'), 0, STORM_COLOR);
  return [...line, new Style({ geometry: new Point(geometry.getCoordinateAt(0.75)), text, zIndex: 6 })];
}

export function styleFeature(feature: FeatureLike, look: Look): Style[] {
  switch (feature.get('kind')) {
    case 'ring':
      return ringStyle(feature, look);
    case 'peak':
      return peakStyle(feature, look);
    case 'track':
      return casedLine(STORM_COLOR, 3, 2);
    case 'bearing':
      return bearingStyle(feature, look);
    case 'center': {
      // A note in brackets goes on its own line, or it would run off a phone's screen.
      const words: string = feature.get('label').replace(' (', '\n(');
      const awayPx = words.includes('\n') ? 29 : 21;
      const text = label(words, Math.abs(feature.get('storm_bearing_deg') - 180) > 90 ? -awayPx : awayPx, STORM_COLOR);
      return [
        new Style({ image: disc(10, STORM_COLOR, WHITE), text, zIndex: 7 }),
        new Style({ image: disc(2.5, WHITE, WHITE), zIndex: 8 }),
      ];
    }
    case 'radar': {
      const image = new RegularShape({
        points: 3,
        radius: 9,
        fill: new Fill({ color: INK }),
        stroke: new Stroke({ color: WHITE, width: 2 }),
      });
      return [
        new Style({
          image,
          text: label(
            `${feature.get('simulated') ? 'Simulated' : feature.get('site')} radar${feature.get('stale') ? ' (stale)' : ''}`,
            look.radarLabelY,
          ),
          zIndex: 7,
        }),
      ];
    }
    default:
      return [];
  }
}
