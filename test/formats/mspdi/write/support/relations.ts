/** What MS Project keeps in step in its own files. This checker shares no code with the reader or the writer. */
import xml2js from 'xml2js';

export type Node = { [name: string]: (Node | string)[] };

export function parse(text: string): Node {
  let root: Node = {};
  const options = { tagNameProcessors: [xml2js.processors.stripPrefix], ignoreAttrs: true };
  xml2js.parseString(text, options, (error, tree) => {
    if (error) throw error;
    root = tree.Project;
  });
  return root;
}

export const nodes = (node: Node | undefined, name: string) => (node?.[name] ?? []) as Node[];
export const value = (node: Node | undefined, name: string) => (node?.[name]?.[0] as string | undefined)?.trim();
export const records = (root: Node, name: string) => nodes(nodes(root, `${name}s`)[0], name);

export function hours(node: Node | undefined, name: string): number {
  const [, h = 0, m = 0, s = 0] = /^PT(-?[\d.]+)H([\d.]+)M([\d.]+)S$/.exec(value(node, name) ?? '') ?? [];
  return Number(h) + Number(m) / 60 + Number(s) / 3600;
}

const amount = (node: Node, name: string) => Number(value(node, name) ?? 0);
const sum = (list: Node[], of: (node: Node) => number) => list.reduce((total, node) => total + of(node), 0);
const near = (one: number, other: number) => Math.abs(one - other) < 0.02;
const has = (node: Node, ...names: string[]) => names.every((name) => name in node);
const sorted = (list: Node[], name: string) => list.flatMap((node) => value(node, name) ?? []).sort();
const isPlaceholder = (assignment: Node) => value(assignment, 'ResourceUID') === '-65535';

type Check = (relation: string, node: Node, holds: boolean) => void;

/** Each broken relation, with the UID that breaks it. */
export function brokenRelations(root: Node): string[] {
  const broken: string[] = [];
  const check: Check = (relation, node, holds) => holds || broken.push(`${relation}: ${value(node, 'UID')}`);
  const tasks = records(root, 'Task').filter((task) => value(task, 'IsNull') !== '1' && has(task, 'OutlineLevel'));
  tasks.sort((one, other) => amount(one, 'ID') - amount(other, 'ID'));
  const assignments = records(root, 'Assignment');
  const resources = records(root, 'Resource');
  const labour = new Set(
    resources.filter((each) => (value(each, 'Type') ?? '1') === '1').map((each) => value(each, 'UID')),
  );
  const byTask = Map.groupBy(assignments, (assignment) => value(assignment, 'TaskUID'));

  tasks.forEach((task, index) => {
    const own = byTask.get(value(task, 'UID')) ?? [];
    const crew = own.filter((assignment) => labour.has(value(assignment, 'ResourceUID')));
    const children = childrenOf(tasks, index).filter((child) => value(child, 'Active') !== '0');
    checkTask(task, check);
    if (children.length > 0) checkSummary(task, children, own, crew, check);
    else if (value(task, 'OutlineLevel') !== '0') checkLeaf(task, own, crew, check);
  });
  const uids = new Set(tasks.map((task) => value(task, 'UID')));
  for (const assignment of assignments) {
    check('an assignment has a task', assignment, uids.has(value(assignment, 'TaskUID')));
    checkAssignment(assignment, check);
  }
  for (const resource of resources.filter((each) => has(each, 'Work', 'Cost'))) {
    const own = assignments.filter((each) => value(each, 'ResourceUID') === value(resource, 'UID'));
    check(
      'resource work',
      resource,
      near(
        hours(resource, 'Work'),
        sum(own, (each) => hours(each, 'Work')),
      ),
    );
    check(
      'resource cost',
      resource,
      near(
        amount(resource, 'Cost'),
        sum(own, (each) => amount(each, 'Cost')),
      ),
    );
  }
  const active = tasks.filter((task) => value(task, 'Active') !== '0');
  check('the project ends with its last task', root, value(root, 'FinishDate') === sorted(active, 'Finish').at(-1));
  return broken;
}

function childrenOf(tasks: Node[], index: number): Node[] {
  const level = amount(tasks[index], 'OutlineLevel');
  const children: Node[] = [];
  for (let next = index + 1; next < tasks.length && amount(tasks[next], 'OutlineLevel') > level; next++) {
    if (amount(tasks[next], 'OutlineLevel') === level + 1) children.push(tasks[next]);
  }
  return children;
}

function checkParts(node: Node, check: Check): void {
  const [work, cost] = [hours(node, 'Work'), amount(node, 'Cost')];
  if (has(node, 'RemainingWork'))
    check('work', node, near(work, hours(node, 'ActualWork') + hours(node, 'RemainingWork')));
  if (has(node, 'RegularWork'))
    check('regular work', node, near(work, hours(node, 'RegularWork') + hours(node, 'OvertimeWork')));
  if (has(node, 'RemainingCost'))
    check('cost', node, near(cost, amount(node, 'ActualCost') + amount(node, 'RemainingCost')));
  check('start before finish', node, (value(node, 'Start') ?? '') <= (value(node, 'Finish') ?? '~'));
}

