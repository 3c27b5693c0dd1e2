import type { Context } from './context.js';
import type { Element } from './element.js';
import { readShiftSelector } from './ids.js';
import { readPenalty } from './limits.js';
import { readText } from './values.js';

export function readLabel(element: Element): { label?: string } {
  const label = element.optional('Label');
  return label ? { label: readText(label.value()) } : {};
}

/** The weight of a rule that is kept or missed. A miss is then 1, for which every penalty function gives the same. */
export function readWeight(element: Element): { weight?: number } {
  const { weight } = readPenalty(element);
  return weight === undefined ? {} : { weight };
}

/** A `ShiftTypes` child; `AnyShift` says the same as none. */
export function readShiftChoice(element: Element, { shiftIds }: Context): { shiftTypes?: string } {
  const choice = element.optional('ShiftTypes', 'AnyShift');
  return choice?.name === 'ShiftTypes' ? { shiftTypes: readShiftSelector(choice, shiftIds) } : {};
}

/** Optional lists are absent from the model when they are empty. */
export function unlessEmpty<Key extends string, Item>(
  key: Key,
  items: readonly Item[],
): { [K in Key]?: readonly Item[] } {
  return items.length > 0 ? ({ [key]: items } as Record<Key, readonly Item[]>) : {};
}

/** Head counts cannot keep a rule that follows a person. */
export function refuseWithoutRosters(personal: readonly (Element | undefined)[], { general }: Context): void {
  const first = personal.find((element) => element !== undefined);
  if (!first || !general.ignoreIndividualRosters) return;
  throw first.error(`${first.tag} needs individual rosters`, 'Remove it, or <IgnoreIndividualRosters> from <General>');
}
