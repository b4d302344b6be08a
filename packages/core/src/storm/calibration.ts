// "npm run calibrate" writes this file. docs/method.md says what each part is.
export const CALIBRATION = {
  gains: {
    place: { state: 0.887, scatter: 1.828 },
    overRadar: { core: 0.998, friction: 0.047, local: 0.554 },
    eyewall: { state: 1.043, speed: 0.043 },
    center: { state: 1.387 },
    maxWindRadius: { state: 1.468, radius: 0.047 },
    harmonic: { apart: 1.308, state: 0.815 },
  },
};
