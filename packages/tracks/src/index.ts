export type { PlaceOptions } from './places/places.js';
export { readPlaces, readTracks } from './read.js';
export type { TrackOptions } from './tracks.js';
export { type StormOptions, withStorm } from './with-storm.js';
