import type { Cell } from '../center/cells.js';
import { distanceKm, radiusKm } from '../center/vortex.js';
import type { Layers } from './layers.js';

/** Cells speak for the radar's place if they lie about as far from the center, and the more so the nearer they are. */
const [BAND_KM, NEAR_KM] = [2, 6];
const MIN_CELLS = 3;
const MAX_ECHO_SHARE = 0.4;
const LOOK_BELOW_KM = 0.7;

/** Whether the radar is under the part of the eye that has no echo at this height. */
export function isInDryEye(layers: Layers, heightKm: number): boolean {
  const vortex = layers.vortexAt(heightKm);
  const distance = distanceKm(vortex);
  if (distance > radiusKm(vortex)) return false;
  const likeness = ({ x, y }: Cell): number =>
    Math.exp(-(((Math.hypot(x - vortex.x, y - vortex.y) - distance) / BAND_KM) ** 2));
  let [count, echo, all] = [0, 0, 0];
  for (const { rangeKm, cells, empty } of layers.ringsAt(heightKm)) {
    const [wet, dry] = [cells, empty].map((group) => group.reduce((sum, cell) => sum + likeness(cell), 0));
    const nearness = (1 + (rangeKm / NEAR_KM) ** 2) ** -2;
    count += wet + dry;
    echo += nearness * wet;
    all += nearness * (wet + dry);
  }
  if (count >= MIN_CELLS) return echo < MAX_ECHO_SHARE * all;
  // No beam is steep enough to look into the eye at this height.
  return heightKm - LOOK_BELOW_KM > layers.antennaKm && isInDryEye(layers, heightKm - LOOK_BELOW_KM);
}
