import { XvadError } from '@xvad/core';
import { wrap180 } from '@xvad/core/internal';
import { packRadials, type RecordContent } from './batches.js';
import { ANGLE_UNIT_DEG, REFLECTIVITY_OFFSET, VELOCITY_OFFSET } from './messages/message1.js';
import { endsCut, epochMillis, type Gates, isSound, positionFrom, type Radial, siteId } from './messages/radial.js';
import type { VolumeHeader } from './records.js';

/** `nexrad-level-2-data` 2.4.3 subtracts this from Message 1 codes, where the specification says 129. */
const LIBRARY_VELOCITY_OFFSET = 127;
/** It also rounds the unit of Message 1's angles. */
const LIBRARY_ANGLE_UNIT_DEG = 0.043945 / 8;

/** The parts of a `nexrad-level-2-data` `Level2Radar` that are read. */
export interface Level2RadarLike {
  data: readonly unknown[];
  header?: { ICAO?: string; modified_julian_date?: number; milliseconds?: number };
  isTruncated?: boolean;
}

type Values = (number | null)[];

interface CommonRecord {
  mseconds: number;
  julian_date: number;
  azimuth: number;
  elevation_angle: number;
  elevation_number: number;
}

interface OldRecord extends CommonRecord {
  azimuth_number: number;
  radial_status: number;
  surveillance_range: number;
  surveillance_range_sample_interval: number;
  doppler_range: number;
  doppler_range_sample_interval: number;
  doppler_velocity_resolution: number;
  nyquist_velocity: number;
  vcp: number;
  velocity?: Values;
  reflect?: Values;
}

interface Moment {
  first_gate: number;
  gate_size: number;
  data_size: number;
  scale: number;
  offset: number;
  moment_data: Values;
}

interface NewRecord extends CommonRecord {
  id: string;
  radial_number: number;
  rs: number;
  volume?: {
    latitude: number;
    longitude: number;
    elevation: number;
    feedhorn_height: number;
    volume_coverage_pattern: number;
  };
  radial?: { nyquist_velocity: number };
  velocity?: Moment;
  reflect?: Moment;
}

/** The library reads some signed fields as unsigned. */
function signed16(value: number): number {
  return (Math.round(value) << 16) >> 16;
}

/** Turns the library's values back into the file's codes. It does not tell "range folded" from "no signal". */
function toGates({ first_gate, gate_size, data_size, scale, offset, moment_data }: Moment, trueOffset = offset): Gates {
  const codes = data_size === 16 ? new Uint16Array(moment_data.length) : new Uint8Array(moment_data.length);
  moment_data.forEach((value, gate) => {
    if (value !== null) codes[gate] = Math.round(value * scale + offset);
  });
  return {
    firstGateM: signed16(first_gate * 1000),
    gateSpacingM: Math.round(gate_size * 1000),
    scale,
    offset: trueOffset,
    codes,
  };
}

function fromOld(record: OldRecord): Radial {
  const angle = (degrees: number): number => Math.round(degrees / LIBRARY_ANGLE_UNIT_DEG) * ANGLE_UNIT_DEG;
  const doppler = { first_gate: record.doppler_range, gate_size: record.doppler_range_sample_interval, data_size: 8 };
  const surveillance = {
    first_gate: record.surveillance_range,
    gate_size: record.surveillance_range_sample_interval,
    data_size: 8,
  };
  const scale = 1 / record.doppler_velocity_resolution;
  return {
    cut: record.elevation_number,
    number: record.azimuth_number,
    azimuthDeg: angle(record.azimuth),
    elevationDeg: wrap180(angle(record.elevation_angle)),
    nyquistMs: record.nyquist_velocity,
    endsCut: endsCut(record.radial_status),
    timeMillis: epochMillis(record.julian_date, record.mseconds),
    vcp: record.vcp,
    velocity: record.velocity?.length
      ? toGates({ ...doppler, scale, offset: LIBRARY_VELOCITY_OFFSET, moment_data: record.velocity }, VELOCITY_OFFSET)
      : undefined,
    reflectivity: record.reflect?.length
      ? toGates({ ...surveillance, scale: 2, offset: REFLECTIVITY_OFFSET, moment_data: record.reflect })
      : undefined,
  };
}

function fromNew(record: NewRecord): Radial {
  const { volume, velocity, reflect } = record;
  const nyquistMs = record.radial ? record.radial.nyquist_velocity / 100 : NaN;
  return {
    cut: record.elevation_number,
    number: record.radial_number,
    azimuthDeg: record.azimuth,
    elevationDeg: record.elevation_angle,
    nyquistMs,
    endsCut: endsCut(record.rs),
    timeMillis: epochMillis(record.julian_date, record.mseconds),
    siteId: siteId(record.id),
    vcp: volume?.volume_coverage_pattern,
    position:
      volume &&
      positionFrom(volume.latitude, volume.longitude, signed16(volume.elevation), volume.feedhorn_height, nyquistMs),
    velocity: velocity && toGates(velocity),
    reflectivity: reflect && toGates(reflect),
  };
}

/** A cut that starts or stops with no mark from the radar has lost radials. The last cut is judged elsewhere. */
function hasBrokenCut(radials: readonly Radial[]): boolean {
  return radials.some((radial, i) => i > 0 && radial.cut !== radials[i - 1].cut && !radials[i - 1].endsCut);
}

/** A `Level2Radar`'s radials, packed so that they can move to another thread. */
export interface AdaptedRadar {
  content: RecordContent;
  header: VolumeHeader;
  lostRadials: boolean;
}

export function adaptRadar(radar: Level2RadarLike, reflectivity: boolean | undefined): AdaptedRadar {
  if (!Array.isArray(radar?.data))
    throw new XvadError('wrong-format', 'this is not a Level2Radar of nexrad-level-2-data');
  const messages = radar.data.flat().filter(Boolean) as { record?: OldRecord | NewRecord }[];
  const all = messages.flatMap(({ record }) => (record ? ['id' in record ? fromNew(record) : fromOld(record)] : []));
  if (all.length === 0)
    throw new XvadError('no-velocity', 'nexrad-level-2-data found no cuts; pass the bytes of the file to XVAD instead');
  const radials = all.filter(isSound);
  const { ICAO, modified_julian_date = 0, milliseconds = 0 } = radar.header ?? {};
  return {
    content: { ...packRadials(radials, { reflectivity }), damaged: false, unpackedBytes: 0 },
    header: { siteId: siteId(ICAO), timeMillis: epochMillis(modified_julian_date, milliseconds) },
    lostRadials: Boolean(radar.isTruncated) || radials.length < all.length || hasBrokenCut(radials),
  };
}
