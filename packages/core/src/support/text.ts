import { messageOf, XvadError } from './errors.js';

/** Node and every browser have it, but this package takes neither's types. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

export function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

/** Windows-1252 from 0x80 to 0x9f, which some releases of Node take for Latin-1's control characters. */
const WESTERN = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeWestern(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (raw) => WESTERN[raw.charCodeAt(0) - 0x80]);
}

/** Text as editors and spreadsheets save it: UTF-8 or UTF-16 with or without a mark, or else Windows-1252. */
export function decodeText(source: string | Uint8Array | ArrayBuffer): string {
  if (typeof source === 'string') return source.replace(/^\ufeff+/, '');
  const bytes = source instanceof Uint8Array ? source : new Uint8Array(source);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw new XvadError('wrong-format', 'this file is gzipped, and should be text; unpack it first');
  const encoding = encodingOf(bytes);
  try {
    return decodeText(new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes));
  } catch {
    const text = decodeWestern(bytes);
    // Western text has an accent here and there. A run of them is some other code page, which cannot be told.
    const odd = /[^\p{ASCII}]{2}/u.exec(text);
    if (!odd) return text;
    const line = text.slice(0, odd.index).split('\n').length;
    throw new XvadError(
      'corrupt-input',
      `line ${line} is not UTF-8 text; check that this is the right file, and save it as UTF-8`,
    );
  }
}

/** Whether the bytes start like a JSON object, in any of those encodings. */
export function isJson(bytes: Uint8Array): boolean {
  return /^\s*\{\s*["}]/.test(new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 1024)));
}

export function parseJson(text: string): unknown {
  try {
    // The check below makes parsing ten times slower, and few texts have a number that could need it.
    if (!/\d[eE]\+?\d{3}|\d{200}/.test(text)) return JSON.parse(text);
    return JSON.parse(text, (key, value) => {
      // A number such as 1e999 would be saved again as null.
      if (value === Infinity || value === -Infinity) throw new Error(`"${key}" is too large a number`);
      return value;
    });
  } catch (error) {
    throw new XvadError(
      'corrupt-input',
      `the JSON is broken or cut short (${messageOf(error).replace(/\s+/g, ' ')}); save it again`,
    );
  }
}

const TIME =
  /^(\d{4})([-/.]?)(\d\d?)\2(\d\d?)(?:[T _]*(\d\d?)(?::?(\d\d)(?::?(\d\d)(?:\.\d+)?)?)?)?\s*(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;

/** Milliseconds since 1970 for a year-first time, which is UTC unless it says otherwise. NaN if it is not one. */
export function parseTime(text: string): number {
  const match = TIME.exec(text.trim());
  if (!match || (match[2] === '' && !/^\d{8}/.test(match[0]))) return NaN;
  const [year, , month, day, hour, minute, second, , zoneHours, zoneMinutes] = match
    .slice(1)
    .map((part) => Number(part ?? 0));
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  const zoneMs = (match[8] === '-' ? -1 : 1) * (60 * zoneHours + zoneMinutes) * 60_000;
  return exists && minute < 60 && second < 60 && year < 9000 ? date.getTime() - zoneMs : NaN;
}
