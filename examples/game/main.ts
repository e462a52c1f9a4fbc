import { createPixiPalette, mountEditor } from 'pixi-masonry';
import { Application, Container, Graphics } from 'pixi.js';
import { drawSky } from './art.js';
import { Game } from './game.js';
import { definitions } from './language.js';
import { layOut } from './layout.js';

const host = document.getElementById('stage')!;
const app = new Application();
await app.init({
  resizeTo: host,
  background: '#141a3a',
  antialias: true,
  resolution: devicePixelRatio,
  autoDensity: true,
  // The game has unseen buttons of its own.
  accessibilityOptions: { activateOnTab: false },
});
host.append(app.canvas);
const sky = app.stage.addChild(new Graphics());
const scene = app.stage.addChild(new Container());

// The editor, its palette and its bin are Containers in the game's own scene.
const theme = { dark: true, background: '#1e2650', panel: '#262f61', border: '#3b4686', highlighted: '#ff5470' };
const editor = await mountEditor(scene, { app, width: 300, height: 400, definitions, theme });
const palette = await createPixiPalette(editor, { app, width: 170, height: 400 });
// Tab reaches the bricks first, and then the game's own buttons.
host.append(document.getElementById('unseen')!);
const corners = new Graphics();
editor.container.mask = corners;
const game = new Game(editor, palette);
scene.addChild(corners, game, palette.container, palette.bin);

function arrange(): void {
  const layout = layOut(app.screen);
  const { x, y, width, height } = layout.editor;
  drawSky(sky, app.screen.width, app.screen.height);
  scene.scale.set(layout.scale);
  editor.container.position.set(x, y);
  editor.resize(width, height);
  corners.clear().roundRect(x, y, width, height, 12).fill('#ffffff');
  palette.container.position.copyFrom(layout.palette);
  palette.resize(layout.palette.width, layout.palette.height);
  palette.bin.position.set(x + width - 40, y + height - 40);
  game.place(layout);
}
arrange();
app.renderer.on('resize', arrange);

// To try things from the console.
Object.assign(window, { app, editor });
