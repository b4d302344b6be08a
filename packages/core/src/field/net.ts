import { BEAM_WIDTH_RAD, beamRiseM } from '../beam.js';
import { type Cell, readCell } from '../center/cells.js';
import { distanceKm, radiusKm, type Vortex } from '../center/vortex.js';
import { RADIANS, wrap360 } from '../math/angles.js';
import type { VelocitySweep } from '../volume.js';
import { areaWorth } from '../vortex/solve.js';
import { type Net, SPOKES } from './field.js';

/** In radii of maximum wind. Circles are close where the eyewall can be, and further apart beyond. */
const INNER_RADII = [0.02, 0.17, 0.3, 0.42, 0.53, 0.63];
const GROWTH = { core: 1.125, untilRadii: 3.3, outer: 1.25 };
/** Round the radar the beams see both parts of the wind, which the storm's net can be too coarse to catch. */
const NEAR_RADAR = { rangesKm: [7, 14, 24], count: 12 };
/** A layer borrows from beams this far above and below it: a share of its height, within bounds, and half the beam. */
const BORROW = { share: 0.6, minKm: 0.15, maxKm: 1.5 };
const MAX_GAP_KM = 60;

export function netOf(vortex: Vortex, rangeKm: number): Net {
  const radius = radiusKm(vortex);
  const radiiKm = INNER_RADII.map((share) => share * radius);
  for (let km = radiiKm[radiiKm.length - 1]; km < distanceKm(vortex) + rangeKm; radiiKm.push(km))
    km *= km < GROWTH.untilRadii * radius ? GROWTH.core : GROWTH.outer;
  return { x: vortex.x, y: vortex.y, radiiKm };
}

/** A point at which every cut is read. */
export interface Station {
  x: number;
  y: number;
  rangeKm: number;
  worth: number;
  /** Each cut's beam over it, from the lowest up. `cell` is null once the cut is known not to scan there. */
  beams: { cut: VelocitySweep; slantM: number; heightKm: number; cell?: Cell | null }[];
}

/** A cell with a velocity, and what it stands for in one layer. */
export interface Reading {
  cell: Cell;
  worth: number;
  elevationDeg: number;
}

/** The radar's readings at a net's nodes, layer by layer. */
export class Stations {
  /** The net's nodes first, in its order. */
  readonly all: Station[];
  private readonly antennaKm: number;

  constructor(net: Net, cuts: readonly VelocitySweep[], antennaKm: number) {
    this.antennaKm = antennaKm;
    const circle = (x0: number, y0: number, km: number, count: number, widthKm: number): Station[] =>
      Array.from({ length: count }, (_, i) => {
        const angle = (2 * Math.PI * i) / count;
        const [x, y] = [x0 + km * Math.cos(angle), y0 + km * Math.sin(angle)];
        const rangeKm = Math.sqrt(x * x + y * y);
        const beams = cuts.map((cut) => {
          const slantM = (1000 * rangeKm) / Math.cos(cut.elevationDeg * RADIANS);
          return { cut, slantM, heightKm: antennaKm + beamRiseM(slantM, cut.elevationDeg) / 1000 };
        });
        return { x, y, rangeKm, worth: areaWorth((2 * Math.PI * km * widthKm) / count), beams };
      });
    this.all = [
      ...net.radiiKm.flatMap((km, i) => circle(net.x, net.y, km, SPOKES, km - (net.radiiKm[i - 1] ?? 0))),
      ...NEAR_RADAR.rangesKm.flatMap((km) => circle(0, 0, km, NEAR_RADAR.count, km / 2)),
    ];
  }

  /** For each station, the nearest beam on either side of the height. An empty list is echo-free; nothing is unscanned. */
  read(heightKm: number): (Reading[] | undefined)[] {
    const borrowKm = Math.min(Math.max(BORROW.share * (heightKm - this.antennaKm), BORROW.minKm), BORROW.maxKm);
    return this.all.map(({ x, y, rangeKm, worth, beams }) => {
      const reachKm = borrowKm + (rangeKm * BEAM_WIDTH_RAD) / 2;
      let above = 0;
      while (above < beams.length && beams[above].heightKm < heightKm) above++;
      const pair = beams.slice(Math.max(above - 1, 0), above + 1);
      const offsKm = pair.map((beam) => Math.abs(beam.heightKm - heightKm));
      let readings: Reading[] | undefined;
      for (const [i, beam] of pair.entries()) {
        const share = pair.length > 1 && offsKm[1 - i] <= reachKm ? offsKm[1 - i] / (offsKm[0] + offsKm[1]) : 1;
        if (offsKm[i] > reachKm || share < 0.25) continue;
        if (beam.cell === undefined)
          beam.cell =
            readCell(beam.cut, 1000 * this.antennaKm, beam.slantM, wrap360(Math.atan2(x, y) / RADIANS)) ?? null;
        if (!beam.cell) continue;
        readings ??= [];
        if (!Number.isNaN(beam.cell.velocityMs))
          readings.push({ cell: beam.cell, worth: worth * share, elevationDeg: beam.cut.elevationDeg });
      }
      return readings;
    });
  }

  /** For each station, the distance to the nearest that has echo. */
  gapsKm(readings: readonly (Reading[] | undefined)[]): number[] {
    const wet = this.all.filter((_, i) => readings[i]?.length);
    return this.all.map(({ x, y }, i) => {
      if (readings[i]?.length) return 0;
      let least = MAX_GAP_KM ** 2;
      for (const other of wet) least = Math.min(least, (other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
      return Math.sqrt(least);
    });
  }
}
