import { useState } from 'react';
import type { Ambiguity, Choices } from '../../core/formats/input/choices.ts';
import type { Notice } from '../../core/language/notices/notices.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { Button } from '../ui/Button.tsx';
import { Radio } from '../ui/choices.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { AMBIGUITY } from './messages.ts';

interface AmbiguityDialogProps {
  fileName: string;
  /** One whose code begins `ambiguous-`. */
  refusal: Notice;
  onChoose(choices: Choices): void;
  onClose(): void;
}

/** Says why a file can be read in several ways, and shows each. None is chosen beforehand. */
export function AmbiguityDialog({ fileName, refusal, onChoose, onClose }: AmbiguityDialogProps) {
  const text = useText(AMBIGUITY);
  const common = useText(COMMON);
  const explain = useExplanation();
  const [chosen, setChosen] = useState<string>();
  const { question, answers, readings } = refusal.params as Ambiguity;
  const isAnswered = answers.some((answer) => answer === chosen);

  const actions = (
    <>
      <Button onClick={onClose}>{common('cancel')}</Button>
      <Button look="primary" disabled={!isAnswered} onClick={() => onChoose({ [question]: chosen })}>
        {text('read')}
      </Button>
    </>
  );
  return (
    <Dialog title={text('title', { fileName })} description={explain(refusal)} actions={actions} onClose={onClose}>
      <div className="stack" role="radiogroup" aria-label={text('readings')}>
        {answers.map((answer, at) => (
          <Radio key={answer} name={question} checked={answer === chosen} onChange={() => setChosen(answer)}>
            {/* ICU allows no hyphen in the cases of a select. */}
            {text(question, { answer: answer.replace('-', '_'), reading: readings[at] })}
          </Radio>
        ))}
      </div>
    </Dialog>
  );
}
