import type { Language } from '../../../language/locale.ts';

/**
 * The headings of each column, best first: ours, MS Project's in its languages, and those of textbooks.
 * Case, accents, spaces and punctuation do not count. We write the first, or the first in Russian.
 */
export const HEADINGS = {
  id: `id, task id, activity id, ид, идентификатор, код, код работы, код задачи, шифр, шифр работы, code, activity code,
    task code, №, № п/п, № пп, № задачи, № работы, номер, номер задачи, номер работы, #, no, nr, n°, nº, number,
    task no, task number, task #, activity no, key, ref`,
  uid: 'uid, unique id, уникальный идентификатор, уникальный ид, уид',
  name: `name, task name, activity name, название, название задачи, название работы, наименование,
    наименование задачи, наименование работы, наименование работ, имя, имя задачи, vorgangsname, nom, nom de la tâche,
    nombre, nombre de tarea, nome, nome da tarefa, nome attività, title, task, activity, job, задача, работа, операция,
    description, task description, activity description, описание, содержание работы`,
  duration: `duration, normal duration, normal time, task duration, activity duration, original duration, длительность,
    продолжительность, нормальная длительность, нормальная продолжительность, продолжительность работы, dauer, durée,
    duración, duração, durata, planned duration, estimated duration, dur, time, время, срок, days, дни, дней, weeks, недели`,
  predecessors: `predecessors, predecessor, immediate predecessors, immediate predecessor, предшественники,
    предшественник, предшествующие, предшествующие работы, предшествующие задачи, предшествующая работа, vorgänger,
    prédécesseurs, predecesoras, predecessoras, predecessori, predecessor ids, preceding activities, preceded by,
    depends on, dependencies, dependency, зависимости, зависит от, preds, pred, after, links, связи`,
  linkDetails: 'predecessor details',
  uidPredecessors: 'unique id predecessors, уникальные идентификаторы предшественников',
  successors: `successors, successor, immediate successors, последователи, последующие работы, nachfolger, successeurs,
    sucesoras, sucessoras, successori`,
  level: `outline level, level, уровень структуры, уровень, gliederungsebene, niveau hiérarchique, nivel de esquema,
    nível da estrutura de tópicos, livello struttura`,
  outlineNumber: 'outline number, номер в структуре, wbs, сдр',
  milestone: 'milestone, веха',
  cost: `cost, normal cost, затраты, стоимость, нормальная стоимость, нормальные затраты, kosten, coût, costo, custo,
    direct cost, total cost, budgeted total cost, planned cost, общие затраты, costs, fixed cost, фиксированные затраты, price, цена`,
  options: 'options, crash options, варианты, варианты сокращения, варианты ускорения',
  crashDuration: `crash duration, crash time, crashed duration, minimum duration, min duration, shortest duration,
    сокращённая длительность, ускоренная длительность, минимальная длительность, сокращённая продолжительность,
    ускоренная продолжительность, минимальная продолжительность, срочная длительность, сокращ. длит.`,
  reduction: 'maximum reduction, max reduction, max crash, maximum crash, максимальное сокращение',
  crashCost: `crash cost, crashed cost, total crash cost, стоимость при сокращении, стоимость при ускорении,
    затраты при сокращении, затраты при ускорении, ускоренная стоимость, срочная стоимость, максимальная стоимость`,
  extraCost: 'extra cost, additional cost, added cost, доплата, дополнительные затраты, дополнительная стоимость',
  costPerDay: `cost per day, crash cost per day, cost/day, crash cost/day, стоимость дня, цена дня, затраты в день,
    cost slope, slope, crash cost per unit time, crash cost per period`,
  discrete: 'either-or, discrete, или-или',
  estimate: 'crash estimate, оценка сокращения',
  locked: 'locked, не сокращать',
  saved: 'as saved, как было сохранено',
  constraint: 'constraint, constraint type, тип ограничения, ограничение',
  constraintDate: 'constraint date, дата ограничения',
  deadline: 'deadline, крайний срок',
  active: 'active, активная, активна, активный',
  manualStart: 'manual start',
  manualFinish: 'manual finish',
  projectStart: 'project start, начало проекта',
  currency: 'currency, валюта',
  from: 'from, from event, start event, tail, i, от, из, начальное событие',
  to: 'to, to event, end event, head, j, до, в, конечное событие',
  kind: 'kind, вид',
  link: 'link, link type, тип связи, relationship, relationship type, relation, dependency type',
  lag: 'lag, lag time, запаздывание, задержка, лаг',
};

export type Field = keyof typeof HEADINGS;

export function headingOf(field: Field, language: Language): string {
  const headings = HEADINGS[field].split(',').map((heading) => heading.trim());
  return headings.find((heading) => language === 'ru' && /[а-я]/.test(heading)) ?? headings[0];
}
