import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve, sep } from 'node:path';

export interface FolderServer {
  readonly origin: string;
  close(): void;
}

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/**
 * Serves a folder on 127.0.0.1. It refuses every other origin and forwards nothing, so a browser that has it as its
 * proxy reaches only this folder. Unlike intercepting requests, that leaves the browser's cache on.
 */
export async function serveFolder(folder: string): Promise<FolderServer> {
  const root = resolve(folder);
  const server = createServer();
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const read = async (address: string): Promise<{ type: string; body: Buffer }> => {
    const url = new URL(address, origin);
    const path = join(root, decodeURIComponent(url.pathname));
    if (url.origin !== origin || !path.startsWith(root + sep)) throw new Error('Not in the folder.');
    return { type: TYPES[extname(path)] ?? 'application/octet-stream', body: await readFile(path) };
  };
  server.on('request', (request, response) => {
    read(request.url ?? '/').then(
      ({ type, body }) => response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=86400' }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  return {
    origin,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
