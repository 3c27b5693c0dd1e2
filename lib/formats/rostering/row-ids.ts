import type { Element, Value } from '../ges/element.js';
import { Ids } from '../ges/ids.js';
import type { Row } from '../sections.js';

/** The IDs that a section defines in its first column. */
export class RowIds extends Ids {
  constructor(kind: string, rows: readonly Row[]) {
    super(kind);
    for (const { line, cells } of rows) {
      // Of an element, `define` needs only its line and its ID.
      const row = { line, requiredAttribute: (): Value => cells[0] };
      this.define(row as Partial<Element> as Element);
    }
  }
}
