import { loadPlaces, loadTracks } from '@xvad/pipeline';

/** Radar files are binary, tars say "ustar" and saved results have "profiles". Any other text or table is a track or a list of places. */
async function isText(file) {
  if (/\.((dat|csv|txt|geojson)\.gz|kmz|xlsx?|shp)$/i.test(file.name)) return true;
  const head = await file.slice(0, 400).text();
  // A zip lists its files at its end.
  if (head.startsWith('PK')) return /\.(shp|kml)(?![a-z])/i.test(await file.slice(-8192).text());
  const plain = head.replace(/^\ufffd\ufffd/, '').replaceAll('\0', '');
  return plain.length > 0 && !/^(AR2V|ARCHIVE2|BZh)|\dustar|"profiles"/.test(plain) && !/[^\P{Cc}\s]/u.test(plain);
}

/** A track has times. A file with a fault goes on as what it looks more like, so that the element tells of the fault. */
async function sortText(file) {
  const isTrack = await loadTracks(file).then(
    () => true,
    () => false,
  );
  if (isTrack) return { track: file };
  const warnings = [];
  const places = await loadPlaces(file, { onWarning: (text) => warnings.push(text) }).catch(() => undefined);
  const isTimed = /time|date|dtg|\d{8}/i.test(await file.slice(0, 2000).text());
  return places || !isTimed ? { places, shown: places && warnings.length === 0 ? places : file } : { track: file };
}

/** Calls `open` with the radar files, the track and the places that the user drops or picks. */
export function takeFiles(picker, open) {
  const sort = async (files) => {
    const texts = await Promise.all(files.map(async (file) => (await isText(file)) && sortText(file)));
    const { track, places, shown } = Object.assign({}, ...texts);
    open(
      files.filter((_, i) => !texts[i]),
      track,
      { places, shown },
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
