import { expect } from 'chai';
import { readProblem } from '../../lib/formats/problem.js';
import { ges, refusalOf, warningsOf } from './support.js';

describe('readProblem', () => {
  const text = ges({ type: '<Name>Früh €</Name>' });
  const declared = (encoding, body) => `<?xml version="1.0" encoding="${encoding}"?>${body}`;
  // The euro sign is byte 0x80 in Windows-1252 and 0xA4 in ISO-8859-15.
  const windows1252 = Buffer.from(text.replace('€', '\x80'), 'latin1');

  const encodings = {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a byte-order mark': Buffer.from(`\uFEFF${text}`),
    'a string with a byte-order mark': `\uFEFF${text}`,
    'UTF-16LE': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'UTF-16 without a byte-order mark': Buffer.from(text, 'utf16le'),
    'UTF-8 that still declares UTF-16': Buffer.from(declared('UTF-16', text)),
    'a declared code page': Buffer.from(declared('ISO-8859-15', text.replace('€', '\xa4')), 'latin1'),
    'undeclared Windows-1252': windows1252,
  };
  for (const [encoding, data] of Object.entries(encodings)) {
    it(`decodes ${encoding}`, () => expect(readProblem(data).shifts.types[0].name).to.equal('Früh €'));
  }

  it('says when it guesses the encoding', () => {
    expect(warningsOf(windows1252).join()).to.include('Windows-1252');
  });

  it('points at a stray byte in UTF-8 instead of garbling the names', () => {
    const bytes = Buffer.from(text.replace('<Demands>', '<Demands><!-- ? -->'));
    bytes[bytes.indexOf('?')] = 0xe9;
    expect(refusalOf(bytes).line).to.equal(6);
  });

  it('counts lines alike with any line ending', () => {
    for (const ending of ['\r\n', '\r']) {
      expect(refusalOf(ges({ demands: '<Odd/>' }).replaceAll('\n', ending)).line).to.equal(6);
    }
  });

  it('names what it was given instead of a problem', () => {
    expect(refusalOf(' \n').message).to.include('empty');
    expect(refusalOf('{"duties": []}').message).to.include('JSON');
    expect(refusalOf('day;calls\n1;2').message).to.include('"day;calls"');
    expect(refusalOf(Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0, 0xff)).message).to.include('not text');
    expect(refusalOf(Buffer.from(declared('klingon', text))).message).to.include('"klingon"');
  });
});
