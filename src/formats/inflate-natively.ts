/** Packed bytes that are given at a time. Each piece is unpacked in one go, to at most a thousand times its size. */
const PIECE = 2 ** 16;
const GZIP_HEAD = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];

/** As a gzip file, whose last eight bytes have the engine check the size and the checksum. */
function* gzipPieces(packed: Uint8Array, size: number, checksum: number): Generator<Uint8Array<ArrayBuffer>, void> {
  yield Uint8Array.from(GZIP_HEAD);
  for (let at = 0; at < packed.length; at += PIECE) yield new Uint8Array(packed.subarray(at, at + PIECE));
  yield Uint8Array.from([checksum, size].flatMap((value) => [0, 8, 16, 24].map((shift) => value >>> shift)));
}

/**
 * Unpacks deflated bytes with a `DecompressionStream`, which is several times quicker than script that has yet to be
 * compiled. Undefined if they do not have the size and checksum, or the engine has no such stream.
 */
export async function inflateNatively(
  packed: Uint8Array,
  { size, checksum }: { readonly size: number; readonly checksum: number },
  pause: () => Promise<void>,
): Promise<Uint8Array | undefined> {
  if (typeof DecompressionStream !== 'function') return undefined;
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const feed = async (): Promise<void> => {
    for (const piece of gzipPieces(packed, size, checksum)) await writer.write(piece);
    await writer.close();
  };
  // The reader hears of a fault too.
  feed().catch(() => {});
  const content = new Uint8Array(size);
  try {
    for (let length = 0; ;) {
      const step = await reader.read().catch(() => undefined);
      if (step?.done) return length === size ? content : undefined;
      const piece = step?.value as Uint8Array | undefined;
      if (!piece || length + piece.length > size) return undefined;
      content.set(piece, length);
      length += piece.length;
      await pause();
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}
