import { Download, FolderOpen } from 'lucide-react';
import { type ClipboardEvent, useState } from 'react';
import { TABLE_EXTENSIONS } from '../../core/formats/input/extensions.ts';
import { type PickedFile, pickFile } from '../service/client.ts';
import { useLocale, useText } from '../state/locale.ts';
import { save } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/feedback.tsx';
import { Field } from '../ui/fields.tsx';
import styles from './import.module.css';
import { CRASH_TABLE } from './messages.ts';

const TABLE_FILES = TABLE_EXTENSIONS.map((extension) => `.${extension}`).join();

/** The ways to a crash table: a file, pasted cells, or a template to fill in first. */
export function TableSource({ onPick }: { onPick(file: PickedFile): void }) {
  const text = useText(CRASH_TABLE);
  const { language } = useLocale();
  const [typed, setTyped] = useState('');
  const pickText = (cells: string) => onPick({ name: text('pasted'), bytes: new TextEncoder().encode(cells) });

  async function chooseFile() {
    const file = await pickFile(TABLE_FILES);
    if (file) onPick(file);
  }

  function previewWholeTable(event: ClipboardEvent) {
    const cells = event.clipboardData.getData('text/plain');
    if (typed !== '' || !cells.trim().includes('\n')) return;
    event.preventDefault();
    pickText(cells);
  }

  const saveTemplate = (
    <Button icon={Download} onClick={() => save('crashTemplate', { format: 'xlsx', language })}>
      {text('saveTemplate')}
    </Button>
  );
  return (
    <>
      <div className="row">
        <Button look="primary" icon={FolderOpen} onClick={chooseFile}>
          {text('chooseFile')}
        </Button>
        <span className="muted">{text('fileKinds')}</span>
      </div>
      <Field label={text('paste')}>
        <textarea
          className={styles.cells}
          rows={5}
          spellCheck={false}
          placeholder={text('pasteExample')}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onPaste={previewWholeTable}
        />
      </Field>
      {typed.trim() !== '' && (
        <div>
          <Button onClick={() => pickText(typed)}>{text('preview')}</Button>
        </div>
      )}
      <Callout action={saveTemplate}>{text('templateOffer')}</Callout>
    </>
  );
}
