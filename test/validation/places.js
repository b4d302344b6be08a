// The storm's own winds: places and the eyewall on simulated storms, and a hidden sector of real ones.
import proj4 from 'proj4';
import { readCellRing, stormCuts } from '../../dist/core/center/cells.js';
import { findStorm } from '../../dist/core/center/find-center.js';
import { missMs } from '../../dist/core/center/fit-vortex.js';
import { centerOf, sliceAt } from '../../dist/core/emulator/hurricane.js';
import { resolveScenario } from '../../dist/core/emulator/scenario.js';
import { fitField } from '../../dist/core/field/fit-field.js';
import { sliceAt as fieldSlice } from '../../dist/core/field/slice.js';
import { windAt } from '../../dist/core/field/wind-at.js';
import { simulate } from '../../dist/core/index.js';
import { analyzeVolume, stormProfiles, toVector, toWind } from '../../dist/core/internal.js';
import { hardScenario, percent, score } from './scenarios.js';
import { blank } from './spoil.js';

const HEIGHTS_M = [1000, 1500, 2000, 2500, 3000];
const WANTED = { methods: ['vortex'], options: { heights: HEIGHTS_M } };
const PLACES = 60;
const REACH_RADII = 2.5;
/** No constant was set on the storms from this number to 10,000. After any tuning that their figures prompt, move it on. */
const FIRST_STORM = 7700;
const RADIANS = Math.PI / 180;

/** A harder storm, centered evenly between 1.2 radii of maximum wind and 120 km away, or nearer than that. */
export function placeScenario(index, isNear, first = FIRST_STORM) {
  const storm = hardScenario(first + index);
  const share = ((index + 1) * Math.SQRT1_2) % 1;
  const edgeM = 1.2 * storm.maxWindRadiusM;
  return { ...storm, distanceM: isNear ? share * edgeM : edgeM + share * (120_000 - edgeM) };
}

/** The peak of the true rotation averaged round the true center. */
function trueEyewall(scenario, heightM) {
  const { wind } = sliceAt({ ...scenario, eddyMs: 0 }, heightM);
  const { eastM, northM } = centerOf(scenario);
  const leanM = scenario.tilt * (heightM - 2000);
  const [x, y] = [
    eastM + leanM * Math.sin(scenario.tiltBearingDeg * RADIANS),
    northM + leanM * Math.cos(scenario.tiltBearingDeg * RADIANS),
  ];
  let peak = { speedMs: 0 };
  for (let radiusM = 3000; radiusM < 160_000; radiusM *= 1.015) {
    let sum = 0;
    for (let deg = 0; deg < 360; deg += 30) {
      const [sin, cos] = [Math.sin(deg * RADIANS), Math.cos(deg * RADIANS)];
      const { eastMs, northMs } = wind(x + radiusM * cos, y + radiusM * sin);
      sum += (northMs * cos - eastMs * sin) / 12;
    }
    if (Math.abs(sum) > peak.speedMs) peak = { speedMs: Math.abs(sum), radiusM };
  }
  return peak;
}

/** `[level, true wind]` at places spread evenly over the storm, and `[eyewall, truth]` at each height; with no track and with one. */
export function runPlaces(options, analysis = analyzeVolume(simulate(options).volume, WANTED)) {
  const scenario = resolveScenario(options);
  const center = centerOf(scenario);
  const plane = proj4(`+proj=aeqd +lat_0=${scenario.latitude} +lon_0=${scenario.longitude} +datum=WGS84`);
  const points = Array.from({ length: PLACES }, (_, i) => {
    const radiusM = REACH_RADII * scenario.maxWindRadiusM * Math.sqrt((i + 0.5) / PLACES);
    const at = [center.eastM + radiusM * Math.cos(2.4 * i), center.northM + radiusM * Math.sin(2.4 * i)];
    const [longitude, latitude] = plane.inverse(at);
    const north = plane.forward([longitude, latitude + 0.01]);
    return { at, place: { latitude, longitude }, northDeg: Math.atan2(north[0] - at[0], north[1] - at[1]) / RADIANS };
  });
  const { profiles, field } = analysis;
  const slices = HEIGHTS_M.map((heightM) => sliceAt(scenario, heightM));
  const eyewalls = HEIGHTS_M.map((heightM) => trueEyewall(scenario, heightM));
  const motion = toVector({ speedMs: scenario.motionSpeedMs, directionDeg: scenario.motionHeadingDeg + 180 });
  const [alone, tracked] = [undefined, motion].map((motion) => {
    const made = stormProfiles(profiles[0], { field, motion }, { places: points.map(({ place }) => place) });
    return {
      winds: made.flatMap(({ levels }, i) =>
        levels.map((level, h) => {
          const { speedMs, directionDeg } = toWind(slices[h].wind(...points[i].at));
          return [level, { speedMs, directionDeg: directionDeg - points[i].northDeg }];
        }),
      ),
      eyewalls: HEIGHTS_M.map((heightM, h) => [made[0].eyewall?.find((each) => each.heightM === heightM), eyewalls[h]]),
    };
  });
  return { alone, tracked };
}

