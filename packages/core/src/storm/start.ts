import type { Observations } from '../observe/observe.js';
import { NO_ECHO, UNSCANNED } from '../observe/superobs.js';
import { thin } from '../observe/thin.js';
import { type Assimilated, assimilate, SUPEROBS } from './assimilate.js';
import { firstGuesses, irregularityOf, overheadGuess, rank } from './first-guess.js';
import { coreAt } from './model.js';
import { type Hint, withTerms } from './prior.js';
import { AT } from './terms.js';
import { hidesCore, isBlind, isCertain, isInCore, isStorm, seesCore, type Verdict } from './verdict.js';

/** The parametric vortex ranks guesses only roughly, so those within this `surprise` of the best are fitted whole. */
const CONTENDER = { surprise: 60, count: 2 };
const OVERHEAD_RADII = 1.8;
/** A whole fit within this of the best is a rival: odds of 20 to 1, or with the core near, where the beams see little, far more. */
const RIVAL_SURPRISE = { far: 6, near: 20 };
/** What a dry eye in a ring of rain takes off the `surprise`. */
const EYE = { surprise: 30, radii: 0.4, wallRadii: [0.85, 1.3], heightsKm: [0.3, 4] };

export type Start = { verdict: Verdict } & (
  | { fit?: undefined }
  | { fit: Assimilated; irregularityMs: number; isBlind: boolean }
);

/** How well a dry eye in a ring of rain marks this vortex's center, from 0 to 1. A storm's dry side is no eye. */
function eyeEvidence({ rings, site }: Observations, state: Float64Array): number {
  const [eye, wall] = [0, 1].map(() => ({ dry: 0, all: 1 }));
  for (const { rangeKm, heightKm, fan, velocities } of rings) {
    const riseKm = heightKm - site.antennaHeightM / 1000;
    if (riseKm < EYE.heightsKm[0] || riseKm > EYE.heightsKm[1]) continue;
    const { x, y, radiusKm } = coreAt(state, heightKm);
    for (let i = 0; i < velocities.length; i++) {
      const radii = Math.sqrt((rangeKm * fan.east[i] - x) ** 2 + (rangeKm * fan.north[i] - y) ** 2) / radiusKm;
      const part = radii < EYE.radii ? eye : radii > EYE.wallRadii[0] && radii < EYE.wallRadii[1] ? wall : undefined;
      if (!part || velocities[i] === UNSCANNED) continue;
      // Superobservations crowd near the radar.
      const weight = Math.min(rangeKm / 20, 1) ** 2;
      part.all += weight;
      if (velocities[i] === NO_ECHO) part.dry += weight;
    }
  }
  return (eye.dry / eye.all) * Math.max(1 - (3 * wall.dry) / wall.all, 0);
}

/** The first step of the filter, from the prior alone. Where rival vortices fit alike, the center is not certain. */
export function start(scan: Observations, hints: readonly Hint[]): Start {
  const { guesses = [], sample } = firstGuesses(scan, hints) ?? {};
  const nothing = (): Start => ({ verdict: hidesCore(scan, sample, guesses[0]) ? 'unsure' : 'none' });
  const withEye = <Each extends { mean: Float64Array; surprise: number }>(each: Each): Each => ({
    ...each,
    surprise: each.surprise - EYE.surprise * eyeEvidence(scan, each.mean),
  });
  const ranked = rank(guesses.map(withEye));
  const contenders = ranked
    .filter(({ surprise }) => surprise - ranked[0].surprise < CONTENDER.surprise)
    .slice(0, CONTENDER.count);
  const best = sample && contenders.find((guess) => isStorm(scan, sample, guess));
  if (!best) return nothing();
  const whole = thin(
    scan,
    contenders.map(({ mean }) => coreAt(mean)),
    SUPEROBS.first,
  );
  const { x, y, radiusKm } = coreAt(best.mean);
  if (Math.hypot(x, y) < OVERHEAD_RADII * radiusKm) contenders.push(overheadGuess(scan, sample, best));

  const irregularityMs = irregularityOf(best);
  // One scale for all, or a weak vortex would win by its tighter prior.
  const peakMs = Math.max(...contenders.map(({ mean }) => mean[AT.peakMs]));
  const [fit, ...others] = rank(
    contenders.map(({ prior, mean, handicap }) => {
      const made = assimilate(scan, whole, withTerms(prior, { peakMs, irregularityMs }), mean);
      return withEye({ ...made, surprise: made.surprise + handicap });
    }),
  );
  if (!fit) return nothing();
  const isNear = isInCore(fit.mean);
  const rivals = others.filter(({ surprise }) => surprise - fit.surprise < RIVAL_SURPRISE[isNear ? 'near' : 'far']);
  const isKnown = seesCore(scan, fit) && isCertain(fit, rivals);
  return {
    verdict: isKnown ? 'followed' : isNear ? 'unsure' : 'far',
    fit,
    irregularityMs,
    isBlind: isBlind(scan, fit, eyeEvidence(scan, fit.mean) > 0.5),
  };
}
