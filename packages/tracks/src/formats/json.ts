import { type Track, XvadError } from '@xvad/core';
import { MILE_M, tidy } from '@xvad/core/internal';
import { checkRowCount, optionalNumber, stormName, toPoint } from '../fields.js';
import { at } from '../rows.js';

/** The Hurricane Center gives a storm's wind in knots, but its motion in miles an hour. */
const MPH_MS = MILE_M / 3600;

/** The first of the named members that a JSON object has, in any case. */
export function member(object: unknown, ...names: string[]): unknown {
  const entries = typeof object === 'object' && object ? Object.entries(object) : [];
  const values = names.map((name) => entries.find(([key]) => key.trim().toLowerCase() === name.toLowerCase())?.[1]);
  return values.find((value) => value !== undefined && value !== null);
}

function identifier(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value).trim().toUpperCase() || undefined
    : undefined;
}

/** `CurrentStorms.json`: one position and a motion for each storm. */
function readCurrentStorms(storms: unknown[]): Track[] {
  return storms.map((storm, i) =>
    at(`storm ${i + 1}`, () => {
      const point = toPoint({
        time: member(storm, 'lastUpdate'),
        latitude: member(storm, 'latitudeNumeric', 'latitude_numeric', 'latitude'),
        longitude: member(storm, 'longitudeNumeric', 'longitude_numeric', 'longitude'),
        windKt: member(storm, 'intensity'),
        pressureHpa: member(storm, 'pressure'),
      });
      const speedMph = optionalNumber('movementSpeed', member(storm, 'movementSpeed'), 0, 100);
      const motionHeadingDeg = optionalNumber('movementDir', member(storm, 'movementDir'), 0, 360);
      const moving = speedMph !== undefined && motionHeadingDeg !== undefined;
      const motion = moving ? tidy({ motionSpeedMs: speedMph * MPH_MS, motionHeadingDeg }) : {};
      const id = identifier(member(storm, 'id')) ?? `STORM ${i + 1}`;
      return { id, name: stormName(member(storm, 'name')), points: [{ ...point, ...motion }] };
    }),
  );
}

/** Points with times. Lines are passed over, as is everything but the centers in one of our own files. */
function readFeatures(features: unknown[]): Track[] {
  const tracks = new Map<string, Track>();
  for (const [i, feature] of features.entries()) {
    const geometry = member(feature, 'geometry');
    const property = (...names: string[]): unknown => member(member(feature, 'properties'), ...names);
    if (/line|polygon/i.test(String(identifier(member(geometry, 'type'))))) continue;
    if (['WIND', 'PEAK', 'RADAR', 'PLACE', 'AREA_BARB'].includes(identifier(property('kind')) ?? '')) continue;
    const coordinates = member(geometry, 'coordinates');
    const [longitude, latitude] = Array.isArray(coordinates) ? coordinates : [];
    const point = at(`feature ${i + 1}`, () =>
      toPoint({
        time: property('time', 'iso_time', 'datetime', 'timestamp', 'date'),
        latitude,
        longitude,
        windKt: property('max_wind_kt', 'wind_kt', 'usa_wind'),
        pressureHpa: property('pressure_hpa', 'usa_pres'),
        maxWindRadiusNmi: property('max_wind_radius_nmi', 'usa_rmw'),
      }),
    );
    const name = stormName(property('storm_name', 'stormname', 'name'));
    const id = identifier(property('storm_id', 'sid')) ?? name?.toUpperCase() ?? 'STORM';
    const track = tracks.get(id) ?? { id, name, points: [] };
    track.points.push(point);
    tracks.set(id, track);
  }
  if (tracks.size === 0)
    throw new XvadError('wrong-format', 'this GeoJSON has no points; a track needs points with a "time"');
  return [...tracks.values()];
}

export function readJsonTracks(json: unknown): Track[] | undefined {
  const storms = member(json, 'activeStorms');
  const list = storms ?? member(json, 'features') ?? (member(json, 'geometry') ? [json] : undefined);
  if (!Array.isArray(list)) return undefined;
  checkRowCount(list.length);
  return storms ? readCurrentStorms(list) : readFeatures(list);
}
