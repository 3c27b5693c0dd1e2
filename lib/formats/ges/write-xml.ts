import { InputError } from '../../../models/input-error.js';
import { quote } from '../wording.js';

const INDENT = '  ';
/** Wide enough for a cover entry, so that demand reads as a table. */
const LINE_WIDTH = 180;

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

type Scalar = string | number | boolean;
type Attributes = Readonly<Record<string, Scalar | undefined>>;

/** An element ready to print; the strings are escaped. */
export interface Tag {
  readonly open: string;
  readonly name: string;
  readonly content: string | readonly Tag[];
}

/** An element, or nothing where it is left out. */
export type Child = Tag | undefined;

export function tag(name: string, children: readonly Child[], attributes: Attributes = {}): Tag {
  return { name, open: opening(name, attributes), content: children.filter((child) => child !== undefined) };
}

/** An element that is left out when it would have no children. */
export function list(name: string, children: readonly Child[]): Child {
  return children.some((child) => child !== undefined) ? tag(name, children) : undefined;
}

/** An element with text, left out when there is no value. */
export function leaf(name: string, value: Scalar | undefined, attributes: Attributes = {}): Child {
  return value === undefined ? undefined : { name, open: opening(name, attributes), content: escape(value) };
}

export function writeXml(root: Tag): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${block(root, '')}`;
}

function block(element: Tag, indent: string): string {
  const line = indent + inline(element);
  if (line.length <= LINE_WIDTH || typeof element.content === 'string' || element.content.length === 0) {
    return `${line}\n`;
  }
  const children = element.content.map((child) => block(child, indent + INDENT)).join('');
  return `${indent}<${element.open}>\n${children}${indent}</${element.name}>\n`;
}

function inline({ open, name, content }: Tag): string {
  const inner = typeof content === 'string' ? content : content.map(inline).join('');
  return inner === '' ? `<${open}/>` : `<${open}>${inner}</${name}>`;
}

function opening(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  return name + pairs.join('');
}

/** Line breaks and tabs become references, which no parser normalises. */
function escape(value: Scalar): string {
  const text = String(value);
  if (/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/u.test(text)) {
    throw new InputError(`${quote(text)} holds a character that XML cannot carry`, 'Remove that character');
  }
  return text.replace(/[&<>"\t\n\r\u2028\u2029]/g, (char) => ESCAPES[char] ?? `&#${char.charCodeAt(0)};`);
}
