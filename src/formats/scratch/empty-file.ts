import { strToU8, zipSync } from 'fflate';
import type { JsonObject } from '../../model/json.js';

interface Picture {
  /** Scratch names an asset by the MD5 of its bytes. */
  readonly md5: string;
  readonly centre: readonly [number, number];
  readonly svg: string;
}

const BACKDROP: Picture = {
  md5: '7fdab01a6c8e86c57a87a8d7651c36fb',
  centre: [240, 180],
  svg:
    '<svg xmlns="http://www.w3.org/2000/svg" width="480" height="360" viewBox="0 0 480 360">' +
    '<path fill="#fff" d="M0 0h480v360H0z"/></svg>',
};

/** A smiling brick. */
const COSTUME: Picture = {
  md5: '04e173ee6dc7882188c76a86462c7562',
  centre: [40, 30],
  svg:
    '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="60" viewBox="0 0 80 60">' +
    '<path fill="#e8794a" stroke="#7a3416" stroke-width="3" stroke-linejoin="round" ' +
    'd="M2 2h16l5 7h14l5-7h36v49H42l-5 7H23l-5-7H2z"/>' +
    '<circle cx="38" cy="24" r="4" fill="#33180b"/><circle cx="60" cy="24" r="4" fill="#33180b"/>' +
    '<path fill="none" stroke="#33180b" stroke-width="3" stroke-linecap="round" d="M39 36q10 9 20 0"/></svg>',
};

function target(name: string, costume: string, { md5, centre }: Picture): JsonObject {
  return {
    name,
    variables: {},
    lists: {},
    broadcasts: {},
    blocks: {},
    comments: {},
    currentCostume: 0,
    costumes: [
      {
        name: costume,
        bitmapResolution: 1,
        dataFormat: 'svg',
        assetId: md5,
        md5ext: `${md5}.svg`,
        rotationCenterX: centre[0],
        rotationCenterY: centre[1],
      },
    ],
    sounds: [],
    volume: 100,
  };
}

/** An .sb3 of a white stage and one sprite, with no scripts. */
export function emptyFile(): Uint8Array {
  const stage = {
    isStage: true,
    ...target('Stage', 'backdrop1', BACKDROP),
    layerOrder: 0,
    tempo: 60,
    videoTransparency: 50,
    videoState: 'on',
    textToSpeechLanguage: null,
  };
  const sprite = {
    isStage: false,
    ...target('Sprite1', 'costume1', COSTUME),
    layerOrder: 1,
    visible: true,
    x: 0,
    y: 0,
    size: 100,
    direction: 90,
    draggable: false,
    rotationStyle: 'all around',
  };
  const project = {
    targets: [stage, sprite],
    monitors: [],
    extensions: [],
    meta: { semver: '3.0.0', vm: '0.2.0', agent: '' },
  };
  return zipSync({
    'project.json': strToU8(JSON.stringify(project)),
    [`${BACKDROP.md5}.svg`]: strToU8(BACKDROP.svg),
    [`${COSTUME.md5}.svg`]: strToU8(COSTUME.svg),
  });
}