function checkTask(task: Node, check: Check): void {
  const [duration, actual] = [hours(task, 'Duration'), hours(task, 'ActualDuration')];
  checkParts(task, (relation, node, holds) => check(`task ${relation}`, node, holds));
  if (has(task, 'RemainingDuration'))
    check('duration', task, near(duration, actual + hours(task, 'RemainingDuration')));
  if (duration > 0) check('percent', task, Math.abs(amount(task, 'PercentComplete') - (100 * actual) / duration) <= 1);
  for (const name of ['Start', 'Finish', 'Duration']) {
    if (has(task, `Manual${name}`)) check(`Manual${name}`, task, value(task, `Manual${name}`) === value(task, name));
  }
}

function checkLeaf(task: Node, own: Node[], crew: Node[], check: Check): void {
  const duration = hours(task, 'Duration');
  check('a task has an assignment', task, own.length > 0);
  check(
    'task cost is fixed cost and assignments',
    task,
    near(amount(task, 'Cost'), amount(task, 'FixedCost') + sum(own, (each) => amount(each, 'Cost'))),
  );
  check(
    'task work is its crew’s',
    task,
    near(
      hours(task, 'Work'),
      sum(crew, (each) => hours(each, 'Work')),
    ),
  );
  if (crew.length > 0) {
    const longest = Math.max(...crew.map((each) => hours(each, 'Work') / amount(each, 'Units')));
    check('duration is the longest work by units', task, near(duration, longest));
  }
  if (own.length > 0) {
    check('the first assignment starts the task', task, sorted(own, 'Start')[0] === value(task, 'Start'));
    check('the last assignment ends the task', task, sorted(own, 'Finish').at(-1) === value(task, 'Finish'));
  }
  for (const placeholder of own.filter(isPlaceholder)) {
    check('placeholder work is the duration', task, near(hours(placeholder, 'Work'), duration));
    check('a placeholder has timephased data', task, duration === 0 || has(placeholder, 'TimephasedData'));
  }
}

function checkSummary(task: Node, children: Node[], own: Node[], crew: Node[], check: Check): void {
  if (value(task, 'Manual') !== '1') {
    check('summary start', task, value(task, 'Start') === sorted(children, 'Start')[0]);
    check('summary finish', task, value(task, 'Finish') === sorted(children, 'Finish').at(-1));
  }
  const cost = amount(task, 'FixedCost') + sum([...children, ...own], (each) => amount(each, 'Cost'));
  check('summary cost', task, near(amount(task, 'Cost'), cost));
  check(
    'summary work',
    task,
    near(
      hours(task, 'Work'),
      sum([...children, ...crew], (each) => hours(each, 'Work')),
    ),
  );
}

function checkAssignment(assignment: Node, check: Check): void {
  checkParts(assignment, (relation, node, holds) => check(`assignment ${relation}`, node, holds));
  const blocks = nodes(assignment, 'TimephasedData').filter((block) => ['1', '2'].includes(value(block, 'Type') ?? ''));
  if (blocks.length === 0) return;
  check(
    'timephased work adds up',
    assignment,
    near(
      hours(assignment, 'Work'),
      sum(blocks, (block) => hours(block, 'Value')),
    ),
  );
  const worked = blocks.filter((block) => hours(block, 'Value') > 0);
  const [start = '', finish = '~'] = [value(assignment, 'Start'), value(assignment, 'Finish')];
  const inside = worked.every(
    (block) => (value(block, 'Start') ?? '') >= start && (value(block, 'Finish') ?? '') <= finish,
  );
  check('timephased work lies inside its assignment', assignment, inside);
}

/** Real files break some relations to begin with. An export must break no more. */
export function newlyBroken(before: Node, after: Node): string[] {
  const excused = new Set(brokenRelations(before));
  return brokenRelations(after).filter((relation) => !excused.has(relation));
}

const FOLLOWS_A_PLAN = new RegExp(
  `^(${[
    '(Manual|Early|Late)?(Start|Finish)|FinishDate|StartDate|Stop|Resume|(Start|Finish|Duration)Text',
    '(Manual|Actual|Remaining)?Duration|Percent(Work)?Complete|Critical|Milestone|\\w+(Slack|Variance)',
    '(Regular|Remaining)?(Overtime)?(Work|Cost)|FixedCost|Units|Delay',
  ].join('|')})$`,
);

/** All that a plan has no business with: links, calendars, baselines, actuals, notes and unknown elements. */
export function beyondThePlan(root: Node): Node {
  const without = (node: Node): Node => {
    const kept = Object.entries(node).filter(([name]) => !FOLLOWS_A_PLAN.test(name));
    const blocks = nodes(node, 'TimephasedData').filter((block) => !['1', '11'].includes(value(block, 'Type') ?? ''));
    return { ...Object.fromEntries(kept), TimephasedData: blocks };
  };
  const lists = ['Task', 'Resource', 'Assignment'].map((name) => [`${name}s`, records(root, name).map(without)]);
  return { ...without(root), ...Object.fromEntries(lists) };
}
