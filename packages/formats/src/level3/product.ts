import { LIMITS, type Site } from '@xvad/core';
import { DAY_MILLIS, FOOT_M, leastBy } from '@xvad/core/internal';
import { listSites } from '@xvad/level2';
import { bunzip2, inflateChain, isBzip2, isZlib, joinBytes, textAt, viewOf } from '@xvad/unpack';
import { damaged } from '../format.js';
import { SAME_SITE_DEG, siteOf } from '../sweeps.js';

// The layout is that of NOAA's interface control document 2620001, figures 3-3 and 3-6.
export const HEADER_BYTES = 120;
/** A WMO heading and an AWIPS identifier, whose last three letters are the radar's. */
const HEADING = /[A-Z]{4}\d\d [A-Z]{4} \d{6}[ A-Z]*\r*\n\w{3}(\w{3})? *\r*\n/;
const MAX_HEADING_END = 100;

export interface Product {
  code: number;
  /** From the message header on, unpacked. */
  bytes: Uint8Array;
  /** The signed halfword with this number in the specification, which counts from 1. */
  halfword(number: number): number;
  site: Site;
  /** The start of the volume scan. */
  timeMillis: number;
  /** Where the blocks start; 0 if there is none. */
  symbologyAt: number;
  tableAt: number;
  /** Another product starts where this one ends. */
  isFollowed: boolean;
}

function findHeading(bytes: Uint8Array): { end: number; radar?: string } | undefined {
  const match = HEADING.exec(textAt(bytes, 0, MAX_HEADING_END));
  return match ? { end: match.index + match[0].length, radar: match[1] } : undefined;
}

/** The product's code comes twice, with a divider between. */
function isMessage(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_BYTES) return false;
  const view = viewOf(bytes);
  return view.getInt16(18) === -1 && view.getInt16(0) >= 16 && view.getInt16(0) === view.getInt16(30);
}

export function isLevel3(bytes: Uint8Array): boolean {
  return isMessage(bytes) || /^\W*(\d{3}\s+)?(SDUS|NXUS)\d\d /.test(textAt(bytes, 0, 24));
}

function cutShort(): Error {
  return damaged('this Level III product is damaged or cut short');
}

/** The file's own identifier has three letters, so the table's is found by position. */
function readSite(view: DataView, radar: string | undefined): Site {
  const [latitude, longitude] = [view.getInt32(20) / 1000, view.getInt32(24) / 1000];
  const missDeg = (site: Site): number => Math.hypot(site.latitude - latitude, site.longitude - longitude);
  const nearest = leastBy(listSites(), missDeg);
  const id = nearest && missDeg(nearest) < SAME_SITE_DEG ? nearest.id : radar;
  return siteOf({ id, latitude, longitude, antennaHeightM: Math.round(view.getInt16(28) * FOOT_M) });
}

/** The message without its headings, and its code. Nothing in it is unpacked yet. */
export function findMessage(file: Uint8Array): { message: Uint8Array; code?: number; radar?: string } {
  const heading = isMessage(file) ? undefined : findHeading(file);
  let message = file.subarray(heading?.end);
  if (isZlib(message, 0)) {
    const inner = inflateChain(message, LIMITS.recordBytes);
    if (inner.damaged) throw cutShort();
    message = inner.bytes.subarray(findHeading(inner.bytes)?.end);
  }
  if (message.length < HEADER_BYTES && textAt(file, 0, 24).includes('SDUS')) throw cutShort();
  return { message, radar: heading?.radar, code: isMessage(message) ? viewOf(message).getInt16(0) : undefined };
}

export function openProduct(message: Uint8Array, radar: string | undefined): Product {
  const view = viewOf(message);
  if (view.getUint32(8) > message.length) throw cutShort();
  const body = isBzip2(message, HEADER_BYTES) ? bunzip2(message.subarray(HEADER_BYTES), LIMITS.recordBytes) : undefined;
  if (body?.damaged) throw cutShort();
  const [day, second] = [view.getUint16(40), view.getUint32(42)];
  if (day === 0 || second > DAY_MILLIS / 1000) throw damaged('it has no valid time');
  return {
    code: view.getInt16(0),
    bytes: body ? joinBytes([message.subarray(0, HEADER_BYTES), body.bytes]) : message,
    halfword: (number) => view.getInt16(2 * number - 2),
    site: readSite(view, radar),
    timeMillis: (day - 1) * DAY_MILLIS + 1000 * second,
    symbologyAt: 2 * view.getUint32(108),
    isFollowed: view.getUint32(8) > 0 && isMessage(message.subarray(view.getUint32(8))),
    tableAt: 2 * view.getUint32(116),
  };
}

/** Runs a parser that trusts the file's sizes. Reading past the end then means damage. */
export function withinBounds<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RangeError ? cutShort() : error;
  }
}
