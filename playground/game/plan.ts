// Who is in a game, and how large each of their scripts is.

/** One stack. */
export interface Script {
  readonly hat: 'start' | 'receive' | 'define';
  readonly name: string;
  /** In bricks. */
  readonly size: number;
  /** Whether its procedure has the parameter. */
  readonly takes: boolean;
  /** The procedures that it must call, so that they are in use. */
  readonly callees: Script[];
}

/** One group. */
export interface Actor {
  readonly title: string;
  readonly scripts: readonly Script[];
  readonly variables: readonly string[];
}

const words = (text: string): string[] => text.split(', ');
const ACTORS = words(
  'World, Player, Enemies, Physics, Inventory, Map, Dialogue, Shop, Weather, Boss, Camera, Quests, Music, Menu, ' +
    'Particles, Villagers, Traps, Doors, Pets, Scores, Saving, Tutorial, Lights, Vehicles, Crafting, Fishing, Credits',
);
const REGIONS = words('forest, cave, desert, harbour, castle, swamp');
const VERBS = words('update, draw, load, check, find, build, move, reset, sort, spawn, steer, score, merge, animate');
const THINGS = words(
  'tiles, path, target, level, bullets, items, route, shadow, walls, health, queue, waves, rooms, loot, coins, ' +
    'bridges, clouds, signs, ladders',
);
const EVENTS = words('next level, game over, tick, pause, resume, hit, night falls, door opens, coin taken, victory');
const MEASURES = words('speed, x, y, count, timer, index, angle, energy, state, depth');

export const SHARED_VARIABLES = words('score, lives, level, time, gravity, volume');

const SMALLEST = 14;
const LARGEST = 6000;
/** So many procedures have no caller, as in any program that has been worked on for long. */
const DEAD = 0.03;

/** The `index`th of all the pairs of two lists of words, with a number once they run out. */
function pair(first: readonly string[], second: readonly string[], index: number): string {
  const round = Math.floor(index / (first.length * second.length));
  return `${first[index % first.length]} ${second[index % second.length]}${round > 0 ? ` ${round + 1}` : ''}`;
}

/** Most are small and a few are huge, by Pareto's law. They add up to `total`. */
function sizesFor(total: number, random: () => number): number[] {
  const sizes: number[] = [];
  for (let left = total; left > 0; left -= sizes.at(-1)!) {
    const drawn = Math.round((2 * SMALLEST) / random() ** 1.1) - SMALLEST;
    const size = Math.min(drawn, Math.round((0.3 + 0.7 * random()) * Math.min(LARGEST, total / 3)) + SMALLEST);
    sizes.push(left - size < SMALLEST ? left : size);
  }
  return sizes;
}

function scriptsFor(total: number, messages: readonly string[], random: () => number): Script[] {
  const firstName = Math.floor(random() * VERBS.length * THINGS.length);
  const scripts: Script[] = [];
  for (const [index, size] of sizesFor(total, random).entries()) {
    const hat = index === 0 ? 'start' : index % 7 === 3 ? 'receive' : 'define';
    const name = hat === 'define' ? procedureName(firstName, index) : messages[Math.floor(random() * messages.length)]!;
    const script: Script = { hat, name, size, takes: hat === 'define' && random() < 0.4, callees: [] };
    // A call takes up to two bricks, and its caller needs room for more than calls.
    const callers = scripts.slice(-24).filter((each) => each.callees.length * 4 + 8 < each.size);
    if (hat === 'define' && random() > DEAD) callers[Math.floor(random() * callers.length)]?.callees.push(script);
    scripts.push(script);
  }
  return scripts;
}

function procedureName(first: number, index: number): string {
  const all = VERBS.length * THINGS.length;
  return pair(VERBS, THINGS, ((first + index) % all) + all * Math.floor(index / all));
}

/** The actors of a game of so many bricks, whose sizes follow Zipf's law, and the messages that they share. */
export function planGame(count: number, random: () => number): { actors: Actor[]; messages: string[] } {
  const cast = Math.ceil(count ** 0.4 / 4);
  const messages = Array.from({ length: cast * 2 }, (_, index) =>
    index < EVENTS.length ? EVENTS[index]! : pair(THINGS, ['ready', 'changed', 'gone'], index - EVENTS.length),
  );
  const weights = Array.from({ length: cast }, (_, index) => 1 / (index + 2));
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = weights.map((weight) => Math.floor((count * weight) / whole));
  const rest = count - shares.reduce((sum, share) => sum + share, 0);
  const actors = shares.map((share, index): Actor => {
    const region = REGIONS[(Math.floor(index / ACTORS.length) - 1) % REGIONS.length];
    const title = ACTORS[index % ACTORS.length]! + (region ? ` of the ${region}` : '');
    const scripts = scriptsFor(index === 0 ? share + rest : share, messages, random);
    const variables = Array.from({ length: Math.ceil(scripts.length / 3) }, (_, at) => pair(THINGS, MEASURES, at));
    return { title, scripts, variables };
  });
  return { actors, messages };
}
