/** Small files written by hand, in the layout that MS Project uses. Every one starts on Monday 2027-01-04. */
const day = (date: number, time: string) => `2027-01-${String(date).padStart(2, '0')}T${time}:00`;
export const morning = (date: number) => day(date, '08:00');
export const evening = (date: number) => day(date, '17:00');
export const hoursText = (hours: number) => `PT${hours}H0M0S`;

type Children = Record<string, string | number | undefined>;

export function element(name: string, children: Children, ...more: string[]): string {
  const lines = Object.entries(children).flatMap(([key, value]) =>
    value === undefined ? [] : `<${key}>${value}</${key}>`,
  );
  return `<${name}>\n${[...lines, ...more].join('\n').replace(/^/gm, '\t')}\n</${name}>`;
}

export function task(uid: number, hours: number, [from, to]: number[], children: Children = {}, ...more: string[]) {
  const dates = { Start: morning(from), Finish: evening(to), Duration: hoursText(hours) };
  const own = {
    UID: uid,
    ID: uid,
    Name: `Task ${uid}`,
    Manual: 0,
    Type: 0,
    OutlineLevel: 1,
    ...dates,
    DurationFormat: 7,
  };
  return element('Task', { ...own, Work: hoursText(0), RemainingDuration: dates.Duration, ...children }, ...more);
}

export const linkFrom = (uid: number, children: Children = {}) =>
  element('PredecessorLink', { PredecessorUID: uid, Type: 1, ...children });

export const block = (type: number, [from, to]: number[], hours: number) =>
  element('TimephasedData', {
    Type: type,
    Start: morning(from),
    Finish: evening(to),
    Unit: 3,
    Value: hoursText(hours),
  });

export function assignment(
  taskUid: number,
  hours: number,
  [from, to]: number[],
  children: Children = {},
  ...blocks: string[]
) {
  const own = {
    UID: taskUid,
    TaskUID: taskUid,
    ResourceUID: -65535,
    Finish: evening(to),
    RemainingWork: hoursText(hours),
  };
  const timephased = blocks.length > 0 ? blocks : [block(1, [from, to], hours)];
  return element(
    'Assignment',
    { ...own, Start: morning(from), Units: 1, Work: hoursText(hours), ...children },
    ...timephased,
  );
}

export function planFile(finish: number, lists: Record<string, string[]>): string {
  const settings = { Title: 'Plan', StartDate: morning(4), FinishDate: evening(finish) };
  const parts = Object.entries(lists).map(([name, items]) => element(name, {}, ...items));
  const root = element('Project', settings, ...parts).replace('>', ' xmlns="http://schemas.microsoft.com/project">');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

/** Five days, then three. */
export const TWO_TASKS = planFile(13, {
  Tasks: [task(1, 40, [4, 8]), task(2, 24, [11, 13], {}, linkFrom(1))],
  Assignments: [assignment(1, 40, [4, 8]), assignment(2, 24, [11, 13])],
});
