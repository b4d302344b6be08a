// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { matchingTracks } from './choose.js';
export { courseTo, travel } from './geodesy.js';
