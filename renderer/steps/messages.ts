import { defineMessages } from '../../core/language/messages.ts';

export const STEPS = defineMessages({
  diagram: { en: 'The network at this step', ru: 'Сеть на этом шаге' },
  view: { en: 'Network to show', ru: 'Какую сеть показать' },
  whole: { en: 'Network', ru: 'Сеть' },
  reduced: { en: 'Reduced', ru: 'Сжатая' },
  aboutPlan: {
    en: 'Every change of the plan, with the paths that are critical in it.',
    ru: 'Все изменения плана и пути, которые в нём критические.',
  },
  noCut: {
    en: 'No single cut makes this step, so the whole network is shown.',
    ru: 'Этот шаг не сводится к одному сечению, поэтому показана вся сеть.',
  },
  aboutReduced: {
    en: 'Reserve arcs are gone; events that move as one are merged.',
    ru: 'Без резервных дуг; жёстко связанные события слиты.',
  },
  reserves: { en: 'Reserve subnetworks', ru: 'Резервные подсети' },
  reserveHint: {
    en: 'Turns critical after {limit} · {tasks, plural, =0 {links only} one {# task} other {# tasks}}',
    ru: 'Лимит: {limit} · {tasks, plural, =0 {только связи} one {# задача} few {# задачи} other {# задач}}',
  },
  openReserve: { en: 'Open its reserve subnetwork', ru: 'Открыть её резервную подсеть' },
  replay: { en: 'A reserve subnetwork', ru: 'Резервная подсеть' },
  back: { en: 'Back to the network', ru: 'Назад к сети' },
  previous: { en: 'Previous move', ru: 'Предыдущий ход' },
  next: { en: 'Next move', ru: 'Следующий ход' },
  play: { en: 'Replay', ru: 'Воспроизвести' },
  pause: { en: 'Pause', ru: 'Пауза' },
  move: { en: 'Move {move, number} of {moves, number}', ru: 'Ход {move, number} из {moves, number}' },
  intro: {
    en: 'These tasks have time to spare. How far can the cut move before some of them turn critical? Step through to find that limit, Λ.',
    ru: 'У этих задач есть резерв. Насколько можно сдвинуть сечение, пока часть из них не станет критической? Пройдите по ходам, чтобы найти этот лимит Λ.',
  },
  unlimited: {
    en: 'No path through these tasks leads from the start side of the cut to its finish side, so they never limit this step: Λ is infinite.',
    ru: 'Через эти задачи нет пути от начальной стороны сечения к конечной, поэтому шаг они не ограничивают: Λ бесконечен.',
  },
  forwards: {
    en: 'Iteration {iteration, number}, λ = {added}. The cut crosses “{name}” forwards and takes λ from its reserve; its neighbours are levelled. Λ so far: {total}.',
    ru: 'Итерация {iteration, number}, λ = {added}. Сечение пересекает «{name}» в прямом направлении и отнимает λ от резерва; соседние резервы выравниваются. Накоплено Λ: {total}.',
  },
  backwards: {
    en: 'Iteration {iteration, number}, λ = {added}. The cut crosses “{name}” backwards and adds λ to its reserve; its neighbours are levelled. Λ so far: {total}.',
    ru: 'Итерация {iteration, number}, λ = {added}. Сечение пересекает «{name}» в обратном направлении и прибавляет λ к резерву; соседние резервы выравниваются. Накоплено Λ: {total}.',
  },
  done: { en: 'A reserve has run out, so Λ = {limit}.', ru: 'Резерв исчерпан, поэтому Λ = {limit}.' },
  cutShort: {
    en: 'The replay stops here; in the end Λ = {limit}.',
    ru: 'Показ на этом заканчивается; в итоге Λ = {limit}.',
  },
});
