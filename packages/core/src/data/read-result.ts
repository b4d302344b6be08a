import { naming, XvadError } from '../support/errors.js';
import { parseTime } from '../support/text.js';
import { parseResult } from './parse-result.js';
import { METHODS, QUANTITIES, REASONS, ZONES } from './profile.js';
import { createResult, RESULT_VERSION, type Result } from './result.js';
import { QUADRANTS, STORM_SOURCES } from './storm.js';

/** Throws if the value at `path` is not what products can rely on. */
type Check = (value: unknown, path: string) => void;
type Fields = Record<string, unknown>;

function must(wanted: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (test(value)) return;
    const found = value === undefined ? 'missing' : JSON.stringify(value).slice(0, 40);
    throw new XvadError('corrupt-input', `${path} should be ${wanted} but is ${found}; make the result again`);
  };
}

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const within = (min: number, max: number): Check =>
  must(`a number from ${min} to ${max}`, (value) => typeof value === 'number' && value >= min && value <= max);
const oneOf = (choices: readonly unknown[]): Check =>
  must(`one of ${choices.join(', ')}`, (value) => choices.includes(value));
const text = must('text', (value) => typeof value === 'string');
const flag = oneOf([true, false]);
const time = must(
  'a UTC time',
  (value) => typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:]{8}Z$/.test(value) && !Number.isNaN(parseTime(value)),
);
const angle = within(-360, 360);
const velocity = within(-1e9, 1e9);
const size = within(0, 1e8);

function listOf(check: Check): Check {
  return (value, path) => {
    must('a list', Array.isArray)(value, path);
    for (const [i, item] of (value as unknown[]).entries()) check(item, `${path}[${i}]`);
  };
}

/** Fields that are not named pass untouched, so a result with additions from a later release still opens whole. */
function record(required: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  return (value, path) => {
    must('an object', isRecord)(value, path);
    for (const [name, check] of Object.entries({ ...optional, ...required })) {
      const field = (value as Fields)[name];
      if (field !== undefined || name in required) check(field, `${path}.${name}`);
    }
  };
}

function all(check: Check, ...names: string[]): Record<string, Check> {
  return Object.fromEntries(names.map((name) => [name, check]));
}

const position = { latitude: within(-90, 90), longitude: within(-180, 180) };
const state = { ...all(size, 'maxWindMs', 'pressurePa', 'maxWindRadiusM', 'motionSpeedMs'), motionHeadingDeg: angle };
const peak = record({ azimuthDeg: angle, velocityMs: velocity });
const pair: Check = (value, path) => {
  listOf(velocity)(value, path);
  must('a pair', (list) => (list as unknown[]).length === 2)(value, path);
};
const points: Check = (value, path) => {
  record({ azimuthsDeg: listOf(angle), velocitiesMs: listOf(velocity), kept: listOf(flag) }, { curve: listOf(pair) })(
    value,
    path,
  );
  const { azimuthsDeg, velocitiesMs, kept } = value as Record<string, unknown[]>;
  must('lists of one length', () => azimuthsDeg.length === velocitiesMs.length && kept.length === velocitiesMs.length)(
    value,
    path,
  );
};
const details = {
  ...all(
    size,
    'pointCount',
    'keptCount',
    'rmsMs',
    'order',
    'fitStage',
    'uncertaintyMs',
    'stormRelativeSpeedMs',
    'ringCount',
  ),
  ...all(angle, 'elevationDeg', 'deltaAzimuthDeg', 'gapDeg', 'inflowDeg', 'stormRelativeDirectionDeg'),
  ...all(velocity, 'offsetMs', 'tangentialMs', 'radialMs'),
  ...all(peak, 'inboundPeak', 'outboundPeak'),
  ...all(flag, 'symmetric', 'ringReachesCore'),
  slantRangeM: within(0, 1e6),
  points,
};
const windLevel = record(
  { heightM: within(-1000, 1e5), speedMs: within(0, 1000), directionDeg: within(0, 360), rmsMs: size },
  details,
);
const missingLevel = record(
  { heightM: within(-1000, 1e5), status: oneOf(['ND', 'BD']), reason: oneOf(REASONS) },
  details,
);
const level: Check = (value, path) =>
  (isRecord(value) && value.status === 'ok' ? windLevel : missingLevel)(value, path);
