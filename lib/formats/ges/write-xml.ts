import { InputError } from '../../../models/input-error.js';
import { printable, quote } from '../wording.js';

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

/** Lines of comment by element name. They stand above the first such element that starts a line. */
export type Comments = Readonly<Record<string, readonly string[]>>;

export function writeXml(root: Tag, comments: Comments = {}): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${block(root, '', new Map(Object.entries(comments)))}`;
}

function block(element: Tag, indent: string, comments: Map<string, readonly string[]>): string {
  const above = (comments.get(element.name) ?? []).map((text) => `${indent}${comment(text)}\n`).join('');
  comments.delete(element.name);
  const { content } = element;
  const line = indent + inline(element);
  if (typeof content === 'string' || content.length === 0) return `${above}${line}\n`;
  if (line.length <= LINE_WIDTH && !content.some(({ name }) => comments.has(name))) return `${above}${line}\n`;
  const children = content.map((child) => block(child, indent + INDENT, comments)).join('');
  return `${above}${indent}<${element.open}>\n${children}${indent}</${element.name}>\n`;
}

/** Two hyphens in a row would end the comment. */
function comment(text: string): string {
  return `<!-- ${printable(text, Infinity).replace(/-(?=-)/g, '- ')} -->`;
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

export function leaves(name: string, ids: readonly string[]): Child[] {
  return ids.map((id) => leaf(name, id));
}
