// "npm run calibrate" writes this file. docs/method.md says how each constant is set.
export const CALIBRATION = {
  /** The share of one independent observation that a patch of alike residuals is worth. */
  patchWorth: 0.28,
  gains: {
    place: { state: 1, scatter: 2 },
    overRadar: { core: 1.2, friction: 0.05, local: 0.5 },
    eyewall: { state: 1.6, speed: 0.03 },
    center: { state: 1, radius: 0.03 },
    maxWindRadius: { state: 1.6, radius: 0.1 },
    harmonic: { own: 1, apart: 1, state: 0.5 },
  },
};
