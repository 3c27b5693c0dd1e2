import type { LinearModel } from './model.js';

export interface RunLimits {
  /** Branch-and-bound nodes. Unlike a time limit, this repeats exactly. */
  readonly nodes?: number;
  /** A feasible point to start from, for the variables it lists. */
  readonly start?: ReadonlyMap<number, number>;
}

export interface Outcome {
  readonly status: 'optimal' | 'infeasible' | 'stopped';
  /** Absent when no feasible point was found. */
  readonly values?: Float64Array;
  readonly objective: number;
  /** Proven for this model; minus infinity when nothing is. */
  readonly bound: number;
  /** A repeatable estimate of the effort, in nanoseconds. */
  readonly work: number;
}

/** A model held by an engine, which may reuse its last basis. */
export interface LoadedModel {
  setCosts(costs: readonly number[]): void;
  run(limits?: RunLimits): Outcome;
  dispose(): void;
}

export interface Engine {
  /** Roughly the nonzeros of an LP, and of a MIP, that the engine handles within a second or two. */
  readonly capacity: { readonly lp: number; readonly mip: number };
  load(model: LinearModel): LoadedModel;
}

export async function loadEngine(name: 'highs' | 'js'): Promise<Engine> {
  return name === 'js' ? (await import('./js-engine.js')).jsEngine : (await import('./highs-engine.js')).loadHighs();
}

export function solveOnce(engine: Engine, model: LinearModel, limits?: RunLimits): Outcome {
  const loaded = engine.load(model);
  try {
    return loaded.run(limits);
  } finally {
    loaded.dispose();
  }
}
