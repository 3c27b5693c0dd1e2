import { DOMParser, ParseError, type Document, type Element } from '@xmldom/xmldom';
import type { Source } from '../source.js';
import { printable } from '../wording.js';

/** The root of a well-formed document. The parser knows only XML's five entities and never loads anything. */
export function parseXml(text: string, source: Source): Element {
  const { doctype, documentElement } = parseDocument(withoutDeclaration(text), source);
  if (doctype?.internalSubset?.trim()) {
    throw source.error(
      'The DOCTYPE has declarations, which are never applied',
      'Remove it and write the values in place',
      doctype.lineNumber,
    );
  }
  if (!documentElement) throw source.error('The XML has no root element', 'Check that the file is not cut off');
  return documentElement;
}

/** Decoding has used the declaration. Dropping it, but not its lines, forgives blank lines above it. */
function withoutDeclaration(text: string): string {
  return text.replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/[^\n]/g, ''));
}

function parseDocument(text: string, source: Source): Document {
  let cause: string | undefined;
  const parser = new DOMParser({
    normalizeLineEndings: (decoded) => decoded,
    onError: (_level, message) => {
      if (message.startsWith('Unicode replacement character')) {
        return source.warn('Some characters were lost when the file was saved', 'Check the names in it');
      }
      // The parser would guess its way past warnings and errors; throwing stops it.
      cause ??= message;
      throw new Error(message);
    },
  });
  try {
    return parser.parseFromString(text, 'text/xml');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const message = cause ?? error.message;
    const fix = /entity/i.test(message)
      ? 'Write & as &amp; and other characters as themselves: entities are never expanded'
      : 'Check the tags and quotes from this line on, and that the file is not cut off';
    throw source.error(`The XML is not well-formed: ${printable(message, 160)}`, fix, error.locator?.lineNumber || 1);
  }
}
