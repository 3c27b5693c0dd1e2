import type { Demands, ShiftCover, TimeCover } from '../../../models/demands.js';
import { horizonOf } from '../../../models/general.js';
import { DAY } from '../../../models/time.js';
import { readCalls } from './calls.js';
import type { Context } from './context.js';
import { daysFromTo, readDaySelector } from './days.js';
import type { Element } from './element.js';
import { Ids, readShiftSelector } from './ids.js';
import { readLimits } from './limits.js';
import { readCount } from './values.js';

export function readDemands(element: Element, context: Context): Demands {
  const timeElements = element.all('TimeCover');
  const shiftElements = element.all('ShiftCover');
  const calls = element.optional('Calls');
  element.refuseUnreadChildren();

  const ids = new Ids('cover entry');
  const timeCover = timeElements.map((cover) => readTimeCover(cover, ids, context));
  const shiftCover = shiftElements.map((cover) => readShiftCover(cover, ids, context));

  const outside = timeElements.filter((_, index) => leavesHorizon(timeCover[index], context));
  const subject = outside.length > 1 ? `This <TimeCover> and ${outside.length - 1} more reach` : '<TimeCover> reaches';
  outside[0]?.warn(
    `${subject} outside the horizon, where demand does not count`,
    'To include it, extend the horizon in <General> or add <CyclicSchedule>',
  );
  return { timeCover, shiftCover, ...(calls && { calls: readCalls(calls, context) }) };
}

function readTimeCover(element: Element, ids: Ids, context: Context): TimeCover {
  const start = context.times.slotBoundary(element.required('StartTime', 'Start').value()).minutes;
  const end = context.times.intervalEnd(start, element.required('EndTime', 'End').value());
  return { ...readCover(element, ids, context), start, end };
}

function readShiftCover(element: Element, ids: Ids, context: Context): ShiftCover {
  const shiftTypes = readShiftSelector(element.required('Shift'), context.shiftIds);
  return { ...readCover(element, ids, context), shiftTypes };
}

/** What both kinds of cover have. */
function readCover(element: Element, ids: Ids, { general }: Context): Pick<TimeCover, 'id' | 'days' | 'limits'> {
  return {
    ...(element.attribute('ID') && { id: ids.define(element) }),
    days: readDaySelector(element, general) ?? daysFromTo(0, general.days - 1),
    limits: readLimits(element.required('Requirements'), '', readCount),
  };
}

function leavesHorizon({ days, start, end }: TimeCover, { general, times }: Context): boolean {
  if (general.cyclic) return false;
  const horizon = horizonOf({ ...general, slotLength: times.slotLength });
  return days.some((day) => day * DAY + start < horizon.start || day * DAY + end > horizon.end);
}
