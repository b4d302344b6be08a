import type { Level, Profile, Result } from '@xvad/core';
import { checkRange, clamp, groupBy, hasWind, median, round, standOf, type Wind, wrap360 } from '@xvad/core/internal';
import { strToU8, zipSync } from 'fflate';
import type { Geometry } from 'geojson';
import { barbOf, type Point } from '../barb.js';
import { legendOf, SPEED_COLORS } from '../colors.js';
import { type Content, element, NEWLINE, render, tag } from '../markup.js';
import { DISCLAIMER, levelFacts, stormSentence } from '../sentences.js';
import { systemOf, type UnitOptions, type UnitSystem } from '../units.js';
import { ESTIMATE, methodLabel, siteLabel, standHeading, volumeLabel } from '../words.js';
import {
  drawnAttributes,
  feature,
  type GisFeature,
  type Kind,
  ringFeatures,
  type Scene,
  scenesOf,
  stormFeatures,
  trackFeatures,
  windFeature,
} from './features.js';
import { planeAround } from './geodesic.js';
import { type Look, PlacemarkWriter } from './kml-placemark.js';
import { legendImage } from './legend-image.js';
import type { Plane } from './plane.js';
import { fittedFeatures, pathFeatures } from './storm-features.js';

export interface KmlOptions extends UnitOptions {
  /** Multiplies every altitude, to spread the column. Attributes keep the true height. Default 1. */
  exaggeration?: number;
}

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const KML_NAMESPACE = 'http://www.opengis.net/kml/2.2';
const LEGEND_FILE = 'files/legend.png';
/** From the opening view's tilt, barbs this many height steps long just clear each other. */
const STAFF_STEPS = 3;
const AREA_STAFF_M = 9000;
const VIEW_TILT_DEG = 72;

const FOLDERS: Record<Kind, { name: string; width: number; labeled: boolean }> = {
  wind: { name: 'Winds', width: 1, labeled: true },
  barb: { name: 'Barbs', width: 3, labeled: false },
  ring: { name: 'Rings', width: 1, labeled: false },
  peak: { name: 'Doppler peaks', width: 1, labeled: true },
  radar: { name: 'Radar', width: 1, labeled: true },
  center: { name: 'Storm center', width: 1, labeled: true },
  bearing: { name: 'Line to the center', width: 2, labeled: false },
  track: { name: 'Track', width: 3, labeled: false },
  place: { name: 'Places', width: 1, labeled: true },
  eyewall: { name: 'Eyewall (estimated aloft)', width: 2, labeled: false },
  center_path: { name: 'Center’s path (estimated aloft)', width: 2, labeled: false },
  area: { name: 'Wind areas (estimated aloft)', width: 1, labeled: false },
  unknown: { name: 'No estimate of the wind aloft', width: 1, labeled: false },
  area_barb: { name: 'Barbs of the wind areas (estimated aloft)', width: 2, labeled: false },
};

interface Entry {
  item: GisFeature;
  balloon: Content;
  name?: string;
}

/** The barb lies flat at its own altitude, so the column is the legible arrangement in 3D. */
function barbAloft(plane: Plane, level: Wind & { heightM: number }, southern: boolean, staffM: number): Geometry {
  const place = (line: Point[]): number[][] =>
    line.map(([east, north]) => [...plane(east * staffM, north * staffM), level.heightM]);
  const { lines, pennants } = barbOf(level, southern);
  const geometries = [
    ...lines.map((line): Geometry => ({ type: 'LineString', coordinates: place(line) })),
    ...pennants.map(
      (pennant): Geometry => ({ type: 'Polygon', coordinates: [place(southern ? pennant : pennant.toReversed())] }),
    ),
  ];
  return { type: 'GeometryCollection', geometries };
}

