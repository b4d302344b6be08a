import type { Observations } from '../observe/observe.js';
import { NO_ECHO, UNSCANNED } from '../observe/superobs.js';
import { coreAt } from './model.js';

const EYE = { radii: 0.4, wallRadii: [0.85, 1.3], heightsKm: [0.3, 4] };

/** How well a dry eye in a ring of rain marks this vortex's center, from 0 to 1. A storm's dry side is no eye. */
export function eyeEvidence({ rings, site }: Observations, state: Float64Array): number {
  const [eye, wall] = [0, 1].map(() => ({ dry: 0, all: 1 }));
  for (const { rangeKm, heightKm, fan, velocities } of rings) {
    const riseKm = heightKm - site.antennaHeightM / 1000;
    if (riseKm < EYE.heightsKm[0] || riseKm > EYE.heightsKm[1]) continue;
    const { x, y, radiusKm } = coreAt(state, heightKm);
    for (let i = 0; i < velocities.length; i++) {
      const radii = Math.sqrt((rangeKm * fan.east[i] - x) ** 2 + (rangeKm * fan.north[i] - y) ** 2) / radiusKm;
      const part = radii < EYE.radii ? eye : radii > EYE.wallRadii[0] && radii < EYE.wallRadii[1] ? wall : undefined;
      if (!part || velocities[i] === UNSCANNED) continue;
      // Superobservations crowd near the radar.
      const weight = Math.min(rangeKm / 20, 1) ** 2;
      part.all += weight;
      if (velocities[i] === NO_ECHO) part.dry += weight;
    }
  }
  return (eye.dry / eye.all) * Math.max(1 - (3 * wall.dry) / wall.all, 0);
}
