import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../src/emulator/random.ts';
import { groupByElevation } from '../src/rings/select.ts';
import { fit, makeRing, rad, turn, uniform, vortex } from './rings.js';

const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((hundredths) => hundredths / 100);
const check = (record, test, numRuns = 150) => fc.assert(fc.property(fc.record(record), test), { seed: 1, numRuns });
const noisy = (doppler, seed, sizeMs) => {
  const random = new Random(seed);
  return (azimuthDeg) => doppler(azimuthDeg) + sizeMs * random.normal();
};
const storms = { speedMs: between(12, 55), bearingDeg: between(0, 359), ratio: between(2, 12), seed: fc.nat() };
const stormy = ({ speedMs, bearingDeg, ratio, seed }) => noisy(vortex(speedMs, bearingDeg, ratio), seed, 1);

describe.each(['xvad', 'vad'])('%s', (method) => {
  it('finds a uniform wind from any direction at any elevation', () => {
    check(
      { speedMs: between(4, 80), fromDeg: between(0, 359), elevationDeg: between(0, 20) },
      ({ speedMs, fromDeg, elevationDeg }) => {
        const level = fit(
          makeRing(uniform(speedMs * Math.cos(rad(elevationDeg)), fromDeg), { elevationDeg, nyquistMs: 25 }),
          { method },
        );
        expect(Math.abs(level.speedMs / speedMs - 1)).toBeLessThan(0.01);
        expect(turn(level.directionDeg, fromDeg)).toBeLessThan(0.5);
      },
    );
  });

  it('turns the wind with the ring and changes nothing else', () => {
    let winds = 0;
    check({ ...storms, turnDeg: between(0, 359) }, (storm) => {
      const before = fit(makeRing(stormy(storm), { nyquistMs: 26 }), { method });
      const after = fit(makeRing(stormy(storm), { nyquistMs: 26, turnDeg: storm.turnDeg }), { method });
      expect([after.status, after.reason]).toEqual([before.status, before.reason]);
      expect(Math.abs(after.rmsMs - before.rmsMs)).toBeLessThan(0.05);
      if (before.status !== 'ok') return;
      winds++;
      expect(turn(after.directionDeg, before.directionDeg + storm.turnDeg)).toBeLessThan(0.5);
      expect(Math.abs(after.speedMs - before.speedMs)).toBeLessThan(0.1);
      expect(Math.abs(after.deltaAzimuthDeg - before.deltaAzimuthDeg)).toBeLessThan(1);
    });
    expect(winds).toBeGreaterThan(50);
  });

  it('is not changed by aliasing, with a gap or a Nyquist velocity that changes by sector', () => {
    const withheld = [];
    let winds = 0;
    check(
      { ...storms, lowMs: between(11, 30), stepMs: fc.constantFrom(0, 5), gapDeg: fc.constantFrom(0, 30, 70) },
      (storm) => {
        const level = (nyquistMs) => {
          const doppler = stormy(storm);
          return fit(
            makeRing((deg) => (turn(deg, 200) < storm.gapDeg / 2 ? undefined : doppler(deg)), { nyquistMs }),
            { method },
          );
        };
        const [plain, aliased] = [level(0), level((deg) => storm.lowMs + (deg < 120 ? storm.stepMs : 0))];
        if (aliased.reason === 'unsure-unfolding') return void withheld.push(storm);
        expect([aliased.status, aliased.reason]).toEqual([plain.status, plain.reason]);
        if (plain.status !== 'ok') return;
        winds++;
        expect(Math.abs(aliased.speedMs - plain.speedMs)).toBeLessThan(0.1);
        expect(turn(aliased.directionDeg, plain.directionDeg)).toBeLessThan(0.5);
      },
    );
    // Only a gap at a low Nyquist velocity leaves the unfolding in doubt, and not often.
    expect(withheld.filter(({ lowMs, gapDeg }) => lowMs >= 20 || gapDeg === 0)).toEqual([]);
    expect(withheld.length).toBeLessThan(20);
    expect(winds).toBeGreaterThan(50);
  });

  const rings = {
    seed: fc.nat(),
    nyquistMs: fc.oneof(between(8, 35), fc.constant(0)),
    count: fc.integer({ min: 20, max: 720 }),
  };

  it('never makes a wind of noise', () => {
    check(
      { ...rings, sizeMs: between(1, 60) },
      ({ seed, sizeMs, ...ring }) => {
        expect(
          fit(
            makeRing(
              noisy(() => 0, seed, sizeMs),
              ring,
            ),
            { method },
          ).status,
        ).not.toBe('ok');
      },
      1000,
    );
  });

  it('never makes a wind of clutter', () => {
    check(
      { ...rings, sizeMs: between(0, 1), strayShare: between(0, 0.3) },
      ({ seed, sizeMs, strayShare, ...ring }) => {
        const random = new Random(seed);
        const clutter = () => Math.round(2 * random.normal() * (random.uniform() < strayShare ? 15 : sizeMs)) / 2;
        expect(fit(makeRing(clutter, ring), { method }).status).not.toBe('ok');
      },
      500,
    );
  });

  it('sees a wind through clutter', () => {
    const wind = uniform(40, 250);
    const level = fit(
      makeRing((deg, i) => (i % 5 < 2 ? 0 : wind(deg)), { nyquistMs: 26 }),
      { method },
    );
    expect(level.speedMs).toBeCloseTo(40, 0);
  });

  it('needs 25 points', () => {
    expect(fit(makeRing(uniform(20, 0), { count: 24 }), { method })).toMatchObject({
      status: 'ND',
      reason: 'too-few-points',
    });
  });
});

