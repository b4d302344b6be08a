import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Profile } from '@xvad/core';

/** The lists that are nearly all of a profile's size. */
const BULKY = ['levels', 'areas'] as const;
/** A writer works on one scan at a time, and a scan has no more lists than this at one place. */
const KEPT_OPEN = 8;

const open = new Map<Uint8Array, unknown>();

function unpack(bytes: Uint8Array): unknown {
  const list = open.get(bytes) ?? JSON.parse(inflateRawSync(bytes).toString());
  open.delete(bytes);
  open.set(bytes, list);
  if (open.size > KEPT_OPEN) open.delete([...open.keys()][0]);
  return list;
}

/**
 * The same profile, read-only, with its bulk compressed until it is read. V8 lets its heap grow to four times what is
 * alive there, so a long job's winds would otherwise take thirty times this space.
 */
export function packProfile(profile: Profile): Profile {
  const packed = { ...profile };
  for (const name of BULKY.filter((each) => profile[each])) defineList(packed, name, JSON.stringify(profile[name]));
  return packed;
}

function defineList(profile: Profile, name: string, json: string): void {
  // The copy frees the rest of zlib's buffer.
  const bytes = new Uint8Array(deflateRawSync(json, { level: 1 }));
  Object.defineProperty(profile, name, { enumerable: true, get: () => unpack(bytes) });
}
