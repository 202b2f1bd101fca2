import { writeProjectXml } from '../../../core/formats/mspdi/write/write.ts';
import type { Project } from '../../../core/project/project.ts';

const CALENDARS = { 'every day': { uid: 91, days: [1, 2, 3, 4, 5, 6, 7] }, 'three days': { uid: 92, days: [2, 3, 4] } };
const HOURS = [
  ['08', '12'],
  ['13', '17'],
].map(([from, to]) => `<WorkingTime><FromTime>${from}:00:00</FromTime><ToTime>${to}:00:00</ToTime></WorkingTime>`);

function calendarXml([name, { uid, days }]): string {
  const week = [1, 2, 3, 4, 5, 6, 7].map((day) => {
    const work = days.includes(day)
      ? `<DayWorking>1</DayWorking><WorkingTimes>${HOURS.join('')}</WorkingTimes>`
      : '<DayWorking>0</DayWorking>';
    return `<WeekDay><DayType>${day}</DayType>${work}</WeekDay>`;
  });
  return `<Calendar><UID>${uid}</UID><Name>${name}</Name><IsBaseCalendar>1</IsBaseCalendar><WeekDays>${week.join('')}</WeekDays></Calendar>`;
}

/** A test project as MS Project XML with its crash data. A new document has one calendar, so the others are added here. */
export function fileOf(project: Project): Uint8Array {
  const tasks = project.tasks.map(({ calendar: _, ...task }) => task);
  const { bytes } = writeProjectXml({
    project: { ...project, tasks, calendars: project.calendars.slice(0, 1) },
    crashFields: true,
  });
  const xml = new TextDecoder()
    .decode(bytes)
    .replace('</Calendars>', `${Object.entries(CALENDARS).map(calendarXml).join('')}</Calendars>`)
    .replace(/<Task>\s*<UID>(\d+)<\/UID>[\s\S]*?<\/Task>/g, (task, uid) => {
      const calendar = CALENDARS[project.tasks.find((one) => one.uid === uid)?.calendar];
      const own = `<CalendarUID>${calendar?.uid}</CalendarUID></Task>`;
      return calendar ? task.replace(/<CalendarUID>.*?<\/CalendarUID>/, '').replace('</Task>', own) : task;
    });
  return new TextEncoder().encode(xml);
}
