/** `worker.ts`, bundled into one script by the build. Bundlers lose a library's worker file, but not a string. */
export declare const WORKER_SOURCE: string;
