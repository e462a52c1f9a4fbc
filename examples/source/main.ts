// Shows the files of the example that the address names.
const files = import.meta.glob<string>(['../*/*.{ts,tsx,html}', '!./*'], { query: '?raw', import: 'default' });
const name = location.search.slice(1).replace(/=$/, '');
const paths = Object.keys(files).filter((path) => path.startsWith(`../${name}/`));

for (const path of paths.sort(
  (a, b) =>
    Number(b.includes('/main.')) - Number(a.includes('/main.')) ||
    Number(a.endsWith('.html')) - Number(b.endsWith('.html')),
)) {
  const heading = Object.assign(document.createElement('h2'), { textContent: path.slice(3) });
  const code = Object.assign(document.createElement('pre'), { textContent: await files[path]!(), tabIndex: 0 });
  document.querySelector('main')!.append(heading, code);
}
