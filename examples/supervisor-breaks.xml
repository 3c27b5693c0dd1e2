<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented help desk, Monday and Tuesday. The shifts are given; only the breaks are to be placed. -->
<SchedulingHorizon>
  <General>
    <PeriodLength>2</PeriodLength>
    <TimeSlotLength>15</TimeSlotLength>
  </General>

  <Shifts>
    <!-- Equal minima and maxima fix a shift. -->
    <ShiftTypes>
      <ShiftType ID="Early">
        <MinStartTime>08:00</MinStartTime><MaxStartTime>08:00</MaxStartTime>
        <MinLength>8:00</MinLength><MaxLength>8:00</MaxLength>
      </ShiftType>
      <ShiftType ID="Late">
        <MinStartTime>10:00</MinStartTime><MaxStartTime>10:00</MaxStartTime>
        <MinLength>8:00</MinLength><MaxLength>8:00</MaxLength>
      </ShiftType>
      <ShiftType ID="Midday">
        <MinStartTime>11:00</MinStartTime><MaxStartTime>11:00</MaxStartTime>
        <MinLength>4:00</MinLength><MaxLength>4:00</MaxLength>
      </ShiftType>
    </ShiftTypes>
  </Shifts>

  <Breaks>
    <BreakTypes>
      <BreakType ID="Rest">
        <MinLength>15</MinLength><MaxLength>15</MaxLength>
        <MinWorkBefore>1:00</MinWorkBefore><MaxWorkBefore>2:30</MaxWorkBefore>
        <MinWorkAfter>1:00</MinWorkAfter><MaxWorkAfter>2:30</MaxWorkAfter>
        <Paid>true</Paid>
      </BreakType>
      <BreakType ID="Lunch">
        <MinLength>30</MinLength><MaxLength>30</MaxLength>
        <!-- The canteen's hours -->
        <MinStartTime>11:30</MinStartTime><MaxEndTime>14:30</MaxEndTime>
      </BreakType>
    </BreakTypes>
    <BreakConfigurations>
      <!-- Up to six hours of net work earn one rest; more earn a lunch between two. -->
      <BreakConfiguration>
        <ShiftFilter><MaxWorkTime>6:00</MaxWorkTime></ShiftFilter>
        <BreakSequence><Break>Rest</Break></BreakSequence>
      </BreakConfiguration>
      <BreakConfiguration>
        <ShiftFilter><MinWorkTime>6:01</MinWorkTime></ShiftFilter>
        <BreakSequence><Break>Rest</Break><Break>Lunch</Break><Break>Rest</Break></BreakSequence>
      </BreakConfiguration>
    </BreakConfigurations>
    <!-- Never more than two people on break, and preferably at most a quarter of those on duty. -->
    <SimultaneousBreaks><Max>2</Max><MaxFraction weight="4">0.25</MaxFraction></SimultaneousBreaks>
  </Breaks>

  <Demands>
    <!-- Hard, exact head counts give the shifts. An entry without a day holds on both. -->
    <ShiftCover><Shift>Early</Shift><Requirements><Min>4</Min><Max>4</Max></Requirements></ShiftCover>
    <ShiftCover><Shift>Late</Shift><Requirements><Min>3</Min><Max>3</Max></Requirements></ShiftCover>
    <ShiftCover><Shift>Midday</Shift><Day>0</Day><Requirements><Min>2</Min><Max>2</Max></Requirements></ShiftCover>
    <ShiftCover><Shift>Midday</Shift><Day>1</Day><Requirements><Min>1</Min><Max>1</Max></Requirements></ShiftCover>

    <!-- Each missing person costs 10 a quarter hour. -->
    <TimeCover>
      <StartTime>08:00</StartTime><EndTime>10:00</EndTime>
      <Requirements><Min weight="10">3</Min></Requirements>
    </TimeCover>
    <TimeCover>
      <StartTime>10:00</StartTime><EndTime>12:00</EndTime>
      <Requirements><Min weight="10">6</Min></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>0</Day><StartTime>12:00</StartTime><EndTime>14:00</EndTime>
      <Requirements><Min weight="10">8</Min></Requirements>
    </TimeCover>
    <TimeCover>
      <Day>1</Day><StartTime>12:00</StartTime><EndTime>14:00</EndTime>
      <Requirements><Min weight="10">7</Min></Requirements>
    </TimeCover>
    <TimeCover>
      <StartTime>14:00</StartTime><EndTime>16:00</EndTime>
      <Requirements><Min weight="10">6</Min></Requirements>
    </TimeCover>
    <TimeCover>
      <StartTime>16:00</StartTime><EndTime>18:00</EndTime>
      <Requirements><Min weight="10">3</Min></Requirements>
    </TimeCover>
  </Demands>
</SchedulingHorizon>
