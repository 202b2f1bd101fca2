import type { Paste, PasteEdit } from '../../../core/formats/tables/pasted/paste.ts';
import type { Translate } from '../../../core/language/messages.ts';
import { type Finding, Refusal } from '../../../core/language/notices/notices.ts';
import { ask } from '../../service/client.ts';
import { currentProjectId, useSession } from '../../state/session.ts';
import { askAboutRows, askHowToRead } from './PasteQuestions.tsx';
import type { PASTE } from './paste-messages.ts';

const MOST_FINDINGS_TOLD = 3;

/**
 * The edit that a paste makes of the project as it is when this resolves, once the user has settled what the cells
 * leave open. There is none if they decline to, or close the project.
 */
export async function editOfPaste(paste: Paste, projectId = currentProjectId()): Promise<PasteEdit | undefined> {
  await editsAnswered();
  const { project, stored } = useSession.getState();
  if (stored?.id !== projectId) return undefined;
  let answer: Partial<Paste> | undefined;
  try {
    const read = await ask(projectId, 'paste', paste);
    if (useSession.getState().project !== project) answer = {};
    else if ('edit' in read) return read;
    else answer = await askAboutRows(read);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    if (useSession.getState().project !== project) answer = {};
    else if (failure.code.startsWith('ambiguous-')) answer = await askHowToRead(failure, paste.choices);
    else throw failure;
  }
  return answer && editOfPaste({ ...paste, ...answer }, projectId);
}

/** The cells are read by the service, which must first have all that was typed before them. */
function editsAnswered(): Promise<void> {
  return new Promise((resolve) => {
    const check = () => {
      if (useSession.getState().pending.length > 0) return;
      stop();
      resolve();
    };
    const stop = useSession.subscribe(check);
    check();
  });
}

/** What to tell the user. Cells that simply went where they were put need no word. */
export function outcomeOf(
  { added, changed, key, findings }: PasteEdit,
  text: Translate<keyof typeof PASTE>,
  explain: (finding: Finding) => string,
): string | undefined {
  if (added === 0 && !key && findings.length === 0) return undefined;
  const untold = findings.length - MOST_FINDINGS_TOLD;
  const sentences = [
    changed > 0 && text('changed', { count: changed, key: key ?? 'none' }),
    added > 0 && text('added', { count: added }),
    added + changed === 0 && text('unchanged'),
    ...findings.slice(0, MOST_FINDINGS_TOLD).map(explain),
    untold > 0 && text('more', { count: untold }),
  ];
  return sentences.filter(Boolean).join(' ');
}
