<?xml version="1.0" encoding="UTF-8"?>
<!--
  Supervisors around the clock, with many short breaks. After the second example (figures 8 to 12) in Kletzander,
  Mischek, Musliu, Post and Winter, "A General Modeling Format for Employee Scheduling", DBAI-TR-2017-109.
  The figures give the early shift, the short break, the break configuration and the demand at night.
  The rest is invented to complete the week.
-->
<SchedulingHorizon>
  <General>
    <PeriodLength>7</PeriodLength>
    <!-- Sunday's night shift covers Monday morning. -->
    <CyclicSchedule>Cyclic</CyclicSchedule>
    <TimeSlotLength>5</TimeSlotLength>
  </General>

  <Shifts>
    <!-- Shifts start and end on quarter hours; breaks keep the 5-minute slots. -->
    <TimeSlotLength>15</TimeSlotLength>
    <ShiftTypes>
      <ShiftType ID="F">
        <Name>Early Shift</Name>
        <MinStartTime>05:30</MinStartTime><MaxStartTime>08:00</MaxStartTime>
        <MinLength>360</MinLength><MaxLength>765</MaxLength>
      </ShiftType>
      <ShiftType ID="D">
        <Name>Day Shift</Name>
        <MinStartTime>09:00</MinStartTime><MaxStartTime>10:30</MaxStartTime>
        <MinLength>360</MinLength><MaxLength>540</MaxLength>
      </ShiftType>
      <ShiftType ID="L">
        <Name>Late Shift</Name>
        <MinStartTime>13:00</MinStartTime><MaxStartTime>15:00</MaxStartTime>
        <MinLength>360</MinLength><MaxLength>540</MaxLength>
      </ShiftType>
      <ShiftType ID="N">
        <Name>Night Shift</Name>
        <MinStartTime>21:00</MinStartTime><MaxStartTime>22:30</MaxStartTime>
        <MinLength>420</MinLength><MaxLength>570</MaxLength>
      </ShiftType>
    </ShiftTypes>
    <!-- The first pair of start and end times of each type is free; each further one costs 60. -->
    <GlobalShiftConstraints>
      <ShiftInstances><ShiftTypes>F</ShiftTypes><Max weight="60">1</Max></ShiftInstances>
      <ShiftInstances><ShiftTypes>D</ShiftTypes><Max weight="60">1</Max></ShiftInstances>
      <ShiftInstances><ShiftTypes>L</ShiftTypes><Max weight="60">1</Max></ShiftInstances>
      <ShiftInstances><ShiftTypes>N</ShiftTypes><Max weight="60">1</Max></ShiftInstances>
    </GlobalShiftConstraints>
  </Shifts>

  <Breaks>
    <!-- A limit without a weight is hard; one with a weight costs that much for each minute missed. -->
    <BreakTypes>
      <BreakType ID="ShortBreak">
        <MinLength weight="1">10</MinLength><MaxLength weight="1">15</MaxLength>
        <MinStartShift>30</MinStartShift><MinEndShift>30</MinEndShift>
        <MinWorkBefore>30</MinWorkBefore><MaxWorkBefore>45</MaxWorkBefore>
        <MaxWorkAfter>90</MaxWorkAfter>
      </BreakType>
      <!-- After 50 minutes of work or more, a short break will not do. -->
      <BreakType ID="LongBreak">
        <MinLength>20</MinLength><MaxLength>40</MaxLength>
        <MinStartShift>30</MinStartShift><MinEndShift>30</MinEndShift>
        <MinWorkBefore>50</MinWorkBefore><MaxWorkBefore>90</MaxWorkBefore>
        <MaxWorkAfter>90</MaxWorkAfter>
      </BreakType>
      <BreakType ID="LunchBreak">
        <MinLength>30</MinLength><MaxLength>45</MaxLength>
        <MinStartShift>150</MinStartShift><MaxStartShift>360</MaxStartShift><MinEndShift>90</MinEndShift>
        <MinWorkBefore>30</MinWorkBefore><MaxWorkBefore>90</MaxWorkBefore>
        <MaxWorkAfter>90</MaxWorkAfter>
      </BreakType>
    </BreakTypes>
    <BreakConfigurations>
      <!-- One lunch, and breaks for at least a quarter of the shift. -->
      <BreakConfiguration>
        <ShiftFilter><MinShiftLength>360</MinShiftLength></ShiftFilter>
        <BreakSet>
          <Break>ShortBreak</Break>
          <Break>LongBreak</Break>
          <Break MinCount="1" MaxCount="1">LunchBreak</Break>
        </BreakSet>
        <MinTotalBreakTimeFraction>0.25</MinTotalBreakTimeFraction>
      </BreakConfiguration>
    </BreakConfigurations>
  </Breaks>

  <!-- Any number of interchangeable people. -->
  <Employees>
    <Contracts><Contract ID="C"/></Contracts>
    <EmployeeList>
      <VariableEmployee ID="E"><Contracts><Contract>C</Contract></Contracts></VariableEmployee>
    </EmployeeList>
  </Employees>

  <!-- In each slot, a missing person costs 10 and a spare one 2. Day 0 is Monday. -->
  <Demands>
    <!-- Every night -->
    <TimeCover><Days><StartDay>0</StartDay><EndDay>6</EndDay></Days><Start>00:00</Start><End>06:00</End><Requirements><Min weight="10">2</Min><Max weight="2">2</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>0</StartDay><EndDay>6</EndDay></Days><Start>22:00</Start><End>24:00</End><Requirements><Min weight="10">2</Min><Max weight="2">2</Max></Requirements></TimeCover>
    <!-- Monday to Friday -->
    <TimeCover><Days><StartDay>0</StartDay><EndDay>4</EndDay></Days><Start>06:00</Start><End>09:30</End><Requirements><Min weight="10">3</Min><Max weight="2">3</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>0</StartDay><EndDay>4</EndDay></Days><Start>09:30</Start><End>14:00</End><Requirements><Min weight="10">5</Min><Max weight="2">5</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>0</StartDay><EndDay>4</EndDay></Days><Start>14:00</Start><End>17:00</End><Requirements><Min weight="10">6</Min><Max weight="2">6</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>0</StartDay><EndDay>4</EndDay></Days><Start>17:00</Start><End>22:00</End><Requirements><Min weight="10">4</Min><Max weight="2">4</Max></Requirements></TimeCover>
    <!-- The weekend -->
    <TimeCover><Days><StartDay>5</StartDay><EndDay>6</EndDay></Days><Start>06:00</Start><End>09:30</End><Requirements><Min weight="10">2</Min><Max weight="2">2</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>5</StartDay><EndDay>6</EndDay></Days><Start>09:30</Start><End>17:00</End><Requirements><Min weight="10">3</Min><Max weight="2">3</Max></Requirements></TimeCover>
    <TimeCover><Days><StartDay>5</StartDay><EndDay>6</EndDay></Days><Start>17:00</Start><End>22:00</End><Requirements><Min weight="10">2</Min><Max weight="2">2</Max></Requirements></TimeCover>
  </Demands>
</SchedulingHorizon>
