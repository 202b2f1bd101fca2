import { create } from 'zustand';
import { useProjectId } from '../../state/session.ts';

export const VIEWS = ['step', 'plan', 'compare'] as const;
export type View = (typeof VIEWS)[number];

const useViews = create<Record<string, View | undefined>>(() => ({}));

/** The tab that was last open in this project, which outlasts a visit to another screen. */
export function useView(): [View | undefined, (view: View) => void] {
  const projectId = useProjectId();
  return [useViews((views) => views[projectId]), (view) => useViews.setState({ [projectId]: view })];
}
