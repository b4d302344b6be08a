export { readPlaces } from './read-places.js';
export { readTracks } from './read-tracks.js';
export { type StormOptions, withStorm } from './with-storm.js';
