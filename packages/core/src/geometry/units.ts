export const FOOT_M = 0.3048;
export const MILE_M = 1609.344;
export const NAUTICAL_MILE_M = 1852;
export const KNOT_MS = NAUTICAL_MILE_M / 3600;
export const HOUR_MILLIS = 3_600_000;
export const DAY_MILLIS = 24 * HOUR_MILLIS;
