// A module of its own, so that it is not in the first download of a page that only shows files.
export { listEarlierVolumes, listVolumes } from '@xvad/level2';
export { earlierChunks, followChunks } from '@xvad/level2/internal';