export function scoreEyewalls(pairs) {
  const given = pairs.filter(([eyewall]) => eyewall);
  const mean = (measure) => given.reduce((sum, pair) => sum + measure(...pair), 0) / given.length;
  return {
    share: given.length / pairs.length,
    errorMs: Math.sqrt(mean((eyewall, truth) => (eyewall.speedMs - truth.speedMs) ** 2)),
    biasMs: mean((eyewall, truth) => eyewall.speedMs - truth.speedMs),
    errorKm: Math.sqrt(mean((eyewall, truth) => (eyewall.radiusM - truth.radiusM) ** 2)) / 1000,
    held: mean((eyewall, truth) => Number(Math.abs(eyewall.speedMs - truth.speedMs) <= eyewall.uncertaintyMs)),
  };
}

/**
 * Hides each 30° sector in turn, and predicts its Doppler velocities from 0.5 to 3 km up, within 2.5 radii of the center.
 * Gives each cell's miss, the stated radius there, and that radius's part along the beam.
 */
export function hiddenSectors(volume) {
  const cells = stormCuts(volume)
    .flatMap((cut) =>
      Array.from({ length: 44 }, (_, i) => readCellRing(cut, volume.site.antennaHeightM, 4000 * (i + 1), 3)),
    )
    .flatMap((ring) => (ring && ring.heightKm >= 0.5 && ring.heightKm <= 3 ? ring.cells : []));
  const whole = findStorm(volume);
  const { x, y } = whole.vortex;
  const radiusKm = whole.fix.maxWindRadiusM / 1000;
  const fieldOf = (seen) => {
    const found = findStorm(seen);
    // A sector can hide half the core. The product then gives no wind; here the fit starts from the whole scan's storm.
    return fitField(seen, found?.fix.distanceM === undefined ? { ...whole, cuts: stormCuts(seen) } : found);
  };
  const inCore = cells.filter((cell) => Math.hypot(cell.x - x, cell.y - y) <= REACH_RADII * radiusKm);
  return Array.from({ length: 12 }, (_, i) => 30 * i).flatMap((startDeg) => {
    const hidden = inCore.filter(({ azimuthDeg }) => azimuthDeg >= startDeg + 1 && azimuthDeg < startDeg + 29);
    const field = hidden.length > 0 && fieldOf(blank(volume, startDeg, 30));
    return hidden.map((cell) => {
      const parts = field && fieldSlice(field, cell.heightKm);
      if (!parts?.length) return {};
      const wind = windAt(field, parts, cell.heightKm, cell.x, cell.y);
      return { ...wind, missMs: Math.abs(missMs(wind.eastMs * cell.east + wind.northMs * cell.north, cell)) };
    });
  });
}

export function scoreSectors(cells) {
  const predicted = cells.filter((cell) => 'missMs' in cell);
  const share = (test, group = predicted) => group.filter(test).length / group.length;
  const isAlong = (cell) => cell.missMs <= cell.alongBeamMs;
  return {
    count: predicted.length,
    predicted: predicted.length / cells.length,
    errorMs: Math.sqrt(predicted.reduce((sum, cell) => sum + cell.missMs ** 2, 0) / predicted.length),
    held: share((cell) => cell.missMs <= cell.uncertaintyMs),
    heldAlong: share(isAlong),
    given: share(({ margin }) => margin > 0),
    heldGiven: share(
      isAlong,
      predicted.filter(({ margin }) => margin > 0),
    ),
  };
}

export function placeTables(publish, count) {
  const rows = Object.entries({ '1.2 radii to 120 km': false, Nearer: true }).flatMap(([label, isNear]) => {
    const storms = Array.from({ length: isNear ? count / 2 : count }, (_, i) =>
      runPlaces(placeScenario(i + (isNear ? count : 0), isNear)),
    );
    return Object.entries({ none: 'alone', true: 'tracked' }).map(([track, key]) => {
      const winds = score(storms.flatMap((storm) => storm[key].winds));
      const eyewalls = scoreEyewalls(storms.flatMap((storm) => storm[key].eyewalls));
      return [
        label,
        track,
        `${percent(winds.share)}, ${winds.errorMs.toFixed(2)}`,
        percent(winds.held),
        eyewalls.share ? `${percent(eyewalls.share)}, ${eyewalls.errorMs.toFixed(2)}` : 'none',
        percent(eyewalls.held),
        eyewalls.share ? eyewalls.errorKm.toFixed(2) : '–',
      ];
    });
  });
  publish('places', [['Center at', 'Motion', 'Places', 'Held', 'Eyewall speed', 'Held', 'Radius error (km)'], ...rows]);
}
