<?xml version="1.0" encoding="UTF-8"?>
<!-- A call centre with an English and a German line, and some agents who speak both. The demand is invented. -->
<SchedulingHorizon xmlns="http://dbai.tuwien.ac.at/proj/arte/GES">
  <General>
    <!-- Day 0 is Monday. -->
    <PeriodLength>5</PeriodLength>
    <TimeSlotLength>15</TimeSlotLength>
    <ShiftDesign>true</ShiftDesign>
    <IgnoreIndividualRosters>true</IgnoreIndividualRosters>
  </General>

  <Shifts>
    <!-- Shifts start and end on half hours; breaks keep the 15-minute slots. -->
    <TimeSlotLength>30</TimeSlotLength>
    <ShiftTypes>
      <ShiftType ID="Full">
        <Name>Full-time</Name>
        <MinStartTime>08:00</MinStartTime><MaxStartTime>13:00</MaxStartTime>
        <MaxEndTime>20:00</MaxEndTime>
        <MinLength>7:00</MinLength><MaxLength>9:00</MaxLength>
      </ShiftType>
    </ShiftTypes>
    <GlobalShiftConstraints>
      <!-- Five different shifts are free; each further one costs 40. -->
      <ShiftInstances><Max weight="40">5</Max></ShiftInstances>
    </GlobalShiftConstraints>
  </Shifts>

  <Breaks>
    <!-- Nobody works for less than one hour or more than three at a stretch. -->
    <BreakTypes>
      <BreakType ID="Rest">
        <MinLength>15</MinLength><MaxLength>15</MaxLength>
        <MinWorkBefore>1:00</MinWorkBefore><MaxWorkBefore>3:00</MaxWorkBefore>
        <MinWorkAfter>1:00</MinWorkAfter><MaxWorkAfter>3:00</MaxWorkAfter>
        <Paid>true</Paid>
      </BreakType>
      <BreakType ID="Lunch">
        <MinLength>30</MinLength><MaxLength>45</MaxLength>
        <MinStartShift>3:00</MinStartShift><MaxStartShift>5:30</MaxStartShift>
        <MinWorkBefore>1:00</MinWorkBefore><MaxWorkBefore>3:00</MaxWorkBefore>
        <MinWorkAfter>1:00</MinWorkAfter><MaxWorkAfter>3:00</MaxWorkAfter>
      </BreakType>
    </BreakTypes>
    <BreakConfigurations>
      <BreakConfiguration>
        <BreakSequence><Break>Rest</Break><Break>Lunch</Break><Break>Rest</Break></BreakSequence>
      </BreakConfiguration>
    </BreakConfigurations>
  </Breaks>

  <Employees>
    <Skills>
      <Skill ID="English"/>
      <Skill ID="German"/>
    </Skills>
    <Contracts>
      <Contract ID="SpeaksEnglish"><ProvidedSkills><Skill>English</Skill></ProvidedSkills></Contract>
      <Contract ID="SpeaksGerman"><ProvidedSkills><Skill>German</Skill></ProvidedSkills></Contract>
      <!-- They serve one line at a time, stay on it for an hour at least, and change at most twice in a shift. -->
      <Contract ID="SpeaksBoth">
        <ProvidedSkills><Skill>English</Skill><Skill>German</Skill></ProvidedSkills>
        <TaskLengths><Min>1:00</Min></TaskLengths>
        <WorkSwitchLimitPerShift><Max>2</Max></WorkSwitchLimitPerShift>
      </Contract>
    </Contracts>
    <EmployeeList>
      <VariableEmployee ID="English">
        <Contracts><Contract>SpeaksEnglish</Contract></Contracts>
        <CostPerHour>1</CostPerHour>
      </VariableEmployee>
      <VariableEmployee ID="German">
        <Contracts><Contract>SpeaksGerman</Contract></Contracts>
        <CostPerHour>1</CostPerHour>
      </VariableEmployee>
      <!-- Agents with both languages cost a fifth more, and there are only six. -->
      <VariableEmployee ID="Both">
        <Contracts><Contract>SpeaksBoth</Contract></Contracts>
        <CostPerHour>1.2</CostPerHour>
        <MaxNumber>6</MaxNumber>
      </VariableEmployee>
    </EmployeeList>
  </Employees>

  <!-- Agents on each line, as in two-languages.csv. In each slot, a missing agent costs 5 and a spare one 1. -->
  <Demands>
    <!-- Monday is the busiest day. -->
    <TimeCover>
      <Day>0</Day><StartTime>08:00</StartTime><EndTime>09:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>09:00</StartTime><EndTime>10:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">10</Min><Max weight="1">10</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">7</Min><Max weight="1">7</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>10:00</StartTime><EndTime>11:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">13</Min><Max weight="1">13</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">8</Min><Max weight="1">8</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>11:00</StartTime><EndTime>12:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">13</Min><Max weight="1">13</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">7</Min><Max weight="1">7</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>12:00</StartTime><EndTime>14:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">11</Min><Max weight="1">11</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">5</Min><Max weight="1">5</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>14:00</StartTime><EndTime>16:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">12</Min><Max weight="1">12</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>16:00</StartTime><EndTime>17:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">10</Min><Max weight="1">10</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">5</Min><Max weight="1">5</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>17:00</StartTime><EndTime>18:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">8</Min><Max weight="1">8</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">3</Min><Max weight="1">3</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>18:00</StartTime><EndTime>19:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">2</Min><Max weight="1">2</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>19:00</StartTime><EndTime>20:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">1</Min><Max weight="1">1</Max></Requirements>
    </TimeCover>
    <!-- Tuesday to Thursday -->
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>08:00</StartTime><EndTime>09:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">5</Min><Max weight="1">5</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>09:00</StartTime><EndTime>10:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">9</Min><Max weight="1">9</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>10:00</StartTime><EndTime>11:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">12</Min><Max weight="1">12</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">7</Min><Max weight="1">7</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>11:00</StartTime><EndTime>12:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">12</Min><Max weight="1">12</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>12:00</StartTime><EndTime>14:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">10</Min><Max weight="1">10</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>14:00</StartTime><EndTime>15:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">11</Min><Max weight="1">11</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>15:00</StartTime><EndTime>16:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">11</Min><Max weight="1">11</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">5</Min><Max weight="1">5</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>16:00</StartTime><EndTime>17:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">10</Min><Max weight="1">10</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>17:00</StartTime><EndTime>18:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">8</Min><Max weight="1">8</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">3</Min><Max weight="1">3</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>18:00</StartTime><EndTime>19:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">2</Min><Max weight="1">2</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>19:00</StartTime><EndTime>20:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">1</Min><Max weight="1">1</Max></Requirements>
    </TimeCover>
    <!-- On Friday, the German line tails off early. -->
    <TimeCover>
      <Day>4</Day><StartTime>08:00</StartTime><EndTime>09:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">5</Min><Max weight="1">5</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>09:00</StartTime><EndTime>10:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">9</Min><Max weight="1">9</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>10:00</StartTime><EndTime>11:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">11</Min><Max weight="1">11</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">7</Min><Max weight="1">7</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>11:00</StartTime><EndTime>12:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">11</Min><Max weight="1">11</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">6</Min><Max weight="1">6</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>12:00</StartTime><EndTime>13:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">10</Min><Max weight="1">10</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>13:00</StartTime><EndTime>14:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">9</Min><Max weight="1">9</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>14:00</StartTime><EndTime>15:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">10</Min><Max weight="1">10</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">4</Min><Max weight="1">4</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>15:00</StartTime><EndTime>16:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">10</Min><Max weight="1">10</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">3</Min><Max weight="1">3</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>16:00</StartTime><EndTime>17:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">9</Min><Max weight="1">9</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">2</Min><Max weight="1">2</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>17:00</StartTime><EndTime>18:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">7</Min><Max weight="1">7</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">2</Min><Max weight="1">2</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>18:00</StartTime><EndTime>19:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">5</Min><Max weight="1">5</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">1</Min><Max weight="1">1</Max></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>4</Day><StartTime>19:00</StartTime><EndTime>20:00</EndTime>
      <Requirements><Skill>English</Skill><Min weight="5">3</Min><Max weight="1">3</Max></Requirements>
      <Requirements><Skill>German</Skill><Min weight="5">1</Min><Max weight="1">1</Max></Requirements>
    </TimeCover>
  </Demands>
</SchedulingHorizon>
