import type { Limits } from './limit.js';

export interface Contract {
  readonly id: string;
  readonly label?: string;
  /** IDs of the only shift types or groups allowed; all when absent. */
  readonly validShiftTypes?: readonly string[];
}

/** A `VariableEmployee`: interchangeable people, of whom the solver hires any number. */
export interface Pool {
  readonly id: string;
  /** Contract IDs; all of them hold together. */
  readonly contracts: readonly string[];
  /** Price of one hire. */
  readonly cost: number;
  /** Price of one paid hour: the shift's length less unpaid breaks and absences. */
  readonly hourlyCost: number;
  /** Bounds on the number of hires. */
  readonly size: Limits;
  /** Bounds on this pool's share of all hires; a miss is counted in people. */
  readonly fraction: Limits;
}

export interface Employees {
  readonly contracts: readonly Contract[];
  /** With no pool at all, staff is unlimited and free. */
  readonly pools: readonly Pool[];
}

/** Whether the number of hires affects any rule or cost. */
export function hiresMatter(employees: Employees): boolean {
  return employees.pools.some((pool) => pool.cost > 0 || pool.size.length > 0 || pool.fraction.length > 0);
}
