import { ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import type { PartRow } from '../../core/diagram/network/part-rows.ts';
import { NetworkCanvas, NoTasks } from '../canvas/NetworkCanvas.tsx';
import { useRevealingNetwork } from '../canvas/reveal.ts';
import { useAnswer } from '../state/answers.ts';
import { useLocale, useText } from '../state/locale.ts';
import { Answered } from '../ui/Answered.tsx';
import { Button } from '../ui/Button.tsx';
import { Screen, Toolbar } from '../ui/layout.tsx';
import { STRUCTURE } from './messages.ts';
import { PartSummary } from './PartSummary.tsx';
import { PartTree } from './PartTree.tsx';
import { ReductionSummary } from './ReductionSummary.tsx';
import styles from './structure.module.css';
import { foldAll, unfoldAll, useView } from './view.ts';

export function StructureScreen() {
  const text = useText(STRUCTURE);
  const locale = useLocale();
  const { unfolded, folded, opened, extended, chosen: key } = useView();
  const answer = useAnswer('parts', { locale, unfolded, folded, opened, extended });

  function show(rows: PartRow[]) {
    if (rows.length === 0) return <NoTasks />;
    const chosen = rows.find((row) => row.key === key) ?? rows[0];
    return (
      <>
        <div className={styles.side}>
          <Toolbar>
            <Button look="quiet" icon={ChevronsDownUp} onClick={foldAll}>
              {text('foldAll')}
            </Button>
            <Button look="quiet" icon={ChevronsUpDown} onClick={unfoldAll}>
              {text('unfoldAll')}
            </Button>
          </Toolbar>
          <PartTree rows={rows} chosen={chosen} />
          <ReductionSummary />
        </div>
        <Part row={chosen} />
      </>
    );
  }

  return (
    <Screen>
      <Answered answer={answer}>{show}</Answered>
    </Screen>
  );
}

function Part({ row: { part, key } }: { row: PartRow }) {
  const text = useText(STRUCTURE);
  const locale = useLocale();
  const view = useView();
  const { unfolded } = view;
  const { answer: network, abilities } = useRevealingNetwork({ root: part, unfolded }, view, useView.setState);
  const details = useAnswer('part', { locale, part });
  const framing = network.stale ? undefined : JSON.stringify([key, unfolded, network.data?.edges.length === 1]);
  return (
    <div className={styles.part}>
      <div className={styles.network}>
        <Answered answer={network}>
          {(diagram) => (
            <NetworkCanvas diagram={diagram} label={text('diagram')} {...abilities} framing={framing} legendLines={2} />
          )}
        </Answered>
      </div>
      <section className={styles.about} aria-label={text('about')}>
        <Answered answer={details}>{(data) => <PartSummary details={data} />}</Answered>
      </section>
    </div>
  );
}
