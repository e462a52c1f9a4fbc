import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** They are AGPL and large, so they are no dependency of the package. */
const PEERS = { 'scratch-parser': '6.0.1', 'scratch-vm': '5.0.300' };
const FOLDER = fileURLToPath(new URL('../../.cache/peers', import.meta.url));

function isInstalled([name, version]: [string, string]): boolean {
  const manifest = join(FOLDER, 'node_modules', name, 'package.json');
  return (
    existsSync(manifest) && (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version === version
  );
}

/** Installs the Scratch peers into `.cache/peers` if they are missing, and returns a `require` that finds them. */
export function installPeers(): NodeJS.Require {
  if (!Object.entries(PEERS).every(isInstalled)) {
    console.log(`Installing ${Object.keys(PEERS).join(' and ')} into .cache/peers.`);
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, 'package.json'), JSON.stringify({ private: true, dependencies: PEERS }));
    const command = 'npm install --prefix . --ignore-scripts --no-audit --no-fund';
    const { status } = spawnSync(command, { cwd: FOLDER, shell: true, stdio: 'inherit' });
    if (status !== 0) throw new Error('The Scratch peers could not be installed.');
  }
  return createRequire(join(FOLDER, 'package.json'));
}
