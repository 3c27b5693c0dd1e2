<?xml version="1.0" encoding="UTF-8"?>
<!-- 40 named agents, 26 full-time and 14 part-time, get designed shifts and breaks. Names and demand are invented. -->
<SchedulingHorizon xmlns="http://dbai.tuwien.ac.at/proj/arte/GES">
  <General>
    <!-- Day 0 is Monday. -->
    <PeriodLength>6</PeriodLength>
    <TimeSlotLength>15</TimeSlotLength>
    <ShiftDesign>true</ShiftDesign>
  </General>

  <Shifts>
    <!-- Shifts start and end on half hours; breaks keep the 15-minute slots. -->
    <TimeSlotLength>30</TimeSlotLength>
    <ShiftTypes>
      <ShiftType ID="Full">
        <Name>Full-time</Name>
        <MinStartTime>08:00</MinStartTime><MaxStartTime>12:00</MaxStartTime>
        <MaxEndTime>20:00</MaxEndTime>
        <MinLength>8:00</MinLength><MaxLength>9:00</MaxLength>
      </ShiftType>
      <ShiftType ID="Part">
        <Name>Part-time</Name>
        <MinStartTime>08:00</MinStartTime><MaxStartTime>16:00</MaxStartTime>
        <MaxEndTime>20:00</MaxEndTime>
        <MinLength>4:00</MinLength><MaxLength>5:30</MaxLength>
      </ShiftType>
    </ShiftTypes>
    <GlobalShiftConstraints>
      <!-- Eight different shifts are free; each further one costs 40. -->
      <ShiftInstances><Max weight="40">8</Max></ShiftInstances>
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
        <ShiftFilter><ShiftTypes>Full</ShiftTypes></ShiftFilter>
        <BreakSequence><Break>Rest</Break><Break>Lunch</Break><Break>Rest</Break></BreakSequence>
      </BreakConfiguration>
      <BreakConfiguration>
        <ShiftFilter><ShiftTypes>Part</ShiftTypes></ShiftFilter>
        <BreakSet><Break MinCount="1" MaxCount="1">Rest</Break></BreakSet>
      </BreakConfiguration>
    </BreakConfigurations>
  </Breaks>

  <Employees>
    <Contracts>
      <Contract ID="Agent">
        <PatternConstraints>
          <SequenceConstraint><Label>At most 5 days in a row</Label><AnyShift/><Max>5</Max></SequenceConstraint>
        </PatternConstraints>
        <MinRestTime>11:00</MinRestTime>
      </Contract>
      <!-- Both inherit the rules above. Workload leaves out the unpaid lunch. -->
      <Contract ID="FullTime" extends="Agent">
        <ValidShiftTypes>Full</ValidShiftTypes>
        <Workload><Min>30:00</Min><Max>40:00</Max></Workload>
      </Contract>
      <Contract ID="PartTime" extends="Agent">
        <ValidShiftTypes>Part</ValidShiftTypes>
        <Workload><Min>12:00</Min><Max>24:00</Max></Workload>
      </Contract>
    </Contracts>
    <EmployeeList>
      <Employee ID="Ada">
        <Contracts><Contract>FullTime</Contract></Contracts>
        <!-- Opens on Monday; her breaks are still to be placed. -->
        <PreAssignments><Shift ID="Full"><Day>0</Day><StartTime>08:00</StartTime><EndTime>16:30</EndTime></Shift></PreAssignments>
      </Employee>
      <Employee ID="Ben">
        <Contracts><Contract>FullTime</Contract></Contracts>
        <Preferences><ShiftOffRequest weight="20"><Day>5</Day><AnyShift/></ShiftOffRequest></Preferences>
      </Employee>
      <Employee ID="Cleo">
        <Contracts><Contract>FullTime</Contract></Contracts>
        <Preferences><ShiftOffRequest weight="20"><Day>2</Day><AnyShift/></ShiftOffRequest></Preferences>
      </Employee>
      <Employee ID="Dev">
        <Contracts><Contract>FullTime</Contract></Contracts>
        <Preferences><ShiftOnRequest weight="10"><Day>5</Day><AnyShift/></ShiftOnRequest></Preferences>
      </Employee>
      <Employee ID="Elif"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Finn"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Gita"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Hugo"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Ines"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Jon"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Kira"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Leo"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Mina"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Nils"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Omar"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Pia"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Quinn"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Rosa"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Sam"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Tara"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Udo"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Vera"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Wim"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Xena"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Yuri"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Zoe"><Contracts><Contract>FullTime</Contract></Contracts></Employee>
      <Employee ID="Alma">
        <Contracts><Contract>PartTime</Contract></Contracts>
        <Preferences><ShiftOffRequest weight="20"><Day>0</Day><AnyShift/></ShiftOffRequest></Preferences>
      </Employee>
      <Employee ID="Bo">
        <Contracts><Contract>PartTime</Contract></Contracts>
        <PreAssignments><NoShift><StartDay>3</StartDay><EndDay>4</EndDay></NoShift></PreAssignments>
      </Employee>
      <Employee ID="Cem"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Dora"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Emil"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Faye"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Gus"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Hana"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Ivo"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Jade"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Kofi"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Lena"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Milo"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
      <Employee ID="Nora"><Contracts><Contract>PartTime</Contract></Contracts></Employee>
    </EmployeeList>
  </Employees>

  <!-- Agents on the phones. In each slot, a missing agent costs 5 and a spare one 1. -->
  <Demands>
    <!-- Monday is the busiest day. -->
    <TimeCover><Day>0</Day><StartTime>08:00</StartTime><EndTime>09:00</EndTime><Requirements><Min weight="5">12</Min><Max weight="1">12</Max></Requirements></TimeCover>
    <TimeCover><Day>0</Day><StartTime>09:00</StartTime><EndTime>10:00</EndTime><Requirements><Min weight="5">19</Min><Max weight="1">19</Max></Requirements></TimeCover>
    <TimeCover><Day>0</Day><StartTime>10:00</StartTime><EndTime>12:00</EndTime><Requirements><Min weight="5">25</Min><Max weight="1">25</Max></Requirements></TimeCover>
    <TimeCover><Day>0</Day><StartTime>12:00</StartTime><EndTime>14:00</EndTime><Requirements><Min weight="5">22</Min><Max weight="1">22</Max></Requirements></TimeCover>
    <TimeCover><Day>0</Day><StartTime>14:00</StartTime><EndTime>16:00</EndTime><Requirements><Min weight="5">24</Min><Max weight="1">24</Max></Requirements></TimeCover>
    <TimeCover><Day>0</Day><StartTime>16:00</StartTime><EndTime>18:00</EndTime><Requirements><Min weight="5">17</Min><Max weight="1">17</Max></Requirements></TimeCover>
    <TimeCover><Day>0</Day><StartTime>18:00</StartTime><EndTime>20:00</EndTime><Requirements><Min weight="5">8</Min><Max weight="1">8</Max></Requirements></TimeCover>
    <!-- Tuesday to Thursday -->
    <TimeCover><Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>08:00</StartTime><EndTime>09:00</EndTime><Requirements><Min weight="5">9</Min><Max weight="1">9</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>09:00</StartTime><EndTime>10:00</EndTime><Requirements><Min weight="5">16</Min><Max weight="1">16</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>10:00</StartTime><EndTime>12:00</EndTime><Requirements><Min weight="5">21</Min><Max weight="1">21</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>12:00</StartTime><EndTime>14:00</EndTime><Requirements><Min weight="5">18</Min><Max weight="1">18</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>14:00</StartTime><EndTime>16:00</EndTime><Requirements><Min weight="5">20</Min><Max weight="1">20</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>16:00</StartTime><EndTime>18:00</EndTime><Requirements><Min weight="5">14</Min><Max weight="1">14</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>1</StartDay><EndDay>3</EndDay></Days><StartTime>18:00</StartTime><EndTime>20:00</EndTime><Requirements><Min weight="5">7</Min><Max weight="1">7</Max></Requirements></TimeCover>
    <!-- Friday tails off early. -->
    <TimeCover><Day>4</Day><StartTime>08:00</StartTime><EndTime>09:00</EndTime><Requirements><Min weight="5">9</Min><Max weight="1">9</Max></Requirements></TimeCover>
    <TimeCover><Day>4</Day><StartTime>09:00</StartTime><EndTime>10:00</EndTime><Requirements><Min weight="5">15</Min><Max weight="1">15</Max></Requirements></TimeCover>
    <TimeCover><Day>4</Day><StartTime>10:00</StartTime><EndTime>12:00</EndTime><Requirements><Min weight="5">20</Min><Max weight="1">20</Max></Requirements></TimeCover>
    <TimeCover><Day>4</Day><StartTime>12:00</StartTime><EndTime>14:00</EndTime><Requirements><Min weight="5">17</Min><Max weight="1">17</Max></Requirements></TimeCover>
    <TimeCover><Day>4</Day><StartTime>14:00</StartTime><EndTime>16:00</EndTime><Requirements><Min weight="5">15</Min><Max weight="1">15</Max></Requirements></TimeCover>
    <TimeCover><Day>4</Day><StartTime>16:00</StartTime><EndTime>18:00</EndTime><Requirements><Min weight="5">9</Min><Max weight="1">9</Max></Requirements></TimeCover>
    <TimeCover><Day>4</Day><StartTime>18:00</StartTime><EndTime>20:00</EndTime><Requirements><Min weight="5">4</Min><Max weight="1">4</Max></Requirements></TimeCover>
    <!-- Saturday closes at 17:00: after that, nobody may work. -->
    <TimeCover><Day>5</Day><StartTime>08:00</StartTime><EndTime>10:00</EndTime><Requirements><Min weight="5">7</Min><Max weight="1">7</Max></Requirements></TimeCover>
    <TimeCover><Day>5</Day><StartTime>10:00</StartTime><EndTime>14:00</EndTime><Requirements><Min weight="5">17</Min><Max weight="1">17</Max></Requirements></TimeCover>
    <TimeCover><Day>5</Day><StartTime>14:00</StartTime><EndTime>17:00</EndTime><Requirements><Min weight="5">10</Min><Max weight="1">10</Max></Requirements></TimeCover>
    <TimeCover><Day>5</Day><StartTime>17:00</StartTime><EndTime>24:00</EndTime><Requirements><Max>0</Max></Requirements></TimeCover>
  </Demands>
</SchedulingHorizon>
