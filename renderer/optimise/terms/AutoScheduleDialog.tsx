import { useAnswer } from '../../state/answers.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useFigures, useText } from '../../state/locale.ts';
import { tryEdit, useProject } from '../../state/session.ts';
import { useTaskNames } from '../../state/tasks.ts';
import { AndMore } from '../../ui/AndMore.tsx';
import { Answered } from '../../ui/Answered.tsx';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { Callout } from '../../ui/feedback.tsx';
import { OverAllocations } from '../common/OverAllocations.tsx';
import { TERMS } from './messages.ts';

const LISTED = 8;

export function openAutoSchedule(): void {
  openDialog((close) => <AutoScheduleDialog onClose={close} />);
}

/** The effect comes first: letting manual tasks follow their links may move the plan before anything is shortened. */
function AutoScheduleDialog({ onClose }: { onClose(): void }) {
  const text = useText(TERMS);
  const figures = useFigures();
  const nameOf = useTaskNames();
  const { terms } = useProject();
  const effect = useAnswer('autoScheduleEffect', {});

  return (
    <FormDialog
      title={text('autoSchedule')}
      description={text('autoScheduleAbout')}
      disabled={!effect.data}
      onSubmit={() => tryEdit({ kind: 'changeProject', terms: { ...terms, autoSchedule: true } })}
      onClose={onClose}
    >
      <Answered answer={effect}>
        {({ manualTasks, moved, before, after, overAllocated }) => (
          <>
            <Callout tone={before.finish === after.finish ? 'note' : 'warning'}>
              {text('autoScheduleEffect', {
                count: manualTasks,
                moved: moved.length,
                before: { date: before.finish },
                after: { date: after.finish },
              })}
            </Callout>
            <OverAllocations resources={overAllocated} />
            {moved.length > 0 && (
              <table className="table">
                <thead>
                  <tr>
                    <th>{text('task')}</th>
                    <th className="figure">{text('startsNow')}</th>
                    <th className="figure">{text('wouldStart')}</th>
                  </tr>
                </thead>
                <tbody>
                  {moved.slice(0, LISTED).map((task) => (
                    <tr key={task.uid}>
                      <td>{nameOf(task.uid)}</td>
                      <td className="figure">{figures.dateTime(task.before.start)}</td>
                      <td className="figure">{figures.dateTime(task.after.start)}</td>
                    </tr>
                  ))}
                </tbody>
              </table>
            )}
            <AndMore total={moved.length} shown={LISTED} />
          </>
        )}
      </Answered>
    </FormDialog>
  );
}
