import type { Place } from '@xvad/core';
import { round, wrap180 } from '@xvad/core/internal';
import proj4 from 'proj4';
import type { Plane } from './plane.js';

/** The azimuthal equidistant projection on WGS 84, in which ranges and azimuths from the radar are true. */
export function planeAround({ latitude, longitude }: Place): Plane {
  const projection = proj4(`+proj=aeqd +lat_0=${latitude} +lon_0=${longitude} +datum=WGS84`);
  return (eastM, northM) => {
    const [x, y] = eastM === 0 && northM === 0 ? [longitude, latitude] : projection.inverse([eastM, northM]);
    return [round(wrap180(x), 5), round(y, 5)];
  };
}
