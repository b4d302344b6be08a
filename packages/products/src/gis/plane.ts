import type { Level, Place } from '@xvad/core';
import { groundRangeM, placeAt, RADIANS, round, wrap180 } from '@xvad/core/internal';
import type { LineString, MultiLineString, Position } from 'geojson';

/** Meters east and north of a radar, as longitude and latitude. */
export type Plane = (eastM: number, northM: number) => Position;

const RING_STEP_DEG = 4;

/** The azimuthal equidistant projection, in which ranges and azimuths from the place are true. */
export function planeAround(place: Place): Plane {
  return (eastM, northM) => {
    const { longitude, latitude } = placeAt(place, eastM / 1000, northM / 1000);
    return [round(longitude, 5), round(latitude, 5)];
  };
}

export function ringRadiusM({ slantRangeM = 0, elevationDeg = 0 }: Level): number {
  return groundRangeM(slantRangeM, elevationDeg);
}

export function onCircle(plane: Plane, radiusM: number, azimuthDeg: number): Position {
  return plane(radiusM * Math.sin(azimuthDeg * RADIANS), radiusM * Math.cos(azimuthDeg * RADIANS));
}

export function circleOutline(plane: Plane, radiusM: number): Position[] {
  return Array.from({ length: 360 / RING_STEP_DEG + 1 }, (_, i) => onCircle(plane, radiusM, (i * RING_STEP_DEG) % 360));
}

/** RFC 7946 asks for a line to be cut where it crosses the antimeridian. */
function cutAtAntimeridian(line: Position[]): Position[][] {
  const parts = [[line[0]]];
  for (let i = 1; i < line.length; i++) {
    const [[x0, y0, ...height], [x1, y1]] = [line[i - 1], line[i]];
    if (Math.abs(x1 - x0) > 180) {
      const edge = 180 * Math.sign(x0);
      const y = round(y0 + ((y1 - y0) * (edge - x0)) / (wrap180(x1 - x0) || 1), 5);
      parts[parts.length - 1].push([edge, y, ...height]);
      parts.push([[-edge, y, ...height]]);
    }
    parts[parts.length - 1].push(line[i]);
  }
  return parts;
}

export function linesGeometry(lines: Position[][]): LineString | MultiLineString {
  const parts = lines.flatMap(cutAtAntimeridian);
  return parts.length === 1
    ? { type: 'LineString', coordinates: parts[0] }
    : { type: 'MultiLineString', coordinates: parts };
}
