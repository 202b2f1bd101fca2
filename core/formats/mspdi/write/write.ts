/**
 * Writes a project as MS Project XML by editing the text that it came from. That text is read and scheduled again,
 * and only what differs from the project is written, so all else stays byte for byte. A project without such a text
 * edits an empty document in the same way. Cost: linear in the text and the project.
 */
import { type Finding, Refusal, unlessRefused } from '../../../language/notices/notices.ts';
import { keepOwnCosts } from '../../../project/costs.ts';
import type { PlanChange } from '../../../project/plan.ts';
import type { Project } from '../../../project/project.ts';
import { applyPlan } from '../../../schedule/apply-plan.ts';
import { scheduleProject } from '../../../schedule/schedule.ts';
import { type DecodedText, decodeText } from '../../input/encodings.ts';
import { inMegabytes, LIMITS } from '../../input/limits.ts';
import { readProjectXml } from '../read/read.ts';
import { type FieldChange, listChanges, staleDates } from './changes.ts';
import { highestUid } from './document/element.ts';
import { Offsets } from './document/offsets.ts';
import { XmlDocument } from './document/xml-document.ts';
import { emptyDocument } from './new-document.ts';
import { withCrashFields, withTableIds } from './own-fields.ts';
import { patchCalendars } from './patch/calendars.ts';
import { patchSettings, reservedFields } from './patch/settings.ts';
import { datedSnapshot, type Snapshot, undatedSnapshot } from './patch/snapshot.ts';
import { patchTasks } from './patch/tasks.ts';
import { withNormalCosts, withoutFloor, withXmlUids } from './prepare.ts';

export type { FieldChange };

export interface XmlRequest {
  /** The project with the user's edits, before the plan is applied. */
  project: Project;
  /** The file that the project was read from. It is needed, and used, only where that was MS Project XML. */
  original?: Uint8Array;
  plan?: readonly PlanChange[];
  /** Also write the crash data, to custom fields that are free. */
  crashFields?: boolean;
}

export interface WrittenXml {
  bytes: Uint8Array;
  /** What differs from the original, or for a new document from the project before the plan. */
  changes: FieldChange[];
  findings: Finding[];
}

export function writeProjectXml({ project: given, original, plan = [], crashFields }: XmlRequest): WrittenXml {
  const project = keepOwnCosts(given);
  const isNew = project.origin !== 'xml';
  const { decoded, offsets, before } = isNew
    ? open({ text: emptyDocument(project), encoding: 'utf-8', bom: false })
    : openOriginal(original);
  const document = new XmlDocument(offsets, decoded);
  const { root } = document;
  const findings: Finding[] = [];

  const taken = highestUid(root.items('Tasks', 'Task'));
  const numbered = (each: Project) => withXmlUids(each, before.rows, taken);
  // A file without a title goes by its file name, and is not given one.
  const normal = isNew
    ? withTableIds(withNormalCosts(project))
    : { ...project, name: before.project.name && project.name };
  const planned = withoutFloor(applyPlan(normal, { changes: plan }), findings);
  const wanted = numbered(crashFields ? withCrashFields(planned, reservedFields(root)) : planned);
  const after = datedSnapshot(wanted, scheduleProject(wanted));

  patchSettings(root, before, after);
  patchCalendars(root, before.project, wanted);
  patchTasks(root, before, after, findings);

  if (!isNew && original && !document.edited) return { bytes: original, changes: [], findings };
  const changes = listChanges(isNew ? snapshotOf(numbered(normal)) : before, after);
  const bytes = document.toBytes();
  if (bytes.length > LIMITS.bytes) {
    const params = { size: inMegabytes(bytes.length), most: inMegabytes(LIMITS.bytes) };
    findings.push({ level: 'warning', code: 'export-too-large', params });
  }
  return { bytes, changes, findings: findings.concat(staleDates(before, after)) };
}

/** A text to edit, read and scheduled. Its project has no name where the text has no title. */
interface OpenedOriginal {
  decoded: DecodedText;
  offsets: Offsets;
  before: Snapshot;
}

/** Originals are remembered, since reading one is most of an export's work and a preview is followed by the export. */
const known = new WeakMap<Uint8Array, OpenedOriginal>();

function openOriginal(bytes?: Uint8Array): OpenedOriginal {
  if (!bytes) throw new Refusal('export-needs-original');
  const original = known.get(bytes) ?? open(decodeText(bytes));
  known.set(bytes, original);
  return original;
}

function open(decoded: DecodedText): OpenedOriginal {
  const before = snapshotOf(readProjectXml(decoded.text, ''));
  return { decoded, offsets: new Offsets(decoded.text), before };
}

/** A file with a loop of links has no schedule until the user has mended it: all its dates are then written anew. */
function snapshotOf(project: Project): Snapshot {
  return unlessRefused(() => datedSnapshot(project, scheduleProject(project))) ?? undatedSnapshot(project);
}
