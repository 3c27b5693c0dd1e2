import type { CallInterval, Calls } from '../../models/calls.js';
import type { Traffic } from './erlang.js';

export function trafficOf({ intervalLength, goal }: Omit<Calls, 'intervals'>, interval: CallInterval): Traffic {
  const handleTime = interval.handleTime ?? goal.handleTime;
  const load = (interval.calls * handleTime) / (intervalLength * 60);
  return { load, handleTime, within: goal.within, patience: goal.patience };
}