/** A feature of the fitted storm. Google Earth cannot turn a symbol, so a barb's point becomes lines. */
function estimateEntry(item: GisFeature, heading: string): Entry {
  const { geometry, properties } = item;
  const doubt =
    properties.uncertainty_kt !== undefined && `, give or take ${Math.ceil(Number(properties.uncertainty_kt))} kt`;
  const what =
    properties.kind === 'unknown'
      ? 'The wind is not known here, or further out. It may be strong.'
      : `This is ${ESTIMATE}.`;
  const balloon = [tag('h3', heading), tag('p', String(properties.label), doubt, '. ', what), tag('p', DISCLAIMER)];
  if (geometry.type !== 'Point') return { item, balloon };
  const [longitude, latitude, heightM] = geometry.coordinates;
  const wind = { speedMs: Number(properties.speed_ms), directionDeg: Number(properties.direction_deg), heightM };
  return {
    item: { ...item, geometry: barbAloft(planeAround({ latitude, longitude }), wind, latitude < 0, AREA_STAFF_M) },
    balloon,
  };
}

function levelEntries(scene: Scene, profile: Profile, level: Level, staffM: number): Entry[] {
  const wind = windFeature(scene, profile, level);
  const facts = levelFacts(profile, level, scene.system).map(([name, value]) =>
    tag('tr', element('th', { align: 'left' }, name), tag('td', value)),
  );
  const balloon = [tag('h3', standHeading(profile)), tag('table', facts), tag('p', DISCLAIMER)];
  const drawn = hasWind(level)
    ? [
        feature(
          'barb',
          barbAloft(scene.plane, level, profile.site.latitude < 0, staffM),
          drawnAttributes(scene, profile, level),
        ),
        ...ringFeatures(scene, profile, level),
      ]
    : [];
  return [wind, ...drawn].map((item) => {
    const { peak, doppler_kt } = item.properties;
    const name = peak ? `${peak} ${Math.round(Math.abs(Number(doppler_kt)))} kt` : String(wind.properties.label);
    return { item, name, balloon: peak ? `The fastest ${peak} flow on the ring of ${wind.properties.label}` : balloon };
  });
}

function sceneEntries(scene: Scene, exaggeration: number): Entry[] {
  const [first] = scene.profiles;
  const stepsM = first.levels.slice(1).map((level, i) => level.heightM - first.levels[i].heightM);
  const staffM = clamp(STAFF_STEPS * exaggeration * (median(stepsM) || 300), 150, 20_000);
  const balloon = [
    tag('h3', volumeLabel(first)),
    first.storm && tag('p', stormSentence(first.storm, scene.system, first.place)),
  ];
  return [
    ...scene.profiles.flatMap((profile) =>
      profile.levels.flatMap((level) => levelEntries(scene, profile, level, staffM)),
    ),
    ...fittedFeatures(scene).map((item) => estimateEntry(item, volumeLabel(first))),
    ...stormFeatures(scene).map((item) => ({ item, balloon })),
  ];
}

/** Looks across the wind at the middle of the column, so that the barbs show at full length. */
function openingView(profile: Profile, exaggeration: number): Content {
  const winds = profile.levels.filter(hasWind);
  const topM = exaggeration * Math.max(winds.at(-1)?.heightM ?? 0, 1500);
  const view = {
    longitude: standOf(profile).longitude,
    latitude: standOf(profile).latitude,
    altitude: round(topM / 2),
    heading: round(wrap360((winds[0]?.directionDeg ?? 0) + 90)),
    tilt: VIEW_TILT_DEG,
    range: round(2.2 * topM),
    altitudeMode: 'absolute',
  };
  return tag(
    'LookAt',
    Object.entries(view).map(([name, value]) => tag(name, value)),
  );
}

function about({ profiles }: Result, system: UnitSystem, exaggeration: number): Content {
  const swatches = legendOf(SPEED_COLORS, system.speed).map(({ label, color }) =>
    tag('tr', element('td', { bgcolor: color, width: 30 }, '\u00a0'), tag('td', `${label} ${system.speed.label}`)),
  );
  const notes = [
    ...new Set(
      profiles.map(({ method, place }) => (place ? `Winds over places are ${ESTIMATE}.` : `${methodLabel(method)}.`)),
    ),
    ...(profiles.some(({ areas }) => areas)
      ? [`The wind areas are ${ESTIMATE}. In the gray, and beyond it, the wind is not known.`]
      : []),
    'A barb points into the wind. A pennant is 50 kt, a feather 10 kt and a half feather 5 kt.',
    exaggeration === 1 ? 'Altitudes are true.' : `Altitudes are drawn ${exaggeration} times too high.`,
    DISCLAIMER,
  ];
  return [tag('h3', 'Legend'), tag('table', swatches), notes.map((note) => tag('p', note))];
}

