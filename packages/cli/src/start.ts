import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { tuneEngine } from './tune-engine.js';

const MAIN = fileURLToPath(new URL('./main.cjs', import.meta.url));
const CACHE = `${MAIN}.cache`;

interface LoadedCommand {
  main(argv: string[]): Promise<number>;
  /** For the build: keeps the bytecode of all that has run so far. */
  saveCache(): void;
}

/** Loads the command from the bytecode that the build saved. Any other version of V8 ignores that, and compiles it. */
export function loadCommand(): LoadedCommand {
  tuneEngine();
  const script = new Script(`(function (exports, require, __filename, __dirname) {${readFileSync(MAIN, 'utf8')}\n})`, {
    filename: MAIN,
    cachedData: existsSync(CACHE) ? readFileSync(CACHE) : undefined,
  });
  const require = createRequire(MAIN);
  // The other files require this one, and must get the same copy.
  const module = Object.assign(new Module(MAIN), { loaded: true });
  require.cache[MAIN] = module;
  script.runInThisContext()(module.exports, require, MAIN, dirname(MAIN));
  return { main: module.exports.main, saveCache: () => writeFileSync(CACHE, script.createCachedData()) };
}
