// The oldest browsers that Masonry works in, from the `browserslist` of package.json.
import type { BrowserName } from '@mdn/browser-compat-data';
import manifest from '../../package.json' with { type: 'json' };

/** Browserslist's name for a browser, with that of MDN's data and that of the bundler. */
const NAMES: Record<string, { data: BrowserName; bundler: string }> = {
  chrome: { data: 'chrome', bundler: 'chrome' },
  edge: { data: 'edge', bundler: 'edge' },
  firefox: { data: 'firefox', bundler: 'firefox' },
  safari: { data: 'safari', bundler: 'safari' },
  ios_saf: { data: 'safari_ios', bundler: 'ios' },
};

export const FLOOR = manifest.browserslist.map((query) => {
  const [, name, version] = /^(\w+) >= ([\d.]+)$/.exec(query) ?? [];
  const names = NAMES[name ?? ''];
  if (!names || !version)
    throw new Error(
      `"${query}" in browserslist must be "NAME >= VERSION", with one of ${Object.keys(NAMES).join(', ')}.`,
    );
  return { ...names, version };
});

/** For Vite's `build.target`. */
export const BUILD_TARGET = FLOOR.map(({ bundler, version }) => bundler + version);
