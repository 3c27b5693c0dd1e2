import {
  RULE_ELEMENTS as NAMES,
  type ContractRule,
  type CountRule,
  type DayKind,
  type DayRange,
  type MatchRule,
  type WeekendRule,
} from '../../../models/contracts.js';
import { idsInPattern, parseDayPattern } from '../../../models/day-pattern.js';
import { InputError } from '../../../models/input-error.js';
import { quote } from '../wording.js';
import type { Context } from './context.js';
import { readDaysOrAll, readDay, readDayOrHistory } from './days.js';
import type { Element } from './element.js';
import { readShiftSelector, type Ids } from './ids.js';
import { readSomeLimits, type Weights } from './limits.js';
import { readLabel, readWeight } from './rule-parts.js';
import { readCount, readText } from './values.js';

const DAY_KINDS = ['AnyShift', 'NoShift', 'ShiftTypes'];

export const PATTERN_TOTALS = [NAMES.count, NAMES.weekendCount, NAMES.match];

export function readPatterns(element: Element, context: Context): ContractRule[] {
  const rules = element.items(
    NAMES.sequence,
    NAMES.weekendSequence,
    NAMES.forbidden,
    NAMES.identical,
    ...PATTERN_TOTALS,
  );
  return rules.map((rule): ContractRule => {
    switch (rule.name) {
      case NAMES.sequence:
        return {
          kind: 'sequence',
          of: readDayKind(rule.required(...DAY_KINDS), context),
          ...readRanged(rule, context),
        };
      case NAMES.weekendSequence:
        return { kind: 'weekendSequence', ...readRanged(rule, context, 'weighted', readDay) };
      case NAMES.forbidden:
        return readForbidden(rule, context);
      case NAMES.identical:
        return readIdentical(rule, context);
      default:
        return readPatternTotal(rule, context, 'weighted');
    }
  });
}

/** One of `PATTERN_TOTALS`. */
export function readPatternTotal(
  element: Element,
  context: Context,
  weights: Weights,
): CountRule | WeekendRule | MatchRule {
  if (element.name === NAMES.weekendCount)
    return { kind: 'weekendCount', ...readRanged(element, context, weights, readDay) };
  if (element.name === NAMES.count) {
    const of = readDayKind(element.required(...DAY_KINDS), context);
    return { kind: 'count', of, ...readRanged(element, context, weights) };
  }
  const pattern = readExpression(element.required('Pattern'), context.shiftIds, (text) =>
    idsInPattern(parseDayPattern(text)),
  );
  return { kind: 'match', pattern, ...readRanged(element, context, weights) };
}

/** The text of a pattern or condition, once it parses and every ID in it is known. */
export function readExpression(element: Element, ids: Ids, idsIn: (text: string) => Iterable<string>): string {
  const value = element.value();
  const text = readText(value);
  let used: Iterable<string>;
  try {
    used = idsIn(text);
  } catch (error) {
    throw error instanceof InputError ? element.error(error.reason, error.fix) : error;
  }
  for (const id of used) {
    ids.resolve({
      ...value,
      text: id,
      error: (fault, fix) => element.error(`${element.tag} has ${quote(id)}, which ${fault}`, fix),
    });
  }
  return text;
}

function readDayKind(element: Element, { shiftIds }: Context): DayKind {
  if (element.name === 'ShiftTypes') return { off: false, shiftTypes: readShiftSelector(element, shiftIds) };
  return { off: element.name === 'NoShift' };
}

function readRanged(
  element: Element,
  { general }: Context,
  weights: Weights = 'weighted',
  readEdge = readDayOrHistory,
): Pick<CountRule, 'label' | 'range' | 'limits'> {
  const [start, end] = ['StartDay', 'EndDay'].map((name) => element.optional(name)?.value());
  const range: DayRange = {
    first: start ? readEdge(start, general) : 0,
    last: end ? readEdge(end, general) : general.days - 1,
  };
  if (end && range.last < range.first)
    throw end.error(`is before day ${range.first}, where the range starts`, 'Give an earlier <StartDay>');
  return {
    ...readLabel(element),
    ...((start || end) && { range }),
    limits: readSomeLimits(element, readCount, weights),
  };
}

function readForbidden(element: Element, context: Context): ContractRule {
  const label = readLabel(element);
  const succession = element.items(...DAY_KINDS).map((day) => readDayKind(day, context));
  if (succession.length === 0)
    throw element.error(`${element.tag} lists no day`, 'Add <ShiftTypes>, <AnyShift/> or <NoShift/> for each day');
  return { kind: 'forbidden', ...label, succession, ...readWeight(element) };
}

function readIdentical(element: Element, { general }: Context): ContractRule {
  const days = readDaysOrAll(element, general);
  const value = element.required('Length').value();
  const length = readCount(value);
  if (length < 1 || length > general.days)
    throw value.error('does not fit the horizon', `Use 1 to ${general.days} days`);
  return { kind: 'identical', ...readLabel(element), days, length, ...readWeight(element) };
}
