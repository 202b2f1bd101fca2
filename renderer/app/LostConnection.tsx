import { call } from '../service/client.ts';
import { useConnection } from '../service/connection.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/feedback.tsx';

/** On show until the service answers again. Any request finds that out. */
export function LostConnection() {
  const text = useText(COMMON);
  const explain = useExplanation();
  if (!useConnection((connection) => connection.isLost)) return null;
  const retry = <Button onClick={() => call('storageStatus', {}).catch(() => {})}>{text('tryAgain')}</Button>;
  return (
    <Callout tone="error" action={retry}>
      {explain({ code: 'service-unreachable' })}
    </Callout>
  );
}
