import type { Observations } from '../observe/observe.js';
import { thin } from '../observe/thin.js';
import { type Assimilated, assimilate, SUPEROBS } from './assimilate.js';
import { eyeEvidence } from './eye.js';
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
const EYE_SURPRISE = 30;

export type Start = { verdict: Verdict } & (
  | { fit?: undefined }
  | { fit: Assimilated; irregularityMs: number; isBlind: boolean }
);

/** The first step of the filter, from the prior alone. Where rival vortices fit alike, the center is not certain. */
export function start(scan: Observations, hints: readonly Hint[]): Start {
  const { guesses = [], sample } = firstGuesses(scan, hints) ?? {};
  const nothing = (): Start => ({ verdict: hidesCore(scan, sample, guesses[0]) ? 'unsure' : 'none' });
  const withEye = <Each extends { mean: Float64Array; surprise: number }>(each: Each): Each => ({
    ...each,
    surprise: each.surprise - EYE_SURPRISE * eyeEvidence(scan, each.mean),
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
    isBlind: isBlind(scan, fit),
  };
}
