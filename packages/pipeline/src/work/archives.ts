// A module of its own, so that a page fetches these readers beside its data, and not with its first download.
export { adaptRadar } from '@xvad/level2/internal';
export { membersOf, membersWithin } from '@xvad/unpack';
