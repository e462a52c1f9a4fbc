// Pixi reads `navigator` as it loads, and Node 20 has none. An entry that imports this first can be imported on a
// server. The stand-in is gone again once the imports have run.
if (typeof navigator === 'undefined') {
  Object.assign(globalThis, { navigator: { userAgent: '' } });
  queueMicrotask(() => Reflect.deleteProperty(globalThis, 'navigator'));
}

export {};
