import { expect } from 'chai';
import { writeGes } from '../../lib/formats/ges/write.js';
import { readProblem } from '../../lib/formats/problem.js';
import { everyRosterElement, ges, refusalOf, tags, timeCover, WEEK } from './support.js';

const min = (value, more = {}) => ({ side: 'min', value, ...more });
const max = (value, more = {}) => ({ side: 'max', value, ...more });

/** Tasks stand on line 1 and skills on line 5. */
const file = ({
  tasks = '<Task ID="Talk"/><Task ID="Mail"/>',
  skills = '<Skill ID="German"/>',
  employees = '',
  ...rest
}) => ges({ ...rest, employees: tags({ Skills: skills }) + employees }).replace('\n', `${tags({ Tasks: tasks })}\n`);
const cover = (children = {}, id = '') =>
  `<TaskCover${id && ` ID="${id}"`}>${tags({ Task: 'Talk', Length: 60, Requirements: '<Min>1</Min>', ...children })}</TaskCover>`;
const coversOf = (demands) => readProblem(file({ demands })).demands.taskCover!;
const part = (name, attributes, Start, Length) => `<${name} ${attributes}>${tags({ Start, Length })}</${name}>`;
const night = (contents, demands = '') =>
  file({
    demands,
    breaks: '<BreakTypes><BreakType ID="Rest"/></BreakTypes>',
    employees: `<EmployeeList><Employee ID="Ada"><PreAssignments><Shift ID="Early">${tags({ Day: 1, StartTime: '22:00', EndTime: '6:00' })}${contents}</Shift></PreAssignments></Employee></EmployeeList>`,
  });
const fixedTasks = (...tasks) =>
  tags({ FixedShiftTasks: tasks.map((children) => `<Task ID="Talk">${tags(children)}</Task>`).join('') });
const contract = (content) => `<Contracts><Contract ID="C">${content}</Contract></Contracts>`;

