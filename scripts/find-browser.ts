import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];

const FLAGS = [
  // Without a GPU, Chromium offers WebGL only when asked to.
  '--enable-unsafe-swiftshader',
  '--js-flags=--expose-gc',
  // Tests read pixels, which a monitor's colour profile would shift.
  '--force-color-profile=srgb',
  '--disable-quic',
];

/** How the tests and the benchmark start their browser. */
export async function browserLaunchOptions(): Promise<LaunchOptions> {
  return { executablePath: await findBrowser(), args: [...FLAGS] };
}

/** `MASONRY_BROWSER` is a path, or `packaged` to pass over every installed browser. */
async function findBrowser(): Promise<string> {
  const setting = process.env.MASONRY_BROWSER;
  if (setting === 'packaged') return packagedBrowser();
  if (!setting) return [...onPath(), ...usualPlaces(), chromium.executablePath()].find(isFile) ?? packagedBrowser();
  if (!isFile(setting)) throw new Error(`MASONRY_BROWSER is "${setting}", but there is no such file.`);
  return setting;
}

function onPath(): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + suffix)));
}

function usualPlaces(): string[] {
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((name) =>
      ['/', homedir()].map((root) => join(root, 'Applications', `${name}.app`, 'Contents', 'MacOS', name)),
    );
  }
  if (process.platform === 'win32') {
    const roots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);
    return [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((path) => roots.map((root) => join(root, path)));
  }
  return ['/usr/bin/chromium', '/usr/lib/chromium/chromium', '/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

async function packagedBrowser(): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'No browser was found. Install Chrome, Chromium or Edge, run `npx playwright install chromium`, ' +
        'or set MASONRY_BROWSER to the path of one.',
    );
  }
  // The package unpacks its own NSS libraries only on Amazon Linux, yet any machine without a browser may lack them.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  // Its own font set has only Open Sans.
  if (isFile('/etc/fonts/fonts.conf')) process.env.FONTCONFIG_PATH ??= '/etc/fonts';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
