import { loadPlaces, loadTracks } from '@xvad/pipeline';

/** Radar files are binary, tars say "ustar" and saved results have "profiles". Any other text is a track or a list of places. */
async function isText(file) {
  if (/\.(dat|csv|txt|geojson)\.gz$/i.test(file.name)) return true;
  const head = await file.slice(0, 400).text();
  const plain = head.replace(/^\ufffd\ufffd/, '').replaceAll('\0', '');
  return plain.length > 0 && !/^(AR2V|ARCHIVE2|BZh)|\dustar|"profiles"/.test(plain) && !/[^\P{Cc}\s]/u.test(plain);
}

/** A track has times. Text that is neither goes on as what it looks more like, so that its fault is told. */
async function sortText(file) {
  const isTrack = await loadTracks(file).then(
    () => true,
    () => false,
  );
  if (isTrack) return { track: file };
  const places = await loadPlaces(file).catch(() => undefined);
  const isTimed = /time|date|dtg|\d{8}/i.test(await file.slice(0, 2000).text());
  return places || !isTimed ? { places: places ?? file } : { track: file };
}

/** Calls `open` with the radar files, the track and the places that the user drops or picks. */
export function takeFiles(picker, open) {
  const sort = async (files) => {
    const texts = await Promise.all(files.map(async (file) => (await isText(file)) && sortText(file)));
    const { track, places } = Object.assign({}, ...texts);
    open(
      files.filter((_, i) => !texts[i]),
      track,
      places,
    );
  };
  picker.addEventListener('change', () => sort([...picker.files]));
  for (const type of ['dragover', 'dragleave', 'drop']) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') void sort([...event.dataTransfer.files]);
    });
  }
}
