/*
 * The fitted storm as plain numbers, so that it crosses between threads and answers for any place at once.
 *
 * A uniform wind across the line to the center looks to one radar like solid rotation. That one blind number, the
 * "drift", is kept apart from the rest of the uncertainty, so that a track's motion can steady it after the fit.
 */

/** Nodes at `SPOKES` angles on each of several circles round the center. Lengths are in km from the radar. */
export interface Net {
  x: number;
  y: number;
  radiiKm: number[];
}

export const SPOKES = 32;

/** Where each of a node's numbers is. "Round" is counterclockwise about the net's center, and "out" away from it. */
export const NODE = {
  roundMs: 0,
  outMs: 1,
  /** What each gains for 1 m/s of drift. */
  roundByDrift: 2,
  outByDrift: 3,
  /** With the drift known. */
  roundVariance: 4,
  outVariance: 5,
  covariance: 6,
  /** To the nearest echo in the layer. */
  gapKm: 7,
  /** 1 where a beam passed and found nothing. */
  dry: 8,
} as const;
export const NODE_SIZE = Object.keys(NODE).length;

/** The rotation averaged round one circle about a layer's own center. */
export interface Circle {
  radiusKm: number;
  speedMs: number;
  byDrift: number;
  variance: number;
  /** The share of it that has echo near. */
  echoShare: number;
}

export interface FieldLayer {
  /** Above sea level. */
  heightKm: number;
  /** The center at this height, and the parametric vortex's radius of maximum wind. */
  x: number;
  y: number;
  radiusKm: number;
  driftMs: number;
  driftVariance: number;
  /** Of the cells about the model. */
  rmsMs: number;
  foldsAreSure: boolean;
  /** Circle after circle, `NODE_SIZE` numbers to a node. */
  nodes: Float32Array;
  circles: Circle[];
}

export interface StormField {
  net: Net;
  antennaKm: number;
  /** The lowest and highest cuts. */
  elevationsDeg: [number, number];
  /** How far along the ground the cuts reach. */
  rangeKm: number;
  /** From the lowest up. One with too little echo has only its height. */
  layers: (FieldLayer | Pick<FieldLayer, 'heightKm'>)[];
}

/** The direction of the drift, as east and north. */
export function driftAxis({ x, y }: Net): [number, number] {
  const distanceKm = Math.hypot(x, y) || 1;
  return [-y / distanceKm, x / distanceKm];
}
