/** Stroked, on a 24 by 24 grid. */
export const ICONS = {
  undo: 'M9 5 4 10l5 5M4 10h11a5 5 0 0 1 0 10h-4',
  redo: 'm15 5 5 5-5 5M20 10H9a5 5 0 0 0 0 10h4',
  zoomIn: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 20 20M8 10.5h5M10.5 8v5',
  zoomOut: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 20 20M8 10.5h5',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5M10 10h4v4h-4z',
  open: 'M3 6h6l2 2h8v3M3 6v13h15l3-8H6l-3 8',
  save: 'M12 4v11M7.5 10.5 12 15l4.5-4.5M5 19h14',
  tidy: 'M4 4h7v9H4zM4 16h7v4H4zM14 4h6v4h-6zM14 11h6v9h-6z',
  bin: 'M5 7h14M10 4h4M7 7l1 13h8l1-13M10.5 11v5M13.5 11v5',
  copy: 'M9 9h11v11H9zM15 5V4H4v11h1',
  comment: 'M4 5h16v11h-9l-4 4v-4H4z',
  commands: 'M5 12h.01M12 12h.01M19 12h.01M5 11.5v1M12 11.5v1M19 11.5v1',
  help: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9.5 9.5a2.5 2.5 0 1 1 3.5 2.3c-.7.4-1 .9-1 1.7M12 17v.01',
  source: 'm8 7-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14',
  warning: 'M12 4 3 20h18zM12 10v4M12 17v.01',
  theme: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18v18M12 8h4M12 12h6M12 16h4',
  palette: 'M4 4h16v16H4zM10 4v16',
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 20 20',
  up: 'm6 15 6-6 6 6',
  down: 'm6 9 6 6 6-6',
  outline: 'M4 6h16M8 12h12M8 18h12M4 12h.01M4 18h.01',
  atlas: 'M4 4h16v16H4zM12 4v16M12 13h8M16 13v7M4 15h8',
  heat: 'M12 3c1 4 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 2-5 1 2 2 2 2 2 0-3 0-6 2-9',
  graph: 'M3 9.5h5v5H3zM16 4h5v5h-5zM16 15h5v5h-5zM8 12h4M16 6.5h-4v11h4',
  compare: 'M6 3h9l4 4v14H6zM12.5 8v5M10 10.5h5M10 17h5',
  pencil: 'm4 20 1-4L16 5l3 3L8 19zM14 7l3 3',
  replace: 'M4 8h14M15 4l4 4-4 4M20 16H6M9 12l-4 4 4 4',
  plus: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6 6 18',
  star: 'm12 4 2.5 5.2 5.5.8-4 4 1 5.7-5-2.7-5 2.7 1-5.7-4-4 5.5-.8z',
};

/** Whether an icon shows a way or a side, and so turns round in a right-to-left editor. */
export function isSided(name = ''): boolean {
  return ['undo', 'redo', 'tidy', 'palette', 'outline'].includes(name);
}
