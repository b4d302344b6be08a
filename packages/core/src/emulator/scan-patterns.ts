export type ScanPatternId = 21 | 121 | 212;

/** The Doppler cuts of three WSR-88D patterns as `[elevationDeg, nyquistMs]`, with typical Nyquist velocities. */
// biome-ignore format: a table
export const SCAN_PATTERNS: Record<ScanPatternId, [number, number][]> = {
  21: [[0.5, 26.5], [1.45, 26.5], [2.4, 26.5], [3.35, 26.5], [4.3, 26.5], [6, 26.5], [9.9, 31], [14.6, 31], [19.5, 31]],
  // The paper's pattern. It scans its low cuts at several Nyquist velocities.
  121: [
    [0.5, 32], [0.5, 25.5], [0.5, 21.5], [1.45, 32], [1.45, 25.5], [1.45, 21.5],
    [2.4, 32], [2.4, 25.5], [2.4, 21.5], [3.35, 32], [3.35, 25.5], [3.35, 21.5],
    [4.3, 21.5], [4.3, 29.5], [6, 25.5], [9.9, 29.5], [14.6, 32], [19.5, 32],
  ],
  212: [
    [0.5, 28], [0.9, 28], [1.3, 28], [1.8, 26], [2.4, 26], [3.1, 26], [4, 26],
    [5.1, 26], [6.4, 26], [8, 28], [10, 30.5], [12.5, 33], [15.6, 33], [19.5, 33],
  ],
};
