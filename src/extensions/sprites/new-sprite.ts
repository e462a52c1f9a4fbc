import type { Keys } from './cast.js';

/** Each colour with the MD5 hash of its picture, which is what Scratch names an asset for. */
const COSTUMES = [
  ['#4c97ff', 'af2cf22d68ca962b8c966f4945a1c9f7'],
  ['#ff6680', '8a1c3e062cdbabe920d029aea60a19fc'],
  ['#40bf4a', 'cb73316d210f8da2ddbd301a08baf065'],
  ['#ffab19', 'fb22ab65ffc24253229aefd09765a672'],
  ['#9966ff', '37056bffc25e8b239274b2acc6200ffa'],
] as const;

function face(color: string): string {
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 64 64">',
    `<rect x="2" y="2" width="60" height="60" rx="22" fill="${color}" stroke="#263040" stroke-width="3"/>`,
    '<path d="M28 23v6M46 23v6M27 41q10 9 20 0" fill="none" stroke="#263040" stroke-width="5" stroke-linecap="round"/>',
    '</svg>',
  ].join('');
}

/** Where on Scratch's stage a sprite starts, so that it does not hide the one before it. */
export function startingPlace(count: number): Keys {
  return { x: [0, 120, -120][count % 3], y: [0, 100, -100][Math.floor(count / 3) % 3] };
}

/** The `data.sprite` of a sprite that joins `count` others. */
export function newSprite(count: number): Keys {
  const [color, assetId] = COSTUMES[count % COSTUMES.length]!;
  const md5ext = `${assetId}.svg`;
  const centre = { rotationCenterX: 32, rotationCenterY: 32 };
  const keys = {
    currentCostume: 0,
    costumes: [{ name: 'costume1', bitmapResolution: 1, dataFormat: 'svg', assetId, md5ext, ...centre }],
    sounds: [],
    volume: 100,
    visible: true,
    ...startingPlace(count),
    size: 100,
    direction: 90,
    draggable: false,
    rotationStyle: 'all around',
  };
  return { keys, assets: [[md5ext, btoa(face(color))]] };
}
