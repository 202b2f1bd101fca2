import { useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';

/** Under a list that shows only its first `shown` items. */
export function AndMore({ total, shown }: { total: number; shown: number }) {
  const text = useText(COMMON);
  return total > shown && <p className="muted small">{text('andMore', { count: total - shown })}</p>;
}
