import type { Definition, MasonryDocument } from 'pixi-masonry';
import { StrictMode, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Masonry } from './masonry.js';

const definitions: Definition[] = [
  { type: 'list', kind: 'statement', category: 'lists', top: false, parts: ['shopping list'] },
  { type: 'buy', kind: 'statement', category: 'things', parts: ['buy', { field: 'what', default: 'apples' }] },
];

const FIRST: MasonryDocument = {
  format: 'masonry',
  version: 1,
  stacks: [{ x: 40, y: 40, bricks: ['a', 'b', 'c'] }],
  bricks: [
    { id: 'a', type: 'list' },
    { id: 'b', type: 'buy', fields: { what: 'bread' } },
    { id: 'c', type: 'buy', fields: { what: 'olives' } },
  ],
};

function App(): ReactNode {
  const [value, setValue] = useState(FIRST);
  const [locked, setLocked] = useState(false);
  return (
    <main className="split">
      <Masonry definitions={definitions} value={value} onChange={setValue} readOnly={locked} />
      <aside>
        <div className="controls">
          <button onClick={() => setValue(FIRST)}>Reset</button>
          <label>
            <input type="checkbox" checked={locked} onChange={({ target }) => setLocked(target.checked)} /> Read-only
          </label>
        </div>
        <h2>React's state</h2>
        <pre tabIndex={0}>{JSON.stringify({ stacks: value.stacks, bricks: value.bricks }, undefined, 1)}</pre>
      </aside>
    </main>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
