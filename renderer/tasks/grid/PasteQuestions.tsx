import { type ReactNode, useState } from 'react';
import type { Choices } from '../../../core/formats/input/choices.ts';
import type { OpenRows, Paste } from '../../../core/formats/tables/pasted/paste.ts';
import type { Notice } from '../../../core/language/notices/notices.ts';
import { AmbiguityDialog } from '../../import/AmbiguityDialog.tsx';
import { openDialog } from '../../state/dialogs.ts';
import { useText } from '../../state/locale.ts';
import { COMMON } from '../../state/messages.ts';
import { Button } from '../../ui/Button.tsx';
import { Radio } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { PASTE_QUESTIONS } from './paste-messages.ts';

/** What the user adds to the paste, or nothing if they give it up. */
type Answer = Partial<Paste> | undefined;

interface Asking {
  onAnswer(answer: Answer): void;
}

export const askAboutRows = (counts: OpenRows) => answerTo((asking) => <RowsDialog counts={counts} {...asking} />);

export const askHowToRead = (refusal: Notice, choices: Choices) =>
  answerTo((asking) => <ReadingDialog key={refusal.code} refusal={refusal} choices={choices} {...asking} />);

function answerTo(render: (asking: Asking) => ReactNode): Promise<Answer> {
  return new Promise((resolve) =>
    openDialog((close) =>
      render({
        onAnswer(answer) {
          close();
          resolve(answer);
        },
      }),
    ),
  );
}

function ReadingDialog({ refusal, choices, onAnswer }: Asking & { refusal: Notice; choices: Choices }) {
  const text = useText(PASTE_QUESTIONS);
  return (
    <AmbiguityDialog
      fileName={text('cells')}
      refusal={refusal}
      onChoose={(chosen) => onAnswer({ choices: { ...choices, ...chosen } })}
      onClose={() => onAnswer(undefined)}
    />
  );
}

/** Neither answer is chosen beforehand. */
function RowsDialog({ counts, onAnswer }: Asking & { counts: OpenRows }) {
  const text = useText(PASTE_QUESTIONS);
  const common = useText(COMMON);
  const [rowsAre, setRowsAre] = useState<Paste['rowsAre']>();
  const params = { ...counts, others: counts.rows - counts.matched };
  const cancel = () => onAnswer(undefined);
  const actions = (
    <>
      <Button onClick={cancel}>{common('cancel')}</Button>
      <Button look="primary" disabled={!rowsAre} onClick={() => onAnswer({ rowsAre })}>
        {text('paste')}
      </Button>
    </>
  );
  return (
    <Dialog title={text('title')} description={text('description', params)} actions={actions} onClose={cancel}>
      <div className="stack" role="radiogroup" aria-label={text('title')}>
        {(['updates', 'new'] as const).map((answer) => (
          <Radio key={answer} name="rowsAre" checked={answer === rowsAre} onChange={() => setRowsAre(answer)}>
            {text(answer, params)}
          </Radio>
        ))}
      </div>
    </Dialog>
  );
}
