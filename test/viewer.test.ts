import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { start } from './support/cli.ts';
import { axeViolations, elementRig, HARVEY_URL, TRACK_URL } from './support/element.js';
import { describeWith } from './support/needs.ts';
import { CHUNKS, HARVEY, HARVEY_TRACK } from './support/samples.js';

describeWith(['shared', 'chromium'], 'xvad view', () => {
  let rig;
  let viewer;
  let url;
  beforeAll(async () => {
    rig = await elementRig();
    viewer = start(['view', CHUNKS, '--port', '0', '--units', 'mph']);
    [url] = await viewer.printed(/http:\S+/);
  });
  afterAll(() => Promise.all([rig.close(), viewer.stop()]));

  it('serves only its own files and the inputs named, and only to this computer', async () => {
    const status = (path, headers) =>
      new Promise((resolve) => get(url, { path, headers }, (response) => resolve(response.resume().statusCode)));
    const { src } = await (await fetch(`${url}settings.json`)).json();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await Promise.all(['/', `/${src[0]}`].map((path) => status(path)))).toEqual([200, 200]);
    expect(
      await Promise.all(
        ['/../bundle/main.js', '/%2e%2e/bundle/main.js', '/inputs/', HARVEY].map((path) => status(path)),
      ),
    ).toEqual([404, 404, 404, 404]);
    expect(await status('/', { host: 'example.test' })).toBe(403);
  });

  it('shows its inputs, and then the files dropped on it', async () => {
    const page = await rig.open(url);
    expect(await page.locator('[part=source]').innerText()).toContain('KLOT');
    const files = [HARVEY_TRACK, HARVEY].map((path) => readFileSync(path).toString('base64'));
    await page.evaluate((encoded) => {
      const dataTransfer = new DataTransfer();
      for (const text of encoded)
        dataTransfer.items.add(new File([Uint8Array.from(atob(text), (character) => character.charCodeAt(0))], 'file'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, files);
    expect(await page.locator('.summary', { hasText: 'Harvey' }).innerText()).toMatch(/113 mph/);
    expect([await axeViolations(page), rig.faults]).toEqual([[], []]);
  });

  it('the script-tag example runs', async () => {
    const page = await rig.open(`/examples/script-tag.html?src=${HARVEY_URL}&track=${TRACK_URL}`);
    expect([await page.locator('.summary').innerText(), rig.faults]).toEqual([expect.stringContaining('Harvey'), []]);
  });
});
