import { dutyList } from '../report/duty-list.js';
import { summary } from '../report/summary.js';
import { evaluate, type Score } from '../score/evaluate.js';
import { loadDuties, loadProblem } from './inputs.js';
import { EXIT, printableLines } from './terminal.js';

export interface CheckFlags {
  readonly json?: boolean;
  readonly duties?: boolean;
}

export function runCheck(problemFile: string, scheduleFile: string, flags: CheckFlags): number {
  const problem = loadProblem(problemFile);
  const duties = loadDuties(scheduleFile);
  const score = evaluate(problem, { duties });
  if (flags.duties && duties.length > 0) process.stdout.write(`${dutyList(problem.general, duties)}\n`);
  process.stdout.write(flags.json ? asJson(score) : summary(problem, duties, score));
  return score.legal ? EXIT.legal : EXIT.violated;
}

function asJson({ legal, cost, hardMiss, costByRule, paidMinutes, hires, violations }: Score): string {
  const status = legal ? 'feasible' : 'violated';
  const report = { status, legal, cost, hardMiss, costByRule, paidMinutes, hires, violations };
  // JSON leaves the control characters above 126 unescaped.
  return `${printableLines(JSON.stringify(report, null, 2))}\n`;
}
