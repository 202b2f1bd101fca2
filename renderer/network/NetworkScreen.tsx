import { Funnel } from 'lucide-react';
import { NetworkCanvas } from '../canvas/NetworkCanvas.tsx';
import { useRevealingNetwork } from '../canvas/reveal.ts';
import { useText } from '../state/locale.ts';
import { useSelection } from '../state/session.ts';
import { Answered } from '../ui/Answered.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/feedback.tsx';
import { Screen } from '../ui/layout.tsx';
import { Account } from './Account.tsx';
import { Details } from './Details.tsx';
import { NETWORK } from './messages.ts';
import { NetworkToolbar } from './NetworkToolbar.tsx';
import { changeView, usePlace, useView } from './view.ts';

export function NetworkScreen() {
  const text = useText(NETWORK);
  const selection = useSelection();
  const { showsAccount, ...view } = useView();
  const { answer, abilities } = useRevealingNetwork(view, usePlace(), usePlace.setState);
  const { choice } = abilities;
  const framing = answer.stale ? undefined : JSON.stringify([view.form, view.filter, view.times]);

  return (
    <Screen toolbar={<NetworkToolbar diagram={answer.data} />}>
      <Answered answer={answer}>
        {(diagram) =>
          diagram.nodes.length === 0 && diagram.tasks.total > 0 ? (
            <NothingShown />
          ) : (
            <NetworkCanvas diagram={diagram} label={text('diagram')} {...abilities} framing={framing} legendLines={2} />
          )
        }
      </Answered>
      {showsAccount && <Account choice={choice} />}
      {!showsAccount && answer.data && (choice.element || selection.length > 0) && (
        <Details diagram={answer.data} choice={choice} isStale={answer.stale} />
      )}
    </Screen>
  );
}

function NothingShown() {
  const text = useText(NETWORK);
  const { kind } = useView((view) => view.filter);
  const action = <Button onClick={() => changeView({ filter: { kind: 'all' } })}>{text('showAll')}</Button>;
  return (
    <EmptyState icon={Funnel} title={text(kind === 'neighbourhood' ? 'chooseTask' : 'noneShown')} actions={action} />
  );
}
