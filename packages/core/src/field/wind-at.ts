import { BEAM_WIDTH_RAD, beamRiseM } from '../beam.js';
import { RADIANS, type Vector } from '../math/angles.js';
import { clamp, nineInTenRadius } from '../math/statistics.js';
import type { Reason } from '../profile.js';
import { NODE, NODE_SIZE, type StormField } from './field.js';
import { sampleNodes } from './sample.js';
import { meanOver, type Part } from './slice.js';

/** A beam speaks for heights within a share of its own half depth, and a share of the height, within bounds. */
const REACH = { beamShare: 0.75, share: 0.25, minKm: 0.1, maxKm: 0.7 };
/** Echo must lie this near a place. Near the radar it may be further, since the beams look all round there. */
const ECHO_KM = { anywhere: 12, atRadar: 45 };
/** A wind is given if its uncertainty is within either. */
const MAX_UNCERTAINTY = { ms: 8, share: 0.25 };
/** The fit's spreads are wide, so that it follows the data. This share of them, with the cells' scatter, holds the truth nine times in ten. */
const SHARE = { fit: 0.68, scatter: 1.25 };

/** With the radar inside the eyewall, the beams hardly see the rotation, and a wrong fit can look sure. */
const INSIDE = { fromRadii: 1.4, depthRadii: 0.7, share: 0.3 };

export interface FieldWind extends Vector {
  uncertaintyMs: number;
  /** The part of it along the beam. */
  alongBeamMs: number;
  rmsMs: number;
  /** Positive where the wind can be given, and about 1 well inside. Its zero is the edge of the known. */
  margin: number;
  /** Why not, where the margin is negative. */
  reason: Reason;
}

const node = new Float64Array(NODE_SIZE);
const sum = new Float64Array(NODE_SIZE);

/** How far inside the scanned volume a point is, by each of its bounds. */
export function scanMargins(field: StormField, rangeKm: number, heightKm: number): [Reason, number][] {
  const riseKm = heightKm - field.antennaKm;
  const slackKm = clamp(REACH.share * riseKm, REACH.minKm, REACH.maxKm);
  const edgeKm = (km: number, elevationDeg: number, side: number): number =>
    beamRiseM((1000 * km) / Math.cos(elevationDeg * RADIANS), elevationDeg) / 1000 +
    side * (slackKm + (REACH.beamShare * km * BEAM_WIDTH_RAD) / 2);
  return [
    ['out-of-range', (field.rangeKm - rangeKm) / ECHO_KM.anywhere],
    ['below-beam', (riseKm - edgeKm(rangeKm, field.elevationsDeg[0], -1)) / slackKm],
    ['no-ring', (edgeKm(Math.max(rangeKm, ECHO_KM.atRadar), field.elevationsDeg[1], 1) - riseKm) / slackKm],
  ];
}

/** The fitted wind at a point, in the radar's plane, whether or not it can be given. `parts` must not be empty. */
export function windAt(field: StormField, parts: readonly Part[], heightKm: number, x: number, y: number): FieldWind {
  let isInNet = true;
  sum.fill(0);
  for (const { layer, weight, driftShiftMs, driftVariance } of parts) {
    isInNet = sampleNodes(field.net, layer.nodes, x, y, node);
    const [round, out] = [node[NODE.roundByDrift], node[NODE.outByDrift]];
    const [fit, drift, scatter] = [SHARE.fit ** 2, driftVariance, (SHARE.scatter * layer.rmsMs) ** 2];
    node[NODE.roundMs] += round * driftShiftMs;
    node[NODE.outMs] += out * driftShiftMs;
    node[NODE.roundVariance] = fit * node[NODE.roundVariance] + drift * round * round + scatter;
    node[NODE.outVariance] = fit * node[NODE.outVariance] + drift * out * out + scatter;
    node[NODE.covariance] = fit * node[NODE.covariance] + drift * round * out;
    for (let i = 0; i < NODE_SIZE; i++) sum[i] += weight * node[i];
  }
  const [roundMs, outMs] = [sum[NODE.roundMs], sum[NODE.outMs]];
  const [roundVariance, outVariance, both] = [sum[NODE.roundVariance], sum[NODE.outVariance], sum[NODE.covariance]];
  const angle = Math.atan2(y - field.net.y, x - field.net.x);
  const offBeam = Math.atan2(y, x) - angle;
  const [beamRound, beamOut] = [Math.sin(offBeam), Math.cos(offBeam)];
  const [rangeKm, speedMs] = [Math.sqrt(x * x + y * y), Math.sqrt(roundMs * roundMs + outMs * outMs)];
  const awayKm = meanOver(parts, ({ layer }) => Math.sqrt(layer.x ** 2 + layer.y ** 2));
  const radiusKm = meanOver(parts, ({ layer }) => layer.radiusKm);
  const inside = clamp((INSIDE.fromRadii - awayKm / radiusKm) / INSIDE.depthRadii, 0, 1);
  const insideMs = INSIDE.share * inside * speedMs * Math.min(rangeKm / Math.max(awayKm, radiusKm / 2), 1.5);
  const uncertaintyMs = Math.sqrt(nineInTenRadius(roundVariance, outVariance, both) ** 2 + insideMs ** 2);
  const limitMs = Math.max(MAX_UNCERTAINTY.ms, MAX_UNCERTAINTY.share * speedMs);
  const radii = meanOver(parts, ({ layer }) => Math.sqrt((x - layer.x) ** 2 + (y - layer.y) ** 2)) / radiusKm;
  const margins: [Reason, number][] = [
    ...scanMargins(field, rangeKm, heightKm),
    ['out-of-range', isInNet ? 1 : -1],
    ['in-eye', Math.max(1 - 2 * sum[NODE.dry], 5 * (radii - 0.85))],
    ['too-few-points', 1 - sum[NODE.gapKm] / Math.max(ECHO_KM.anywhere, ECHO_KM.atRadar - rangeKm)],
    ['unsure-unfolding', parts.every(({ layer, weight }) => layer.foldsAreSure || weight < 0.01) ? 1 : -1],
    ['too-uncertain', 5 * (1 - uncertaintyMs / limitMs)],
  ];
  return {
    eastMs: outMs * Math.cos(angle) - roundMs * Math.sin(angle),
    northMs: outMs * Math.sin(angle) + roundMs * Math.cos(angle),
    uncertaintyMs,
    alongBeamMs:
      1.645 * Math.sqrt(roundVariance * beamRound ** 2 + outVariance * beamOut ** 2 + 2 * both * beamRound * beamOut),
    rmsMs: meanOver(parts, ({ layer }) => layer.rmsMs),
    margin: margins.reduce((least, [, margin]) => Math.min(least, margin), 1),
    reason: margins.find(([, margin]) => !(margin > 0))?.[0] ?? 'too-uncertain',
  };
}
