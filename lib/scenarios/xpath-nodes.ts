import { CAPACITY, requireWithin } from '../../models/capacity.js';
import type { XmlElement } from '../formats/xml/tree.js';

const [ELEMENT, ATTRIBUTE, TEXT, DOCUMENT] = [1, 2, 3, 9];
const [PRECEDING, FOLLOWING] = [2, 4];
/** Comparing and copying text is that much cheaper than visiting a node. */
const CHARACTERS_PER_STEP = 8;

/** Counts the work of one XPath, which can grow with any power of the document's size. */
export class Budget {
  private steps = 0;
  private subject = '';

  restart(subject: string): void {
    [this.steps, this.subject] = [0, subject];
  }

  spend<Result>(result: Result, steps = 1): Result {
    requireWithin(CAPACITY.pathSteps, (this.steps += steps), this.subject);
    return result;
  }
}

/** The part of the DOM that the XPath library reads, as a view of a parsed tree. Every move is charged. */
export class PathNode {
  readonly namespaceURI = null;
  readonly prefix = null;
  private children: PathNode[] | undefined;
  private ownAttributes: PathNode[] | undefined;

  private constructor(
    private readonly type: number,
    readonly nodeName: string,
    /** The element itself, or the one that has this attribute or text. */
    private readonly element: XmlElement,
    private readonly parent: PathNode | null,
    /** Among its siblings; negative for attributes, which come first. */
    private readonly index: number,
    private readonly budget: Budget,
  ) {}

  static document(root: XmlElement, budget: Budget): PathNode {
    return new PathNode(DOCUMENT, '#document', root, null, 0, budget);
  }

  get nodeType(): number {
    return this.budget.spend(this.type, 0.25);
  }

  get localName(): string | null {
    return this.type === ELEMENT || this.type === ATTRIBUTE ? this.nodeName : null;
  }

  get nodeValue(): string | null {
    if (this.type === ELEMENT || this.type === DOCUMENT) return null;
    const text = this.type === TEXT ? this.element.text : this.element.attributes!.get(this.nodeName)!;
    return this.budget.spend(text, 1 + text.length / CHARACTERS_PER_STEP);
  }

  get value(): string | null {
    return this.nodeValue;
  }

  get ownerDocument(): PathNode | null {
    return this.parent?.ownerDocument ?? this.parent;
  }

  get ownerElement(): PathNode | null {
    return this.type === ATTRIBUTE ? this.parent : null;
  }

  get parentNode(): PathNode | null {
    return this.budget.spend(this.type === ATTRIBUTE ? null : this.parent);
  }

  get firstChild(): PathNode | null {
    return this.budget.spend(this.childNodes[0] ?? null);
  }

  get lastChild(): PathNode | null {
    return this.budget.spend(this.childNodes.at(-1) ?? null);
  }

  get nextSibling(): PathNode | null {
    return this.sibling(1);
  }

  get previousSibling(): PathNode | null {
    return this.sibling(-1);
  }

  get childNodes(): readonly PathNode[] {
    return (this.children ??= this.listChildren());
  }

  get attributes(): { length: number; item(index: number): PathNode } | null {
    if (this.type !== ELEMENT) return null;
    const list = (this.ownAttributes ??= [...(this.element.attributes?.keys() ?? [])].map(
      (name, index, all) => new PathNode(ATTRIBUTE, name, this.element, this, index - all.length, this.budget),
    ));
    return this.budget.spend({ length: list.length, item: (index) => list[index] }, 1 + list.length);
  }

  compareDocumentPosition(other: PathNode): number {
    const [own, others] = this.budget.spend([this.position(), other.position()]);
    const level = own.findIndex((index, at) => index !== others[at]);
    return level < 0 || own[level] < others[level] ? FOLLOWING : PRECEDING;
  }

  /** Gives a single value or attribute new text. False for a node that holds others. */
  assign(value: string): boolean {
    if (this.type === ATTRIBUTE) this.element.attributes!.set(this.nodeName, value);
    else if (this.element.children) return false;
    else [this.element.text, this.children] = [value, undefined];
    return true;
  }

  private position(): number[] {
    const position = this.parent?.position() ?? [];
    position.push(this.index);
    return position;
  }

  private sibling(offset: number): PathNode | null {
    return this.budget.spend(this.type === ATTRIBUTE ? null : (this.parent?.childNodes[this.index + offset] ?? null));
  }

  private listChildren(): PathNode[] {
    const { type, element, budget } = this;
    if (type === ATTRIBUTE || type === TEXT) return [];
    const elements = type === DOCUMENT ? [element] : element.children;
    if (elements) return elements.map((child, index) => new PathNode(ELEMENT, child.name, child, this, index, budget));
    return element.text === '' ? [] : [new PathNode(TEXT, '#text', element, this, 0, budget)];
  }
}
