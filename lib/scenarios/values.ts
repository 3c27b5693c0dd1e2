import xpath from 'xpath';
import { CAPACITY, requireWithin } from '../../models/capacity.js';
import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import { readGes } from '../formats/ges/read.js';
import { writeGes } from '../formats/ges/write.js';
import { Source } from '../formats/source.js';
import { printable } from '../formats/wording.js';
import { parseXml } from '../formats/xml/tree.js';
import { Budget, PathNode } from './xpath-nodes.js';

/** A new value for every element or attribute that the XPath matches in the problem as `convert` writes it. */
export interface ValueChange {
  readonly path: string;
  readonly value: string;
}

interface NodeSet {
  nodes: unknown[];
  size: number;
  tree: unknown;
  members?: Set<unknown>;
  add(node: unknown): void;
}

/** The library's types ask for a whole DOM, and leave out its class of node sets. */
const library = xpath as unknown as {
  /** A node list only for a path; `count(...)` and the like give plain values. */
  select(path: string, context: PathNode): unknown;
  XNodeSet: { prototype: NodeSet };
};

// The library's own method scans the set for each new node: quadratic work that no budget of steps would see.
library.XNodeSet.prototype.add = function (this: NodeSet, node: unknown): void {
  if ((this.members ??= new Set(this.nodes)).has(node)) return;
  this.members.add(node);
  this.size = this.nodes.push(node);
  this.tree = null;
};

export function withValues(problem: Problem, changes: readonly ValueChange[]): Problem {
  try {
    const root = parseXml(writeGes(problem), new Source({}));
    const budget = new Budget();
    const document = PathNode.document(root, budget);
    for (const { path, value } of changes) {
      const subject = `The XPath "${printable(path, 200)}"`;
      requireWithin(CAPACITY.expressionLength, path.length, subject);
      budget.restart(subject);
      if (!matches(document, path, subject).every((node) => node.assign(value))) {
        throw new InputError(`${subject} matches an element that holds others`, 'Address a single value or attribute');
      }
    }
    return readGes(root, new Source({}));
  } catch (error) {
    // Its line number would point into a text that the user never sees.
    throw error instanceof InputError ? new InputError(error.reason, error.fix) : error;
  }
}

function matches(document: PathNode, path: string, subject: string): PathNode[] {
  let found: unknown;
  try {
    found = library.select(path, document);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${subject} cannot be read`,
      'Write XPath 1.0 without prefixes, such as //ShiftType/MaxLength',
    );
  }
  const nodes = Array.isArray(found) ? found.filter((node) => node instanceof PathNode) : [];
  if (nodes.length > 0) return nodes;
  throw new InputError(`${subject} matches nothing`, 'Run convert to see the elements that it can address');
}
