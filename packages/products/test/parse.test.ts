import { expect, it } from 'vitest';
import { parseDistance, parseHeights, parseSpeed } from '../src/parse.ts';

it.each([
  ['50,100,150m', [50, 100, 150]],
  ['500,1000', [500, 1000]],
  ['1, 2 KFT', [304.8, 609.6]],
  ['1-3kft', [304.8, 609.6, 914.4]],
  ['1kft..2kft', [304.8, 609.6]],
  ['200-1000:400m', [200, 600, 1000]],
  ['1:2:0.5km', [1000, 1500, 2000]],
  ['1kft-2kft:500ft', [304.8, 457.2, 609.6]],
  ['2km,1000ft,500m,0.5km', [304.8, 500, 2000]],
  ['standard', 'standard'],
])('reads the heights %s', (text, heights) => expect(parseHeights(text)).toEqual(heights));

it.each(['', 'high', '5-1kft', '1-2:0km', '1,000ft', '1,500ft', '1-10', '0-9000:1m', '99km', '-5', '1,,2'])(
  'refuses the heights "%s"',
  (text) => {
    expect(() => parseHeights(text)).toThrow(/height/);
  },
);

it('reads speeds and distances', () => {
  expect(parseSpeed('8', 'kt')).toBeCloseTo(4.1156, 3);
  expect(parseSpeed('36 km/h', 'kt')).toBeCloseTo(10);
  expect(parseDistance('30nmi')).toBe(55_560);
  expect(() => parseDistance('30')).toThrow(/unit/);
});
