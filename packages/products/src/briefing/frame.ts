import type { Place } from '@xvad/core';
import { clamp, degreeKm, round, wrap180 } from '@xvad/core/internal';
import type { Position } from 'geojson';

export const [WIDTH, HEIGHT] = [400, 360];
const PADDING = 1.2;
const MIN_HALF_KM = 35;
/** Lines are cut off this far outside the frame. */
const BLEED = 5;

/** A small map's projection: equirectangular about its middle, with north up. */
export class Frame {
  readonly pixelsPerKm: number;
  private readonly middle: Place;
  private readonly pixelsPerDeg: number[];

  /** It holds these circles, each a center and a radius in km. */
  constructor(circles: readonly [Place, number][]) {
    const [[origin]] = circles;
    const kmPerDeg = degreeKm(origin);
    const offsetsDeg = circles.map(([{ longitude, latitude }]) => [
      wrap180(longitude - origin.longitude),
      latitude - origin.latitude,
    ]);
    const [east, north] = [0, 1].map((axis) => {
      const km = circles.flatMap(([, radiusKm], i) =>
        [-radiusKm, radiusKm].map((side) => offsetsDeg[i][axis] * kmPerDeg[axis] + side),
      );
      const [least, most] = [Math.min(...km), Math.max(...km)];
      return {
        middleDeg: (least + most) / 2 / kmPerDeg[axis],
        halfKm: Math.max((PADDING * (most - least)) / 2, MIN_HALF_KM),
      };
    });
    this.middle = { longitude: origin.longitude + east.middleDeg, latitude: origin.latitude + north.middleDeg };
    this.pixelsPerKm = Math.min(WIDTH / east.halfKm, HEIGHT / north.halfKm) / 2;
    this.pixelsPerDeg = degreeKm(this.middle).map((km) => km * this.pixelsPerKm);
  }

  pixel({ longitude, latitude }: Place): [number, number] {
    return this.project(wrap180(longitude - this.middle.longitude), latitude);
  }

  /** The parts of lines or rings that are in view, as an SVG path. */
  path(lines: readonly Position[][], isClosed = false): string {
    const [southDeg, northDeg] = [-1, 1].map((side) => this.middle.latitude + (side * HEIGHT) / this.pixelsPerDeg[1]);
    // Most of the world's coast is soon ruled out by its latitude alone.
    return lines
      .filter(
        (line) => line.some(([, latitude]) => latitude > southDeg) && line.some(([, latitude]) => latitude < northDeg),
      )
      .flatMap((line) => {
        // A line runs on across the antimeridian, so the part in view may be a world away from its start.
        let eastDeg = wrap180(line[0][0] - this.middle.longitude);
        const eastsDeg = line.map(([longitude], i) => (eastDeg += i && wrap180(longitude - line[i - 1][0])));
        return [-360, 0, 360].map((shiftDeg) =>
          this.clip(line.map(([, latitude], i) => this.project(eastsDeg[i] + shiftDeg, latitude))),
        );
      })
      .filter((points) => points.length > 1)
      .map(
        (points) =>
          `M${points.map((point) => point.map((px) => round(px, 1)).join(' ')).join('L')}${isClosed ? 'Z' : ''}`,
      )
      .join('');
  }

  private project(eastDeg: number, latitude: number): [number, number] {
    return [
      WIDTH / 2 + eastDeg * this.pixelsPerDeg[0],
      HEIGHT / 2 - (latitude - this.middle.latitude) * this.pixelsPerDeg[1],
    ];
  }

  /** Keeps the points of legs that may be in view, and lays the rest along the edge, so that a ring still holds what it did. */
  private clip(points: number[][]): number[][] {
    const sides = points.map(
      ([x, y]) =>
        Number(x < -BLEED) + 2 * Number(x > WIDTH + BLEED) + 4 * Number(y < -BLEED) + 8 * Number(y > HEIGHT + BLEED),
    );
    if (sides.reduce((shared, side) => shared & side)) return [];
    return points.flatMap(([x, y], i) => {
      const [before = sides[i], side, after = sides[i]] = [sides[i - 1], sides[i], sides[i + 1]];
      if (!(before & side) || !(side & after)) return [[x, y]];
      const isEnd = i === 0 || i === points.length - 1;
      return before === side && !isEnd
        ? []
        : [[clamp(x, -2 * BLEED, WIDTH + 2 * BLEED), clamp(y, -2 * BLEED, HEIGHT + 2 * BLEED)]];
    });
  }
}
