import { mountEditor, type Brick, type Definition } from 'pixi-masonry';
import { Application, Graphics, Text } from 'pixi.js';

const app = new Application();
await app.init({
  width: 1100,
  height: 620,
  background: '#10172a',
  antialias: true,
  resolution: devicePixelRatio,
  autoDensity: true,
});
document.getElementById('stage')!.append(app.canvas);

// The game: a ship that collects a star.
const sky = app.stage.addChild(new Graphics());
for (let i = 0; i < 120; i++) sky.circle(Math.random() * 1100, Math.random() * 620, 0.6 + (i % 3) / 2).fill('#8fa3d6');
const star = app.stage.addChild(new Graphics({ x: 900, y: 200 }).star(0, 0, 5, 16).fill('#ffd54a'));
const ship = app.stage.addChild(
  new Graphics({ x: 720, y: 380 }).poly([18, 0, -12, 12, -6, 0, -12, -12]).fill('#7de3ff'),
);
const hint = app.stage.addChild(
  new Text({ text: 'Rearrange the bricks to reach the star', x: 520, y: 24, style: { fill: '#ffffff', fontSize: 20 } }),
);

// The workspace is one more Container in the scene.
const definitions: Definition[] = [
  {
    type: 'loop',
    kind: 'statement',
    color: '#f2c14e',
    top: false,
    bottom: false,
    parts: ['again and again', { nest: 'do' }],
  },
  { type: 'fly', kind: 'statement', color: '#7de3ff', parts: [{ glyph: '↑' }, 'fly ahead'] },
  { type: 'left', kind: 'statement', color: '#cb8fe2', parts: [{ glyph: '↺' }, 'turn left'] },
  { type: 'right', kind: 'statement', color: '#8fca6b', parts: [{ glyph: '↻' }, 'turn right'] },
];
const editor = await mountEditor(app.stage, {
  app,
  width: 420,
  height: 500,
  definitions,
  theme: { dark: true, background: '#1f2a48', dropShadow: true },
});
editor.container.position.set(30, 70);
editor.container.rotation = -0.04;

const { program } = editor;
const loop = program.create('loop', { x: 24, y: 24 }).id;
for (const type of ['right', 'fly']) program.connect(program.create(type).id, { parent: loop, slot: 'do' });
['fly', 'fly', 'fly', 'left', 'left', 'right'].forEach((type, index) =>
  program.create(type, { x: 270, y: 36 + 72 * index }),
);

// Each brick steers the ship for 30 frames.
let current: Brick | undefined;
let left = 0;
app.ticker.add(({ deltaTime }) => {
  if ((left -= deltaTime) <= 0) {
    const steps = program.get(loop)!.nest('do');
    current = steps[(steps.indexOf(current!) + 1) % steps.length];
    left = 30;
    editor.mark('executing', current ? [current.id] : []);
  }
  if (current?.type === 'fly') {
    ship.x = 500 + ((ship.x + 100 + 2 * deltaTime * Math.cos(ship.rotation)) % 600);
    ship.y = (ship.y + 620 + 2 * deltaTime * Math.sin(ship.rotation)) % 620;
  } else if (current) ship.rotation += ((current.type === 'left' ? -1 : 1) * deltaTime * Math.PI) / 60;
  if (Math.hypot(ship.x - star.x, ship.y - star.y) > 40) return;
  star.position.set(560 + Math.random() * 480, 90 + Math.random() * 470);
  hint.text = 'Got it. Now the next one';
});
