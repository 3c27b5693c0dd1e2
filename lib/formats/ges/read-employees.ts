import type { Contract, Employees, Pool } from '../../../models/employees.js';
import type { Context } from './context.js';
import type { Element } from './element.js';
import { Ids, splitIds } from './ids.js';
import { readLimits } from './limits.js';
import { readCount, readFraction, readNumber, readText } from './values.js';

export function readEmployees(element: Element, { shiftIds }: Context): Employees {
  const contractList = element.optional('Contracts');
  const employeeList = element.optional('EmployeeList');
  element.refuseUnreadChildren();

  const contractIds = new Ids('contract');
  const poolIds = new Ids('employee');
  return {
    contracts: (contractList?.items('Contract') ?? []).map((contract) => readContract(contract, contractIds, shiftIds)),
    pools: (employeeList?.items('VariableEmployee') ?? []).map((pool) => readPool(pool, poolIds, contractIds)),
  };
}

function readContract(element: Element, contractIds: Ids, shiftIds: Ids): Contract {
  const label = element.optional('Label');
  const valid = element.optional('ValidShiftTypes', 'ValidShifts');
  return {
    id: contractIds.define(element),
    ...(label && { label: readText(label.value()) }),
    ...(valid && { validShiftTypes: readValidShiftTypes(valid, shiftIds) }),
  };
}

/** The IDs stand in `Shift` children or in the element's own text. */
function readValidShiftTypes(element: Element, shiftIds: Ids): string[] {
  const listed = element.items('Shift').map((shift) => shift.value());
  return shiftIds.resolveDistinct(listed.length > 0 ? listed : splitIds(element.value(), shiftIds));
}

function readPool(element: Element, poolIds: Ids, contractIds: Ids): Pool {
  const contracts = element.optional('Contracts')?.items('Contract') ?? [];
  const cost = element.optional('Cost');
  const hourlyCost = element.optional('CostPerHour');
  return {
    id: poolIds.define(element),
    contracts: contractIds.resolveDistinct(contracts.map((contract) => contract.value())),
    cost: cost ? readNumber(cost.value()) : 0,
    hourlyCost: hourlyCost ? readNumber(hourlyCost.value()) : 0,
    size: readLimits(element, 'Number', readCount),
    fraction: readLimits(element, 'Fraction', readFraction),
  };
}
