import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDegrees, parsePosition } from '../src/support/coordinates.ts';

// biome-ignore format: a table
it.each([
  '-97.05', '−97,05', '97.05W', 'W97.05', 'w 97.05', '-97.05 W', '97.05° West', '97° 3′ W', '97°03\'00"W', "97° 03' 00'' W", '97 3.0 W',
  '-97 03 00', '97:03:00W', '97-03-00W', '97d03m00sW', '97 deg 3 min W', '97º 3´ W', '97Â° 3â€² W', '0970300W', '09703W', '-9.705e+1',
])('%s is 97.05° west', (text) => expect(parseDegrees(text, 'EW')).toBe(-97.05));

// biome-ignore format: a table
it.each([
  '', 'N', '97.05N', '97 61 W', '97.5 30', '97.05.1', '97.05 O', 'W97E', '-97E', '97°12"W', '97 3 0 0', '(97.05)', '12/05', '97 km', '97.05-', '٢97', '97.05, 28',
])('"%s" is no longitude', (text) => expect(parseDegrees(text, 'EW')).toBeNaN());

it('keeps the sign of less than a degree, and tells seconds from south', () => {
  expect(['-0 30', '0°30′S', '28d01m12s', '28d01m12sS', '28.02s'].map((text) => parseDegrees(text, 'NS'))).toEqual([
    -0.5, -0.5, 28.02, -28.02, -28.02,
  ]);
});

// biome-ignore format: a table
it.each([
  '28.02,-97.05', '(28.02, -97.05)', '28.02 -97.05', '28,02 -97,05', '28,02;-97,05', '28,02, -97,05', '28.02N97.05W', 'N28.02 W97.05', 'N28.02W97.05',
  '97.05W 28.02N', '28°01\'12"N 97°03\'00"W', '28 1.2 -97 3', '28 01 12 N, 97 03 00 W', '28.02° N / 97.05° W', 'Lat: 28.02, Lon: -97.05',
])('%s is Rockport', (text) => expect(parsePosition(text)).toEqual({ latitude: 28.02, longitude: -97.05 }));

it.each(['28.02', '28 10 20', '28.02N 97.05N', 'Lon: -97.05, Lat: 28.02', '28.02,-97.05,3.5', '28,-97,5'])(
  '"%s" is no one position',
  (text) => expect(parsePosition(text)).toBeUndefined(),
);

it('reads back any position that is written in degrees, minutes and seconds', () => {
  const angle = (most) => fc.tuple(fc.nat(most), fc.nat(59), fc.nat(599), fc.boolean());
  const marks = fc.constantFrom(['°', "'", '"'], ['° ', '′ ', '″ '], [':', ':', ''], [' ', ' ', ' ']);
  const property = fc.property(angle(89), angle(179), marks, (north, east, [d, m, s]) => {
    const written = [north, east].map(
      ([deg, min, tenths, isNegative], i) =>
        `${deg}${d}${min}${m}${tenths / 10}${s}${['NS', 'EW'][i][Number(isNegative)]}`,
    );
    const [latitude, longitude] = [north, east].map(([deg, min, tenths, isNegative]) =>
      expect.closeTo((isNegative ? -1 : 1) * (deg + min / 60 + tenths / 36_000), 7),
    );
    expect(parsePosition(written.join(' '))).toEqual({ latitude, longitude });
  });
  fc.assert(property, { seed: 23 });
});
