/** `block.wat`, assembled by the build. */
export declare const BLOCK_BINARY: Uint8Array<ArrayBuffer>;
