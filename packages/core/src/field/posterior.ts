import { PARAMETERS, radiusKm, type Vortex } from '../center/vortex.js';
import { applyRow, type Covariance, type SparseRow } from '../math/sparse-system.js';
import type { Basis } from '../vortex/basis.js';
import type { Solution } from '../vortex/solve.js';
import { type Circle, driftAxis, type Net, NODE, NODE_SIZE, SPOKES } from './field.js';
import type { Reading, Station } from './net.js';
import { sampleNodes } from './sample.js';

const [X, Y, EAST, NORTH] = (['x', 'y', 'eastMs', 'northMs'] as const).map((name) => PARAMETERS.indexOf(name));
/** The rotation is averaged on these circles, in radii of maximum wind. A second eyewall can be on any of them. */
const CIRCLES = { first: 0.3, growth: 1.08, count: 34, points: 8 };
/** Echo within this share of a circle's radius speaks for it. */
const ECHO_SHARE = 0.2;
const VARIANCES = [NODE.roundVariance, NODE.outVariance, NODE.covariance];

/** What one layer's fit says of the wind anywhere. */
export class Posterior {
  readonly center: { x: number; y: number };
  readonly driftMs: number;
  readonly driftVariance: number;
  private readonly net: Net;
  private readonly vortex: Vortex;
  private readonly basis: Basis;
  private readonly unknowns: Float64Array;
  private readonly covariance: Covariance;
  /** What each unknown gains for 1 m/s of drift. */
  private readonly byDrift: Float64Array;

  constructor(net: Net, vortex: Vortex, basis: Basis, { system, unknowns }: Solution) {
    this.net = net;
    this.vortex = vortex;
    this.basis = basis;
    this.unknowns = unknowns;
    this.covariance = system.covariance();
    this.center = { x: vortex.x + unknowns[X], y: vortex.y + unknowns[Y] };
    const [east, north] = driftAxis(net);
    const withDrift = unknowns.map(
      (_, i) => east * this.covariance.between(i, EAST) + north * this.covariance.between(i, NORTH),
    );
    this.driftMs = east * (vortex.eastMs + unknowns[EAST]) + north * (vortex.northMs + unknowns[NORTH]);
    this.driftVariance = east * withDrift[EAST] + north * withDrift[NORTH];
    this.byDrift = withDrift.map((value) => value / this.driftVariance);
  }

  nodes(stations: readonly Station[], gapsKm: number[], readings: (Reading[] | undefined)[]): Float32Array {
    const { net, unknowns, byDrift, driftVariance } = this;
    const nodes = new Float32Array(net.radiiKm.length * SPOKES * NODE_SIZE);
    const rows = [this.basis.emptyRow(), this.basis.emptyRow()];
    for (let i = 0, at = 0; at < nodes.length; i++, at += NODE_SIZE) {
      const angle = (2 * Math.PI * i) / SPOKES;
      const round = this.along(stations[i], -Math.sin(angle), Math.cos(angle), rows[0]);
      const out = this.along(stations[i], Math.cos(angle), Math.sin(angle), rows[1]);
      const [roundByDrift, outByDrift] = [applyRow(round.row, byDrift), applyRow(out.row, byDrift)];
      nodes[at + NODE.roundMs] = round.modelMs + applyRow(round.row, unknowns);
      nodes[at + NODE.outMs] = out.modelMs + applyRow(out.row, unknowns);
      nodes[at + NODE.roundByDrift] = roundByDrift;
      nodes[at + NODE.outByDrift] = outByDrift;
      nodes[at + NODE.gapKm] = gapsKm[i];
      nodes[at + NODE.dry] = readings[i]?.length === 0 ? 1 : 0;
      if (i % 2) continue;
      const [roundVariance, outVariance, both] = this.covariance.ofPair(round.row, out.row);
      nodes[at + NODE.roundVariance] = roundVariance - driftVariance * roundByDrift ** 2;
      nodes[at + NODE.outVariance] = outVariance - driftVariance * outByDrift ** 2;
      nodes[at + NODE.covariance] = both - driftVariance * roundByDrift * outByDrift;
    }
    // The variances are the costly part, and smooth, so every other spoke takes its neighbors' mean.
    for (let i = 1; i * NODE_SIZE < nodes.length; i += 2) {
      const next = (i + 1) % SPOKES ? i + 1 : i + 1 - SPOKES;
      for (const part of VARIANCES)
        nodes[i * NODE_SIZE + part] = (nodes[(i - 1) * NODE_SIZE + part] + nodes[next * NODE_SIZE + part]) / 2;
    }
    return nodes;
  }

  circles(nodes: Float32Array): Circle[] {
    const { center, unknowns } = this;
    const spin = Math.sign(this.vortex.rotationMs);
    const node = new Float64Array(NODE_SIZE);
    const spare = this.basis.emptyRow();
    const mean = new Float64Array(unknowns.length);
    return Array.from({ length: CIRCLES.count }, (_, i) => {
      const km = CIRCLES.first * radiusKm(this.vortex) * CIRCLES.growth ** i;
      mean.fill(0);
      let [modelMs, echoShare] = [0, 0];
      for (let k = 0; k < CIRCLES.points; k++) {
        const angle = (2 * Math.PI * k) / CIRCLES.points;
        const point = { x: center.x + km * Math.cos(angle), y: center.y + km * Math.sin(angle) };
        const round = this.along(point, -spin * Math.sin(angle), spin * Math.cos(angle), spare);
        modelMs += round.modelMs / CIRCLES.points;
        for (let j = 0; j < round.row.indexes.length; j++)
          mean[round.row.indexes[j]] += round.row.values[j] / CIRCLES.points;
        if (sampleNodes(this.net, nodes, point.x, point.y, node) && node[NODE.gapKm] <= ECHO_SHARE * km)
          echoShare += 1 / CIRCLES.points;
      }
      const row: SparseRow = { indexes: [], values: [] };
      for (let index = 0; index < mean.length; index++)
        if (mean[index] !== 0 && row.indexes.push(index)) row.values.push(mean[index]);
      const byDrift = applyRow(row, this.byDrift);
      const variance = this.covariance.ofPair(row, row)[0] - this.driftVariance * byDrift ** 2;
      return { radiusKm: km, speedMs: modelMs + applyRow(row, unknowns), byDrift, variance, echoShare };
    });
  }

  private along(
    { x, y }: { x: number; y: number },
    east: number,
    north: number,
    row: SparseRow,
  ): { modelMs: number; row: SparseRow } {
    return this.basis.at({ x, y, east, north, heightKm: this.vortex.heightKm }, 0, row);
  }
}
