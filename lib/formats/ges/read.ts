import type { Problem } from '../../../models/problem.js';
import type { Source } from '../source.js';
import { printable } from '../wording.js';
import type { Context } from './context.js';
import { Element } from './element.js';
import { Ids } from './ids.js';
import { parseXml } from './parse-xml.js';
import { readBreaks } from './read-breaks.js';
import { readDemands } from './read-demands.js';
import { readEmployees } from './read-employees.js';
import { readGeneral } from './read-general.js';
import { readShifts, warnOfUnusableTypes } from './read-shifts.js';
import { ROOT } from './vocabulary.js';

export function readGes(text: string, source: Source): Problem {
  const root = readRoot(text, source);
  const modules = {
    general: root.required('General'),
    shifts: root.required('Shifts'),
    breaks: root.optional('Breaks'),
    employees: root.optional('Employees'),
    demands: root.required('Demands'),
  };
  root.refuseUnreadChildren();

  const context: Context = { ...readGeneral(modules.general), shiftIds: new Ids('shift type or group') };
  // A misspelt setting would otherwise surface as a puzzling error in a later module.
  modules.general.refuseUnread();
  const shifts = readShifts(modules.shifts, context);
  const breaks = modules.breaks
    ? readBreaks(modules.breaks, shifts, context)
    : { types: [], configurations: [], simultaneous: [] };
  const staffContext = { ...context, shifts, breakIds: Ids.of('break type', breaks.types) };
  const employees = modules.employees ? readEmployees(modules.employees, staffContext) : { contracts: [], pools: [] };
  const demands = readDemands(modules.demands, context);
  root.refuseUnread();

  const { slotLength } = context.times;
  if (!modules.general.optional('TimeSlotLength')) {
    modules.general.warn(
      `<General> has no <TimeSlotLength>, so slots are ${slotLength} minutes, the longest that fit every time in the file`,
      'State it, since <TimeCover> is charged per slot',
    );
  }
  warnOfUnusableTypes(modules.shifts, shifts, slotLength);
  return { general: { ...context.general, slotLength }, shifts, breaks, employees, demands };
}

function readRoot(text: string, source: Source): Element {
  const node = parseXml(text, source);
  if (node.localName === ROOT) return new Element(node, source);
  const reason = `The root element is <${printable(node.tagName)}>`;
  throw source.error(reason, `Give a GES problem, whose root is <${ROOT}>`, node.lineNumber);
}
