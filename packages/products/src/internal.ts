// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { shallowJson } from './json.js';
export * from './parse.js';
export { summaryTable } from './table.js';
export * from './units.js';
export * from './words.js';
