import { useState } from 'react';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { PickedFile } from '../service/client.ts';
import { useDroppedFile } from '../state/dropped-file.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { editWithUndo } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Callout, Progress } from '../ui/feedback.tsx';
import { AmbiguityDialog } from './AmbiguityDialog.tsx';
import { ColumnRoles } from './ColumnRoles.tsx';
import { CRASH_TABLE } from './messages.ts';
import { type Reading, usePreview } from './preview.ts';
import { RowMatches } from './RowMatches.tsx';
import { TableSource } from './TableSource.tsx';

/** Takes a file or pasted cells, shows how they match the project, and applies them as one edit. */
export function CrashTableDialog({ dropped, onClose }: { dropped?: PickedFile; onClose(): void }) {
  const text = useText(CRASH_TABLE);
  const [file, setFile] = useState(dropped);
  useDroppedFile(setFile);
  if (file)
    return (
      <MatchingDialog
        key={`${file.name} ${file.bytes.length}`}
        file={file}
        onBack={() => setFile(undefined)}
        onClose={onClose}
      />
    );
  return (
    <Dialog title={text('title')} description={text('description')} onClose={onClose}>
      <TableSource onPick={setFile} />
    </Dialog>
  );
}

interface MatchingDialogProps {
  file: PickedFile;
  onBack(): void;
  onClose(): void;
}

function MatchingDialog({ file, onBack, onClose }: MatchingDialogProps) {
  const text = useText(CRASH_TABLE);
  const common = useText(COMMON);
  const explain = useExplanation();
  const [reading, setReading] = useState<Reading>({ choices: {} });
  const { preview, failure, isWorking } = usePreview(file, reading);

  if (failure instanceof Refusal && failure.code.startsWith('ambiguous-')) {
    const choose = (chosen: Reading['choices']) =>
      setReading({ ...reading, choices: { ...reading.choices, ...chosen } });
    return <AmbiguityDialog fileName={file.name} refusal={failure} onChoose={choose} onClose={onBack} />;
  }

  const rows = failure ? undefined : preview?.rows;
  const changes = (rows ?? []).flatMap(({ uid, crash }) =>
    uid !== undefined && crash !== undefined ? [{ uid, crash }] : [],
  );
  async function apply() {
    onClose();
    await editWithUndo(
      { kind: 'changeTasks', changes },
      { message: CRASH_TABLE.applied, params: { count: changes.length } },
    );
  }

  const actions = (
    <>
      <span className="grow">
        <Button onClick={onBack}>{text('another')}</Button>
      </span>
      <Button onClick={onClose}>{common('cancel')}</Button>
      <Button look="primary" disabled={isWorking || changes.length === 0} onClick={apply}>
        {text('apply', { count: changes.length })}
      </Button>
    </>
  );
  return (
    <Dialog size="wide" title={text('title')} description={file.name} actions={actions} onClose={onClose}>
      {preview?.findings.map((finding) => (
        <Callout key={finding.code} tone={finding.level}>
          {explain(finding)}
        </Callout>
      ))}
      {preview && (
        <ColumnRoles
          columns={preview.columns}
          fields={reading.fields}
          isMatched={(preview.rows !== undefined && preview.columns.every(({ field }) => field)) || preview.isTemplate}
          onChange={(fields) => setReading({ ...reading, fields })}
        />
      )}
      {failure !== undefined && <Callout tone="error">{explain(failure)}</Callout>}
      {preview && !preview.rows && !failure && <Callout>{text('columnsMissing')}</Callout>}
      {rows && <RowMatches rows={rows} />}
      {isWorking && <div data-working>{!preview && <Progress label={common('working')} />}</div>}
    </Dialog>
  );
}
