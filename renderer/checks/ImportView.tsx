import { HOUR } from '../../core/calendar/time.ts';
import type { Dates } from '../../core/project/task.ts';
import { COUNTED, type ImportReport } from '../../core/schedule/import-report.ts';
import { useAnswer } from '../state/answers.ts';
import { useExplanation, useFigures, useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { AndMore } from '../ui/AndMore.tsx';
import { Answered } from '../ui/Answered.tsx';
import { Callout } from '../ui/feedback.tsx';
import styles from './checks.module.css';
import { CHECKS } from './messages.ts';
import { MOST_SHOWN, Page, TaskLink } from './parts.tsx';
import { useFocusOnArrival, useRows } from './rows.ts';

export function ImportView() {
  const text = useText(CHECKS);
  return (
    <Answered answer={useAnswer('importReport', {})}>
      {(report) => (
        <Page label={text('importView')}>
          <Counts {...report} />
          <Findings {...report} />
          {report.compared > 0 && <Differences {...report} />}
        </Page>
      )}
    </Answered>
  );
}

function Counts({ counts }: ImportReport) {
  const text = useText(CHECKS);
  const figures = useFigures();
  const shown = COUNTED.filter((kind) => kind === 'tasks' || counts[kind] > 0).map((kind) => ({
    name: text(kind),
    count: counts[kind],
  }));
  const dayLength = { name: text('dayLength'), count: useProject().units.day / HOUR };
  return (
    <div className="stack">
      <h2>{text('read')}</h2>
      <dl className={styles.counts}>
        {[...shown, dayLength].map(({ name, count }) => (
          <div key={name}>
            <dt className="muted small">{name}</dt>
            <dd>{figures.number(count)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Findings({ findings }: ImportReport) {
  const text = useText(CHECKS);
  const explain = useExplanation();
  const warningsFirst = ['warning', 'note'].flatMap((level) => findings.filter((finding) => finding.level === level));
  const levelBySentence = new Map(warningsFirst.slice(0, MOST_SHOWN).map((each) => [explain(each), each.level]));
  return (
    <div className="stack">
      <h2>{text('assumed')}</h2>
      {findings.length === 0 && <p className="muted">{text('nothingAssumed')}</p>}
      {[...levelBySentence].map(([sentence, level]) => (
        <Callout key={sentence} tone={level}>
          {sentence}
        </Callout>
      ))}
      <AndMore total={findings.length} shown={MOST_SHOWN} />
    </div>
  );
}

function Differences({ compared, differences }: ImportReport) {
  const text = useText(CHECKS);
  const explain = useExplanation();
  const shown = differences.slice(0, MOST_SHOWN);
  const rows = useRows<HTMLTableSectionElement>(
    'differences',
    shown.map(({ uid }) => uid),
  );
  useFocusOnArrival(rows);
  return (
    <div className="stack">
      <h2>{text('dates')}</h2>
      {differences.length === 0 ? (
        <Callout tone="success">{text('allAgree', { compared })}</Callout>
      ) : (
        <>
          <Callout tone="warning">
            {text('someDiffer', { compared, count: differences.length })} {text('editsShow')}
          </Callout>
          <table className={`table ${styles.differences}`}>
            <thead>
              <tr>
                <th>{text('task')}</th>
                <th>{text('inFile')}</th>
                <th>{text('computed')}</th>
                <th>{text('cause')}</th>
              </tr>
            </thead>
            <tbody {...rows.body}>
              {shown.map(({ uid, stored, computed, isSource, cause }, index) => (
                <tr key={uid} {...rows.row(index)}>
                  <td>
                    <TaskLink uid={uid} tabIndex={rows.tabIndexOf(index)} />
                  </td>
                  <DatesCell {...stored} />
                  <DatesCell {...computed} />
                  <td className={isSource ? undefined : 'muted'}>{explain(cause)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <AndMore total={differences.length} shown={MOST_SHOWN} />
        </>
      )}
    </div>
  );
}

function DatesCell({ start, finish }: Partial<Dates>) {
  const { dateTime } = useFigures();
  return (
    <td className={styles.dates}>
      {start === undefined ? '?' : dateTime(start)} –
      <br />
      {finish === undefined ? '?' : dateTime(finish)}
    </td>
  );
}
