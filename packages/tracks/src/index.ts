export { readPlaces } from './read-places.js';
export { readTracks, type TrackOptions } from './read-tracks.js';
export { type StormOptions, withStorm } from './with-storm.js';
