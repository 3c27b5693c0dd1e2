import { needsRosters } from '../../models/employees.js';
import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { hasActivities } from '../../models/skills.js';
import { planActivities } from '../activities/activities.js';
import { solvedPaths } from '../breaks/graph.js';
import { design } from '../design/design.js';
import type { Session } from '../design/session.js';
import { loadEngine, type Engine } from '../mip/engine.js';
import { planRosters } from '../roster/rosters.js';
import { Random } from '../slots/random.js';
import type { Job, Mail, Order, Report } from './messages.js';

const WORK_UNIT = 1e9;
/** Work between two reports of the best schedule. */
const REPORT_WORK = 1e8;

/** Sending and scoring a large schedule must not take the search's core. */
const WORK_PER_REPORTED_DUTY = 4e4;

class OutOfWork extends Error {}

class ThreadSession implements Session {
  readonly thread: number;
  team: Session['team'];
  deliver?: (mail: Mail) => void;
  readonly random: Random;
  private loading?: Promise<Engine>;
  private offered?: () => Duty[];
  work = 0;
  private nextReport = 0;

  constructor(
    private readonly job: Job,
    private readonly post: (report: Report) => void,
  ) {
    this.thread = job.thread;
    this.team = { rank: job.thread, size: job.threads };
    this.random = new Random(job.seed * 1009 + job.thread);
  }

  engine(): Promise<Engine> {
    return (this.loading ??= loadEngine(this.job.solver));
  }

  async spend(work: number): Promise<void> {
    this.work += work;
    if (this.work >= (this.job.workLimit ?? Infinity) * WORK_UNIT) throw new OutOfWork();
    if (this.work >= this.nextReport) this.flush();
  }

  async exchange<Message>(message: Message): Promise<Message[]> {
    if (this.team.size === 1) return [message];
    const { rank, messages } = await new Promise<Mail>((resolve) => {
      this.deliver = resolve;
      this.post({ kind: 'post', message });
    });
    this.team = { rank, size: messages.length };
    return messages as Message[];
  }

  leaveTeam(): void {
    this.team = { rank: 0, size: 1 };
    this.post({ kind: 'left' });
  }

  flush(): void {
    this.nextReport = this.work + REPORT_WORK;
    this.post({ kind: 'count', bestResponses: solvedPaths() });
    if (!this.offered) return;
    const duties = this.offered();
    this.nextReport += WORK_PER_REPORTED_DUTY * duties.length;
    this.post({ kind: 'schedule', duties });
    this.offered = undefined;
  }

  offer(duties: () => Duty[]): void {
    this.offered = duties;
  }

  prove(bound: number): void {
    this.flush();
    this.post({ kind: 'bound', bound });
  }

  note(sentence: string): void {
    this.post({ kind: 'note', sentence });
  }
}

function searchFor(problem: Problem): typeof design {
  if (hasActivities(problem)) return planActivities;
  return needsRosters(problem.employees) ? planRosters : design;
}

/** The inside of a search thread, on any platform: returns the handler for the coordinator's messages. */
export function searchThread(post: (report: Report) => void): (order: Order) => void {
  let session: ThreadSession;
  return async (job) => {
    if ('messages' in job) return session.deliver!(job);
    session = new ThreadSession(job, post);
    let last: Report = { kind: 'done' };
    try {
      await searchFor(job.problem)(job.problem, session, job.from);
    } catch (error) {
      if (error instanceof InputError) last = { kind: 'refused', reason: error.reason, fix: error.fix };
      else if (!(error instanceof OutOfWork))
        last = { kind: 'failed', message: String((error as Error)?.stack ?? error) };
    }
    session.flush();
    post(last);
  };
}
