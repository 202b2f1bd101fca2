import { TIME_UNITS, type TimeUnit } from '../calendar/time.ts';
import type { NotationLanguage } from './notation.ts';

interface UnitWord {
  unit: TimeUnit;
  elapsed: boolean;
  language: NotationLanguage;
}

/** The words of each unit, the one that we write first; and the marks of elapsed time, with `_` for the word. */
type Vocabulary = Record<TimeUnit | 'elapsed', string>;

const VOCABULARIES: Record<NotationLanguage, Vocabulary> = {
  en: {
    minute: 'min m mins minute minutes',
    hour: 'h hr hrs hour hours',
    day: 'd dy dys day days wd workday workdays workingday workingdays',
    week: 'w wk wks week weeks',
    month: 'mo mon mons mos mth mths month months',
    elapsed: 'e_ elapsed_ calendar_',
  },
  ru: {
    minute: 'мин м минута минуты минут минутах',
    hour: 'ч час часа часы часов часах',
    day: 'д дн день дня дни дней днях рабдн рабдень рабдня рабдней рабочихдня рабочихдней рд',
    week: 'н нед неделя недели недель неделю неделях',
    month: 'мес месяц месяца месяцы месяцев месяцах',
    elapsed: 'а_ п_ кал_ календарных_ календарные_',
  },
  de: {
    minute: 'min m minute minuten',
    hour: 'std h stunde stunden',
    day: 't tag tage tagen',
    week: 'w wo woche wochen',
    month: 'M mon monat monate monaten',
    elapsed: 'f_',
  },
  fr: {
    minute: 'min m minute minutes',
    hour: 'h hr heure heures',
    day: 'j jr jrs jour jours',
    week: 's sm sem semaine semaines',
    month: 'ms mois',
    elapsed: '_e _é _-é',
  },
  es: {
    minute: 'min m mins minuto minutos',
    hour: 'h hr hrs hora horas',
    day: 'd dí día días dia dias',
    week: 's sem semana semanas',
    month: 'ms mes mss meses',
    elapsed: '_t',
  },
  pt: {
    minute: 'min m mins minuto minutos',
    hour: 'h hr hrs hora horas',
    day: 'd dia dias',
    week: 's sem sems semana semanas',
    month: 'mes me mês meses',
    elapsed: '_d',
  },
  it: {
    minute: 'r min minuto minuti',
    hour: 'o h ora ore',
    day: 'g gg giorno giorni',
    week: 's sett settimana settimane',
    month: 'm mes mese mesi',
    elapsed: 't_',
  },
};

/** Every meaning of every word: working time before elapsed, and English first. */
const MEANINGS = new Map<string, UnitWord[]>();
for (const elapsed of [false, true]) {
  for (const language of Object.keys(VOCABULARIES) as NotationLanguage[]) {
    for (const unit of TIME_UNITS) {
      for (const word of spellings(unit, elapsed, language)) {
        MEANINGS.set(word, [...(MEANINGS.get(word) ?? []), { unit, elapsed, language }]);
      }
    }
  }
}

function spellings(unit: TimeUnit, elapsed: boolean, language: NotationLanguage): string[] {
  const words = VOCABULARIES[language][unit].split(' ');
  const marks = elapsed ? VOCABULARIES[language].elapsed.split(' ') : ['_'];
  return marks.flatMap((mark) => words.map((word) => mark.replace('_', word)));
}

export function meaningsOfUnit(word: string): UnitWord[] {
  const bare = word.normalize().replace(/[\s.]|\(s\)/g, '');
  // Only German tells M from m, so the capital has both meanings.
  const capital = bare === 'M' ? (MEANINGS.get(bare) ?? []) : [];
  return [...capital, ...(MEANINGS.get(bare.toLowerCase()) ?? [])];
}

export function readUnit(word: string, language: NotationLanguage): UnitWord | undefined {
  const meanings = meaningsOfUnit(word);
  const spoken = (wanted: NotationLanguage) => meanings.find((meaning) => meaning.language === wanted);
  return spoken(language) ?? spoken('en') ?? meanings[0];
}

export function unitWord(unit: TimeUnit, elapsed: boolean, language: NotationLanguage): string {
  return spellings(unit, elapsed, language)[0];
}
