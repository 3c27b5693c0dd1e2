import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { atLeastZero, collect, MAX_SEED, MAX_THREADS, minutes, once, positive, wholeNumber } from './arguments.js';
import type { CheckFlags } from './check.js';
import type { ReplanFlags } from './replan.js';
import type { SolveFlags } from './solve.js';
import { printableLines } from './terminal.js';

const EXIT_HELP = `
Exit status:
  0  every hard rule is kept
  1  hard rules are broken (the schedule is still written)
  2  bad input or usage`;

const WHO_HELP = `
<who> is a duty's number, as "check --duties" lists it, or an employee's name.
--absent, --late, --leaves and --pin may be repeated.`;

/** The commands and their flags. Each command's code loads only when it runs, which keeps start-up quick. */
export function program(): Command {
  // The path is that of the built file, in dist/lib/cli.
  const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };
  const root = new Command('shiftwright')
    .description('Design shifts and schedule breaks for a problem in the GES XML format.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
    .showHelpAfterError('Run with --help for usage.')
    .addHelpText('afterAll', EXIT_HELP);

  root
    .command('solve')
    .description('choose shifts and head counts, and place every break')
    .argument('<problem>', 'problem file')
    .option('--time-limit <seconds>', 'stop after this long (default: when optimal or no longer improving)', positive)
    .option('--work-limit <units>', 'stop after this much work, about a second a unit; repeats exactly', positive)
    .option('--seed <n>', 'random seed (default: 1)', wholeNumber(0, MAX_SEED))
    .option('--threads <n>', 'search threads (default: the cores, at most 4)', wholeNumber(1, MAX_THREADS))
    .addOption(new Option('--solver <engine>', 'LP/MIP engine').choices(['highs', 'js']).default('highs'))
    .option('--from <schedule>', 'start from this schedule (.json), which --out may replace', once)
    .option('--out <file>', 'write the schedule (.json); may be repeated', collect)
    .action(async (file: string, flags: SolveFlags) => {
      process.exitCode = await (await import('./solve.js')).runSolve(file, flags);
    });

  root
    .command('check')
    .description('score any schedule, rule by rule')
    .argument('<problem>', 'problem file')
    .argument('<schedule>', 'schedule file (.json)')
    .option('--json', 'print the score as JSON, with every violation')
    .addOption(new Option('--duties', 'also list each duty with its number, times and breaks').conflicts('json'))
    .action(async (problem: string, schedule: string, flags: CheckFlags) => {
      process.exitCode = (await import('./check.js')).runCheck(problem, schedule, flags);
    });

  root
    .command('replan')
    .description('move the remaining breaks after an absence, a late arrival or changed demand')
    .argument('<problem>', 'problem file, with the demand as it is now')
    .argument('<schedule>', 'schedule file (.json)')
    .requiredOption('--day <day>', 'today: a number from 0, a date (YYYY-MM-DD) or a weekday', once)
    .requiredOption('--time <HH:MM>', 'now; breaks that started earlier stay', once)
    .option('--absent <who>', 'is away from now to the end of the shift', collect)
    .option('--late <who=HH:MM>', 'arrives at that time', collect)
    .option('--leaves <who=HH:MM>', 'leaves at that time', collect)
    .option('--pin <who[@HH:MM]>', 'keep all their breaks, or the one that starts then', collect)
    .option(
      '--move-cost <cost>',
      "what moving one break costs (default: 2.5 times a slot's typical cover weight)",
      atLeastZero,
    )
    .option('--notice <minutes>', 'move no break from or to a time this close to now (default: 0)', minutes)
    .option('--max-move <minutes>', 'move no break further than this (default: any distance)', minutes)
    .option('--seed <n>', 'random seed (default: 1)', wholeNumber(0, MAX_SEED))
    .option('--out <file>', 'write the new schedule (.json); may be repeated', collect)
    .addHelpText('after', WHO_HELP)
    .action(async (problem: string, schedule: string, flags: ReplanFlags) => {
      process.exitCode = await (await import('./replan.js')).runReplan(problem, schedule, flags);
    });

  root
    .command('convert')
    .description('write a problem as GES XML')
    .argument('<file>', 'problem file')
    .requiredOption('--out <file>', 'the file to write (.xml)', once)
    .action(async (file: string, flags: { out: string }) => (await import('./convert.js')).runConvert(file, flags));

  return root;
}
