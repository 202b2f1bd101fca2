import { BadgeCheck, CalendarCheck } from 'lucide-react';
import { type Assurance, describeAssurance } from '../../../core/language/assurance.ts';
import { isTimeLimit } from '../../../core/language/notices/crashing.ts';
import type { Finding, Notice } from '../../../core/language/notices/notices.ts';
import type { Limit } from '../../../core/plans/limits.ts';
import { priceCaveats, pricesToReview } from '../../../core/project/estimates.ts';
import { outlineOf } from '../../../core/project/outline.ts';
import type { PlanChange } from '../../../core/project/plan.ts';
import { useExplanation, useLocale, useText } from '../../state/locale.ts';
import { showTasks, useProject } from '../../state/session.ts';
import { Button } from '../../ui/Button.tsx';
import { Badge, Callout } from '../../ui/feedback.tsx';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';
import { openAutoSchedule } from '../terms/AutoScheduleDialog.tsx';
import { openTerms } from '../terms/TermsDialog.tsx';

/** A finding about one task may recur for thousands. */
const MOST_OF_A_KIND = 3;

export function Findings({ findings }: { findings: Finding[] }) {
  const text = useText(OPTIMISE);
  const explain = useExplanation();
  const codes = [...new Set(findings.map(({ code }) => code))];

  return codes.map((code) => {
    const alike = findings.filter((finding) => finding.code === code);
    const uids = alike.flatMap(({ uid }) => uid ?? []);
    return (
      <Callout key={code} tone={alike[0].level}>
        {alike.slice(0, MOST_OF_A_KIND).map((finding) => (
          <p key={finding.uid ?? code}>{explain(finding)}</p>
        ))}
        {code === 'manual-tasks-hold' && (
          <Button look="link" onClick={openAutoSchedule}>
            {text('seeAutoSchedule')}
          </Button>
        )}
        {code === 'crash-data-in-past' && (
          <Button look="link" onClick={openTerms}>
            {text('changeFrom')}
          </Button>
        )}
        {uids.length > 0 && <ShowTasks uids={uids} />}
      </Callout>
    );
  });
}

/** What the prices of these changes rest on. */
export function PriceCaveats({ changes }: { changes: PlanChange[] }) {
  const explain = useExplanation();
  const project = useProject();
  // After an edit, the last plan stays on screen until the new one is found.
  const present = changes.filter(({ uid }) => outlineOf(project.tasks).indexOf.has(uid));
  return priceCaveats(project, present).map((caveat) =>
    caveat.level === 'note' ? (
      <p key={caveat.code} className="muted small">
        {explain(caveat)}
      </p>
    ) : (
      <Callout key={caveat.code} tone="warning">
        {explain(caveat)} <ShowTasks uids={pricesToReview(project, present)} />
      </Callout>
    ),
  );
}

/** What is proven about a plan or the curve, and why no more is. */
export function Proof({ assurance, reasons }: { assurance: Assurance; reasons: Notice[] }) {
  const text = useText(OPTIMISE);
  const explain = useExplanation();
  const { label, meaning } = describeAssurance(assurance, useLocale());
  // The other reasons name many tasks, and would push the plan's actions out of view.
  const [timeLimit, folded] = [reasons.find(isTimeLimit), reasons.filter((reason) => !isTimeLimit(reason))];
  return (
    <div className={`muted small ${styles.proof}`}>
      <Badge tone={assurance.isProven ? 'shortened' : 'neutral'} icon={assurance.isProven ? BadgeCheck : CalendarCheck}>
        {label}
      </Badge>
      <p>
        {meaning} {timeLimit && explain(timeLimit)}{' '}
        {timeLimit && (
          <Button look="link" onClick={openTerms}>
            {text('changeTimeLimit')}
          </Button>
        )}
      </p>
      {folded.length > 0 && (
        <details className={styles.limits}>
          <summary>{text('whyNotExact')}</summary>
          <p>{folded.map(explain).join(' ')}</p>
        </details>
      )}
    </div>
  );
}

export function Limits({ limits, open }: { limits: Limit[]; open?: boolean }) {
  const text = useText(OPTIMISE);
  const explain = useExplanation();
  if (limits.length === 0) return null;
  return (
    <details className={styles.limits} open={open}>
      <summary>{text('whyNoShorter')}</summary>
      {limits.map((limit) => (
        <p key={limit.code} className="muted">
          {explain(limit)} <ShowTasks uids={limit.uids} />
        </p>
      ))}
    </details>
  );
}

export function ShowTasks({ uids }: { uids: string[] }) {
  const text = useText(OPTIMISE);
  return (
    <Button look="link" onClick={() => showTasks(uids)}>
      {text('showTasks', { count: uids.length })}
    </Button>
  );
}
