import proj4 from 'proj4';
import { expect, it } from 'vitest';
import { cellPlace, courseTo, gridOffsets, travel } from '../src/geometry/geodesy.ts';
import { simulate, windProfile } from '../src/index.ts';

const planeAt = ({ latitude, longitude }) => proj4(`+proj=aeqd +lat_0=${latitude} +lon_0=${longitude} +datum=WGS84`);

it.each([1, 150, 3000])('a course of %i km agrees with proj4 to a meter, across the antimeridian', (km) => {
  const from = { latitude: -17, longitude: 179.995 };
  const [longitude, latitude] = planeAt(from).inverse([600 * km, 800 * km]);
  const course = courseTo(from, { latitude, longitude });
  expect(course).toEqual({ distanceM: expect.closeTo(1000 * km, 0), bearingDeg: expect.closeTo(36.8699, 3) });
  expect(travel(from, course)).toEqual({
    latitude: expect.closeTo(latitude, 6),
    longitude: expect.closeTo(longitude - 360, 6),
  });
});

it.each([0, 28, 64])('a grid’s offsets at %i° agree with proj4 within 20 m', (latitude) => {
  const radar = { latitude, longitude: 179.5 };
  const grid = { west: 177.5, south: latitude - 1.5, stepDeg: [0.02, 0.015], size: [200, 200] };
  const offsetAt = gridOffsets(radar, grid);
  for (const cell of [
    [0, 0],
    [4, 196],
    [100, 100],
    [199, 199],
    [132, 12],
  ]) {
    const [{ x, y }, place] = [offsetAt(...cell), cellPlace(grid, ...cell)];
    const [eastM, northM] = planeAt(radar).forward([place.longitude, place.latitude]);
    expect(Math.hypot(1000 * x - eastM, 1000 * y - northM)).toBeLessThan(20);
  }
});

it('a volume whose azimuths are turned in place gives the turned wind', () => {
  const { volume } = simulate({ vcp: 21, maxRangeM: 40_000, distanceM: 300_000 });
  const directionDeg = () => windProfile(volume, { heights: [1000] }).levels[0].directionDeg;
  const before = directionDeg();
  for (const azimuthsDeg of new Set(volume.sweeps.map((sweep) => sweep.azimuthsDeg)))
    azimuthsDeg.set(azimuthsDeg.map((deg) => (deg + 90) % 360));
  expect(directionDeg()).toBeCloseTo(before + 90, -0.7);
});
