import { watchSize } from './page.js';
import { PROBE } from './text-ruler.js';

/** Calls back when a font may have arrived: `certain` if one of the editor's has just loaded. */
export function watchFonts(
  frame: HTMLElement,
  family: () => string,
  signal: AbortSignal,
  changed: (certain: boolean) => void,
): void {
  // Not in every browser: Safari raises no such event, and is left with the probe.
  const loaded = ({ fontfaces }: FontFaceSetLoadEvent): void => {
    const names = family().toLowerCase();
    if (fontfaces.some((face) => names.includes(face.family.replace(/["']/g, '').toLowerCase()))) changed(true);
  };
  frame.ownerDocument.fonts.addEventListener('loadingdone', loaded, { signal });
  // A font that is loaded first and added afterwards raises no event, but it does resize text.
  const probe = Object.assign(document.createElement('span'), { className: 'font-probe', textContent: PROBE });
  watchSize(frame.appendChild(probe), signal, () => changed(false));
}
