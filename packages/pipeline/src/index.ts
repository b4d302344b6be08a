export { type AnalyzeOptions, analyze, type ReadVolumesOptions, readVolumes } from './analyze.js';
export type { NamedBytes, Source, TrackSource } from './sources/sources.js';
export type { Progress } from './work/loader.js';
