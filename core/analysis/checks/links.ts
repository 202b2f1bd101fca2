/** Our own two checks, beyond the DCMA's points. */
import { sum } from 'd3-array';
import { labelIn } from '../../project/names.ts';
import type { Project } from '../../project/project.ts';
import type { Uid } from '../../project/task.ts';
import { redundantLinks } from '../../synthesis/redundancy/redundant-links.ts';
import { type CheckInput, shareOfLinks, type Verdict } from './check.ts';

export function redundancy({ given }: CheckInput): Verdict {
  const faults = redundantLinks(given).map(({ from, to, through, isLonger }) => {
    const path = [...(isLonger ? ['…'] : []), ...through.map((uid) => labelIn(given, uid))].join(' → ');
    return { code: 'fault-redundant' as const, params: { through: path }, uid: to, from };
  });
  return shareOfLinks(faults, countLinks(given), 0);
}

export function summaryLinks({ project, rules: { outline } }: CheckInput): Verdict {
  const isSummary = (uid: Uid) => outline.isSummary(outline.indexOf.get(uid) ?? -1);
  const faults = project.tasks.flatMap(({ uid, links }, index) => {
    const entersSummary = outline.isSummary(index);
    return links
      .filter(({ from }) => entersSummary || isSummary(from))
      .map(({ from }) => {
        const end = entersSummary ? (isSummary(from) ? 'both' : 'successor') : 'predecessor';
        return { code: 'fault-summary-link' as const, params: { end }, uid, from };
      });
  });
  const uids = [...new Set(faults.flatMap(({ from, uid }) => [from, uid]).filter(isSummary))];
  return { ...shareOfLinks(faults, countLinks(project), 0), uids };
}

const countLinks = ({ tasks }: Project) => sum(tasks, (task) => task.links.length);
