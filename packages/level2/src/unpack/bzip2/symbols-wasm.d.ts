/** `symbols.wat`, assembled by the build. */
export declare const SYMBOLS_WASM: Uint8Array<ArrayBuffer>;
