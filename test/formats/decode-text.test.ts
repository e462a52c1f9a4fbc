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

const PRIVET = [0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2];

test('XML is read in the encoding that it declares', () => {
  const head = '<?xml version="1.0" encoding="windows-1251"?>';
  expect(decodeWithDoubt(Buffer.concat([Buffer.from(head), Buffer.from(PRIVET)]))).toEqual({ text: `${head}Привет` });
});

test('a stated encoding is used, and one that is unknown or does not fit is refused', () => {
  expect(decodeWithDoubt(Uint8Array.from(PRIVET), 'windows-1251').text).toBe('Привет');
  expect(decodeWithDoubt(Uint8Array.of(0x83, 0x5c), 'cp932').text).toBe('ソ');
  expect(() => decodeWithDoubt(Uint8Array.from(PRIVET), 'klingon')).toThrow('"klingon" is not an encoding');
  expect(() => decodeWithDoubt(Uint8Array.from(PRIVET), 'utf-8')).toThrow('not utf-8 text');
});
