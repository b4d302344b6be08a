import { beamRiseM, USUAL_BEAM_WIDTH_DEG } from '../geometry/beam.js';
import { RADIANS, type Vector } from '../math/angles.js';
import { harmonicOf } from '../math/harmonics.js';
import { dot, LeastSquares } from '../math/least-squares.js';
import { clamp, median, nineInTenRadius } from '../math/statistics.js';
import { type Evidence, PARTS, TERMS } from './evidence.js';

/*
 * Round a point in any smooth flow, harmonic k of a ring grows as its radius to the power k - 1, and the first
 * harmonic is the wind at the point plus a term in the radius squared. All rings of a height share those coefficients.
 * Each ring then departs from them by its own eddies and beam. Solving this as one Gaussian model gives the wind at
 * radius zero, and a covariance that already holds the cost of gaps and of curvature.
 */

/** Radii are in this unit, so the shared coefficients are the harmonics of the usual VAD ring. */
const UNIT_RADIUS_M = 30_000;
/** The shared unknowns are a ring's terms, with divergence in place of the offset, and then these. */
const [CURVE_EAST, CURVE_NORTH, FALL] = [TERMS, TERMS + 1, TERMS + 2];
const SHARED = TERMS + 3;
const PASSES = 3;

/*
 * The spreads of the model. They were set so that the stated radius holds the truth nine times in ten on emulated
 * storms; docs/validation.md checks that on others.
 */
/** Of the shared terms, as shares of what the measured bend implies. */
const SHARED_SHARE = { divergence: 0.2, higherHarmonics: 0.6, curvature: 0.25 };
const MIN_CURVATURE_MS = 0.15;
const FALL_MS = 5;
/** Of a ring's departures, as shares of the first term that the series leaves out. */
const TRUNCATION_SHARE = { wind: 0.15, others: 0.8 };
/** Of a ring's departures by eddies, as multiples of the roughness: at the unit radius, and at most. */
const EDDY_GAIN = { unit: 0.4, max: 5 };
const MIN_EDDY_MS = 0.045;
/** The share of the speed that is blurred by a beam as deep as it is high. */
const BLUR_SHARE = 0.008;
/** The spreads allow for gaps, which `gapDoubtMs` also counts. */
const RADIUS_SHARE = 0.85;

/** How fast and how curved the flow is, as far as the last pass knows. */
interface Flow {
  speedMs: number;
  /** The second harmonic at the unit radius. */
  bendMs: number;
  /** Each harmonic over the one before: near a vortex, the unit radius over its distance. */
  ratio: number;
  /** That of the height's middling ring. */
  roughnessMs: number;
}

export interface Combination {
  wind: Vector;
  /** The radius that holds the true wind nine times in ten, on whole rings in smooth flow. */
  uncertaintyMs: number;
  /** Per ring: its harmonics, and how much it told about the wind. */
  rings: { coefficients: number[]; weight: number }[];
  /** How far the wind moves as each part of the circle is left out in turn. */
  swayMs(): number;
}

function radiusOf({ ring }: Evidence): number {
  return (ring.slantRangeM * Math.cos(ring.elevationDeg * RADIANS)) / UNIT_RADIUS_M;
}

/** For each of the ring's terms, its row in the shared unknowns. */
function designOf(evidence: Evidence): number[][] {
  const x = radiusOf(evidence);
  const design = Array.from({ length: TERMS }, (_, term) => {
    const row = new Array<number>(SHARED).fill(0);
    row[term] = term === 0 ? x : x ** (harmonicOf(term) - 1);
    return row;
  });
  design[0][FALL] = Math.tan(evidence.ring.elevationDeg * RADIANS);
  design[1][CURVE_EAST] = x * x;
  design[2][CURVE_NORTH] = x * x;
  return design;
}

function sharedSpreads({ bendMs, ratio }: Flow): number[] {
  const byHarmonic = [
    2 + SHARED_SHARE.divergence * bendMs,
    200,
    3 + 1.5 * bendMs,
    0.5 + SHARED_SHARE.higherHarmonics * bendMs * ratio,
    0.3 + SHARED_SHARE.higherHarmonics * bendMs * ratio ** 2,
  ];
  const curvatureMs = MIN_CURVATURE_MS + SHARED_SHARE.curvature * bendMs * ratio;
  return [
    ...Array.from({ length: TERMS }, (_, term) => byHarmonic[harmonicOf(term)]),
    curvatureMs,
    curvatureMs,
    FALL_MS,
  ];
}

