import { Inflate, strFromU8 } from 'fflate';
import { CAPACITY, MEGABYTE } from '../../../models/capacity.js';
import type { Source } from '../source.js';

const [END_OF_DIRECTORY, ZIP64_LOCATOR, DIRECTORY_ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const [STORED, DEFLATED] = [0, 8];
/** Stands for a number that the entry's ZIP64 field holds. */
const ELSEWHERE = 0xffffffff;
/** Packed bytes grow a thousandfold at most, so a lie about the size is noticed within 16 MB. */
const PIECE = 16_384;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

/**
 * The files of a zip archive whose names match, or undefined for a damaged one. The unzip functions of fflate go on
 * inflating past the size that an entry declares, for minutes if it lies, so only its inflater is used.
 */
export function unzip(data: Uint8Array, names: RegExp, source: Source): Map<string, Uint8Array> | undefined {
  try {
    const entries = directoryOf(data, source).filter(({ name }) => names.test(name));
    // Entries may share their packed bytes, so those count too.
    const size = entries.reduce((sum, entry) => sum + Math.max(entry.size, entry.packed.length), 0);
    source.limit(CAPACITY.unpackedSize, size / MEGABYTE, 'The workbook');
    return new Map(entries.map((entry) => [entry.name, contentOf(entry)]));
  } catch (error) {
    // Reading or writing out of bounds gives a RangeError, and the inflater's errors have a code.
    if (error instanceof RangeError || (error instanceof Error && 'code' in error)) return undefined;
    throw error;
  }
}

/** The offsets are those of sections 4.3 and 4.5.3 of the ZIP format's specification. */
function directoryOf(data: Uint8Array, source: Source): Entry[] {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = data.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const end64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? long(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : long(end64 + 32);
  source.limit(CAPACITY.workbookParts, count, 'The workbook');

  let at = long(end64 === undefined ? end + 16 : end64 + 48);
  return Array.from({ length: count }, () => {
    if (long(at) !== DIRECTORY_ENTRY) throw new RangeError('No directory entry');
    const [method, nameEnd] = [short(at + 10), at + 46 + short(at + 28)];
    const name = strFromU8(data.subarray(at + 46, nameEnd), true);
    const extraEnd = nameEnd + short(at + 30);
    let field = nameEnd;
    while (field < extraEnd && short(field) !== 1) field += 4 + short(field + 2);
    let wide = field - 4;
    const [size, packedSize, header] = [24, 20, 42].map((offset) =>
      long(long(at + offset) === ELSEWHERE ? (wide += 8) : at + offset),
    );
    at = extraEnd + short(at + 32);
    const start = header + 30 + short(header + 26) + short(header + 28);
    return { name, method, size, packed: data.subarray(start, start + packedSize) };
  });
}

function contentOf({ method, size, packed }: Entry): Uint8Array {
  if (method === STORED) return packed;
  if (method !== DEFLATED) throw new RangeError('Unknown compression');
  const content = new Uint8Array(size);
  let [length, stalled] = [0, 0];
  const inflater = new Inflate((piece) => {
    content.set(piece, length);
    length += piece.length;
    stalled = piece.length > 0 ? 0 : stalled;
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    // The inflater keeps, and copies again, whatever follows the end of its stream.
    if (++stalled > 8) throw new RangeError('Bytes without content');
    inflater.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  if (length < size) throw new RangeError('Less content than declared');
  return content;
}
