/** The elements that are read, wherever they stand. All others are passed over without being built. */
const ELEMENT_NAMES = [
  ...['UID', 'ID', 'Name', 'Type', 'IsNull', 'Start', 'Finish', 'Value', 'CalendarUID', 'DurationFormat'],
  // The project
  ...['Title', 'StartDate', 'FinishDate', 'StatusDate', 'ScheduleFromStart', 'HonorConstraints'],
  ...['MinutesPerDay', 'MinutesPerWeek', 'DaysPerMonth', 'CurrencySymbol', 'CurrencyCode'],
  ...['CriticalSlackLimit', 'MultipleCriticalPaths', 'ExtendedAttribute', 'FieldID', 'Alias'],
  ...['BuildNumber', 'KeepTaskOnNearestWorkingTimeWhenMadeAutoScheduled'],
  // Calendars
  ...['BaseCalendarUID', 'WeekDays', 'WeekDay', 'DayType', 'DayWorking', 'TimePeriod', 'FromDate', 'ToDate'],
  ...['WorkingTimes', 'WorkingTime', 'FromTime', 'ToTime', 'WorkWeeks', 'WorkWeek', 'Exceptions', 'Exception'],
  ...['Period', 'DaysOfWeek', 'Month', 'MonthDay', 'MonthItem', 'MonthPosition'],
  // Tasks
  ...['OutlineLevel', 'OutlineNumber', 'Duration', 'Estimated', 'Active', 'Manual', 'ManualStart', 'ManualFinish'],
  ...['Cost', 'FixedCost', 'Milestone', 'ConstraintType', 'ConstraintDate', 'Deadline', 'LevelingDelay'],
  ...['ActualStart', 'ActualFinish', 'ActualDuration', 'RemainingDuration', 'PercentComplete', 'Stop', 'Resume'],
  ...['IgnoreResourceCalendar', 'ExternalTask', 'IsSubproject', 'SubprojectName', 'TotalSlack', 'Baseline', 'Number'],
  ...['PredecessorLink', 'PredecessorUID', 'LinkLag', 'LagFormat'],
  // Resources and assignments
  ...['MaxUnits', 'IsCostResource', 'TaskUID', 'ResourceUID', 'Units', 'Work', 'OvertimeWork', 'Delay'],
  ...['WorkContour', 'TimephasedData'],
] as const;

export type ElementName = (typeof ELEMENT_NAMES)[number];

export const VOCABULARY: ReadonlySet<string> = new Set(ELEMENT_NAMES);
