/** What each task should hold, worked out from docs/crash-data.md in days and whole figures, with none of the app's code. */
export interface ModelTask {
  name: string;
  /** As the last file had it. */
  fileDays: number;
  days: number;
  cost: number;
  /** An estimate whose duration is the rule's too. */
  rule?: { share: number; perDay: number };
  /** A crash duration that was typed when the task was `forDays` long and cost `forCost`. */
  typed?: { days: number; forDays: number; forCost: number; price?: Price; isEstimate?: boolean };
}

interface Price {
  form: 'total' | 'extra' | 'perDay';
  amount: number;
}

/** `extra` is absent where there is no price, or no day is saved. */
export function crashOf({ days, cost, rule, typed }: ModelTask): { days?: number; extra?: number } {
  if (rule) {
    const saved = Math.floor(days * rule.share);
    return { days: days - saved, extra: saved * rule.perDay };
  }
  if (!typed) return {};
  const { price, forDays } = typed;
  const crashDays = typed.days + Math.max(0, days - forDays);
  if (!price || crashDays >= days) return { days: crashDays };
  const saved = forDays - typed.days;
  const normal = days === forDays ? cost : typed.forCost;
  const extra = { total: price.amount - normal, extra: price.amount, perDay: price.amount * saved }[price.form];
  return { days: crashDays, extra: (extra / saved) * (days - crashDays) };
}

export const isEstimate = (task: ModelTask) => Boolean(task.rule || task.typed?.isEstimate);
export const needsReview = ({ typed, days }: ModelTask) => typed !== undefined && typed.forDays !== days;
export const canBePriced = (task: ModelTask) => (crashOf(task).days ?? task.days) < task.days;

function withTyped(task: ModelTask, days: number, price?: Price, estimate?: boolean): ModelTask {
  return {
    ...task,
    rule: undefined,
    typed: { days, forDays: task.days, forCost: task.cost, price, isEstimate: estimate },
  };
}

export function withCost(task: ModelTask, cost: number): ModelTask {
  return { ...task, cost, typed: task.typed && (needsReview(task) ? task.typed : { ...task.typed, forCost: cost }) };
}

export function withCrashDays(task: ModelTask, days: number): ModelTask {
  const crash = crashOf(task);
  if (crash.extra === undefined) return withTyped(task, days);
  const perDay: Price = { form: 'perDay', amount: crash.extra / (task.days - crash.days) };
  return withTyped(task, days, isEstimate(task) || needsReview(task) ? perDay : task.typed.price, isEstimate(task));
}

export const withPrice = (task: ModelTask, price: Price) => withTyped(task, crashOf(task).days, price);

export function withRule(task: ModelTask, rule: ModelTask['rule']): ModelTask {
  if (!task.typed) return { ...task, rule };
  if (!canBePriced(task) || (task.typed.price && !task.typed.isEstimate)) return task;
  return withTyped(task, crashOf(task).days, { form: 'perDay', amount: rule.perDay }, true);
}

export const cleared = (task: ModelTask) =>
  task.rule || task.typed ? { ...task, rule: undefined, typed: undefined } : task;

/** A typed duration stays until the file changes that task's. */
export const withFileDays = (task: ModelTask, days: number) =>
  days === task.fileDays ? task : { ...task, days, fileDays: days };
