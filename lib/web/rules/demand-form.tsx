import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ServiceGoal } from '../../../models/calls.js';
import { DAY } from '../../../models/time.js';
import { restaffed } from '../../setup/demand.js';
import { coverWeights, withCoverWeight, withHeads } from './edits.js';
import { Action, Field, Group, type FormProps } from './fields.js';
import { HOURS, NUMBER, PERCENT, required, WHOLE, type Unit } from './units.js';
import { withScaledCover } from '../../scenarios/cover.js';

const GOALS: readonly (readonly [keyof ServiceGoal, string, Unit, optional?: true])[] = [
  ['level', 'Calls to answer in time (%)', PERCENT],
  ['within', 'Answer within (seconds)', NUMBER],
  ['handleTime', 'Handle time (seconds)', NUMBER],
  ['shrinkage', 'Shrinkage, without breaks (%)', PERCENT],
  ['mostOccupancy', 'Highest occupancy (%)', PERCENT, true],
  ['longestMeanWait', 'Longest average wait (seconds)', NUMBER, true],
  ['patience', 'Callers hang up after (seconds)', NUMBER, true],
];

export function DemandForm({ problem, save }: FormProps): JSX.Element {
  const { calls } = problem.demands;
  const [change, setChange] = useState({ from: 0, to: DAY, percent: 110, people: 1 });
  const setting = (part: keyof typeof change, label: string, unit: Unit): JSX.Element => (
    <Field
      label={label}
      unit={unit}
      value={change[part]}
      onValue={(value) => setChange({ ...change, [part]: required(value) })}
    />
  );
  const apply = (heads: (now: number) => number) => (): void => save(withHeads(problem, change.from, change.to, heads));
  function setGoal(part: keyof ServiceGoal, value: number | undefined): void {
    if (value !== undefined || !calls) return save(restaffed(problem, { [part]: value }));
    const goal = { ...calls.goal, [part]: undefined };
    save(restaffed({ ...problem, demands: { ...problem.demands, calls: { ...calls, goal } } }, {}));
  }
  if (problem.demands.timeCover.length === 0 && problem.demands.shiftCover.length > 0) {
    return (
      <Group title="Change the people needed on each shift">
        {setting('percent', 'Percent of present demand', NUMBER)}
        <Action run={() => save(withScaledCover(problem, change.percent))}>Scale</Action>
      </Group>
    );
  }
  return (
    <>
      {calls && (
        <Group title="Service goal">
          {GOALS.map(([part, label, unit, optional]) => (
            <Field
              key={part}
              label={label}
              unit={unit}
              value={calls.goal[part]}
              onValue={(value) => setGoal(part, optional ? value : required(value))}
            />
          ))}
          <small>A new goal works out the people needed afresh, which replaces changes made below.</small>
        </Group>
      )}
      <Group title="Change the people needed, in hours that have demand">
        {setting('from', 'Every day from', HOURS)}
        {setting('to', 'Until', HOURS)}
        <div class="rules-pair">
          {setting('percent', 'Percent of present demand', NUMBER)}
          <Action run={apply((heads) => Math.round((heads * change.percent) / 100))}>Scale</Action>
        </div>
        <div class="rules-pair">
          {setting('people', 'People', WHOLE)}
          <Action run={apply((heads) => heads + change.people)}>Add</Action>
          <Action run={apply((heads) => heads - change.people)}>Remove</Action>
        </div>
      </Group>
    </>
  );
}

export function WeightsForm({ problem, save }: FormProps): JSX.Element {
  const fields = (side: 'min' | 'max', label: string): JSX.Element[] =>
    coverWeights(problem, side).map((weight, index) => (
      <Field
        key={`${side}${index}`}
        label={index === 0 ? label : `${label}, rate ${index + 1}`}
        unit={NUMBER}
        value={weight}
        onValue={(value) => save(withCoverWeight(problem, side, weight, required(value)))}
      />
    ));
  return (
    <Group title={`Cost for every ${problem.general.slotLength} minutes`}>
      {fields('min', 'One person too few')}
      {fields('max', 'One person too many')}
      <small>
        The plan with the lowest total wins. Raise the cost of what you most want to avoid. Strict limits have no cost
        to set.
      </small>
    </Group>
  );
}
