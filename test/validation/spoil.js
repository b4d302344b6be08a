// Checks that need no true wind: spoil a real volume in a known way, and see what changes.

/** The volume as a radar with this Nyquist velocity would have stored it. Its velocities must be unfolded, or folded at a higher one. */
export function realias(volume, nyquistMs) {
  const sweeps = volume.sweeps.map(({ codes, scale, offset, clippedMs = Infinity, ...sweep }) => ({
    ...sweep,
    scale: 100,
    offset: 30_000,
    nyquistMs: sweep.nyquistMs.map(() => nyquistMs),
    codes: Uint16Array.from(codes, (code) => {
      const ms = (code - offset) / scale;
      return code < 2 || Math.abs(ms) >= clippedMs
        ? 0
        : Math.round(30_000 + 100 * (ms - 2 * nyquistMs * Math.round(ms / (2 * nyquistMs))));
    }),
  }));
  return { ...volume, sweeps };
}

/** The volume with no echo in one sector of every sweep. */
export function blank(volume, startDeg, widthDeg = 90) {
  const sweeps = volume.sweeps.map((sweep) => {
    const codes = sweep.codes.slice();
    for (const [radial, deg] of sweep.azimuthsDeg.entries())
      if ((deg - startDeg + 360) % 360 < widthDeg)
        codes.fill(0, radial * sweep.gateCount, (radial + 1) * sweep.gateCount);
    return { ...sweep, codes };
  });
  return { ...volume, sweeps };
}
