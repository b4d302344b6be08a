import { BEAM_WIDTH_RAD } from '../beam.js';
import { STORM_RANGE_M } from '../center/cells.js';
import type { FoundStorm } from '../center/find-center.js';
import { fitVortex, missMs } from '../center/fit-vortex.js';
import { evenEvidence } from '../center/search.js';
import { radiusKm, type Vortex, windAlong } from '../center/vortex.js';
import { RADIANS } from '../math/angles.js';
import { clamp, leastBy, robustSpread, rootMeanSquare } from '../math/statistics.js';
import { gateRangeM, type Volume } from '../volume.js';
import { Basis, FRICTION_DEPTH_KM } from '../vortex/basis.js';
import { nearBeliefs } from '../vortex/layers.js';
import { MAX_FOLD_RISK, type Observation, solveLayer } from '../vortex/solve.js';
import type { FieldLayer, StormField } from './field.js';
import { netOf, type Reading, Stations } from './net.js';
import { Posterior } from './posterior.js';

/** Heights above the antenna. Between them the wind is interpolated, so it does not depend on which heights are asked for. */
const RISES_KM = [0.1, 0.3, 0.6, 1, 1.5, 2.1, 3, 4.2, 5.8, 7.8, 10, 12.5];
const MIN_CELLS = 80;
const FOLLOW_CELLS = 300;
/** A cell errs by these shares of its speed: for each km that it is off the layer, for friction between the two, and for a beam as deep as it is high. */
const BLUR = { perKm: 0.03, friction: 0.15, beam: 0.01 };
/** The parametric vortex usually misses by this share of the Doppler velocity. The bumps shrink or grow with that. */
const IRREGULARITY = { usualShare: 0.11, min: 0.5, max: 1.3 };

function observe(readings: readonly Reading[], basis: Basis, heightKm: number, antennaKm: number): Observation[] {
  const friction = (km: number): number => Math.exp((antennaKm - km) / FRICTION_DEPTH_KM);
  return readings.map(({ cell, worth, elevationDeg }) => {
    const { modelMs, row } = basis.at(cell, Math.tan(elevationDeg * RADIANS));
    const depth = (Math.sqrt(cell.x ** 2 + cell.y ** 2) * BEAM_WIDTH_RAD) / Math.max(cell.heightKm - antennaKm, 0.03);
    const share =
      BLUR.perKm * Math.abs(cell.heightKm - heightKm) +
      BLUR.friction * Math.abs(friction(cell.heightKm) - friction(heightKm)) +
      BLUR.beam * depth;
    return { cell, modelMs, row, worth, blurMs: share * modelMs };
  });
}

function irregularityOf(vortex: Vortex, readings: readonly Reading[]): number {
  const modelsMs = readings.map(({ cell }) => windAlong(vortex, cell));
  const share = robustSpread(readings.map(({ cell }, i) => missMs(modelsMs[i], cell))) / rootMeanSquare(modelsMs);
  return clamp(share / IRREGULARITY.usualShare, IRREGULARITY.min, IRREGULARITY.max);
}

/** The storm-wide fit. It is `vortex`'s model over the radar, with cells spread evenly over the storm instead. */
export function fitField({ site }: Volume, { cuts, vortex: found }: FoundStorm): StormField {
  const antennaKm = site.antennaHeightM / 1000;
  const rangeKm = Math.min(Math.max(...cuts.map((cut) => gateRangeM(cut, cut.gateCount))), STORM_RANGE_M) / 1000;
  const net = netOf(found, rangeKm);
  const stations = new Stations(net, cuts, antennaKm);
  const layers: StormField['layers'] = RISES_KM.map((riseKm) => ({ heightKm: antennaKm + riseKm }));

  const fitLayer = (index: number, before: Vortex): Vortex => {
    const { heightKm } = layers[index];
    const byStation = stations.read(heightKm);
    const readings = byStation.flatMap((each) => each ?? []);
    if (readings.length < MIN_CELLS) return before;
    const start = { ...before, heightKm };
    const beliefs = nearBeliefs(start, Math.abs(heightKm - before.heightKm), heightKm > before.heightKm ? 2 : 6);
    const cells = readings.map(({ cell }) => cell);
    const { vortex } = fitVortex(start, evenEvidence(cells, FOLLOW_CELLS, true), beliefs, 4);
    const basis = new Basis(vortex, rangeKm, heightKm - antennaKm, irregularityOf(vortex, readings), true);
    const solution = solveLayer(observe(readings, basis, heightKm, antennaKm), basis);
    const posterior = new Posterior(net, vortex, basis, solution);
    const gapsKm = stations.gapsKm(byStation);
    const nodes = posterior.nodes(stations.all, gapsKm, byStation);
    const layer: FieldLayer = {
      heightKm,
      ...posterior.center,
      radiusKm: radiusKm(vortex),
      driftMs: posterior.driftMs,
      driftVariance: posterior.driftVariance,
      rmsMs: solution.rmsMs,
      foldsAreSure: solution.foldRisk <= MAX_FOLD_RISK,
      nodes,
      circles: posterior.circles(nodes),
    };
    layers[index] = layer;
    return vortex;
  };

  // The vortex is followed up and down from the height at which it was found.
  const first = leastBy(layers.keys(), (i) => Math.abs(layers[i].heightKm - found.heightKm)) ?? 0;
  const middle = fitLayer(first, found);
  for (const step of [1, -1])
    for (let i = first + step, vortex = middle; i in layers; i += step) vortex = fitLayer(i, vortex);
  return { net, antennaKm, elevationsDeg: [cuts[0].elevationDeg, cuts[cuts.length - 1].elevationDeg], rangeKm, layers };
}
