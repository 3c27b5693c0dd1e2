import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Problem } from '../../../models/problem.js';
import type { Duty } from '../../../models/schedule.js';
import { GRID_CSS, gridDays, rosterGrid, shiftCoverGrid } from '../../report/html/grids.js';
import { markup } from '../../report/markup.js';
import { rosterOf } from '../../report/roster.js';
import { shiftCoverOf } from '../../report/shift-cover.js';

interface Props {
  readonly problem: Problem;
  readonly duties: readonly Duty[];
  readonly day: number;
}

/** People, and cover by shift, over the weeks around the chosen day. */
export function RosterView({ problem, duties, day }: Props): JSX.Element | null {
  const { general } = problem;
  const stretches = gridDays(general);
  const days = stretches.find((own) => own.includes(day)) ?? stretches[day < 0 ? 0 : stretches.length - 1];
  const source = useMemo(() => {
    const [roster, cover] = [rosterOf(problem, duties), shiftCoverOf(problem, duties)];
    return markup`${roster.length > 0 && rosterGrid(general, roster, days)}${cover.length > 0 && shiftCoverGrid(general, cover, days)}`
      .source;
  }, [problem, duties, days[0]]);
  if (source === '') return null;
  return (
    <section class="card">
      <style>{GRID_CSS}</style>
      <h2>Roster</h2>
      {stretches.length > 1 && (
        <p class="note">The four weeks with the day chosen above. Hours are for the whole plan.</p>
      )}
      <div dangerouslySetInnerHTML={{ __html: source }} />
    </section>
  );
}
