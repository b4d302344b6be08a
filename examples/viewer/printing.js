/** The briefing's maps take a moment, so they are asked for once the screen has been still this long. */
const IDLE_MILLIS = 1500;

/** Makes printing give the briefing for the time on show. A browser prints without waiting, so that is made ready before. */
export function printBriefing(winds, sheet) {
  const root = sheet.attachShadow({ mode: 'open' });
  let timer;
  const prepare = () => {
    clearTimeout(timer);
    timer = setTimeout(() => winds.briefing().catch(() => undefined), IDLE_MILLIS);
  };
  for (const type of ['xvad-change', 'xvad-load']) winds.addEventListener(type, prepare);
  addEventListener('beforeprint', async () => {
    root.textContent = 'The briefing is still being made. Print again in a moment.';
    try {
      const page = new DOMParser().parseFromString(await winds.briefing(), 'text/html');
      root.replaceChildren(page.querySelector('style'), page.body);
    } catch (error) {
      root.textContent = `There is no briefing: ${error.message}.`;
    }
  });
}
