import { type Command, InvalidArgumentError } from 'commander';
import { type Model, modelOf } from '../../core/crashing/model/model.ts';
import { decompose } from '../../core/decomposition/decompose.ts';
import type { Decomposition } from '../../core/decomposition/parts.ts';
import { type Reductions, reductionsOf } from '../../core/decomposition/reductions.ts';
import { REDUCTION_STAGES, REDUCTION_TEXT } from '../../core/diagram/messages.ts';
import { rowOf, type Scene, sceneOf } from '../../core/diagram/network/scene.ts';
import { waitCaption } from '../../core/diagram/network/waits.ts';
import { Wording } from '../../core/diagram/network/wording.ts';
import { figuresOf } from '../../core/language/figures.ts';
import type { Locale } from '../../core/language/locale.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import { type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { printLines, printTable } from '../output/print.ts';

interface DecomposeOptions extends InputOptions {
  depth?: number;
}

/** Without --depth, parts open level by level while they fit in this many rows. */
const MOST_ROWS = 200;
/** Deeper levels are numbered instead of indented further. */
const MOST_INDENTS = 16;

const EXAMPLES = `
Examples:
  tautline decompose tasks.csv
  tautline decompose plan.xml --depth 3`;

const MESSAGES = defineMessages({
  events: { en: 'Events', ru: 'События' },
  tasks: { en: 'Tasks', ru: 'Задач' },
  part: { en: 'Part', ru: 'Часть' },
  series: { en: 'In series', ru: 'Последовательно' },
  parallel: { en: 'In parallel', ru: 'Параллельно' },
  module: { en: 'Module', ru: 'Модуль' },
  dummy: { en: '(dummy)', ru: '(фиктивная)' },
  folded: {
    en: 'Parts marked … are folded. Open them with --depth, or use --json for the whole tree.',
    ru: 'Части со знаком … свёрнуты. Раскройте их параметром --depth или выведите всё дерево с --json.',
  },
});

export function addDecomposeCommand(program: Command): void {
  const command = program
    .command('decompose')
    .description('the network as a tree of series, parallel and module parts')
    .option('--depth <levels>', 'how many levels to open', parseDepth);
  withInput(command).addHelpText('after', EXAMPLES).action(runDecompose);
}

function parseDepth(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 3.');
  return Number(text);
}

async function runDecompose(file: string, options: DecomposeOptions): Promise<void> {
  const { project, locale } = await loadInput(file, options);
  const model = modelOf(project);
  const { network, goal } = model.problem;
  const decomposition = decompose(network, { goal });
  const reductions = reductionsOf(network, decomposition, goal);
  if (options.json) {
    process.stdout.write(`{"tree":${treeJson(model, decomposition)},"reductions":${JSON.stringify(reductions)}}\n`);
  } else {
    printTree(sceneOf({ ...model, decomposition }), options.depth, locale);
    printReductions(reductions, locale);
  }
}

/** Written piece by piece, because JSON.stringify overflows the stack on a deep tree. */
function treeJson({ problem, precedence }: Model, { parts, root }: Decomposition): string {
  const pieces: string[] = [];
  const pending: (number | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      pieces.push(next);
      continue;
    }
    const part = parts[next];
    const fields = `"kind":"${part.kind}","from":${part.from + 1},"to":${part.to + 1}`;
    if (part.kind === 'arc') {
      const arc = problem.network.arcs[next];
      const uid = arc.kind === 'task' ? `,"uid":${JSON.stringify(precedence.activities[arc.activity].uid)}` : '';
      pieces.push(`{${fields},"arc":"${arc.kind}"${uid}}`);
    } else {
      pieces.push(`{${fields},"children":[`);
      pending.push(']}');
      for (let at = part.children.length - 1; at >= 0; at--) pending.push(part.children[at], at > 0 ? ',' : '');
    }
  }
  return pieces.join('');
}

function printTree(scene: Scene, depth: number | undefined, locale: Locale): void {
  const { project, network, decomposition, taskCounts } = scene;
  const { parts } = decomposition;
  const text = translator(MESSAGES, locale);
  const wording = new Wording(scene, locale);
  const shown = openParts(decomposition, depth ?? depthThatFits(decomposition));

  const rows = shown.map(({ index, level, folded }) => {
    const { kind, from, to } = parts[index];
    const arc = network.arcs[index];
    const indent = '  '.repeat(Math.min(level, MOST_INDENTS)) + (level > MOST_INDENTS ? `${level}: ` : '');
    const events = `${from + 1}→${to + 1}`;
    if (kind !== 'arc')
      return [events, figuresOf(locale).number(taskCounts[index]), indent + text(kind) + (folded ? ' …' : '')];
    if (arc.kind === 'dummy') return [events, '', indent + text('dummy')];
    if (arc.kind === 'lag') return [events, '', `${indent}(${waitCaption(scene, index, arc, wording).title})`];
    const { name, uid } = project.tasks[rowOf(scene, arc.activity)];
    return [events, '', indent + (name || uid)];
  });
  printTable([{ title: text('events') }, { title: text('tasks'), align: 'right' }, { title: text('part') }], rows);
  if (shown.some(({ folded }) => folded)) printLines(['', text('folded')]);
}

function printReductions(reductions: Reductions, locale: Locale): void {
  const text = translator(REDUCTION_TEXT, locale);
  const { number } = figuresOf(locale);
  printLines(['']);
  printTable(
    [{ title: '' }, { title: text('arcs'), align: 'right' }, { title: text('events'), align: 'right' }],
    REDUCTION_STAGES.map((stage) => [text(stage), number(reductions[stage].arcs), number(reductions[stage].events)]),
  );
  printLines(['', text('parts', reductions.parts), text(reductions.gain)]);
}

function depthThatFits({ parts, root }: Decomposition): number {
  let level = [root];
  for (let depth = 0, rows = 1; ; depth++) {
    level = level.flatMap((index) => (parts[index].kind === 'arc' ? [] : parts[index].children));
    rows += level.length;
    if (rows > MOST_ROWS || level.length === 0) return depth;
  }
}

/** In reading order. */
function openParts({ parts, root }: Decomposition, depth: number) {
  const shown: { index: number; level: number; folded: boolean }[] = [];
  const pending = [{ index: root, level: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = parts[next.index];
    const children = part.kind === 'arc' ? [] : part.children;
    const folded = children.length > 0 && next.level === depth;
    shown.push({ ...next, folded });
    for (let at = children.length - 1; at >= 0 && !folded; at--)
      pending.push({ index: children[at], level: next.level + 1 });
  }
  return shown;
}
