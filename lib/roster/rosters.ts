import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { design } from '../design/design.js';
import { obstacles } from '../design/obstacles.js';
import { isPinned } from '../design/pins.js';
import type { Session } from '../design/session.js';
import { evaluate } from '../score/evaluate.js';
import type { Random } from '../slots/random.js';
import { RosterSearch } from './roster-search.js';
import { Staff, withoutStaff } from './staff.js';
import { Workbench, type Audit } from './workbench.js';

// Work, in estimated nanoseconds.
const FIRST_ROUND = 1e8;
const LONGEST_ROUND = 1e9;
/** Moves before the dive over everything, which takes a while and is quicker from a fair roster. */
const FIRST_MOVES = 3;
/** A roster within this factor of the anonymous plan's cost leaves little to gain by rostering. */
const CLOSE = 1.03;

/** Plans for staff whose rules follow each person, until the best roster is proven or the session ends the search. */
export async function planRosters(
  problem: Problem,
  session: Session,
  from: readonly Duty[] = [],
  audit?: Audit,
): Promise<void> {
  // The design then takes the very steps that it would for anonymous staff.
  const designRandom = session.random.copy();
  const staff = new Staff(
    problem,
    from.filter((duty) => isPinned(duty) && duty.employee !== undefined),
  );
  if (session.thread === 0) for (const sentence of obstacles(staff.model)) session.note(sentence);
  const search = new RosterSearch(new Workbench(staff, session, audit));
  await search.begin(from);
  if (problem.demands.timeCover.length > 0 && !search.bench.proven)
    await followDesign(staff, search, from, designRandom);
  for (let move = 0; move < FIRST_MOVES && !search.bench.proven; move++) await search.improve();
  await search.diver.diveWhole(session.team.rank === session.team.size - 1);
  while (!search.bench.proven) await search.improve();
}

/**
 * Designs shifts and breaks as if for anonymous staff, and pauses now and then to share the best design among the people
 * and improve the roster. Where contracts hardly bind, the design gets most of the work. Returns when it is proven.
 */
async function followDesign(staff: Staff, search: RosterSearch, from: readonly Duty[], random: Random): Promise<void> {
  const { session } = search.bench;
  const anonymous = withoutStaff(staff.problem);
  let offered: (() => Duty[]) | undefined;
  let [work, pauseAt, round, designCost] = [0, FIRST_ROUND, 0, 0];

  async function roster(budget: number): Promise<void> {
    if (offered) {
      const duties = offered();
      offered = undefined;
      designCost = evaluate(anonymous, { duties }).cost;
      await search.adopt(duties);
    }
    const end = session.work + (search.bench.best.cost <= CLOSE * designCost ? 0 : budget);
    while (session.work < end && !search.bench.proven) await search.improve();
  }

  // A pre-assigned shift may lie outside what the design can choose, and then its bound does not hold.
  const relaxes = staff.model.candidates.every(({ pin }) => !pin);
  const start = from.map(({ day, type, start: minute, length, breaks }) => ({
    day,
    type,
    start: minute,
    length,
    breaks: breaks.map((pause) => ({ ...pause, pinned: false })),
  }));
  await design(
    anonymous,
    {
      thread: session.thread,
      get team() {
        return session.team;
      },
      get work() {
        return work;
      },
      random,
      engine: () => session.engine(),
      exchange: (message) => session.exchange(message),
      leaveTeam: () => session.leaveTeam(),
      flush: () => session.flush(),
      note: () => undefined,
      offer: (duties) => (offered = duties),
      prove: (bound) => relaxes && search.bench.prove(bound),
      async spend(amount) {
        work += amount;
        await session.spend(amount);
        if (work < pauseAt) return;
        const budget = Math.min(LONGEST_ROUND, FIRST_ROUND * 1.5 ** round++);
        pauseAt = work + budget;
        await roster(2 * budget);
      },
    },
    start,
  );
  session.leaveTeam();
  await roster(0);
}
