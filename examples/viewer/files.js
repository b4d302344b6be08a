/** Radar files are binary, tars say "ustar" and saved results have "profiles". Any other text is taken for a track. */
async function isTrack(file) {
  if (/\.(dat|csv|txt|geojson)\.gz$/i.test(file.name)) return true;
  const head = await file.slice(0, 400).text();
  const plain = head.replace(/^\ufffd\ufffd/, '').replaceAll('\0', '');
  return plain.length > 0 && !/^(AR2V|ARCHIVE2|BZh)|\dustar|"profiles"/.test(plain) && !/[^\P{Cc}\s]/u.test(plain);
}

/** Calls `open` with the radar files and the track that the user drops or picks. */
export function takeFiles(picker, open) {
  const sort = async (files) => {
    const tracks = await Promise.all(files.map(isTrack));
    open(
      files.filter((_, i) => !tracks[i]),
      files[tracks.indexOf(true)],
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
