import { CAPACITY, type Capacity } from '../../../models/capacity.js';
import type { InputError } from '../../../models/input-error.js';
import type { Source } from '../source.js';
import { closest, didYouMean, printable, quote, suggestion } from '../wording.js';
import { type XmlElement } from '../xml/tree.js';
import { NAMESPACE } from './vocabulary.js';

const NONE: readonly never[] = [];

/** The trimmed text of an element or attribute, with the means to complain about it. */
export interface Value {
  readonly text: string;
  /** `fault` completes the sentence `<Name> is "text", which ...`. */
  error(fault: string, fix: string): InputError;
  warn(fault: string, advice: string): void;
}

/** An XML element that remembers what was asked of it, so that whatever is left over can be refused. */
export class Element {
  readonly name: string;
  private children: readonly Element[] | undefined;
  private askedChildren: readonly string[] = NONE;
  private askedAttributes: readonly string[] = NONE;
  private textRead = false;

  constructor(
    private readonly node: XmlElement,
    private readonly source: Source,
  ) {
    this.name = node.name;
    if (node.namespace && node.namespace !== NAMESPACE) {
      const reason = `${this.tag} is in the namespace ${quote(node.namespace)}`;
      throw this.error(reason, `Use xmlns="${NAMESPACE}" or no namespace`);
    }
  }

  get line(): number {
    return this.node.line;
  }

  get tag(): string {
    return `<${printable(this.name)}>`;
  }

  error(reason: string, fix: string): InputError {
    return this.source.error(reason, fix, this.line);
  }

  warn(reason: string, advice: string): void {
    this.source.warn(reason, advice, this.line);
  }

  limit(capacity: Capacity, amount: number): void {
    this.source.limit(capacity, amount, this.tag, this.line);
  }

  /** Adds to what the whole file has used of a capacity. */
  tally(capacity: Capacity, amount: number): void {
    this.source.tally(capacity, amount, 'The file', this.line);
  }

  /** The children with any of the names, in document order. */
  all(...names: string[]): Element[] {
    this.askedChildren = including(this.askedChildren, names);
    return this.open().filter((child) => names.includes(child.name));
  }

  /** The same for children that are compared with one another, or charged on every duty. */
  few(...names: string[]): Element[] {
    const children = this.all(...names);
    if (children.length > CAPACITY.parts.most) this.limit(CAPACITY.parts, children.length);
    return children;
  }

  /** The first child with one of the names, which are not thereby accepted or offered as spellings. */
  peek(...names: string[]): Element | undefined {
    return this.open().find((child) => names.includes(child.name));
  }

  /** The only child with one of the names, which are alternatives. */
  optional(...names: string[]): Element | undefined {
    const [first, second] = this.all(...names);
    if (second) {
      throw second.error(`${this.tag} has ${second.tag} as well as ${first.tag} on line ${first.line}`, 'Keep one');
    }
    return first;
  }

  required(...names: string[]): Element {
    const child = this.optional(...names);
    if (!child) throw this.missing(names, `Add <${names[0]}>`);
    return child;
  }

  /** The children of a list, which holds nothing else. */
  items(...names: string[]): Element[] {
    const items = this.all(...names);
    this.refuseUnreadChildren();
    return items;
  }

  /** The error for lacking all of the names; it points at a misspelt child where there is one. */
  missing(names: readonly string[], fix: string): InputError {
    for (const child of this.unreadChildren()) {
      const near = closest(child.name, names);
      if (near) return child.error(`${child.tag} is unknown in ${this.tag}`, didYouMean(near));
    }
    return this.error(`${this.tag} has no <${names[0]}>`, fix);
  }

  attribute(name: string): Value | undefined {
    this.askedAttributes = including(this.askedAttributes, [name]);
    const text = this.node.attributes?.get(name);
    return text === undefined ? undefined : this.toValue(text, name);
  }

  requiredAttribute(name: string): Value {
    const value = this.attribute(name);
    if (value) return value;
    const near = closest(name, this.attributeNames());
    if (near) throw this.error(`The attribute ${quote(near)} is unknown on ${this.tag}`, didYouMean(name));
    throw this.error(`${this.tag} has no ${name}`, `Add the attribute ${name}="..."`);
  }

  /** The text of an element that has no children. */
  value(): Value {
    this.textRead = true;
    this.refuseUnreadChildren();
    return this.toValue(this.node.text);
  }

  refuseUnreadChildren(): void {
    const child = this.open().find(({ name }) => !this.askedChildren.includes(name));
    if (!child) return;
    throw child.error(`${child.tag} is unknown in ${this.tag}`, suggestion(child.name, this.askedChildren));
  }

  /** Refuses the first child, attribute or text, at any depth, that no reader asked for. */
  refuseUnread(): void {
    this.refuseUnreadChildren();
    for (const name of this.attributeNames()) {
      if (this.askedAttributes.includes(name)) continue;
      throw this.error(
        `The attribute ${quote(name)} on ${this.tag} is unknown`,
        suggestion(name, this.askedAttributes),
      );
    }
    if (!this.textRead) this.refuseText();
    for (const child of this.open()) child.refuseUnread();
  }

  refuseText(): void {
    const { text, textLine } = this.node;
    if (text === '') return;
    const expected = this.askedChildren.slice(0, 3).map((name) => `<${name}>`);
    const fix = `Remove it${expected.length > 0 ? `, or put it in an element such as ${expected.join(', ')}` : ''}`;
    throw this.source.error(`${this.tag} holds the stray text ${quote(text.trim())}`, fix, textLine);
  }

  /** Children are wrapped on demand, so reading never descends further than GES nests. */
  private open(): readonly Element[] {
    return (this.children ??= this.node.children?.map((child) => new Element(child, this.source)) ?? NONE);
  }

  private unreadChildren(): Element[] {
    return this.open().filter((child) => !this.askedChildren.includes(child.name));
  }

  private attributeNames(): Iterable<string> {
    return this.node.attributes?.keys() ?? NONE;
  }

  private toValue(untrimmed: string, attribute?: string): Value {
    const text = untrimmed.trim();
    const reason = (fault: string): string =>
      `${attribute ? `The ${attribute} of ` : ''}${this.tag} is ${quote(text)}, which ${fault}`;
    return {
      text,
      error: (fault, fix) => this.error(reason(fault), fix),
      warn: (fault, advice) => this.warn(reason(fault), advice),
    };
  }
}

function including(asked: readonly string[], names: readonly string[]): readonly string[] {
  return asked.length === 0 ? names : asked.concat(names);
}
