import type { DayKind } from './contracts.js';

/** A regular expression over days. */
export type DayPattern =
  | { readonly op: 'day'; readonly anyOf: readonly DayKind[] }
  | { readonly op: 'sequence' | 'either'; readonly parts: readonly DayPattern[] }
  | { readonly op: 'repeat'; readonly part: DayPattern; readonly min: number; readonly max: number };
