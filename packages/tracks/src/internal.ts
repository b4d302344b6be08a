// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { matchingTracks, trackLabel } from './choose.js';
export { courseTo, travel } from './geodesy.js';
export { closestApproach, fixAt } from './interpolate.js';
export { fitOf, placeProfiles } from './with-storm.js';
