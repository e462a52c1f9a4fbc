import { inflateSync } from 'fflate';
import { MasonryError } from '../model/error.js';
import { quote } from '../model/json.js';
import { inflateNatively } from './inflate-natively.js';
import { checkTextSize, checkUnzippedSize } from './limits.js';

/** An open zip. A member is unpacked only when it is read. */
export interface Archive {
  /** The paths of its files, with forward slashes. */
  readonly names: string[];
  /** The same with its folders, which end in a slash, in the order of the zip. `time` is in the form of MS-DOS. */
  readonly entries: { readonly name: string; readonly time: number }[];
  /** A member's unpacked size, which `read` never exceeds. */
  sizeOf(name: string): number;
  /** Throws a `MasonryError` if the member is damaged, encrypted or over the size limit. */
  read(name: string): Uint8Array;
  /** Unpacks the large members with the engine's own code, for `read` to give. It awaits `pause` now and then. */
  unpackAhead(pause: () => Promise<void>): Promise<void>;
}

/** What a file manager leaves in a folder. */
export const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

interface Member {
  readonly name: string;
  readonly time: number;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const SIGNATURES = { member: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
/** Stands for a number that is in a Zip64 record. */
const ELSEWHERE = 0xffffffff;
/** Deflate cannot pack more tightly than this. */
const MAX_RATIO = 1032;
/** The sizes of what is unpacked ahead: a stream is not worth setting up for less, and all of them are held at once. */
const AHEAD = { least: 2 ** 14, total: 2 ** 27 };

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

function damaged(problem: string, cause?: unknown): MasonryError {
  return new MasonryError('invalid', `The zip archive is damaged: ${problem}.`, { cause });
}

/** A little-endian number. */
function numberAt(bytes: Uint8Array, at: number, length: number): number {
  if (at < 0 || at + length > bytes.length) throw damaged('its list of files points outside it');
  let value = 0;
  for (let i = length - 1; i >= 0; i--) value = value * 256 + bytes[at + i]!;
  return value;
}

function findDirectory(bytes: Uint8Array): { start: number; count: number } {
  // A comment of up to 65,535 bytes may follow the end record.
  for (let end = bytes.length - 22; end >= Math.max(0, bytes.length - 22 - 0xffff); end--) {
    if (numberAt(bytes, end, 4) !== SIGNATURES.end) continue;
    if (end < 20 || numberAt(bytes, end - 20, 4) !== SIGNATURES.locator)
      return { start: numberAt(bytes, end + 16, 4), count: numberAt(bytes, end + 10, 2) };
    const end64 = numberAt(bytes, end - 12, 8);
    if (numberAt(bytes, end64, 4) !== SIGNATURES.end64) throw damaged('its list of files is missing');
    return { start: numberAt(bytes, end64 + 48, 8), count: numberAt(bytes, end64 + 32, 8) };
  }
  throw new MasonryError('invalid', 'The zip archive is truncated: the list of files at its end is missing.');
}

/** Replaces the numbers that did not fit in 32 bits by those in an entry's extra fields. */
function widen(numbers: number[], extra: Uint8Array): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + numberAt(extra, at + 2, 2)) {
    if (numberAt(extra, at, 2) !== 1) continue;
    let taken = 0;
    return numbers.map((value) => (value === ELSEWHERE ? numberAt(extra, at + 4 + 8 * taken++, 8) : value));
  }
  return numbers;
}

function readDirectory(bytes: Uint8Array): Map<string, Member> {
  const { start, count } = findDirectory(bytes);
  const members = new Map<string, Member>();
  const decoder = new TextDecoder();
  for (let index = 0, at = start; index < count; index++) {
    const field = (offset: number, length: number): number => numberAt(bytes, at + offset, length);
    if (field(0, 4) !== SIGNATURES.entry) throw damaged(`entry ${index + 1} of its list of files is unreadable`);
    const nameEnd = at + 46 + field(28, 2);
    const extraEnd = nameEnd + field(30, 2);
    const name = decoder.decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
    const stated = [field(24, 4), field(20, 4), field(42, 4)];
    const [size = 0, packedSize = 0, offset = 0] = widen(stated, bytes.subarray(nameEnd, extraEnd));
    const [encrypted, method, checksum] = [(field(8, 2) & 1) === 1, field(10, 2), field(16, 4)];
    members.set(name, { name, time: field(12, 4), encrypted, method, checksum, size, packedSize, offset });
    at = extraEnd + field(32, 2);
  }
  return members;
}

