import { build } from 'vite';
import { ROOT } from './run.js';
import { sourceAliases } from './sources.js';

/** A page with no charset reads a script as Latin-1. The minifier's own option leaves tagged templates, and so Lit's text, as they are. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle: {
    order: 'post',
    handler(_, files) {
      const escaped = (character) => {
        const hex = character.charCodeAt(0).toString(16);
        return hex.length === 2 ? `\\x${hex}` : `\\u${hex.padStart(4, '0')}`;
      };
      for (const file of Object.values(files))
        if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
    },
  },
};

export function bundle({ plugins = [], ...config }, options) {
  return build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    plugins: [...plugins, asciiOnly],
    worker: { format: 'es', plugins: () => [asciiOnly] },
    resolve: { alias: sourceAliases(options.ssr ? 'node' : 'web') },
    ...config,
    build: {
      reportCompressedSize: false,
      ...options,
      rolldownOptions: { checks: { bundlerTimings: false }, ...options.rolldownOptions },
    },
  });
}
