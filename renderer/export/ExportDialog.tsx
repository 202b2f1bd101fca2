import { useState } from 'react';
import { ownRole } from '../../core/notation/crash-fields/aliases.ts';
import { useLocale, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { isOutOfReach, useChosenPlan } from '../state/plan.ts';
import { useProject, useTarget } from '../state/session.ts';
import { Answered } from '../ui/Answered.tsx';
import { Button } from '../ui/Button.tsx';
import { Checkbox, Radio } from '../ui/choices.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Callout } from '../ui/feedback.tsx';
import styles from './export.module.css';
import { FORMATS } from './formats.ts';
import { EXPORT } from './messages.ts';
import { XmlPreview } from './XmlPreview.tsx';

export function ExportDialog({ onClose }: { onClose(): void }) {
  const [text, common] = [useText(EXPORT), useText(COMMON)];
  const [project, wanted] = [useProject(), useTarget()];
  const answer = useChosenPlan();
  const isTargetMissed = isOutOfReach(answer.error);
  const target = isTargetMissed ? undefined : wanted;
  const chosen = target && !answer.stale ? answer.data : undefined;
  // What is exported is the plan on screen, so nothing can be until that has been found.
  const isWaiting = target !== undefined && chosen === undefined;
  const locale = useLocale();
  const [format, setFormat] = useState(FORMATS[0]);
  const [withPlan, setWithPlan] = useState(true);
  // Fields that Tautline wrote before would otherwise bring old crash data back.
  const [crashFields, setCrashFields] = useState(project.customFields.some(ownRole));
  const plan = withPlan || format.name !== 'xml' ? chosen : undefined;

  async function exportFile() {
    if (await format.save({ target, plan, isTargetMissed, crashFields, locale })) onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>{common('cancel')}</Button>
      <Button look="primary" disabled={isWaiting} onClick={exportFile}>
        {text('save')}
      </Button>
    </>
  );
  return (
    <Dialog title={text('title')} size="wide" actions={actions} onClose={onClose}>
      <div className={styles.columns}>
        <fieldset className={styles.formats}>
          <legend className="unseen">{text('format')}</legend>
          {FORMATS.map((each) => (
            <Radio key={each.name} name="format" checked={each === format} onChange={() => setFormat(each)}>
              {text(each.name)}
            </Radio>
          ))}
        </fieldset>
        <div className={styles.details}>
          <p className="muted">
            {text(format.name === 'xml' && project.origin !== 'xml' ? 'newXmlHint' : format.hint)}
          </p>
          {isTargetMissed && <Callout tone="warning">{text('outOfReach')}</Callout>}
          {isWaiting && <Answered answer={{ ...answer, data: undefined }}>{() => null}</Answered>}
          {format.Notes && <format.Notes />}
          {format.name === 'xml' && (
            <>
              <div className={styles.options}>
                <Checkbox checked={withPlan && target !== undefined} disabled={!target} onChange={setWithPlan}>
                  {target ? text('withPlan') : <span className="muted">{text('noPlan')}</span>}
                </Checkbox>
                <Checkbox checked={crashFields} onChange={setCrashFields}>
                  {text('withCrashFields')}
                </Checkbox>
              </div>
              {!isWaiting && <XmlPreview plan={plan} crashFields={crashFields} />}
            </>
          )}
        </div>
      </div>
    </Dialog>
  );
}
