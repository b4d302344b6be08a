// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { ByteSink, tooLarge, type Unpacked } from './byte-sink.js';
export { asPlainBytes, hasText, isBzip2, textAt, viewOf } from './bytes.js';
export { bunzip2, bunzip2Into } from './bzip2/bunzip2.js';
export { unwrap } from './unwrap.js';
