import { expect, test } from 'vitest';
import { decodeText, decodeWithDoubt } from '../../src/formats/decode-text.js';

const TEXT = '["é ♯ 𝄪"]';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['little-endian UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['little-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('%s gives the text that was written', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('bytes that are not UTF-8 are read as Windows-1252', () => {
  expect(decodeText(Uint8Array.of(0x93, 0xe9, 0x80, 0x9f, 0x94, 0x21))).toBe('“é€Ÿ”!');
});

test('UTF-8 that is cut inside its last character is still read as UTF-8', () => {
  expect(decodeText(Buffer.from('é♯').subarray(0, 4))).toBe('é');
});

test('a stray byte in UTF-8 leaves the other letters alone, with a warning that shows it', () => {
  const bytes = Buffer.concat([Buffer.from('été '), Buffer.of(0xeb), Buffer.from('!')]);
  expect(decodeWithDoubt(bytes)).toEqual({ text: 'été \ufffd!', doubt: expect.stringContaining('été \ufffd!') });
});

test('UTF-32 is refused by name', () => {
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 0x5b, 0, 0, 0))).toThrow('UTF-32');
});
