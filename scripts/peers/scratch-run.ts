import { installPeers } from './install.js';
import { randomFrom } from './random.js';
import { withSimulatedClock } from './simulated-clock.js';

interface Target {
  isOriginal: boolean;
  x: number;
  y: number;
  direction: number;
  size: number;
  visible: boolean;
  currentCostume: number;
  volume: number;
  effects: object;
  variables: Record<string, { name: string; type: string; value: unknown }>;
  getName(): string;
  getCustomState(key: string): { text?: string } | undefined;
}

interface Machine {
  runtime: {
    targets: Target[];
    currentStepTime: number;
    updateCurrentMSecs(): void;
    emit(event: string, value: string): void;
    _step(): void;
  };
  extensionManager: { loadExtensionURL(id: string): Promise<void> };
  loadProject(bytes: Buffer): Promise<void>;
  postIOData(device: string, data: object): void;
  greenFlag(): void;
  quit(): void;
}

/** The state before the green flag, and after every tenth step. Each is a sorted list of facts. */
export type States = readonly (readonly string[])[];

const STEPS = 100;
const STEP_MILLISECONDS = 1000 / 30;
const KEYS = [' ', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
/** The others look for audio, devices or the network. Their blocks do nothing here. */
const OFFLINE_EXTENSIONS = ['pen'];

function factsOf(targets: readonly Target[], oldNames: Readonly<Record<string, string>>): string[] {
  const old = (name: string): string => (Object.hasOwn(oldNames, name) ? oldNames[name]! : name);
  const facts = targets.flatMap((target) => {
    const { x, y, direction, size, visible, currentCostume, volume, effects } = target;
    const who = `${target.isOriginal ? '' : 'a clone of '}${old(target.getName())}`;
    const says = target.getCustomState('Scratch.looks')?.text ?? '';
    // An unused variable may come or go with a brick, and messages have no value.
    const held = Object.values(target.variables).filter(
      ({ type, value }) => type !== 'broadcast_msg' && !isUnset(value),
    );
    return [
      `${who}: ${JSON.stringify({ x, y, direction, size, visible, currentCostume, volume, says, effects })}`,
      ...held.map(({ name, value }) => `${who}'s ${old(name)}: ${JSON.stringify([value].flat().map(String))}`),
    ];
  });
  return facts.sort();
}

function isUnset(value: unknown): boolean {
  return value === 0 || value === '0' || (Array.isArray(value) && value.length === 0);
}

/** Clicks the green flag in `scratch-vm`, and takes 100 steps with seeded keys, mouse and answers. */
export async function runScratch(
  file: Uint8Array,
  seed: number,
  oldNames: Readonly<Record<string, string>> = {},
): Promise<States> {
  const require = installPeers();
  const machine = new (require('scratch-vm') as new () => Machine)();
  (require('minilog') as { disable(): void }).disable();
  (require('format-message') as { setup(options: object): void }).setup({ missingTranslation: 'ignore' });
  const { runtime, extensionManager } = machine;
  const loadExtension = extensionManager.loadExtensionURL.bind(extensionManager);
  extensionManager.loadExtensionURL = async (id) => (OFFLINE_EXTENSIONS.includes(id) ? loadExtension(id) : undefined);
  await machine.loadProject(Buffer.from(file));
  // An extension's blocks are registered a turn after it loads.
  await new Promise((resolve) => setImmediate(resolve));

  const random = randomFrom(seed);
  const useInputs = (): void => {
    const pressed = KEYS[Math.floor(random() * KEYS.length)];
    for (const key of KEYS) machine.postIOData('keyboard', { key, isDown: key === pressed });
    machine.postIOData('mouse', { x: 480 * random(), y: 360 * random(), canvasWidth: 480, canvasHeight: 360 });
    runtime.emit('ANSWER', String(Math.floor(random() * 10)));
  };
  try {
    return await withSimulatedClock(seed, async (advance) => {
      const states = [factsOf(runtime.targets, oldNames)];
      runtime.currentStepTime = STEP_MILLISECONDS;
      runtime.updateCurrentMSecs();
      machine.greenFlag();
      for (let step = 1; step <= STEPS; step++) {
        if (step % 10 === 5) useInputs();
        runtime._step();
        await advance(STEP_MILLISECONDS);
        if (step % 10 === 0) states.push(factsOf(runtime.targets, oldNames));
      }
      return states;
    });
  } finally {
    machine.quit();
  }
}
