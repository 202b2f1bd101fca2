import { defineMessages } from '../messages.ts';

export const REPORT_NOTICES = defineMessages({
  'pdf-needs-browser': {
    en: 'A PDF needs Chrome, Edge or Chromium, and none was found. Name one in TAUTLINE_BROWSER, or write .html and print it, or export from the app.',
    ru: 'Для PDF нужен Chrome, Edge или Chromium, но ни один не найден. Укажите путь в TAUTLINE_BROWSER, или запишите .html и распечатайте его, или сохраните отчёт из приложения.',
  },
  'pdf-not-printed': {
    en: '{browser} did not print the report. Write .html and print it, or export from the app.',
    ru: '{browser} не напечатал отчёт. Запишите .html и распечатайте его или сохраните отчёт из приложения.',
  },
});
