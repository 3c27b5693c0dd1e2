import { XMLSerializer, type Node as XmlNode } from '@xmldom/xmldom';
import xpath from 'xpath';
import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import { parseXml } from '../formats/ges/parse-xml.js';
import { readGes } from '../formats/ges/read.js';
import { writeGes } from '../formats/ges/write.js';
import { Source } from '../formats/source.js';
import { printable } from '../formats/wording.js';

/** A new value for every element or attribute that the XPath matches in the problem as `convert` writes it. */
export interface ValueChange {
  readonly path: string;
  readonly value: string;
}

/** The selection is a node list only for a path; `count(...)` and the like give plain values. */
const select = xpath.select as unknown as (path: string, context: XmlNode) => unknown;

export function withValues(problem: Problem, changes: readonly ValueChange[]): Problem {
  // Without the namespace, paths need no prefixes.
  const root = parseXml(writeGes(problem).replace(/ xmlns="[^"]*"/, ''), new Source({}));
  for (const { path, value } of changes) {
    for (const node of matches(root.ownerDocument ?? root, path)) node.textContent = value;
  }
  try {
    return readGes(new XMLSerializer().serializeToString(root), new Source({}));
  } catch (error) {
    // Its line number would point into a text that the user never sees.
    throw error instanceof InputError ? new InputError(error.reason, error.fix) : error;
  }
}

function matches(document: XmlNode, path: string): XmlNode[] {
  const subject = `The XPath "${printable(path, 200)}"`;
  let found: unknown;
  try {
    found = select(path, document);
  } catch {
    throw new InputError(
      `${subject} cannot be read`,
      'Write XPath 1.0 without prefixes, such as //ShiftType/MaxLength',
    );
  }
  if (!Array.isArray(found) || found.length === 0) {
    throw new InputError(`${subject} matches nothing`, 'Run convert to see the elements that it can address');
  }
  const nodes = found as XmlNode[];
  if (nodes.some((node) => Array.from(node.childNodes ?? []).some((child) => child.nodeType === child.ELEMENT_NODE))) {
    throw new InputError(`${subject} matches an element that holds others`, 'Address a single value or attribute');
  }
  return nodes;
}
