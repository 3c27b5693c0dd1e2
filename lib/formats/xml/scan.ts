import { SaxesParser } from 'saxes';
import { CAPACITY } from '../../../models/capacity.js';
import { InputError } from '../../../models/input-error.js';
import { lineAt, occurrences } from '../scan.js';
import type { Source } from '../source.js';
import { printable } from '../wording.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlListener {
  /** `line` is where the tag ends. */
  open(name: string, attributes: Attributes, line: number): void;
  /** `line` is where the text ends. */
  text(text: string, line: number): void;
  close(): void;
}

/** An & that starts none of XML's own references, unless a comment or CDATA section holds it. */
const STRAY_AMPERSAND =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;
/** The parser gathers a whole text or tag before it tells of it, so it is fed in pieces and stopped in between. */
const PIECE = 65_536;

/**
 * Reports a well-formed document to `listener`. The parser knows only XML's five entities and never loads anything.
 * @throws InputError for malformed XML, for declarations in a DOCTYPE, and past the limits on nesting and length.
 */
export function scanXml(text: string, listener: XmlListener, source: Source): void {
  const parser = new SaxesParser();
  const open: string[] = [];
  let [closed, heardAt] = ['', 0];
  let declarationsLine: number | undefined;
  const onText = (content: string): void => {
    heardAt = parser.position;
    if (open.length > 0) listener.text(content, parser.line);
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('opentag', ({ name, attributes }) => {
    heardAt = parser.position;
    source.limit(CAPACITY.nesting, open.push(name), 'The XML', parser.line);
    listener.open(name, attributes, parser.line);
  });
  parser.on('closetag', () => {
    closed = open.pop() ?? '';
    listener.close();
  });
  parser.on('doctype', (doctype) => {
    if (/\[\s*[^\s\]]/.test(doctype)) declarationsLine = parser.line - occurrences(doctype, '\n');
  });
  parser.on('comment', () => void (heardAt = parser.position));

  let fed = 0;
  try {
    for (; fed < text.length; fed += PIECE) {
      parser.write(text.slice(fed, fed + PIECE));
      if (fed - heardAt > CAPACITY.textLength.most) {
        refuseStrayAmpersand(text.slice(0, fed), source);
        source.limit(CAPACITY.textLength, fed - heardAt, 'A text, tag or comment', lineAt(text, heardAt));
      }
    }
    parser.close();
  } catch (error) {
    const message =
      error instanceof InputError ? undefined : /^\d+:\d+: (.*?)\.?$/s.exec((error as Error).message)?.[1];
    if (message === undefined) throw error;
    refuseStrayAmpersand(
      fed < text.length ? text.slice(0, text.indexOf('<', parser.position) + 1 || undefined) : text,
      source,
    );
    throw source.error(
      `The XML is not well-formed: ${printable(inPlainWords(message, closed, text, parser.position), 160)}`,
      'Check the tags and quotes up to this line, and that the file is not cut off',
      parser.line,
    );
  }
  if (declarationsLine === undefined) return;
  const fix = 'Remove it and write the values in place';
  throw source.error('The DOCTYPE has declarations, which are never applied', fix, declarationsLine);
}

function inPlainWords(message: string, closed: string, text: string, position: number): string {
  if (message === 'unexpected close tag') return `this closing tag does not match <${closed}>`;
  const rest = text.slice(position, position + 20).split(/[<\n]/, 1)[0];
  if (message === 'disallowed character') return `"${text[position - 1]}${rest}" starts with a control character`;
  if (message !== 'malformed character entity') return message;
  const reference = text.slice(text.lastIndexOf('&', position - 1), position);
  const code = Number(reference.slice(2, -1).replace(/^x/, '0x'));
  return `"${code < 32 ? String.fromCharCode(code) : reference}${rest}" starts with a control character, or with none`;
}

/** The parser reads on to the next semicolon, and would blame a line far below. */
function refuseStrayAmpersand(text: string, source: Source): void {
  for (const { 0: found, index } of text.matchAll(STRAY_AMPERSAND)) {
    if (found !== '&') continue;
    throw source.error(
      `The XML is not well-formed: ${printable(/^&[^\s<;]*;?/.exec(text.slice(index, index + 30))![0])} is no known entity`,
      'Write & as &amp; and other characters as themselves: entities are never expanded',
      lineAt(text, index),
    );
  }
}
