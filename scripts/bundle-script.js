// The script build: one file with the element and its worker, and one copy of the code that they share.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { minifySync } from 'vite';
import { bundle, LAYER } from './bundle.js';
import { WORKER_MODULE } from './sources.js';

const LICENSES = 'THIRD-PARTY-LICENSES.md';

/** Without the `ol` global the bundle cannot even start, so this stand-in says so on the page. */
function explainMissingOl() {
  const message = 'xvad-layer.global.js needs OpenLayers; load ol.js before it';
  customElements.define(
    'xvad-layer',
    class extends HTMLElement {
      connectedCallback() {
        Object.assign(this, { role: 'alert', textContent: message });
        const detail = { message, error: Object.assign(new Error(message), { name: 'XvadError', code: 'map' }) };
        setTimeout(() => this.dispatchEvent(new CustomEvent('xvad-error', { detail, bubbles: true, composed: true })));
      }
    },
  );
}

/** Runs a piece and those that it needs. `ol` is never bundled: `ol/layer/Group.js` is `ol.layer.Group`. */
function link(pieces, entry, self) {
  const loaded = {};
  const require = (id) => {
    if (id.startsWith('ol/'))
      return id
        .slice(3, -3)
        .split('/')
        .reduce((part, name) => part?.[name], ol);
    if (!loaded[id]) {
      loaded[id] = {};
      pieces[id](loaded[id], require, self, pieces, link);
    }
    return loaded[id];
  };
  return require(entry);
}

/** The pieces are functions, so that the page can both print them for a worker and, where none is allowed, call them. */
const WORKER_SOURCE = `const WORKER = './worker.js';
export const loadWorkerSource = async () => {
  const printed = Object.entries(xvadPieces).map(([id, piece]) => (id === './index.js' ? '' : JSON.stringify(id) + ':' + piece + ','));
  return '(' + xvadLink + ')({' + printed.join('') + '},"' + WORKER + '",self)';
};
export const serveHere = async (port) => void xvadLink(xvadPieces, WORKER, port);
const script = globalThis.document?.currentScript?.src;
export const librariesUrl = async (name) => new URL(name, script || location.href).href;`;

/** Nothing is loaded on demand here, and a dynamic import would only add pieces. */
const inOneFile = {
  name: 'in-one-file',
  load: (id) => (resolve(id) === WORKER_MODULE ? WORKER_SOURCE : undefined),
  transform: (code, id) =>
    /element[\\/]xvad-layer\.ts$/.test(id)
      ? `import * as downloads from './downloads.js';\n${code.replace(/await import\(.\.\/downloads\.js.\)/, 'downloads')}`
      : undefined,
};

/** No minifier looks inside the element's style sheet. */
const tightStyles = {
  name: 'tight-styles',
  transform: (code, id) =>
    /element[\\/]styles\.ts$/.test(id)
      ? code.replace(/css`[^`]*`/, (sheet) =>
          sheet.replace(/\/\*.*?\*\//gs, '').replace(/\s*([{};,]|:(?= ))\s*/g, '$1'),
        )
      : undefined,
};

/** A piece's exports come last in it and never change, so they need no getters. */
function withPlainExports(code) {
  return code.replace(
    /Object\.defineProperty\(exports,\s*(["`][\w$]+["`]),[^()]*get:\s*function\(\)\s*\{\s*return ([\w$]+);?\s*\}\s*\}\)/g,
    'exports[$1]=$2',
  );
}

export async function bundleScript() {
  const entry = { index: join(LAYER, 'src/index.ts'), worker: join(LAYER, 'src/work/worker.ts') };
  const output = { entryFileNames: '[name].js', chunkFileNames: '[name].js', minifyInternalExports: true };
  const options = {
    lib: { entry, formats: ['cjs'] },
    write: false,
    target: 'es2022',
    license: { fileName: LICENSES },
    rolldownOptions: { external: /^ol\//, output },
  };
  const [{ output: files }] = await bundle({ plugins: [inOneFile, tightStyles] }, options);
  const pieces = files
    .filter(({ type }) => type === 'chunk')
    .map(
      ({ fileName, code }) =>
        `'./${fileName}': function (exports, require, self, xvadPieces, xvadLink) {'use strict';${withPlainExports(code)}\n}`,
    );
  const script = `if (typeof ol === 'undefined') (${explainMissingOl})(); else var xvad = (${link})({${pieces}}, './index.js', self);`;
  const banner = `/*! XVAD, MIT license. Bundled libraries: ${LICENSES} */`;
  writeFileSync(
    join(LAYER, 'dist/xvad-layer.global.js'),
    `${banner}\n${minifySync('script.js', script, { compress: { target: 'es2022' } }).code}\n`,
  );
  writeFileSync(join(LAYER, 'dist', LICENSES), files.find(({ fileName }) => fileName === LICENSES).source);
}
