import type { DayKind } from '../../../models/contracts.js';

/** Leads a message with the rule's label. */
export function labelled({ label }: { readonly label?: string }, text: string): string {
  return label ? `${label}: ${text}` : text;
}

export function aShift(shiftTypes: string | undefined): string {
  return shiftTypes === undefined ? 'a shift' : `shift ${shiftTypes}`;
}

export function oneDay(kind: DayKind): string {
  return kind.off ? 'a day off' : aShift(kind.shiftTypes);
}

export function manyDays(kind: DayKind): string {
  if (kind.off) return 'days off';
  return kind.shiftTypes === undefined ? 'working days' : `days on shift ${kind.shiftTypes}`;
}
