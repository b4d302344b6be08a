// A module of its own, so that a page fetches the readers of archives beside its data, and not with its first download.
export { membersOf, membersWithin } from '@xvad/unpack';
