import { LIMITS, type Sweep, type VelocitySweep, type Volume } from '@xvad/core';
import { DAY_MILLIS } from '@xvad/core/internal';
import { ByteSink, viewOf } from '@xvad/unpack';
import { gzipSync } from 'fflate';
import { ANGLE_UNIT_DEG } from './messages/message1.js';
import { MOMENT_HEADER_BYTES, POINTERS_AT } from './messages/message31.js';
import { FRAME_BYTES, HEADER_BYTES, SPARE_BYTES } from './messages/radial.js';
import { CUT_BYTES, FIRST_CUT_AT } from './messages/scan-pattern.js';
import { VOLUME_HEADER_BYTES } from './records.js';

/** Readers expect a fixed run of metadata frames before the radials. */
const METADATA_FRAMES = 134;
const POINTER_SLOTS = 9;
const RADIAL_MILLIS = 40;
const CONTIGUOUS_DOPPLER = 3;

/** Zeroed bytes that start with `text`. */
function block(text: string, size: number, fill?: (view: DataView) => void): Uint8Array {
  const bytes = new Uint8Array(size);
  bytes.set(new TextEncoder().encode(text));
  fill?.(viewOf(bytes));
  return bytes;
}

function dayOf(timeMillis: number): number {
  return Math.floor(timeMillis / DAY_MILLIS) + 1;
}

function messageHeader(type: number, bodyBytes: number, timeMillis: number): Uint8Array {
  return block('', HEADER_BYTES, (view) => {
    view.setUint16(12, (HEADER_BYTES - SPARE_BYTES + bodyBytes) / 2);
    view.setUint8(15, type);
    view.setUint16(18, dayOf(timeMillis));
    view.setUint32(20, timeMillis % DAY_MILLIS);
    view.setUint32(24, 0x10001);
  });
}

/** The body of Message 5, from which other readers take the cuts' elevations. */
function scanPattern({ vcp = 0, sweeps }: Volume): Uint8Array {
  const lastCut = Math.max(...sweeps.map(({ cut }) => cut));
  return block('', FRAME_BYTES - HEADER_BYTES, (view) => {
    for (const [i, value] of [11 + 23 * lastCut, 2, vcp, lastCut, 0x101].entries()) view.setUint16(2 * i, value);
    view.setUint8(10, 4 / sweeps[0].scale);
    view.setUint8(11, 2);
    for (const { cut, elevationDeg } of sweeps) {
      view.setInt16(FIRST_CUT_AT + CUT_BYTES * (cut - 1), Math.round(elevationDeg / ANGLE_UNIT_DEG));
      view.setUint8(FIRST_CUT_AT + CUT_BYTES * (cut - 1) + 3, CONTIGUOUS_DOPPLER);
    }
  });
}

function momentBlock(name: string, sweep: Sweep, radial: number): Uint8Array {
  const { gateCount, codes } = sweep;
  const wordBytes = codes.BYTES_PER_ELEMENT;
  return block(name, MOMENT_HEADER_BYTES + 2 * Math.ceil((gateCount * wordBytes) / 2), (view) => {
    view.setUint16(8, gateCount);
    view.setInt16(10, sweep.firstGateM);
    view.setUint16(12, sweep.gateSpacingM);
    view.setUint8(19, 8 * wordBytes);
    view.setFloat32(20, sweep.scale);
    view.setFloat32(24, sweep.offset);
    for (let gate = 0; gate < gateCount; gate++) {
      const code = codes[radial * gateCount + gate];
      if (wordBytes === 1) view.setUint8(MOMENT_HEADER_BYTES + gate, code);
      else view.setUint16(MOMENT_HEADER_BYTES + 2 * gate, code);
    }
  });
}

function radialStatus({ sweeps }: Volume, sweep: Sweep, radial: number): number {
  if (radial === 0) return sweep === sweeps[0] ? 3 : 0;
  if (radial === sweep.azimuthsDeg.length - 1) return sweep === sweeps.at(-1) ? 4 : 2;
  return 1;
}

function radialMessage(volume: Volume, sweep: VelocitySweep, radial: number, timeMillis: number): Uint8Array[] {
  const { site, vcp = 0 } = volume;
  const reflectivity = volume.reflectivity?.find(({ cut }) => cut === sweep.cut);
  const blocks = [
    block('RVOL', 44, (view) => {
      view.setUint16(4, 44);
      view.setUint8(6, 1);
      view.setFloat32(8, site.latitude);
      view.setFloat32(12, site.longitude);
      const groundM = Math.min(volume.groundHeightM ?? Infinity, site.antennaHeightM);
      const feedhornM = Math.round(site.antennaHeightM - groundM);
      view.setInt16(16, site.antennaHeightM - feedhornM);
      view.setUint16(18, feedhornM);
      view.setUint16(40, vcp);
    }),
    block('RELV', 12, (view) => view.setUint16(4, 12)),
    block('RRAD', 28, (view) => {
      view.setUint16(4, 28);
      view.setUint16(6, (sweep.gateCount * sweep.gateSpacingM) / 100);
      view.setUint16(16, Math.round(sweep.nyquistMs[radial] * 100));
    }),
    ...(reflectivity ? [momentBlock('DREF', reflectivity, radial)] : []),
    momentBlock('DVEL', sweep, radial),
  ];
  let size = POINTERS_AT + 4 * POINTER_SLOTS;
  const head = block(site.id, size, (view) => {
    for (const [i, { length }] of blocks.entries()) {
      view.setUint32(POINTERS_AT + 4 * i, size);
      size += length;
    }
    view.setUint32(4, timeMillis % DAY_MILLIS);
    view.setUint16(8, dayOf(timeMillis));
    view.setUint16(10, radial + 1);
    view.setFloat32(12, sweep.azimuthsDeg[radial]);
    view.setUint16(18, size);
    view.setUint8(20, sweep.azimuthsDeg.length > 540 ? 1 : 2);
    view.setUint8(21, radialStatus(volume, sweep, radial));
    view.setUint8(22, sweep.cut);
    view.setFloat32(24, sweep.elevationDeg);
    view.setUint16(30, blocks.length);
  });
  return [messageHeader(31, size, timeMillis), head, ...blocks];
}

/** Writes a volume as gzipped Message 31, the form that the national archive holds for 2008 to 2016. */
export function writeVolume(volume: Volume): Uint8Array {
  const sink = new ByteSink(2 ** 22, LIMITS.unpackedBytes);
  let timeMillis = Date.parse(volume.time);
  const header = block('AR2V0006.001', VOLUME_HEADER_BYTES - 4, (view) => {
    view.setUint32(12, dayOf(timeMillis));
    view.setUint32(16, timeMillis % DAY_MILLIS);
  });
  const pattern = scanPattern(volume);
  const padding = block('', (METADATA_FRAMES - 1) * FRAME_BYTES);
  for (const part of [
    header,
    block(volume.site.id, 4),
    padding,
    messageHeader(5, pattern.length - 4, timeMillis),
    pattern,
  ])
    sink.append(part);
  for (const sweep of volume.sweeps) {
    for (let radial = 0; radial < sweep.azimuthsDeg.length; radial++, timeMillis += RADIAL_MILLIS) {
      for (const part of radialMessage(volume, sweep, radial, timeMillis)) sink.append(part);
    }
  }
  return gzipSync(sink.filled(), { level: 1, mtime: 0 });
}