describe('reading skills and tasks from GES', () => {
  describe('a file with all of them', () => {
    const { tasks, shifts, breaks, employees, demands } = readProblem(everyRosterElement);

    it('reads task types and groups', () => {
      const plain = { free: false, prerequisites: [], reacquaintance: 0 };
      const names = { name: 'Product training', label: 'Schulung für alle' };
      expect(tasks).to.deep.equal({
        types: [
          { id: 'Training', ...names, free: false, prerequisites: ['Briefing'], reacquaintance: 10 },
          { id: 'Briefing', ...plain },
          { id: 'Gym', ...plain, free: true },
          { id: 'Handover', ...plain },
        ],
        groups: [{ id: 'Learning', tasks: ['Training', 'Briefing'] }],
      });
    });

    it("reads fixed tasks, with a clock time before the type's start on the next day", () => {
      expect(shifts.types[0]).not.to.have.property('fixedTasks');
      expect(shifts.types[1].fixedTasks).to.deep.equal([
        { task: 'Handover', length: 15, anchor: 'start', offset: 0 },
        { task: 'Briefing', length: 15, anchor: 'start', offset: 30 },
        { task: 'Gym', length: 45, anchor: 'clock', offset: 1560 },
        { task: 'Handover', length: 30, anchor: 'end', offset: 0 },
      ]);
    });

    it('reads skills and contracts', () => {
      expect(employees.skills![0]).to.deep.equal({
        id: 'Français',
        label: 'French',
        standsInFor: [{ skill: 'English', weight: 0.5, function: 'Constant' }, { skill: 'Mail' }],
      });
      expect(employees.contracts[0]).to.deep.equal({
        ...{ id: 'Both', extends: 'Rules', skills: ['Français', 'English'], allowWorkSwitches: true },
        workSwitches: [max(2, { weight: 3, function: 'Quadratic' })],
        stretches: [
          { label: 'No hopping', limits: [min(30)] },
          { task: 'Learning', limits: [max(120, { weight: 1 })] },
          { skill: 'English', limits: [max(240)] },
        ],
      });
    });

    it('reads penalised tasks and pre-assigned activities', () => {
      const [ada] = employees.named!;
      expect(ada.penalizedTasks).to.deep.equal([{ task: 'Learning', weight: 6 }, { task: 'Gym' }]);
      expect(ada.shifts![0].activities).to.deep.equal([
        { start: 540, length: 60, skill: 'English', task: 'Course' },
        { start: 660, length: 120, skill: 'Français' },
        { start: 840, length: 30, task: 'Briefing', fixed: true },
      ]);
    });

    it('makes an entry of each Requirements, with the ID on the first', () => {
      const hours = { days: [0], start: 480, end: 960 };
      expect(demands.timeCover).to.deep.equal([
        { id: 'Phones', ...hours, skill: 'Français', limits: [min(1)] },
        { ...hours, skill: 'English', limits: [min(2, { weight: 5, function: 'Quadratic' })] },
      ]);
      expect(demands.shiftCover).to.deep.equal([
        { shiftTypes: 'Night', days: [3], limits: [max(2)] },
        { shiftTypes: 'Night', days: [3], skill: 'Mail', limits: [min(1)] },
      ]);
    });

    it('reads TaskCover', () => {
      expect(demands.taskCover).to.deep.equal([
        {
          ...{ id: 'Course', task: 'Training', length: 120, days: [1], split: 'breaks', prerequisites: ['Briefing'] },
          ...{ start: [min(480), min(600, { weight: 1 })], end: [max(960)] },
          requirements: [{ skill: 'English', limits: [min(1)] }, { limits: [max(2)] }],
        },
        {
          ...{ id: 'Briefing', task: 'Briefing', length: 30, days: [0, 1, 2, 3, 4, 5, 6], start: [], end: [] },
          ...{ split: 'never', prerequisites: [], requirements: [{ limits: [min(1, { weight: 20 })] }] },
        },
      ]);
    });

    it('reads penalty functions in any case, and drops them from yes-or-no rules', () => {
      const rules = employees.contracts[1].rules!;
      expect(breaks.types[0].length).to.deep.equal([max(30, { weight: 2, function: 'Quadratic' })]);
      expect(rules[0]).to.deep.equal({ kind: 'rest', limits: [min(660, { weight: 4, function: 'Constant' })] });
      expect(rules.find(({ kind }) => kind === 'forbidden')).to.have.keys('kind', 'succession', 'weight');
    });
  });

  it('leaves out what is empty', () => {
    const empty = file({
      tasks: '',
      skills: '',
      type: '<FixedShiftTasks/>',
      employees: contract('<ProvidedSkills/><WorkSwitchLimitPerShift/>'),
    });
    expect(readProblem(empty)).to.deep.equal(readProblem(ges({ employees: contract('') })));
  });

  it('names a TaskCover after its type, avoiding every stated ID', () => {
    const demands = cover() + cover() + cover({}, 'Talk-3') + cover() + timeCover().replace('>', ' ID="Talk-2">');
    expect(coversOf(demands).map(({ id }) => id)).to.deep.equal(['Talk', 'Talk-4', 'Talk-3', 'Talk-5']);
  });

  it('rounds a hard window inwards and carries it over midnight', () => {
    const [{ start, end }] = coversOf(
      cover({ Start: '22:05', End: '2:10' }).replace('<End>', '<End weight="1">1:10</End><End>'),
    );
    expect([start, end]).to.deep.equal([[min(1335)], [max(1510, { weight: 1 }), max(1560)]]);
  });

  it('reads each way to write AllowSplit', () => {
    const splits = ['', 'true', 'false'].map((AllowSplit) => coversOf(cover({ AllowSplit }))[0].split);
    expect(splits).to.deep.equal(['freely', 'freely', 'never']);
  });

  it('takes prerequisites as plain text', () => {
    const covers = coversOf(cover({ Prerequisites: 'A, B' }) + cover({}, 'A') + cover({}, 'B'));
    expect(covers[0].prerequisites).to.deep.equal(['A', 'B']);
  });

  it('infers the slot from every new time', () => {
    const general = '<PeriodLength>7</PeriodLength>';
    const parts = [
      { tasks: '<Task ID="Talk"><ReacquaintancePeriod>10</ReacquaintancePeriod></Task>' },
      ...[
        { Length: 10 },
        { Length: 60, StartShift: 10 },
        { Length: 60, EndShift: 10 },
        { Length: 60, Start: '9:10' },
      ].map((task) => ({ type: fixedTasks(task) })),
      ...[{ Length: 10 }, { Start: '9:10' }, { End: '9:10' }].map((children) => ({ demands: cover(children) })),
      { employees: contract('<TaskLengths><Min>10</Min></TaskLengths>') },
    ];
    const activities = [part('Task', 'ID="Talk"', '23:10', 60), part('Skill', 'ID="German"', '23:00', 10)];
    const texts = [
      ...parts.map((one) => file({ general, ...one })),
      ...activities.map((one) => night(one).replace(WEEK, general)),
    ];
    for (const text of texts) expect(readProblem(text).general.slotLength, text).to.equal(10);
  });

  it('allows the rules within a shift without individual rosters', () => {
    const terms = tags({
      ProvidedSkills: 'German',
      AllowWorkSwitchesPerShift: false,
      WorkSwitchLimitPerShift: '<Max>1</Max>',
      TaskLengths: '<Min>30</Min>',
    });
    const pool =
      '<EmployeeList><VariableEmployee ID="P"><Preferences><PenalizedTask>Talk</PenalizedTask></Preferences></VariableEmployee></EmployeeList>';
    const text = file({ general: WEEK + tags({ IgnoreIndividualRosters: true }), employees: contract(terms) + pool });
    const { contracts, pools } = readProblem(text).employees;
    expect(contracts[0]).to.have.keys('id', 'skills', 'allowWorkSwitches', 'workSwitches', 'stretches');
    expect(pools[0].penalizedTasks).to.deep.equal([{ task: 'Talk' }]);
    expect(refusalOf(text.replace('<Preferences>', '<Preferences><ShiftOnRequest/>')).message).to.include(
      'needs individual rosters',
    );
  });

  it('takes the only break type for a pre-assigned break without an ID', () => {
    const [shift] = readProblem(night(part('Break', '', '1:00', 30))).employees.named![0].shifts!;
    expect(shift.breaks).to.deep.equal([{ type: 'Rest', start: 1500, length: 30 }]);
  });

  describe('a pre-assigned task at 01:00 on day 2', () => {
    const window = { Day: 2, Start: '0:00', End: '4:00' };
    const [fixed, served] = [{ task: 'Talk', fixed: true }, { task: 'A' }];
    const cases = {
      'serves the cover that it names': ['ID="A"', cover({ Day: 5 }, 'A'), served],
      'serves a cover that states the ID of its type': ['ID="Talk"', cover({ Day: 5 }, 'Talk'), { task: 'Talk' }],
      'serves the cover of its type that fits': ['ID="Talk"', cover({ Day: 1 }) + cover(window, 'A'), served],
      'is part of a longer cover that may split': [
        'ID="Talk"',
        cover({ ...window, Length: 90, AllowSplit: '' }, 'A'),
        served,
      ],
      'is fixed beside a longer cover that may not': ['ID="Talk"', cover({ ...window, Length: 90 }), fixed],
      'is fixed beside a shorter cover': ['ID="Talk"', cover({ ...window, Length: 30, AllowSplit: '' }), fixed],
      'is fixed outside the window': ['ID="Talk"', cover({ ...window, End: '1:45' }), fixed],
      'is fixed beside a cover of another type': ['ID="Talk"', cover({ ...window, Task: 'Mail' }), fixed],
      'is fixed when it says so': ['ID="Talk" fixed="true"', cover(window), fixed],
    };
    for (const [name, [attributes, demands, expected]] of Object.entries(cases)) {
      it(name, () => {
        const problem = readProblem(night(part('Task', attributes, '1:00', 60), demands as string));
        expect(problem.employees.named![0].shifts![0].activities).to.deep.equal([
          { start: 1500, length: 60, ...(expected as object) },
        ]);
        expect(readProblem(writeGes(problem))).to.deep.equal(problem);
      });
    }
  });

  const waits = (id, earlier) => `<Task ID="${id}"><Prerequisites>${earlier}</Prerequisites></Task>`;
  const talk = part('Task', 'ID="Talk"', '23:00', 60);
  const demand = (demands) => [file({ demands }), 6];
  const refusals = {
    'a task type defined twice': [file({ tasks: '<Task ID="A"/><Task ID="A"/>' }), 1, /"A", which line 1 already uses/],
    'an empty task group': [file({ tasks: '<TaskGroups><TaskGroup ID="G"/></TaskGroups>' }), 1, /has no <Task>/],
    'an unknown kind of time': [
      file({ tasks: '<Task ID="A"><CountsAs>Freetime</CountsAs></Task>' }),
      1,
      /mean "FreeTime"/,
    ],
    'a circle of task types': [
      file({ tasks: waits('A', 'B') + waits('B', 'C') + waits('C', 'B') }),
      1,
      /: "B" after "C" after "B"/,
    ],
    'a cover that waits for itself': [...demand(cover({ Prerequisites: 'A' }, 'A')), /"A" after "A"/],
    'a circle through a type': [
      file({
        tasks: waits('Talk', 'Mail') + waits('Mail', ''),
        demands: cover({}, 'A') + cover({ Task: 'Mail', Prerequisites: 'A' }, 'B'),
      }),
      6,
      /"A" after "B" after "A"/,
    ],
    'an unknown prerequisite': [...demand(cover({ Prerequisites: 'Intro' }) + cover({}, 'intro')), /mean "intro"/],
    'an unknown task type': [...demand(cover({ Task: 'Tolk' })), /names no task type.*mean "Talk"/],
    'an ID that two kinds of cover share': [
      ...demand(cover({}, 'A') + timeCover().replace('>', ' ID="A">')),
      /already uses/,
    ],
    'a length off the slots': [...demand(cover({ Length: 50 })), /15-minute slot/],
    'a task of no length': [...demand(cover({ Length: 0 })), /at least one slot/],
    'a window that rounding leaves too short': [...demand(cover({ Start: '9:05', End: '10:10' })), /09:15 to 10:00/],
    'a task that runs into its next day': [...demand(cover({ Length: '25:00' })), /due again after day 0/],
    'a skill given twice': [
      ...demand(cover({ Requirements: '<Skill>German</Skill>' }).replace('<Requirements', '$& skill="German"')),
      /Keep one/,
    ],
    'a skill defined twice': [file({ skills: '<Skill ID="A"/><Skill ID="A"/>' }), 5, /already uses/],
    'a stand-in for itself': [
      file({ skills: '<Skill ID="A"><StandsInFor>A</StandsInFor></Skill>' }),
      5,
      /skill itself/,
    ],
    'an unknown provided skill': [
      file({ employees: contract(tags({ ProvidedSkills: 'Germen' })) }),
      5,
      /mean "German"/,
    ],
    'a stretch on both a task and a skill': [
      file({ employees: contract(tags({ TaskLengths: tags({ Task: 'Talk', Skill: 'German', Min: 30 }) })) }),
      5,
      /Keep one/,
    ],
    'a fixed task with two places': [
      file({ type: fixedTasks({ Length: 30, Start: '9:00', EndShift: 0 }) }),
      3,
      /Keep one/,
    ],
    'a fixed task off the slots': [file({ type: fixedTasks({ Length: 30, EndShift: 10 }) }), 3, /15-minute slot/],
    'fixed tasks that overlap': [
      file({ type: fixedTasks({ Length: 30 }, { Length: 30, StartShift: 15 }) }),
      3,
      /overlaps/,
    ],
    'activities that overlap': [
      night(talk + part('Skill', 'ID="German"', '22:00', 75)),
      5,
      /<Skill> at 22:00 overlaps the <Task>/,
    ],
    'a task on a break': [night(talk + part('Break', 'ID="Rest"', '23:45', 30)), 5, /overlaps the <Break> at 23:45/],
    'a task outside its shift': [night(part('Task', 'ID="Talk"', '5:30', 60)), 5, /outside its shift/],
    'an activity off the slots': [night(part('Skill', 'ID="German"', '23:10', 60)), 5, /15-minute slot/],
    'an unknown pre-assigned task': [night(talk.replace('Talk', 'Tolk')), 5, /mean "Talk"/],
    'a task that must serve a cover and cannot': [
      night(talk.replace('>', ' fixed="false">')),
      5,
      /needs a <TaskCover>/,
    ],
  };
  for (const [name, [text, line, message]] of Object.entries(refusals)) {
    it(`refuses ${name}`, () => {
      const error = refusalOf(text);
      expect(error.message).to.match(message as RegExp);
      expect(error.line).to.equal(line);
    });
  }
});
