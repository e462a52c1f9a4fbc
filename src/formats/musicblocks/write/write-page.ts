import type { PageDetails } from '../kept-data.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const STYLE = `body { font-family: sans-serif; max-width: 50rem; margin: 2rem auto; padding: 0 1rem }
img { max-width: 100% }
.code { font-family: monospace; overflow-wrap: anywhere }`;

/** Writes the first character of each match as a JSON escape. The pattern must only match inside strings. */
export function escapeInJson(json: string, pattern: RegExp): string {
  return json.replace(pattern, (match) => `\\u${match.charCodeAt(0).toString(16).padStart(4, '0')}${match.slice(1)}`);
}

/** A page that Music Blocks loads. It has no script and fetches nothing. */
export function writePage(json: string, { title = '', description = '', image }: PageDetails): string {
  // Only newer releases undo HTML entities, but all undo JSON's escapes. They look for the array on one line.
  const code = escapeInJson(json, /[<>&\u2028\u2029]/g);
  return [
    '<!DOCTYPE html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta name="description" content="${escape(description)}">`,
    `<title>${escape(title)}</title>`,
    `<style>${STYLE}</style>`,
    '</head>',
    '<body>',
    `<h1>${escape(title || 'A Music Blocks project')}</h1>`,
    ...(description === '' ? [] : [`<p>${escape(description)}</p>`]),
    ...(image === undefined ? [] : [`<img id="project-image" src="${escape(image)}" alt="">`]),
    '<p>To play or change this project, load this file in Music Blocks.</p>',
    `<details><summary>Project data</summary><div class="code">${code}</div></details>`,
    '</body>',
    '</html>',
    '',
  ].join('\n');
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
