import type { Finding } from '../../core/language/notices/notices.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { Callout } from '../ui/feedback.tsx';
import { EXPORT } from './messages.ts';

/** The first finding of each kind, with a count of the rest. */
export function FewFindings({ findings }: { findings: readonly Finding[] }) {
  const [text, explain] = [useText(EXPORT), useExplanation()];
  const kinds = new Map<string, { first: Finding; others: number }>();
  for (const finding of findings) {
    const { first = finding, others = -1 } = kinds.get(finding.code) ?? {};
    kinds.set(finding.code, { first, others: others + 1 });
  }
  return Array.from(kinds, ([code, { first, others }]) => (
    <Callout key={code} tone={first.level}>
      {explain(first)} {others > 0 && text('likewise', { count: others })}
    </Callout>
  ));
}
