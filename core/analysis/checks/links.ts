import { rollup } from 'd3-array';
import type { Task } from '../../project/task.ts';
import { precedenceOf } from '../../synthesis/from-project/precedence-of.ts';
import { redundantLinks } from '../../synthesis/network/redundant-links.ts';
import { type CheckInput, type LinkEnds, shareOfLinks, type Verdict } from './check.ts';

/** Links that others imply at every allowed duration. */
export function redundancy({ project, schedule }: CheckInput): Verdict {
  const precedence = precedenceOf(project, schedule);
  const { activities, relations } = precedence;
  const links = redundantLinks(precedence).relations.map((index) => ({
    from: activities[relations[index].from].uid,
    to: activities[relations[index].to].uid,
  }));
  const all = linksOf(project.tasks);
  const successors = new Set(links.map(({ to }) => to));
  const [redundant, present] = [countByPair(links), countByPair(all.filter(({ to }) => successors.has(to)))];
  const removable = links.filter((link) => redundant.get(pairOf(link)) === present.get(pairOf(link)));
  return { ...shareOfLinks(links, all.length, 0), removable };
}

const pairOf = ({ from, to }: LinkEnds) => JSON.stringify([from, to]);
const countByPair = (links: LinkEnds[]) => rollup(links, (same) => same.length, pairOf);

export function summaryLinks({ project, rules: { outline } }: CheckInput): Verdict {
  const isSummary = (uid: string) => outline.isSummary(outline.indexOf.get(uid) ?? -1);
  const all = linksOf(project.tasks);
  const links = all.filter(({ from, to }) => isSummary(from) || isSummary(to));
  const uids = [...new Set(links.flatMap(({ from, to }) => [from, to]).filter(isSummary))];
  return { ...shareOfLinks(links, all.length, 0), uids };
}

function linksOf(tasks: readonly Task[]): LinkEnds[] {
  return tasks.flatMap((task) => task.links.map(({ from }) => ({ from, to: task.uid })));
}
