import { strToU8, zipSync } from 'fflate';
import { openArchive } from '../../src/formats/archive.js';
import { findScratchJson, readScratch } from '../../src/formats/scratch/read/read-scratch.js';
import { writeScratch } from '../../src/formats/scratch/write/write-scratch.js';
import type { MasonryDocument, Warning } from '../../src/model/document.js';
import { Program } from '../../src/model/program.js';
import { finish } from '../../src/model/read-document.js';

export interface Block {
  opcode: string;
  next?: string | null;
  parent?: string | null;
  inputs?: Record<string, unknown[]>;
  fields?: Record<string, unknown[]>;
  mutation?: Record<string, unknown>;
  [key: string]: unknown;
}

export interface Target {
  name: string;
  isStage: boolean;
  blocks: Record<string, Block>;
  comments?: Record<string, Record<string, unknown>>;
  variables?: Record<string, unknown[]>;
  broadcasts?: Record<string, string>;
  [key: string]: unknown;
}

export interface Project {
  targets: Target[];
  [key: string]: unknown;
}

export const top = (x = 0, y = 0): Pick<Block, string> => ({ topLevel: true, x, y });

/** A stage, and a sprite with these blocks. */
export function project(blocks: Record<string, unknown>, more: Partial<Target> = {}): Project {
  const stage = { isStage: true, name: 'Stage', blocks: {}, variables: { v: ['score', 0] }, broadcasts: { m: 'go' } };
  const sprite = { isStage: false, name: 'Crab', blocks: blocks as Target['blocks'], ...more };
  return { targets: [stage, sprite], monitors: [{ id: 'v' }], extensions: [], meta: { semver: '3.0.0' } };
}

const HOP = { tagName: 'mutation', children: [], proccode: 'hop %s if %b', argumentids: '["h","c"]', warp: 'true' };

/** One of most things that a project can hold. */
export function game(): Project {
  const parameter = (opcode: string, name: string): Block => ({ opcode, shadow: true, fields: { VALUE: [name] } });
  const blocks = {
    flag: { opcode: 'event_whenflagclicked', next: 'loop', ...top(10, 20) },
    loop: {
      opcode: 'control_repeat',
      next: 'stop',
      inputs: { TIMES: [3, [12, 'score', 'v'], [6, '7']], SUBSTACK: [2, 'go'] },
    },
    go: { opcode: 'motion_goto', next: 'call', inputs: { TO: [1, 'menu'] }, comment: 'why', colour: 'odd' },
    menu: { opcode: 'motion_goto_menu', shadow: true, fields: { TO: ['_mouse_', null] } },
    call: { opcode: 'procedures_call', inputs: { h: [1, [10, '3']] }, mutation: HOP },
    stop: { opcode: 'control_stop', fields: { STOP_OPTION: ['all', null] } },
    define: { opcode: 'procedures_definition', next: 'send', inputs: { custom_block: [1, 'hop'] }, ...top(12, 22) },
    hop: {
      opcode: 'procedures_prototype',
      shadow: true,
      inputs: { h: [1, 'height'], c: [1, 'calm'] },
      mutation: { ...HOP, argumentnames: '["height","calm"]', argumentdefaults: '["",false]' },
    },
    height: parameter('argument_reporter_string_number', 'height'),
    calm: parameter('argument_reporter_boolean', 'calm'),
    send: { opcode: 'event_broadcast', next: 'set', inputs: { BROADCAST_INPUT: [1, [11, 'go', 'm']] } },
    set: { opcode: 'data_setvariableto', fields: { VARIABLE: ['speed', 's'] }, inputs: { VALUE: [1, [10, '1']] } },
    loose: [12, 'speed', 's', 600, 0],
    orphan: { opcode: 'looks_show', parent: 'gone', topLevel: false },
  };
  const box = { width: 200, height: 150, minimized: false };
  const comments = {
    why: { blockId: 'go', x: 300, y: 90, ...box, text: 'Chase' },
    free: { blockId: null, x: 0, y: 700, ...box, text: 'To do' },
    stale: { blockId: 'gone', x: 0, y: 0, ...box, text: 'Old' },
  };
  return structuredClone(project(blocks, { comments, variables: { s: ['speed', 2] } }));
}

export function sb3(json: unknown, files: Record<string, Uint8Array> = {}): Uint8Array {
  return zipSync({ 'project.json': strToU8(JSON.stringify(json)), ...files }, { mtime: new Date(2020, 0, 1) });
}

export function read(json: unknown, warnings: Warning[] = []): MasonryDocument {
  return finish(readScratch(json, { measure: undefined, definitions: [], warnings }));
}

export function readZip(bytes: Uint8Array): MasonryDocument {
  const archive = openArchive(bytes);
  const json: unknown = JSON.parse(new TextDecoder().decode(archive.read(findScratchJson(archive) ?? 'project.json')));
  return finish(readScratch(json, { measure: undefined, definitions: [], warnings: [] }, archive));
}

export function load(document: MasonryDocument): Program {
  const program = new Program();
  program.load(document);
  return program;
}

/** The program as an `.sb3`, by way of a saved Masonry document. */
export function save(program: Program): Uint8Array {
  return writeScratch(JSON.parse(JSON.stringify(program.toJSON())) as MasonryDocument);
}

export function written(program: Program): Project {
  return JSON.parse(new TextDecoder().decode(openArchive(save(program)).read('project.json'))) as Project;
}
