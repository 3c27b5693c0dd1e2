import { parseCondition, variablesOf } from '../../../models/condition.js';
import {
  RULE_ELEMENTS as NAMES,
  type ConditionalRule,
  type ContractRule,
  type WorkloadRule,
  type WorkUnit,
} from '../../../models/contracts.js';
import { suggestion } from '../wording.js';
import { readWrittenLimit, shiftTimeLimits } from './clock-limits.js';
import type { Context, StaffContext } from './context.js';
import { readDaySelector } from './days.js';
import type { Element } from './element.js';
import { Ids } from './ids.js';
import { boundsOf, readLimit, readSomeLimits, refuseContradiction, type Weights } from './limits.js';
import { PATTERN_TOTALS, readExpression, readPatterns, readPatternTotal } from './read-patterns.js';
import { readLabel, readShiftChoice, readWeight } from './rule-parts.js';

const UNITS: readonly WorkUnit[] = ['WorkTime', 'ShiftLength'];

/** The children of a contract that hold its rules. */
export const RULE_READERS: Readonly<Record<string, (element: Element, context: StaffContext) => ContractRule[]>> = {
  PatternConstraints: readPatterns,
  Conditionals: (list, context) => list.items(NAMES.conditional).map((rule) => readConditional(rule, context)),
  FairnessConstraints: (list, context) => list.items(NAMES.fairness).map((rule) => readFairness(rule, context)),
  [NAMES.rest]: (rule, context) => [readRest('rest', rule, context)],
  [NAMES.weekRest]: (rule, context) => [readRest('weekRest', rule, context)],
  [NAMES.workload]: (rule, context) => [readWorkload(rule, context, 'weighted')],
  [NAMES.start]: (rule, context) => [readShiftTimes('start', rule, context)],
  [NAMES.end]: (rule, context) => [readShiftTimes('end', rule, context)],
  [NAMES.length]: (rule, context) => [readShiftLengths(rule, context)],
};

/** The element is the minimum itself, unless it has children to give it a label or several minima. */
function readRest(kind: 'rest' | 'weekRest', element: Element, { times }: Context): ContractRule {
  if (!element.peek('Label', 'Min'))
    return { kind, limits: [readLimit(element, times.span(element.value()), 'weighted')] };
  return { kind, ...readLabel(element), limits: readSomeLimits(element, times.span, 'weighted', ['Min']) };
}

function readWorkload(element: Element, context: Context, weights: Weights): WorkloadRule {
  const parts = { ...readFilter(element, context), unit: readUnit(element, 'WorkTime') };
  return { kind: 'workload', ...parts, limits: readSomeLimits(element, context.times.span, weights) };
}

function readShiftLengths(element: Element, context: Context): ContractRule {
  const parts = { ...readFilter(element, context), unit: readUnit(element, 'ShiftLength') };
  return { kind: 'length', ...parts, limits: readSomeLimits(element, context.times.span) };
}

function readShiftTimes(kind: 'start' | 'end', element: Element, context: StaffContext): ContractRule {
  const rule = { kind, ...readFilter(element, context) };
  const bounds = boundsOf(element, '');
  element.refuseUnreadChildren();
  if (bounds.length === 0) throw element.error(`${element.tag} sets no limit`, 'Add <Min> or <Max>');
  const written = bounds.map((bound) => readWrittenLimit(bound, context.times, 'weighted'));
  const limits = shiftTimeLimits(rule, written, context.shifts);
  refuseContradiction(limits, bounds);
  return { ...rule, limits };
}

function readFairness(element: Element, { times }: Context): ContractRule {
  const parts = { ...readLabel(element), unit: readUnit(element, 'WorkTime') };
  return { kind: 'fairness', ...parts, limits: readSomeLimits(element, times.span, 'weighted', ['Max']) };
}

function readConditional(element: Element, context: Context): ConditionalRule {
  const ids = new Ids('variable');
  const variables = element.all('Variable').map((variable) => {
    variable.items(NAMES.workload, ...PATTERN_TOTALS);
    const total = variable.required(NAMES.workload, ...PATTERN_TOTALS);
    const read = total.name === NAMES.workload ? readWorkload : readPatternTotal;
    return { id: ids.define(variable), rule: read(total, context, 'unweighted') };
  });
  const label = readLabel(element);
  const sides = [element.required('If'), element.required('Then')];
  element.refuseUnreadChildren();
  const [premise, then] = sides.map((side) => readExpression(side, ids, (text) => variablesOf(parseCondition(text))));
  return { kind: 'conditional', ...label, variables, if: premise, then, ...readWeight(element) };
}

function readFilter(element: Element, context: Context): Pick<WorkloadRule, 'label' | 'days' | 'shiftTypes'> {
  const days = readDaySelector(element, context.general);
  return { ...readLabel(element), ...(days && { days }), ...readShiftChoice(element, context) };
}

function readUnit(element: Element, usual: WorkUnit): WorkUnit {
  const value = element.optional('Unit')?.value();
  if (!value) return usual;
  const unit = UNITS.find((name) => name === value.text);
  if (!unit) throw value.error('is no unit of work', suggestion(value.text, UNITS));
  return unit;
}
