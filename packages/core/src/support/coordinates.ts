import type { Place } from '../geometry/place.js';

/** The positive hemisphere's letter, then the negative's. */
export type Axis = 'NS' | 'EW';

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const ANGLE = new RegExp(`^([NSEW]?) ?([+-]?) ?${NUMBER}(?:[ -]${NUMBER}(?:[ -]${NUMBER})?)?(?:[ -]?([NSEW]))?$`);
/** Degrees and minutes run together, as in 2801N and 0970300W. */
const RUN_TOGETHER = { NS: /^(\d\d)(\d\d)(\d\d)?(\.\d+)? ?(?=[NS]$)/, EW: /^(\d{3})(\d\d)(\d\d)?(\.\d+)? ?(?=[EW]$)/ };
const SCIENTIFIC = /^[+-]?\d+\.?\d*e[+-]\d+$/i;
const MAX_LENGTH = 80;

/** With a space for every mark of a unit. Any character outside ASCII is one, since a wrong code page garbles them. */
function plain(text: string): string {
  return text
    .replace(/[\uff0b-\uff5a]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/^(\D*\d+)\.(\d\d)\.(?=\d\d(\.\d+)? ?[NSEW]$)/, '$1 $2 ')
    .replace(/(m\s*[\d.,]+\s*)s(?![a-z])/, '$1 ')
    .replace(/\b(n)orth\b|\b(s)outh\b|\b(e)ast\b|\b(w)est\b/gi, '$1$2$3$4')
    .replace(/deg(rees?)?|min(utes?)?|sec(onds?)?|(?<=\d ?)[dm]|(?<=\d)o(?= ?\d)|[^\w.,+-]/gi, ' ')
    .replace(/ +/g, ' ')
    .trim()
    .toUpperCase();
}

/** Degrees, and how many numbers they were written with. */
function readAngle(text: string, axis: Axis): { degrees: number; count: number } | undefined {
  if (SCIENTIFIC.test(text)) return { degrees: Number(text), count: 1 };
  // Letters and digits of other scripts, and brackets, are no marks of a unit.
  if (
    text.length > MAX_LENGTH ||
    /[^\P{L}\p{Script=Latin}ʹʺʼ]|[^\P{Nd}\d\uff10-\uff19]|[()<>/;=#$%&]|^[^'′’]*°[^'′’]*\d ?"/u.test(text)
  )
    return undefined;
  const apart = plain(text).replace(
    RUN_TOGETHER[axis],
    (_, deg, min, sec, part = '') => `${deg} ${min}${sec ? ` ${sec}` : ''}${part}`,
  );
  const [, before, sign, first, second, third, after] = ANGLE.exec(apart) ?? [];
  const parts = [first, second, third].filter(Boolean).map((part) => Number(part.replace(',', '.')));
  const letter = before || after || '';
  const isOrderly = parts.every(
    (part, i) =>
      (i === 0 || part < 60 || (i === 2 && part === 60)) && (i === parts.length - 1 || Number.isInteger(part)),
  );
  if (parts.length === 0 || !isOrderly || (before && after) || !axis.includes(letter)) return undefined;
  if (sign === '-' && letter === axis[0]) return undefined;
  const size = parts.reduce((sum, part, i) => sum + part / 60 ** i, 0);
  // Minutes and seconds are rounded to a tenth of a millimeter, so that 27° 48′ is 27.8.
  const degrees = parts.length > 1 ? Number(size.toFixed(9)) : size;
  return { degrees: sign === '-' || letter === axis[1] ? -degrees : degrees, count: parts.length };
}

/** Such as `-97.05`, `W97,05`, `97° 3.0′ W` or `97:03:00W`. NaN if it is no angle on this axis. */
export function parseDegrees(text: string, axis: Axis): number {
  return readAngle(text.trim(), axis)?.degrees ?? NaN;
}

const GAPS = /[,;/\s]+|(?<=[NSEW])(?=[\d+-])|(?<=[\d'"°])(?=[NSEW]\d)/gi;

/** The position that two halves make. `isEven` if both are written the same way. */
function readPair(halves: string[], gap: string): (Place & { isEven: boolean })[] {
  const isTurned = /[EW]/.test(plain(halves[0])) && /[NS]/.test(plain(halves[1]));
  const [north, east] = (isTurned ? halves.toReversed() : halves).map((half, i) =>
    readAngle(half.trim(), i ? 'EW' : 'NS'),
  );
  const hasLoneComma = halves[0].includes(',') !== halves[1].includes(',');
  // In 28,-97,5 the last comma could as well start a name.
  if (!north || !east || (hasLoneComma && gap === ',')) return [];
  return [{ latitude: north.degrees, longitude: east.degrees, isEven: north.count === east.count && !hasLoneComma }];
}

/** A latitude and then a longitude, or the other way round if their letters say so. Nothing if it could mean two places. */
export function parsePosition(text: string): Place | undefined {
  const pair = text
    .trim()
    .replace(/^[([](.*)[)\]]$/, '$1')
    .replace(/\b(lat(itude)?|lon(g|gitude)?|lng)\b[.:= ]*/gi, '');
  if (pair.length > 2 * MAX_LENGTH || /^\W*(lon|lng)/i.test(text)) return undefined;
  const found = [...pair.matchAll(GAPS)].flatMap(({ index, 0: gap }) =>
    readPair([pair.slice(0, index), pair.slice(index + gap.length)], gap),
  );
  const [first, ...others] = found.some(({ isEven }) => isEven) ? found.filter(({ isEven }) => isEven) : found;
  const isOne =
    first && others.every(({ latitude, longitude }) => latitude === first.latitude && longitude === first.longitude);
  return isOne ? { latitude: first.latitude, longitude: first.longitude } : undefined;
}
