import { type Command, Option } from 'commander';
import { type Model, modelOf } from '../../core/crashing/model/model.ts';
import { countsOf, redundantPairs } from '../../core/diagram/network/account.ts';
import { arrowSheet, scheduledRows } from '../../core/diagram/network/arrow-sheet.ts';
import { figuresOf } from '../../core/language/figures.ts';
import type { Locale } from '../../core/language/locale.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import { distinctName, labelIn } from '../../core/project/names.ts';
import type { Uid } from '../../core/project/task.ts';
import { type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { formatOf, type OutputOptions, withOutput, writeOutput } from '../output/files.ts';
import { inDays, printJson, printLines, printTable } from '../output/print.ts';

interface NetworkOptions extends InputOptions, OutputOptions {
  simple?: boolean;
  boxes?: boolean;
  timeScale?: boolean;
  times?: boolean;
  critical?: boolean;
}

const FORMATS = ['svg', 'csv', 'xlsx'] as const;

const EXAMPLES = `
Examples:
  tautline network tasks.csv
  tautline network plan.xml --times -o network.svg
  tautline network plan.xml --simple -o arrows.csv`;

const MESSAGES = defineMessages({
  from: { en: 'From', ru: 'От' },
  to: { en: 'To', ru: 'До' },
  days: { en: 'Days', ru: 'Дни' },
  work: { en: 'Work', ru: 'Работа' },
  dummy: { en: '(dummy)', ru: '(фиктивная)' },
  lag: { en: '(lag {link})', ru: '(лаг {link})' },
  date: { en: '(earliest start)', ru: '(начало не ранее)' },
  counts: {
    en: 'Events: {events, number}. Tasks: {tasks, number}. Lags: {lags, number}. Dummies: {dummies, number}, against {links, number} with one for each link.',
    ru: 'Событий: {events, number}. Задач: {tasks, number}. Лагов: {lags, number}. Фиктивных работ: {dummies, number}; по одной на связь было бы {links, number}.',
  },
  partial: {
    en: 'The search for fewer dummies stopped early. The network is correct, but may have some to spare.',
    ru: 'Поиск лишних фиктивных работ остановлен досрочно. Сеть верна, но лишние могли остаться.',
  },
  redundant: {
    en: 'Links that others imply at any durations:',
    ru: 'Связи, которые следуют из других при любых длительностях:',
  },
  written: { en: 'Written to {path}', ru: 'Записано в {path}' },
});

export function addNetworkCommand(program: Command): void {
  const command = program
    .command('network')
    .description('the arrow network, with few dummies')
    .option('--simple', 'no two arcs between the same two events')
    .option('--times', 'draw events with their early time, late time and reserve')
    .option('--time-scale', 'draw events at their dates')
    .addOption(new Option('--boxes', 'draw tasks as boxes').conflicts(['timeScale', 'times']))
    .option('--critical', 'draw only what is critical');
  withInput(withOutput(command, 'write a picture or a table', FORMATS))
    .addHelpText('after', EXAMPLES)
    .action(runNetwork);
}

async function runNetwork(file: string, options: NetworkOptions): Promise<void> {
  const { project, locale } = await loadInput(file, options);
  const model = modelOf(project, { simple: options.simple });
  const text = translator(MESSAGES, locale);
  const path = options.output;
  if (path !== undefined) await writeOutput(path, await contentOf(model, path, options, locale), options);
  if (options.json) return printJson(networkJson(model));

  if (path === undefined) printNetwork(model, locale);
  const { partial, ...counts } = countsOf(model);
  printLines([
    text('counts', counts),
    ...(partial ? [text('partial')] : []),
    ...(path ? [text('written', { path })] : []),
  ]);
}

async function contentOf(model: Model, path: string, options: NetworkOptions, locale: Locale) {
  const format = formatOf(path, FORMATS);
  if (format !== 'svg') {
    const { writeTable } = await import('../../core/formats/tables/sheet/write-table.ts');
    return writeTable([arrowSheet(model)], format);
  }
  const { networkSvg } = await import('../../core/diagram/network/network-svg.ts');
  const arrows = options.timeScale ? 'timed' : 'arrows';
  const filter = { kind: options.critical ? 'critical' : 'all' } as const;
  return networkSvg(model, { form: options.boxes ? 'boxes' : arrows, times: options.times, filter }, locale);
}

function networkJson(model: Model) {
  const { project, synthesis } = model;
  return {
    events: synthesis.network.events,
    arcs: scheduledRows(model).map((row) => ({ ...row, duration: inDays(row.duration, project) })),
    redundantLinks: redundantPairs(model),
    partial: synthesis.partial,
  };
}

function printNetwork(model: Model, locale: Locale): void {
  const { project } = model;
  const text = translator(MESSAGES, locale);
  const nameOf = (uid: Uid) => distinctName(project.tasks, uid);
  const rows = scheduledRows(model).map(({ from, to, duration, kind, uid, link }) => {
    const offset = link ? text('lag', { link }) : text('date');
    const work = uid === undefined ? (kind === 'dummy' ? text('dummy') : offset) : nameOf(uid);
    return [String(from), String(to), figuresOf(locale).number(inDays(duration, project)), work];
  });
  const figures = (['from', 'to', 'days'] as const).map((key) => ({ title: text(key), align: 'right' as const }));
  printTable([...figures, { title: text('work') }], rows);

  const lines = redundantPairs(model).map(({ from, to }) => `  ${labelIn(project, from)} → ${labelIn(project, to)}`);
  printLines(lines.length > 0 ? ['', text('redundant'), ...lines, ''] : ['']);
}
