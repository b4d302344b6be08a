import { tidy } from '../analysis/level.js';
import type { Center, Zone } from '../data/profile.js';
import type { CenterFix } from '../data/storm.js';
import { offsetOf, placeAt } from '../geometry/geodesy.js';
import type { Place } from '../geometry/place.js';
import { RADIANS, toWind, wrap360 } from '../math/angles.js';
import { entry } from '../math/cholesky.js';
import type { StormFit, Vortex } from '../storm/follow.js';
import { coreAt } from '../storm/model.js';
import { peakAt } from '../storm/peak.js';
import { AT, PIVOT_KM } from '../storm/terms.js';
import { centerDoubtKm } from '../storm/verdict.js';
import { calibrated, type Parts } from './uncertainty.js';

/** The eye ends where the mean wind first reaches this share of its peak, and the eyewall this many of the peak's radii out. */
const ZONE = { eyeShare: 0.75, eyewallRadii: 1.3 };
/** The motion is given once its standard deviation is under this. */
const MAX_MOTION_SD_MS = 2;

const meters = (km: number): number => 100 * Math.round(10 * km);

export function centerParts({ covariance }: Vortex): Parts<'center'> {
  return { state: centerDoubtKm(covariance) };
}

export function radiusParts({ covariance }: Vortex, radiusKm: number): Parts<'maxWindRadius'> {
  return { state: radiusKm * Math.sqrt(entry(covariance, AT.logRadius, AT.logRadius)), radius: radiusKm };
}

/** The center as the radar sees it; only its bearing if the core is out of sight. */
export function centerFixOf({ verdict, vortex }: StormFit): CenterFix | undefined {
  if (!vortex || (verdict !== 'followed' && verdict !== 'far')) return undefined;
  const { x, y } = coreAt(vortex.mean);
  const [distanceKm, bearingDeg] = [Math.hypot(x, y), wrap360(Math.atan2(x, y) / RADIANS)];
  const errorKm = calibrated('center', centerParts(vortex));
  const bearingUncertaintyDeg = errorKm < distanceKm ? Math.asin(errorKm / distanceKm) / RADIANS : 180;
  if (verdict === 'far') return tidy({ bearingDeg, bearingUncertaintyDeg });
  const { radiusKm } = peakAt(vortex, PIVOT_KM);
  return tidy({
    bearingDeg,
    bearingUncertaintyDeg,
    distanceM: meters(distanceKm),
    centerUncertaintyM: meters(errorKm),
    maxWindRadiusM: meters(radiusKm),
    maxWindRadiusUncertaintyM: meters(calibrated('maxWindRadius', radiusParts(vortex, radiusKm))),
  });
}

export function centerOf(vortex: Vortex): Center {
  const { mean, covariance, radar } = vortex;
  const [east, north] = [AT.motionEastMs, AT.motionNorthMs];
  const center = placeAt(radar, mean[AT.x], mean[AT.y]);
  const { speedMs, directionDeg } = toWind({ eastMs: mean[east], northMs: mean[north] });
  const isKnown = Math.max(entry(covariance, east, east), entry(covariance, north, north)) < MAX_MOTION_SD_MS ** 2;
  const motionHeadingDeg = wrap360(directionDeg + 180 + offsetOf(radar, center).turnDeg);
  const uncertaintyM = meters(calibrated('center', centerParts(vortex)));
  return tidy({ ...center, uncertaintyM, ...(isKnown && { motionSpeedMs: speedMs, motionHeadingDeg }) });
}

/** Gives the zone of any place, by the mean wind 2 km up. */
export function zonesOf(vortex: Vortex): (place: Place) => Zone {
  const { circles, speedMs, radiusKm } = peakAt(vortex, PIVOT_KM);
  const eyeKm = circles.find((circle) => circle.speedMs >= ZONE.eyeShare * speedMs)?.radiusKm ?? 0;
  return (place) => {
    const { x, y } = offsetOf(vortex.radar, place);
    const km = Math.hypot(x - vortex.mean[AT.x], y - vortex.mean[AT.y]);
    return km < eyeKm ? 'eye' : km <= ZONE.eyewallRadii * radiusKm ? 'eyewall' : 'outside';
  };
}