describe('xvad', () => {
  it('finds the peaks of a point vortex, which are known in closed form', () => {
    // They lie at ±acos(2k / (1 + k²)) from the center's bearing and have the size V·k² / (k² - 1).
    const level = fit(makeRing(vortex(30, 70, 3)));
    expect(Math.abs(level.speedMs - (30 * 9) / 8)).toBeLessThan(0.5);
    expect(Math.abs(level.deltaAzimuthDeg - (2 * Math.acos(0.6) * 180) / Math.PI)).toBeLessThan(8);
    expect(turn(level.directionDeg, 340)).toBeLessThan(0.5);
  });

  it('filters and fits again only when the first fit is poor', () => {
    const wind = uniform(30, 90);
    const spiky = makeRing((deg, i) => wind(deg) + (i % 20 === 10 ? 15 : 0));
    expect(fit(makeRing(wind))).toMatchObject({ fitStage: 1, order: 6, keptCount: 360 });
    expect(fit(spiky)).toMatchObject({ fitStage: 2, order: 7, keptCount: 342, speedMs: expect.closeTo(30, 1) });
    expect(fit(spiky, { xvad: { targetRmsMs: 5 } })).toMatchObject({ fitStage: 1 });
    expect(fit(spiky, { points: true }).points.kept.slice(10, 12)).toEqual([false, true]);
  });

  it.each([
    ['not-symmetric', (deg) => uniform(30, 90)(deg) + 7],
    ['peak-in-gap', (deg) => (turn(deg, 100) < 25 ? undefined : uniform(30, 90)(deg))],
    ['peak-filtered', (deg, i) => uniform(30, 90)(deg) + (turn(deg, 90) < 20 ? (i % 2 ? 9 : -9) : 0)],
    ['too-few-kept', (deg, i) => uniform(40, 90)(deg) + [-9, 0, 9][i % 3]],
    ['unclear-peaks', (deg) => uniform(10, 90)(deg) + 24 * Math.sin(rad(2 * deg))],
  ])('gives BD for %s', (reason, doppler) => {
    expect(fit(makeRing(doppler))).toMatchObject({ status: 'BD', reason });
  });

  it('can leave the speed along the beam, as the paper does', () => {
    const ring = makeRing(uniform(30, 90), { elevationDeg: 19.5 });
    expect(fit(ring, { xvad: { correctElevation: false } }).speedMs).toBeCloseTo(30, 0);
    expect(fit(ring).speedMs).toBeCloseTo(31.8, 0);
  });

  it('quotes an option that it cannot use', () => {
    expect(() => fit(makeRing(uniform(9, 0)), { xvad: { lastOrder: 5 } })).toThrow(
      'lastOrder must be from 6 to 16, not 5',
    );
  });
});

it('keeps back-to-back cuts at one elevation, and drops later repeats', () => {
  const cuts = [0.5, 0.52, 0.9, 1.3, 0.48, 0.9, 1.8].map((elevationDeg, i) => ({ elevationDeg, cut: i + 1 }));
  expect(groupByElevation(cuts).map((group) => group.map(({ cut }) => cut))).toEqual([[1, 2], [3], [4], [7]]);
});
