import { leastBy } from '../math/statistics.js';
import type { Cell, CellRing } from './cells.js';
import { type Beliefs, type Evidence, fitVortex, type VortexFit } from './fit-vortex.js';
import { PARAMETERS, type Vortex } from './vortex.js';

const SEARCH_CELLS = 450;
const FINAL_CELLS = 2000;
/** All the cells together count as this many independent ones, each good to `SPREAD_MS`. */
const INDEPENDENT_CELLS = 250;
const SPREAD_MS = 5;
const FINALISTS = 3;
/** Distances of the center and radii of maximum wind to start from, in km. */
const STARTS_KM = [
  [4, 14],
  [5, 32],
  [16, 14],
  [22, 32],
  [45, 20],
  [85, 25],
  [140, 25],
];

export function cycloneBeliefs(spin: number): Beliefs {
  return {
    x: [0, 1000],
    y: [0, 1000],
    logRadius: [Math.log(25), 0.7],
    growth: [1.4, 0.6],
    decay: [0.55, 0.2],
    rotationMs: [45 * spin, 18],
    inflowMs: [0, 5],
    eastMs: [0, 6],
    northMs: [0, 6],
    eastShearMs: [0, 1.5],
    northShearMs: [0, 1.5],
    cos1: [0, 0.07],
    sin1: [0, 0.07],
  };
}

/** For a center known to be near the radar, where a far, weak vortex can fit the little that the beams see as well. */
export function overheadBeliefs(spin: number): Beliefs {
  return { ...cycloneBeliefs(spin), x: [0, 6], y: [0, 6], rotationMs: [45 * spin, 7] };
}

export function evenEvidence(all: readonly Cell[], most: number, refold: boolean): Evidence {
  const stride = Math.max(all.length / most, 1);
  const cells = Array.from({ length: Math.floor(all.length / stride) }, (_, i) => all[Math.floor(i * stride)]);
  return { cells, weights: cells.map(() => INDEPENDENT_CELLS / cells.length / SPREAD_MS ** 2), refold };
}

/** The mean wind over these rings, roughly. */
function meanWind(rings: readonly CellRing[]): [number, number] {
  const cells = rings.flatMap((ring) => ring.cells);
  const along = (axis: 'east' | 'north'): number =>
    cells.reduce((sum, cell) => sum + cell.velocityMs * cell[axis], 0) /
    cells.reduce((sum, cell) => sum + cell[axis] ** 2, 1);
  return [along('east'), along('north')];
}

/** Midway between the fastest flow toward the radar and away from it, where a far storm's eye lies. */
function coupletStart(cells: readonly Cell[]): [number, number, number] {
  const sorted = cells.toSorted((a, b) => a.velocityMs - b.velocityMs);
  const count = Math.ceil(sorted.length / 100);
  const [toward, away] = [sorted.slice(0, count), sorted.slice(-count)].map((group) =>
    (['x', 'y'] as const).map((axis) => group.map((cell) => cell[axis]).sort((a, b) => a - b)[count >> 1]),
  );
  return [
    (toward[0] + away[0]) / 2,
    (toward[1] + away[1]) / 2,
    Math.hypot(toward[0] - away[0], toward[1] - away[1]) / 2,
  ];
}

/** The center lies across the wind: that over the radar, or, if the storm's motion hides it, what it gains inward. */
function startsFor(rings: readonly CellRing[], spin: number): [number, number, number][] {
  const filled = rings.filter(({ cells }) => cells.length > 0);
  const [inner, outer] = [meanWind(filled.slice(0, 8)), meanWind(filled.slice(filled.length >> 1))];
  const across = ([eastMs, northMs]: number[], starts: number[][]): [number, number, number][] => {
    const scale = spin / (Math.hypot(eastMs, northMs) + 1e-3);
    return starts.map(([km, radius]) => [-km * scale * northMs, km * scale * eastMs, radius]);
  };
  return [
    ...across(inner, STARTS_KM.slice(2)),
    ...across([inner[0] - outer[0], inner[1] - outer[1]], STARTS_KM.slice(0, 4)),
    ...across(outer, STARTS_KM.slice(5, 6)),
    coupletStart(filled.flatMap(({ cells }) => cells)),
  ];
}

/** The vortex that fits the rings best, whether or not there is one. */
export function searchVortex(
  rings: readonly CellRing[],
  spin: number,
  heightKm: number,
  beliefs = cycloneBeliefs(spin),
): VortexFit {
  const usual = Object.fromEntries(PARAMETERS.map((name) => [name, beliefs[name][0]])) as unknown as Vortex;
  const cells = rings.flatMap((ring) => ring.cells);
  const few = evenEvidence(cells, SEARCH_CELLS, false);
  const rough = startsFor(rings, spin)
    .map(([x, y, radius]) =>
      fitVortex({ ...usual, x, y, logRadius: Math.log(Math.min(Math.max(radius, 8), 50)), heightKm }, few, beliefs, 10),
    )
    .sort((a, b) => a.cost - b.cost);
  // A ring through the eye can be unfolded wrongly, so from here on a miss by whole intervals is forgiven.
  const finalists = rough
    .slice(0, FINALISTS)
    .map(({ vortex }) => fitVortex(vortex, { ...few, refold: true }, beliefs, 10));
  const best = leastBy(finalists, ({ cost }) => cost) ?? rough[0];
  return fitVortex(best.vortex, evenEvidence(cells, FINAL_CELLS, true), beliefs, 15);
}
