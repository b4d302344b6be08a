// "npm run calibrate" writes this file. docs/method.md says what each part is.
export const CALIBRATION = {
  gains: {
    place: { state: 0.885, scatter: 1.843 },
    overRadar: { core: 1.156, friction: 0.048, local: 0.607 },
    eyewall: { state: 1.044, speed: 0.043 },
    center: { state: 1.387 },
    maxWindRadius: { state: 1.468, radius: 0.047 },
    harmonic: { apart: 1.317, state: 0.768 },
    outlook: { place: 0.936, drift: 1.084 },
  },
};
