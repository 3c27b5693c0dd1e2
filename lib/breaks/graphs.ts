import { compileGraph } from './compile.js';
import type { BreakGraph } from './graph.js';
import { latticeOf, latticeSize, type Thinning } from './lattice.js';
import type { BreakRules } from './rules.js';

/** Arcs to look at over all graphs of a problem, and in any one. Past this, breaks go on a coarser grid. */
const TOTAL_ARCS = 120e6;
const ARCS_PER_GRAPH = 12e6;
/** A graph below this many arcs is quick enough to keep even its dearest breaks. */
const SMALL_GRAPH = 30_000;
const LARGE_GRAPH = 300_000;

/**
 * The graph for each set of rules, by key; undefined where no pattern is legal.
 * Large graphs are thinned, if patterns remain.
 */
export function compileGraphs(
  allRules: readonly BreakRules[],
  thinning: Thinning,
): Map<string, BreakGraph | undefined> {
  const budget = Math.min(ARCS_PER_GRAPH, TOTAL_ARCS / allRules.length);
  return new Map(allRules.map((rules) => [rules.key, compileWithin(rules, budget, thinning)]));
}

/** The finest graph within the budget that has a pattern; failing that, the smallest one beyond it. */
function compileWithin(rules: BreakRules, budget: number, { dearest, lag }: Thinning): BreakGraph | undefined {
  const whole = latticeOf(rules);
  if (latticeSize(whole) <= SMALL_GRAPH) return compileGraph(whole);
  const slots = rules.length / rules.slotLength;
  const tooLarge = [whole];
  for (let step = 1; step === 1 || step * rules.slotLength <= 5; step++) {
    if (slots % step !== 0) continue;
    const lattice = latticeOf(rules, {
      slotsPerStep: step,
      dearest,
      lag: latticeSize(whole) > LARGE_GRAPH ? lag : Infinity,
    });
    const fits = latticeSize(lattice) <= budget;
    const graph = fits ? compileGraph(lattice) : undefined;
    if (graph || (fits && lattice.complete)) return graph;
    if (!fits) tooLarge.unshift(lattice);
  }
  for (const lattice of tooLarge) {
    const graph = compileGraph(lattice);
    if (graph) return graph;
  }
  return undefined;
}

/** The graph with nothing left out, for proving bounds; undefined when it would be too large. */
export function compileComplete(rules: BreakRules): BreakGraph | undefined {
  const lattice = latticeOf(rules);
  return lattice.complete && latticeSize(lattice) <= 2 * ARCS_PER_GRAPH ? compileGraph(lattice) : undefined;
}

/** The pay of the best-paid legal pattern; 0 where there is none. */
export function mostPaidMinutes(rules: BreakRules): number {
  // A wage so negative that it outweighs every soft limit.
  const graph = compileWithin({ ...rules, hourlyCost: -6e7 }, ARCS_PER_GRAPH, {});
  if (!graph) return 0;
  graph.solve(new Float64Array(graph.slots + 1));
  const unpaid = graph.trace().pauses.filter(({ type }) => !rules.types[type].paid);
  return unpaid.reduce((paid, { start, end }) => paid - (end - start) * rules.slotLength, rules.length);
}
