<?xml version="1.0" encoding="UTF-8"?>
<!-- Seven people share one day shift for two weeks, after the first example of the GES report. The data is invented. -->
<SchedulingHorizon xmlns="http://dbai.tuwien.ac.at/proj/arte/GES">
  <General>
    <StartDate>2026-03-02</StartDate>
    <EndDate>2026-03-15</EndDate>
    <TimeSlotLength>60</TimeSlotLength>
  </General>

  <Shifts>
    <ShiftTypes>
      <ShiftType ID="D">
        <MinStartTime>09:00</MinStartTime><MaxStartTime>09:00</MaxStartTime>
        <MinLength>8:00</MinLength><MaxLength>8:00</MaxLength>
      </ShiftType>
    </ShiftTypes>
  </Shifts>

  <Employees>
    <Contracts>
      <!-- No weights, so all of these are hard. -->
      <Contract ID="Standard">
        <PatternConstraints>
          <SequenceConstraint><Label>2 to 5 shifts in a row</Label><AnyShift/><Min>2</Min><Max>5</Max></SequenceConstraint>
          <SequenceConstraint><Label>At least 2 days off in a row</Label><NoShift/><Min>2</Min></SequenceConstraint>
          <WeekendCount><Max>1</Max></WeekendCount>
        </PatternConstraints>
        <Workload><Min>56:00</Min><Max>72:00</Max><Unit>WorkTime</Unit></Workload>
      </Contract>
    </Contracts>
    <!-- NoShift is leave, which always holds. A request costs its weight when it is not granted. -->
    <EmployeeList>
      <Employee ID="Ada">
        <Contracts><Contract>Standard</Contract></Contracts>
        <PreAssignments><NoShift><StartDay>3</StartDay><EndDay>4</EndDay></NoShift></PreAssignments>
      </Employee>
      <Employee ID="Ben">
        <Contracts><Contract>Standard</Contract></Contracts>
        <Preferences><ShiftOffRequest weight="3"><Day>9</Day><ShiftTypes>D</ShiftTypes></ShiftOffRequest></Preferences>
      </Employee>
      <Employee ID="Cleo">
        <Contracts><Contract>Standard</Contract></Contracts>
        <Preferences><ShiftOnRequest weight="2"><Day>5</Day><ShiftTypes>D</ShiftTypes></ShiftOnRequest></Preferences>
      </Employee>
      <Employee ID="Dev">
        <Contracts><Contract>Standard</Contract></Contracts>
        <PreAssignments><NoShift><StartDay>7</StartDay><EndDay>7</EndDay></NoShift></PreAssignments>
      </Employee>
      <Employee ID="Elif">
        <Contracts><Contract>Standard</Contract></Contracts>
        <Preferences><ShiftOffRequest weight="2"><Day>0</Day><ShiftTypes>D</ShiftTypes></ShiftOffRequest></Preferences>
      </Employee>
      <Employee ID="Finn">
        <Contracts><Contract>Standard</Contract></Contracts>
        <PreAssignments><NoShift><StartDay>12</StartDay><EndDay>13</EndDay></NoShift></PreAssignments>
      </Employee>
      <Employee ID="Gita">
        <Contracts><Contract>Standard</Contract></Contracts>
        <Preferences><ShiftOnRequest weight="1"><Day>10</Day><ShiftTypes>D</ShiftTypes></ShiftOnRequest></Preferences>
      </Employee>
    </EmployeeList>
  </Employees>

  <!-- A missing person costs 100 and a spare one 1. -->
  <Demands>
    <ShiftCover><Shift>D</Shift><Days><WeekDay>Monday</WeekDay><WeekDay>Tuesday</WeekDay><WeekDay>Friday</WeekDay></Days><Requirements><Min weight="100">5</Min><Max weight="1">5</Max></Requirements></ShiftCover>
    <ShiftCover><Shift>D</Shift><Days><WeekDay>Wednesday</WeekDay><WeekDay>Thursday</WeekDay></Days><Requirements><Min weight="100">4</Min><Max weight="1">4</Max></Requirements></ShiftCover>
    <ShiftCover><Shift>D</Shift><Days><WeekDay>Saturday</WeekDay><WeekDay>Sunday</WeekDay></Days><Requirements><Min weight="100">3</Min><Max weight="1">3</Max></Requirements></ShiftCover>
  </Demands>
</SchedulingHorizon>
