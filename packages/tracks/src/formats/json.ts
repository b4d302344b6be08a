import { XvadError } from '@xvad/core';
import { MILE_M, tidy } from '@xvad/core/internal';
import { addPoint, type Draft } from '../draft.js';
import { checkRowCount, optionalNumber, stormName, toPoint } from '../fields.js';
import { readTime } from '../times.js';
import { fieldName, type TrackRecord } from './columns.js';
import { readRecords } from './records.js';

/** The Hurricane Center gives a storm's wind in knots, but its motion in miles an hour. */
const MPH_MS = MILE_M / 3600;

const OTHER_KINDS = ['wind', 'peak', 'radar', 'place', 'area_barb'];

/** The first of the named members that a JSON object has, in any case. */
export function member(object: unknown, ...names: string[]): unknown {
  const entries = typeof object === 'object' && object ? Object.entries(object) : [];
  const values = names.map((name) => entries.find(([key]) => key.trim().toLowerCase() === name.toLowerCase())?.[1]);
  return values.find((value) => value !== undefined && value !== null);
}

/** `CurrentStorms.json`: one position and a motion for each storm. */
function readCurrentStorms(storms: unknown[]): Draft[] {
  return storms.map((storm, i) => {
    const id = String(member(storm, 'id') ?? `storm ${i + 1}`)
      .trim()
      .toUpperCase();
    const draft: Draft = { id, name: stormName(member(storm, 'name')), points: [], faults: [] };
    addPoint(draft, `storm ${i + 1}`, () => {
      const point = toPoint({
        timeMillis: readTime(member(storm, 'lastUpdate')),
        latitude: member(storm, 'latitudeNumeric', 'latitude_numeric', 'latitude'),
        longitude: member(storm, 'longitudeNumeric', 'longitude_numeric', 'longitude'),
        windKt: member(storm, 'intensity'),
        pressureHpa: member(storm, 'pressure'),
      });
      const speedMph = optionalNumber('movementSpeed', member(storm, 'movementSpeed'), 0, 100);
      const motionHeadingDeg = optionalNumber('movementDir', member(storm, 'movementDir'), 0, 360);
      const moving = speedMph !== undefined && motionHeadingDeg !== undefined;
      return moving ? { ...point, ...tidy({ motionSpeedMs: speedMph * MPH_MS, motionHeadingDeg }) } : point;
    });
    return draft;
  });
}

/** Points with times. Lines are passed over, as is everything but the centers in one of our own files. */
function readFeatures(features: unknown[]): Draft[] {
  const records = features.flatMap((feature, i): TrackRecord[] => {
    const geometry = member(feature, 'geometry');
    const type = String(member(geometry, 'type'));
    const properties = member(feature, 'properties');
    const fields = new Map(Object.entries(properties ?? {}).map(([name, value]) => [fieldName(name), value]));
    if (/line|polygon/i.test(type) || OTHER_KINDS.includes(String(fields.get('kind')).trim().toLowerCase())) return [];
    const coordinates = [member(geometry, 'coordinates')].flat(/multi/i.test(type) ? 2 : 1);
    // The geometry stands over any columns of a position, which a moved point would leave behind.
    if (geometry) fields.set('lon', coordinates[0] ?? '?').set('lat', coordinates[1] ?? '?');
    return [{ where: `feature ${i + 1}`, get: (name) => fields.get(name) }];
  });
  if (records.length === 0)
    throw new XvadError('wrong-format', 'this GeoJSON has no points; a track needs points with a "time"');
  return readRecords(records);
}

export function readJsonTracks(json: unknown): Draft[] | undefined {
  const storms = member(json, 'activeStorms');
  const list = storms ?? member(json, 'features') ?? (member(json, 'geometry') ? [json] : undefined);
  if (!Array.isArray(list)) return undefined;
  checkRowCount(list.length);
  return storms ? readCurrentStorms(list) : readFeatures(list);
}
