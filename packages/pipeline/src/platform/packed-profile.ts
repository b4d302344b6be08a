import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Profile } from '@xvad/core';

/** The lists that are nearly all of a profile's size. */
const BULKY = ['levels', 'areas', 'outlook'] as const;
/** A writer works on one scan at a time, and a scan has no more lists than this at one place. */
const KEPT_OPEN = 8;

type Bulky = (typeof BULKY)[number];

/**
 * Makes profiles read-only, with their bulk compressed until it is read. V8 lets its heap grow to four times what is alive
 * there, so a long job's winds would otherwise take thirty times this space.
 */
export class ProfilePacker {
  private count = 0;
  /** The lists that were read last, by their numbers. */
  private readonly open = new Map<number, unknown>();

  pack(profile: Profile): Profile {
    if (Object.getOwnPropertyDescriptor(profile, 'levels')?.get) return profile;
    const packed = { ...profile };
    for (const name of BULKY.filter((each) => profile[each])) this.define(packed, name, JSON.stringify(profile[name]));
    return packed;
  }

  private define(profile: Profile, name: Bulky, json: string): void {
    // The copy frees the rest of zlib's buffer.
    const [number, bytes] = [this.count++, new Uint8Array(deflateRawSync(json, { level: 1 }))];
    Object.defineProperty(profile, name, { enumerable: true, get: () => this.unpack(number, bytes) });
  }

  private unpack(number: number, bytes: Uint8Array): unknown {
    const { open } = this;
    const list = open.get(number) ?? JSON.parse(inflateRawSync(bytes).toString());
    open.delete(number);
    open.set(number, list);
    if (open.size > KEPT_OPEN) open.delete([...open.keys()][0]);
    return list;
  }
}