function kmlFile(root: Content): string {
  return `${XML_DECLARATION}${render(element('kml', { xmlns: KML_NAMESPACE }, root))}\n`;
}

function legendOverlay(): Content {
  const corner = { x: 0.01, y: 0.98, xunits: 'fraction', yunits: 'fraction' };
  return tag(
    'ScreenOverlay',
    tag('name', 'Legend'),
    tag('Icon', tag('href', LEGEND_FILE)),
    element('overlayXY', { ...corner, x: 0, y: 1 }),
    element('screenXY', corner),
  );
}

function kmlDocument(result: Result, options: KmlOptions, zipped: boolean): string {
  const { exaggeration = 1 } = options;
  checkRange('exaggeration', exaggeration, 0.1, 100);
  const system = systemOf(options);
  const scenes = scenesOf(result, system, planeAround);
  const entries: Entry[] = [
    ...scenes.flatMap((scene) => sceneEntries(scene, exaggeration)),
    ...pathFeatures(scenes).map((item) => estimateEntry(item, 'The storm’s center')),
    ...trackFeatures(result.tracks, scenes).map((item) => {
      const name = `Track of ${item.properties.storm_name ?? item.properties.storm_id}`;
      return { item, name, balloon: name };
    }),
  ];
  const writer = new PlacemarkWriter(exaggeration, !zipped);
  const folders = [...groupBy(entries, ({ item }) => item.properties.kind as Kind)].map(([kind, group]) => {
    const { name: folderName, width, labeled } = FOLDERS[kind];
    const placemarks = group.map(({ item, name, balloon }) => {
      const look: Look = {
        color: String(item.properties.color ?? '#ffffff'),
        width,
        labeled,
        veil: kind === 'area' || kind === 'unknown',
      };
      // Sixty peak labels, or levels above every wind, would bury the column. They are a tick away.
      const visible =
        kind !== 'peak' &&
        (kind !== 'wind' || 'slot_y' in item.properties) &&
        (kind !== 'eyewall' || item.properties.featured === true);
      return writer.placemark(item, name ?? String(item.properties.label), look, balloon, visible);
    });
    return [
      tag('Folder', tag('name', folderName), kind === 'peak' && tag('visibility', 0), NEWLINE, placemarks),
      NEWLINE,
    ];
  });
  const latest = result.profiles.at(-1);
  const document = tag(
    'Document',
    tag(
      'name',
      `${latest?.stale ? 'STALE ' : ''}Winds aloft: ${[...new Set(result.profiles.map(siteLabel))].join(', ')}`,
    ),
    tag('open', 1),
    element('Snippet', { maxLines: 1 }, 'Click for the legend'),
    tag('description', render(about(result, system, exaggeration))),
    latest && openingView(latest, exaggeration),
    NEWLINE,
    writer.definitions(),
    zipped && legendOverlay(),
    folders,
  );
  return kmlFile(document);
}

/** KML with everything at its altitude. It needs nothing from the network. */
export function toKml(result: Result, options: KmlOptions = {}): string {
  return kmlDocument(result, options, false);
}

/** The same KML zipped, with a legend on the screen. */
export function toKmz(result: Result, options: KmlOptions = {}): Uint8Array {
  const files = {
    'doc.kml': strToU8(kmlDocument(result, options, true)),
    [LEGEND_FILE]: legendImage(systemOf(options).speed),
  };
  // A fixed time makes the same result give the same bytes.
  return zipSync(files, { mtime: new Date(2000, 0, 1) });
}

/** A KML that makes Google Earth read the file beside it again every `refreshS` seconds. */
export function networkLink(name: string, fileName: string, refreshS: number): string {
  const link = tag(
    'Link',
    tag('href', encodeURIComponent(fileName)),
    tag('refreshMode', 'onInterval'),
    tag('refreshInterval', refreshS),
  );
  return kmlFile(tag('NetworkLink', tag('name', name), tag('open', 1), link));
}