function inflate(packed: Uint8Array, { name, size }: Member): Uint8Array {
  if (size > packed.length * MAX_RATIO) throw damaged(`${quote(name)} is smaller than it claims`);
  let bytes: Uint8Array;
  try {
    // Given its own buffer, the inflater never grows it. The one spare byte shows a member that would have.
    bytes = inflateSync(packed, { out: new Uint8Array(size + 1) });
  } catch (error) {
    throw damaged(
      `${quote(name)} ${error instanceof RangeError ? 'is larger than it claims' : 'cannot be unpacked'}`,
      error,
    );
  }
  if (bytes.length > size) throw damaged(`${quote(name)} is larger than it claims`);
  return bytes;
}

function packedOf(bytes: Uint8Array, { name, offset, packedSize }: Member): Uint8Array {
  if (numberAt(bytes, offset, 4) !== SIGNATURES.member) throw damaged(`${quote(name)} is not where it is listed`);
  const start = offset + 30 + numberAt(bytes, offset + 26, 2) + numberAt(bytes, offset + 28, 2);
  return bytes.subarray(start, start + packedSize);
}

/** A member with any fault is left out, so that `unpack` names the fault if the member is ever read. */
async function unpackLarge(
  bytes: Uint8Array,
  members: Iterable<Member>,
  unpacked: Map<string, Uint8Array>,
  pause: () => Promise<void>,
): Promise<void> {
  let room = AHEAD.total;
  for (const member of members) {
    const { name, size, offset } = member;
    if (member.method !== DEFLATED || member.encrypted || size < AHEAD.least || size > room) continue;
    if (offset + 30 > bytes.length || numberAt(bytes, offset, 4) !== SIGNATURES.member) continue;
    room -= size;
    const content = await inflateNatively(packedOf(bytes, member), member, pause);
    if (content) unpacked.set(name, content);
  }
}

function unpack(bytes: Uint8Array, member: Member): Uint8Array {
  const { name, method } = member;
  if (member.encrypted)
    throw new MasonryError('unsupported', `${quote(name)} in the zip archive needs a password. Unzip it first.`);
  if (method !== STORED && method !== DEFLATED)
    throw new MasonryError('unsupported', `${quote(name)} is zipped by method ${method}, not deflate. Zip it again.`);
  checkTextSize(member.size);
  const packed = packedOf(bytes, member);
  const content = method === STORED ? packed : inflate(packed, member);
  if (content.length !== member.size || crc32(content) !== member.checksum)
    throw damaged(`${quote(name)} does not match its checksum`);
  return content;
}

/**
 * Reads a zip's central directory. Throws a `MasonryError` if the zip is truncated or damaged. `fileSize` is that of
 * the outermost zip, which limits how much may be unpacked.
 */
export function openArchive(bytes: Uint8Array, fileSize = bytes.length): Archive {
  const members = readDirectory(bytes);
  checkUnzippedSize(
    [...members.values()].reduce((sum, { size }) => sum + size, 0),
    fileSize,
  );
  const need = (name: string): Member => {
    const member = members.get(name);
    if (!member) throw new MasonryError('not-found', `The zip archive has no ${quote(name)}.`);
    return member;
  };
  const unpacked = new Map<string, Uint8Array>();
  return {
    names: [...members.keys()].filter((name) => !name.endsWith('/')),
    entries: Array.from(members.values(), ({ name, time }) => ({ name, time })),
    sizeOf: (name) => need(name).size,
    read: (name) => unpacked.get(name) ?? unpack(bytes, need(name)),
    unpackAhead: (pause) => unpackLarge(bytes, members.values(), unpacked, pause),
  };
}
