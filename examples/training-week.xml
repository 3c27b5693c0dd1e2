<?xml version="1.0" encoding="UTF-8"?>
<!-- A help desk of ten fits a meeting, training and filing into its quiet afternoons. Names and demand are invented. -->
<SchedulingHorizon xmlns="http://dbai.tuwien.ac.at/proj/arte/GES">
  <General>
    <!-- Day 0 is Monday. -->
    <PeriodLength>5</PeriodLength>
    <TimeSlotLength>15</TimeSlotLength>
  </General>

  <!-- Someone on a task is not at the desk. -->
  <Tasks>
    <TaskTypes>
      <TaskType ID="Meeting"><Name>Team meeting</Name></TaskType>
      <!-- After training, it takes 15 minutes to be back at work. -->
      <TaskType ID="Basics">
        <Name>Basic training</Name>
        <ReacquaintancePeriod>15</ReacquaintancePeriod>
      </TaskType>
      <TaskType ID="Advanced">
        <Name>Advanced training</Name>
        <Prerequisites><Task>Basics</Task></Prerequisites>
        <ReacquaintancePeriod>15</ReacquaintancePeriod>
      </TaskType>
      <TaskType ID="Handover"/>
      <TaskType ID="Filing"/>
    </TaskTypes>
  </Tasks>

  <Shifts>
    <ShiftTypes>
      <ShiftType ID="Early">
        <MinStartTime>08:00</MinStartTime><MaxStartTime>08:00</MaxStartTime>
        <MinLength>8:00</MinLength><MaxLength>8:00</MaxLength>
        <!-- Everyone on this shift spends its last 15 minutes handing over open cases. -->
        <FixedShiftTasks><Task ID="Handover"><Length>15</Length><EndShift>0</EndShift></Task></FixedShiftTasks>
      </ShiftType>
      <ShiftType ID="Late">
        <MinStartTime>10:00</MinStartTime><MaxStartTime>10:00</MaxStartTime>
        <MinLength>8:00</MinLength><MaxLength>8:00</MaxLength>
      </ShiftType>
    </ShiftTypes>
  </Shifts>

  <Breaks>
    <BreakTypes>
      <BreakType ID="Lunch">
        <MinLength>30</MinLength><MaxLength>30</MaxLength>
        <MinStartShift>3:00</MinStartShift><MaxStartShift>5:30</MaxStartShift>
      </BreakType>
    </BreakTypes>
    <BreakConfigurations>
      <BreakConfiguration><BreakSequence><Break>Lunch</Break></BreakSequence></BreakConfiguration>
    </BreakConfigurations>
  </Breaks>

  <Employees>
    <!-- These skills say who takes which part in training. Everyone can work at the desk. -->
    <Skills>
      <Skill ID="Trainer"/>
      <Skill ID="Trainee"/>
    </Skills>
    <Contracts>
      <!-- Five days and four days. Workload leaves out the unpaid lunch. -->
      <Contract ID="FullTime"><Workload><Min>37:30</Min><Max>37:30</Max></Workload></Contract>
      <Contract ID="FourDays"><Workload><Min>30:00</Min><Max>30:00</Max></Workload></Contract>
      <Contract ID="Senior"><ProvidedSkills><Skill>Trainer</Skill></ProvidedSkills></Contract>
      <Contract ID="Newcomer"><ProvidedSkills><Skill>Trainee</Skill></ProvidedSkills></Contract>
    </Contracts>
    <EmployeeList>
      <!-- The seniors' time is too dear for filing, and Cleo would rather not do it. -->
      <Employee ID="Ada">
        <Contracts><Contract>FullTime</Contract><Contract>Senior</Contract></Contracts>
        <Preferences><PenalizedTask weight="20">Filing</PenalizedTask></Preferences>
      </Employee>
      <Employee ID="Ben">
        <Contracts><Contract>FourDays</Contract><Contract>Senior</Contract></Contracts>
        <Preferences><PenalizedTask weight="20">Filing</PenalizedTask></Preferences>
      </Employee>
      <Employee ID="Cleo">
        <Contracts><Contract>FullTime</Contract></Contracts>
        <Preferences><PenalizedTask weight="5">Filing</PenalizedTask></Preferences>
      </Employee>
      <Employee ID="Dev">
        <Contracts><Contract>FourDays</Contract></Contracts>
        <Preferences><ShiftOffRequest weight="10"><Day>4</Day><AnyShift/></ShiftOffRequest></Preferences>
      </Employee>
      <Employee ID="Elif"><Contracts><Contract>FourDays</Contract></Contracts></Employee>
      <Employee ID="Finn"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Gita"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Hugo"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Ines"><Contracts><Contract>FullTime</Contract><Contract>Newcomer</Contract></Contracts></Employee>
      <Employee ID="Jon"><Contracts><Contract>FullTime</Contract><Contract>Newcomer</Contract></Contracts></Employee>
    </EmployeeList>
  </Employees>

  <Demands>
    <!-- People at the desk, every day. Each one missing costs 5 a slot. It is quiet from 14:00 to 16:00. -->
    <TimeCover><StartTime>08:00</StartTime><EndTime>10:00</EndTime><Requirements><Min weight="5">4</Min></Requirements></TimeCover>
    <TimeCover><StartTime>10:00</StartTime><EndTime>12:00</EndTime><Requirements><Min weight="5">9</Min></Requirements></TimeCover>
    <TimeCover><StartTime>12:00</StartTime><EndTime>14:00</EndTime><Requirements><Min weight="5">6</Min></Requirements></TimeCover>
    <TimeCover><StartTime>14:00</StartTime><EndTime>16:00</EndTime><Requirements><Min weight="5">2</Min></Requirements></TimeCover>
    <TimeCover><StartTime>16:00</StartTime><EndTime>18:00</EndTime><Requirements><Min weight="5">4</Min></Requirements></TimeCover>

    <!-- On Wednesday, for six at least and eight if possible. Each minute past 15:00 costs 1. -->
    <TaskCover ID="TeamMeeting">
      <Task>Meeting</Task><Day>2</Day><Length>45</Length>
      <Start>10:00</Start><End>16:00</End><End weight="1">15:00</End>
      <Requirements><Min>6</Min><Min weight="15">8</Min></Requirements>
    </TaskCover>

    <!-- Both newcomers train with one senior, in two steps. The first is in one piece. -->
    <TaskCover ID="BasicTraining">
      <Task>Basics</Task><Day>1</Day><Length>1:30</Length>
      <Start>08:00</Start><End>18:00</End>
      <Requirements><Skill>Trainer</Skill><Min>1</Min><Max>1</Max></Requirements>
      <Requirements><Skill>Trainee</Skill><Min>2</Min><Max>2</Max></Requirements>
    </TaskCover>
    <!-- The second is longer, and may pause for a break that all three take together. -->
    <TaskCover ID="AdvancedTraining">
      <Task>Advanced</Task><Day>3</Day><Length>2:30</Length>
      <Start>08:00</Start><End>18:00</End>
      <AllowSplit breaksOnly="true">true</AllowSplit>
      <Requirements><Skill>Trainer</Skill><Min>1</Min><Max>1</Max></Requirements>
      <Requirements><Skill>Trainee</Skill><Min>2</Min><Max>2</Max></Requirements>
    </TaskCover>

    <!-- An hour every day, for any one person. -->
    <TaskCover ID="DailyFiling">
      <Task>Filing</Task><Length>1:00</Length>
      <Start>08:00</Start><End>18:00</End>
      <Requirements><Min>1</Min><Max>1</Max></Requirements>
    </TaskCover>
  </Demands>
</SchedulingHorizon>
