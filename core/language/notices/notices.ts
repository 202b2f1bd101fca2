import { ENGLISH, type Locale } from '../locale.ts';
import { type Params, translator } from '../messages.ts';
import { CELL_NOTICES } from './cells.ts';
import { CHECK_NOTICES } from './checks.ts';
import { CRASHING_NOTICES } from './crashing.ts';
import { EDIT_NOTICES } from './edits.ts';
import { EXPORT_NOTICES } from './export.ts';
import { FILE_NOTICES } from './files.ts';
import { PASTE_NOTICES } from './paste.ts';
import { SCHEDULE_NOTICES } from './schedule.ts';
import { SERVICE_NOTICES } from './service.ts';
import { STEP_NOTICES } from './steps.ts';
import { TABLE_NOTICES } from './tables.ts';
import { XML_NOTICES } from './xml.ts';

export const NOTICES = {
  ...FILE_NOTICES,
  ...TABLE_NOTICES,
  ...CELL_NOTICES,
  ...PASTE_NOTICES,
  ...XML_NOTICES,
  ...SCHEDULE_NOTICES,
  ...CHECK_NOTICES,
  ...CRASHING_NOTICES,
  ...STEP_NOTICES,
  ...EXPORT_NOTICES,
  ...EDIT_NOTICES,
  ...SERVICE_NOTICES,
};

/** Stable across releases: scripts and tests match on the code, never on the wording. */
export type NoticeCode = keyof typeof NOTICES;

/** Something to tell the user, kept as data so that it can be stored and then read in any language. */
export interface Notice {
  code: NoticeCode;
  params?: Params;
  /** The task concerned. */
  uid?: string;
}

/** A `note` says what was assumed; a `warning` says that a result may differ from what the user expects. */
export interface Finding extends Notice {
  level: 'note' | 'warning';
}

export function describe(notice: Notice, locale: Locale = ENGLISH): string {
  return translator(NOTICES, locale)(notice.code, notice.params);
}

/** An expected "no": the input or the request cannot be honoured. Any other error is a fault of ours. */
export class Refusal extends Error implements Notice {
  override readonly name = 'Refusal';
  readonly code: NoticeCode;
  readonly params: Params;
  readonly uid?: string;

  constructor(code: NoticeCode, params: Params = {}, uid?: string) {
    super(describe({ code, params }));
    this.code = code;
    this.params = params;
    this.uid = uid;
  }

  get notice(): Notice {
    return { code: this.code, params: this.params, uid: this.uid };
  }
}

/** The result of `work`, or nothing if it is refused. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
