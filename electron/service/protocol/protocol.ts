/** What passes between a page and its host. Types alone, so that the renderer may share them. */

import type { Notice } from '../../../core/language/notices/notices.ts';
import type { BestPlan } from '../../../core/language/plan-words.ts';
import type { Document } from '../queries/query.ts';

/** Travels as MessagePack, since arguments may hold a file's bytes. */
export interface Request {
  /** Chosen by the caller, who cancels by it. */
  id: string;
  name: string;
  args: unknown;
}

/** An answer is one JSON string: Electron's context bridge copies a string quickly and a tree of objects slowly. */
export type Reply = { json: string } | { document: Document } | { refusal: Notice };

export interface Progress {
  /** From 0 to 1. */
  share: number;
  best?: BestPlan;
}

/** The browser host's answer while the work goes on. */
export interface Pending {
  ticket: number;
  progress?: Progress;
}

export interface PickedFile {
  name: string;
  bytes: Uint8Array;
}

export type ScreenName = 'tasks' | 'network' | 'optimise' | 'structure' | 'checks';

export type Action = 'home' | 'new-project' | 'import-newer' | 'save-project-file' | 'export' | 'undo' | 'redo';

/** What the user asked for outside the page: in a native menu, on the command line or in a file manager. */
export type Command =
  | { kind: Action }
  | { kind: 'show-screen'; screen: ScreenName }
  | { kind: 'open-project'; projectId: number }
  | { kind: 'open-file'; file: PickedFile }
  | { kind: 'refused'; notice: Notice };

/** What decides which items of the native menu can be chosen. */
export interface MenuState {
  isProjectOpen: boolean;
  isDialogOpen: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

/** The page's one way to its host. */
export interface Bridge {
  send(request: Uint8Array, onProgress: (progress: Progress) => void): Promise<Reply>;
  /** Commands given before the page listened are delivered first. */
  listen(onCommand: (command: Command) => void): void;
  setMenuState(state: MenuState): void;
}