const storm = record(
  { source: oneOf(STORM_SOURCES), bearingDeg: angle },
  {
    ...position,
    ...state,
    ...all(text, 'id', 'name'),
    ...all(
      size,
      'distanceM',
      'distanceInRadii',
      'bearingUncertaintyDeg',
      'centerUncertaintyM',
      'maxWindRadiusUncertaintyM',
    ),
    extrapolated: flag,
    forecast: flag,
    quadrant: oneOf(QUADRANTS),
    closestApproach: record({ time, distanceM: size }),
  },
);
const site = record({ id: text, ...position, antennaHeightM: within(-1000, 10_000) }, { name: text });
const polygons = listOf(listOf(listOf(pair)));
const estimate = { ...position, speedMs: within(0, 1000), uncertaintyMs: size };
const outlines = { heightM: size, above: listOf(record({ speedMs: size, polygons })), unknown: polygons };
const areas = record({ ...outlines, barbs: listOf(record({ ...estimate, directionDeg: angle })) });
const swath = record({ ...outlines, ...all(time, 'from', 'to') });
const center = record(
  { ...position, ...all(size, 'uncertaintyM', 'eyeRadiusM', 'eyewallOuterRadiusM', 'radiusUncertaintyM') },
  { motionSpeedMs: size, motionHeadingDeg: angle },
);
const attributes = must(
  'text, numbers or flags',
  (value) => isRecord(value) && Object.values(value).every((each) => typeof each !== 'object'),
);
const profile = record(
  { site, time, method: oneOf(METHODS), warnings: listOf(text), levels: listOf(level) },
  {
    storm,
    quantity: oneOf([...new Set(Object.values(QUANTITIES)), 'at-place']),
    place: record(position, { name: text, attributes }),
    eyewall: listOf(record({ ...estimate, heightM: size, radiusM: within(0, 1e6) })),
    areas: listOf(areas),
    center,
    outlook: listOf(record({ time, zone: oneOf(ZONES), center, levels: listOf(level) })),
    zone: oneOf(ZONES),
    vcp: size,
    groundHeightM: within(-1000, 10_000),
    ...all(flag, 'simulated', 'partial', 'stale'),
    lowLevelMaximum: record({ heightM: size, speedMs: size, directionDeg: angle, resolved: flag }),
  },
);
const track = record(
  { id: text, points: listOf(record({ time, ...position }, { ...state, forecast: flag })) },
  { ...all(text, 'name', 'ibtracsId'), warnings: listOf(text) },
);

/** Opens a saved JSON result, from this release or any earlier one. `name` is quoted in errors. */
export function readResult(source: string | Uint8Array | ArrayBuffer, { name }: { name?: string } = {}): Result {
  try {
    const saved = parseResult(source);
    if (!isRecord(saved) || typeof saved.version !== 'number') {
      throw new XvadError(
        'wrong-format',
        'this JSON is not a saved XVAD result; make one with "xvad profile --format json"',
      );
    }
    if (saved.version > RESULT_VERSION) {
      throw new XvadError(
        'later-version',
        `this result is version ${saved.version}, and this release reads up to ${RESULT_VERSION}; upgrade XVAD`,
      );
    }
    record(
      { version: oneOf([RESULT_VERSION]), profiles: listOf(profile) },
      { tracks: listOf(track), swaths: listOf(swath) },
    )(saved, 'result');
    const { profiles, tracks } = saved as unknown as Result;
    return { ...saved, ...createResult(profiles, tracks) };
  } catch (error) {
    throw naming(name, error);
  }
}
