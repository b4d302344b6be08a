import type { Method, Profile, Reason } from '@xvad/core';
import { formatTime } from './units.js';

/** Why a level has no wind: briefly for tables, and in full for people who are not meteorologists. */
export const REASON_WORDS: Record<Reason, { brief: string; plain: string }> = {
  'below-antenna': { brief: 'below the antenna', plain: 'This height is below the radar’s antenna.' },
  'no-ring': { brief: 'not scanned', plain: 'The radar did not scan this height.' },
  'ring-too-far': {
    brief: 'ring too far',
    plain: 'This scan’s beams reach this height too far from the radar. It may be unfinished, or cut short.',
  },
  'too-few-points': {
    brief: 'too few points',
    plain: 'There was too little rain or cloud at this height for the radar to follow.',
  },
  noise: { brief: 'only noise', plain: 'The echoes at this height were too weak or scattered to show a wind.' },
  clutter: {
    brief: 'clutter or calm',
    plain: 'Most echoes barely moved. They may be from the ground, so they do not prove a calm.',
  },
  'rms-too-high': { brief: 'sine does not fit', plain: 'The flow is too curved or gusty for this method.' },
  'not-symmetric': {
    brief: 'not symmetric',
    plain: 'The flow toward and away from the radar does not balance, so the reading cannot be trusted.',
  },
  'peak-in-gap': { brief: 'peak in a gap', plain: 'There was no rain in a direction where this method needs it.' },
  'peak-filtered': {
    brief: 'peak filtered out',
    plain: 'The readings were too erratic in a direction where this method needs them.',
  },
  'unclear-peaks': {
    brief: 'no clear peaks',
    plain: 'The flow round the radar is too uneven for one wind to describe it.',
  },
  'too-uncertain': {
    brief: 'too uncertain',
    plain: 'The readings leave the wind at this height too uncertain to give.',
  },
  'not-reported': {
    brief: 'not reported',
    plain: 'The radar’s own profile has no wind at this height, and does not say why.',
  },
  'core-in-ring': {
    brief: 'core in ring',
    plain: 'The storm’s core is so near that this method would read too low. The Vortex method is made for this.',
  },
  'no-storm': {
    brief: 'no storm',
    plain: 'No storm was found in this scan, and this method needs one. Harmonic does not.',
  },
  'in-eye': {
    brief: 'in the eye',
    plain: 'The radar is in the storm’s eye, with no rain to measure. The wind will return when the eyewall comes.',
  },
  'unsure-unfolding': {
    brief: 'unfolding unsure',
    plain: 'The wind is too fast for this scan’s settings, and could be read in more than one way.',
  },
  'too-few-kept': { brief: 'too few points kept', plain: 'Too many of the readings disagreed with each other.' },
};

/** The methods measure different things in curved flow, so every product says which it shows. */
export const METHOD_WORDS: Record<Method, { name: string; quantity: string }> = {
  xvad: { name: 'XVAD', quantity: 'mean of the two peak winds on the ring' },
  vad: { name: 'VAD', quantity: 'mean wind round the ring' },
  harmonic: { name: 'Harmonic', quantity: 'wind directly over the radar' },
  vortex: { name: 'Vortex', quantity: 'wind over the radar, from a storm fitted to the whole scan' },
  operational: { name: 'Operational', quantity: 'mean wind round the ring, by the radar’s own VAD' },
};

/** Such as `KCRP (Corpus Christi, TX)`. Simulated data always says so. */
export function siteLabel({ site, simulated }: Pick<Profile, 'site' | 'simulated'>): string {
  if (simulated) return `${site.id} (simulated data)`;
  return site.name ? `${site.id} (${site.name})` : site.id;
}

export function volumeLabel(profile: Pick<Profile, 'site' | 'simulated' | 'time' | 'partial' | 'stale'>): string {
  return `${siteLabel(profile)}, ${formatTime(profile.time)}${profile.partial ? ', scan under way' : ''}${profile.stale ? ', STALE' : ''}`;
}

export function methodLabel(method: Method): string {
  return `${METHOD_WORDS[method].name}: ${METHOD_WORDS[method].quantity}`;
}

/** Text from a file must not be able to steer a terminal or break a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, '\ufffd');
}
