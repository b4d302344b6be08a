import type { Level, Profile } from '@xvad/core';
import { hasWind } from '@xvad/core/internal';
import { METHOD_WORDS } from './words.js';

/** Why a wind is not quite what its method's name promises. Every product shows these. */
export interface Mark {
  symbol: string;
  brief: string;
  plain: string;
}

const GAP: Mark = {
  symbol: '*',
  brief: 'wide gap',
  plain: 'A wind from a ring with a wide gap in its rain can be far out.',
};
const STAND_INS = Object.fromEntries(
  (['vortex', 'harmonic', 'vad'] as const).map((method): [string, Mark] => {
    const { name, quantity } = METHOD_WORDS[method];
    return [
      method,
      {
        symbol: '†',
        brief: `by ${name}`,
        plain: `Where the chosen method has no wind, ${name} gives the ${quantity}.`,
      },
    ];
  }),
);

export function markOf(level: Level | undefined): Mark | undefined {
  if (!level || !hasWind(level)) return undefined;
  return level.method ? STAND_INS[level.method] : level.gapDeg === undefined ? undefined : GAP;
}

export function marksIn(profiles: readonly Profile[]): Mark[] {
  return [...new Set(profiles.flatMap(({ levels }) => levels.flatMap((level) => markOf(level) ?? [])))];
}

export function hasReason({ levels }: Profile, reason: string): boolean {
  return levels.some((level) => !hasWind(level) && level.reason === reason);
}