/** How far each of a ring's terms may depart from the shared ones. `doubt` widens that for a ring that disagrees. */
function ringSpreads(evidence: Evidence, { speedMs, bendMs, ratio, roughnessMs }: Flow, doubt: number): number[] {
  const { slantRangeM, elevationDeg } = evidence.ring;
  const x = radiusOf(evidence);
  // A wide ring averages over more eddies. A narrow one can sit inside one, and look smooth for that very reason.
  const roughMs = Math.sqrt((evidence.roughnessMs ** 2 + 3 * roughnessMs ** 2) / 4);
  const eddyMs = Math.hypot(MIN_EDDY_MS, roughMs * Math.min(EDDY_GAIN.unit / (x * x), EDDY_GAIN.max));
  // A beam that is deep for its height blurs the sheared flow near the ground.
  const blurMs =
    (BLUR_SHARE * speedMs * slantRangeM * (USUAL_BEAM_WIDTH_DEG * RADIANS)) /
    Math.max(beamRiseM(slantRangeM, elevationDeg), 30);
  const beyondMs = bendMs * x * (ratio * x) ** 2;
  const byHarmonic = [
    Math.hypot(eddyMs, TRUNCATION_SHARE.others * beyondMs, 0.2),
    Math.hypot(eddyMs, blurMs, TRUNCATION_SHARE.wind * beyondMs * ratio * x),
    Math.hypot(eddyMs, TRUNCATION_SHARE.others * beyondMs),
  ];
  return Array.from({ length: TERMS }, (_, term) => doubt * byHarmonic[Math.min(harmonicOf(term), 2)]);
}

function solvePass(
  all: readonly Evidence[],
  designs: number[][][],
  flow: Flow,
  doubts: number[],
): Omit<Combination, 'swayMs'> & { flow: Flow; doubts: number[] } {
  const system = new LeastSquares(SHARED);
  for (const [i, spread] of sharedSpreads(flow).entries()) system.addPrior(i, spread);
  const parts = all.map((evidence, j) => {
    // With P the precision of the departures and C the ring's own covariance under it, integrating them out leaves
    // the information P - P·C·P.
    const precisions = ringSpreads(evidence, flow, doubts[j]).map((spread) => spread ** -2);
    const own = evidence.system.copy();
    for (const [i, precision] of precisions.entries()) own.addPrior(i, precision ** -0.5);
    const [alone, covariance] = [own.solve(), own.covariance()];
    const information = covariance.map((row, i) =>
      row.map((value, k) => (i === k ? precisions[i] : 0) - precisions[i] * value * precisions[k]),
    );
    system.addBlock(
      designs[j],
      information,
      alone.map((value, i) => value * precisions[i]),
    );
    return { precisions, alone, covariance, weight: information[1][1] + information[2][2] };
  });

  const shared = system.solve();
  const nextDoubts: number[] = [];
  const rings = parts.map(({ precisions, alone, covariance, weight }, j) => {
    const expected = designs[j].map((row) => dot(shared, row));
    const pull = expected.map((value, i) => value * precisions[i]);
    const coefficients = alone.map((value, i) => value + dot(covariance[i], pull));
    // Student's t with four degrees of freedom, in place of the normal law, for the wind's two terms.
    const surprise = [1, 2].reduce(
      (sum, i) => sum + (coefficients[i] - expected[i]) ** 2 * precisions[i] * doubts[j] ** 2,
      0,
    );
    nextDoubts.push(Math.sqrt(Math.max((4 + surprise) / 6, 1)));
    return { coefficients, weight: weight / (1 + radiusOf(all[j]) ** 2) };
  });
  const covariance = system.covariance();
  const speedMs = Math.hypot(shared[1], shared[2]);
  const bendMs = Math.sqrt(shared[3] ** 2 + shared[4] ** 2 + covariance[3][3] + covariance[4][4]);
  return {
    wind: { eastMs: shared[1], northMs: shared[2] },
    uncertaintyMs: nineInTenRadius(covariance[1][1], covariance[2][2], covariance[1][2]),
    rings,
    flow: { ...flow, speedMs, bendMs, ratio: clamp((1.3 * bendMs) / speedMs, 0.2, 0.9) },
    doubts: nextDoubts,
  };
}

/** The wind over the radar from every ring of one height. */
export function combineRings(all: readonly Evidence[]): Combination {
  const designs = all.map(designOf);
  let pass = solvePass(
    all,
    designs,
    { speedMs: 30, bendMs: 8, ratio: 0.4, roughnessMs: median(all.map(({ roughnessMs }) => roughnessMs)) },
    all.map(() => 1),
  );
  for (let i = 1; i < PASSES; i++) pass = solvePass(all, designs, pass.flow, pass.doubts);
  const { wind, rings, flow, doubts } = pass;
  const swayMs = (): number => {
    const movesMs = Array.from({ length: PARTS }, (_, part) => {
      const fewer = all.map((evidence) => ({ ...evidence, system: evidence.without(part) }));
      const { eastMs, northMs } = solvePass(fewer, designs, flow, doubts).wind;
      return Math.hypot(eastMs - wind.eastMs, northMs - wind.northMs);
    });
    return Math.hypot(...movesMs);
  };
  return { wind, rings, uncertaintyMs: RADIUS_SHARE * pass.uncertaintyMs, swayMs };
}
