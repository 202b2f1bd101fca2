import { useCallback, useMemo } from 'react';
import { type Figures, figuresOf } from '../../core/language/figures.ts';
import { ENGLISH, type Locale, RUSSIAN } from '../../core/language/locale.ts';
import { type Message, type Translate, translator } from '../../core/language/messages.ts';
import { describe, NOTICES, type Notice } from '../../core/language/notices/notices.ts';
import { useSession } from './session.ts';
import { useSettings } from './settings.ts';

/** The chosen language, in the system's region where the system speaks it, with the open project's currency. */
export function useLocale(): Locale {
  const chosen = useSettings((settings) => settings.language);
  const currency = useSession((session) => session.project?.currency);
  return useMemo(() => {
    const system = systemTag();
    const locale = (chosen === 'system' ? system : chosen).startsWith('ru') ? RUSSIAN : ENGLISH;
    return { ...locale, tag: system.startsWith(`${locale.language}-`) ? system : locale.tag, currency };
  }, [chosen, currency]);
}

/** Linux may report `en-US@posix`, which Intl refuses. */
function systemTag(): string {
  return /^[a-z]{2,3}(-[A-Z]{2})?/.exec(navigator.language)?.[0] ?? ENGLISH.tag;
}

export function useText<Key extends string>(messages: Record<Key, Message>): Translate<Key> {
  const locale = useLocale();
  return useMemo(() => translator(messages, locale), [messages, locale]);
}

export function useFigures(): Figures {
  const locale = useLocale();
  return useMemo(() => figuresOf(locale), [locale]);
}

/** Puts a finding, a refusal or any other failure into a sentence. */
export function useExplanation(): (cause: unknown) => string {
  const locale = useLocale();
  return useCallback(
    (cause) =>
      describe(isNotice(cause) ? cause : { code: 'internal-fault', params: { reason: String(cause) } }, locale),
    [locale],
  );
}

function isNotice(value: unknown): value is Notice {
  return typeof value === 'object' && value !== null && 'code' in value && Object.hasOwn(NOTICES, String(value.code));
}
