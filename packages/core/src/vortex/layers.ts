import { beamRiseM } from '../beam.js';
import { type Cell, type CellRing, readCellRing } from '../center/cells.js';
import type { FoundStorm } from '../center/find-center.js';
import { type Beliefs, fitVortex } from '../center/fit-vortex.js';
import { rangesFrom } from '../center/samples.js';
import { evenEvidence } from '../center/search.js';
import type { Vortex } from '../center/vortex.js';
import { RADIANS } from '../math/angles.js';
import { clamp } from '../math/statistics.js';
import type { Volume } from '../volume.js';

/** Rings lie this share of their radius apart, and their cells as far, out to a range that says little of the radar's wind. */
const NET = { share: 0.12, stepDeg: 8, firstM: 2400, lastM: 100_000 };
/** Nearer in, they need be no closer than this. */
const MIN_SPACING_M = 2000;
/** A layer reaches this share of its height above and below, within these bounds. */
const HALF_DEPTH = { share: 0.25, minKm: 0.15, maxKm: 0.7 };
/** The vortex is followed up and down in these steps, so that a level's wind does not depend on which others are asked for. */
const STEP_KM = { up: 1, down: 0.5 };
const FOLLOW_CELLS = 400;

export const RING_SHARE = NET.share;

/** How far the vortex can change in one step. */
export function nearBeliefs(vortex: Vortex, stepKm: number, inflowSpreadMs: number): Beliefs {
  return {
    x: [vortex.x, 0.5 + stepKm],
    y: [vortex.y, 0.5 + stepKm],
    logRadius: [vortex.logRadius, 0.08],
    growth: [vortex.growth, 0.15],
    decay: [vortex.decay, 0.06],
    rotationMs: [vortex.rotationMs, 4],
    inflowMs: [vortex.inflowMs, inflowSpreadMs],
    eastMs: [vortex.eastMs, 2.5],
    northMs: [vortex.northMs, 2.5],
    eastShearMs: [0, 2],
    northShearMs: [0, 2],
    cos1: [0.8 * vortex.cos1, 0.04],
    sin1: [0.8 * vortex.sin1, 0.04],
  };
}

/** A storm's cells and its vortex, by height. Each is made when it is first needed. */
export class Layers {
  readonly antennaKm: number;
  private readonly rings: { heightKm: number; read(): CellRing | undefined; ring?: CellRing }[];
  /** By the number of steps above the height at which the storm was found. */
  private readonly vortices: Map<number, Vortex>;
  private readonly base: Vortex;

  constructor({ site }: Volume, { cuts, vortex }: FoundStorm) {
    this.antennaKm = site.antennaHeightM / 1000;
    this.base = vortex;
    this.vortices = new Map([[0, vortex]]);
    this.rings = cuts.flatMap((cut) =>
      rangesFrom(NET.firstM, NET.lastM, NET.share, 0, Infinity).map((rangeM) => ({
        heightKm: this.antennaKm + beamRiseM(rangeM, cut.elevationDeg) / 1000,
        read: () =>
          readCellRing(cut, site.antennaHeightM, rangeM, clamp(MIN_SPACING_M / rangeM / RADIANS, NET.stepDeg, 30)),
      })),
    );
  }

  halfDepthKm(heightKm: number): number {
    return clamp(HALF_DEPTH.share * (heightKm - this.antennaKm), HALF_DEPTH.minKm, HALF_DEPTH.maxKm);
  }

  ringsAt(heightKm: number): CellRing[] {
    const halfKm = this.halfDepthKm(heightKm);
    return this.rings
      .filter((each) => Math.abs(each.heightKm - heightKm) <= halfKm)
      .flatMap((each) => {
        each.ring ??= each.read();
        return each.ring ?? [];
      });
  }

  vortexAt(heightKm: number): Vortex {
    const aboveKm = heightKm - this.base.heightKm;
    const steps = Math.round(aboveKm / (aboveKm > 0 ? STEP_KM.up : STEP_KM.down));
    return { ...this.follow(steps + 0), heightKm };
  }

  private follow(steps: number): Vortex {
    const known = this.vortices.get(steps);
    if (known) return known;
    const stepKm = steps > 0 ? STEP_KM.up : STEP_KM.down;
    const heightKm = Math.max(this.base.heightKm + steps * stepKm, this.antennaKm + HALF_DEPTH.minKm);
    const before = { ...this.follow(steps - Math.sign(steps) + 0), heightKm };
    const cells: Cell[] = this.ringsAt(heightKm).flatMap((ring) => ring.cells);
    const beliefs = nearBeliefs(before, stepKm, steps > 0 ? 2 : 6);
    const { vortex } = fitVortex(before, evenEvidence(cells, FOLLOW_CELLS, true), beliefs, 5);
    this.vortices.set(steps, vortex);
    return vortex;
  }
}
