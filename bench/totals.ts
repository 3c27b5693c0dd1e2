import { figure } from '../lib/report/text.js';

/** A run without a fault. */
export interface SoundRun {
  readonly name: string;
  readonly cost: number;
  readonly reference?: number;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function spread(runs: readonly SoundRun[]): string {
  const costs = runs.map(({ cost }) => cost);
  const [least, middle, most] = [Math.min(...costs), mean(costs), Math.max(...costs)].map(figure);
  return `cost over ${runs.length} seeds: min ${least}, mean ${middle}, max ${most}`;
}

export function totals(runs: readonly SoundRun[]): string {
  const compared = runs.flatMap(({ cost, reference }) => (reference === undefined ? [] : [{ cost, reference }]));
  const reached = compared.filter(({ cost, reference }) => cost <= reference).length;
  const ratios = compared.filter(({ reference }) => reference > 0).map(({ cost, reference }) => cost / reference);
  const worst = Math.max(...ratios).toFixed(3);
  return [
    `Mean cost ${figure(mean(runs.map(({ cost }) => cost)))}`,
    ...(compared.length > 0 ? [`${reached} of ${compared.length} runs at or below the reference`] : []),
    ...(ratios.length > 0 ? [`mean ratio ${mean(ratios).toFixed(3)} and worst ${worst} where it is above 0`] : []),
  ].join('; ');
}
