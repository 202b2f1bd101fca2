import { group } from 'd3-array';
import { isSame } from '../../../../project/same.ts';
import type { Link, Uid } from '../../../../project/task.ts';
import { formatCodeOf, LINK_TYPE_CODES, TENTH } from '../../units.ts';
import type { Content, XmlElement } from '../document/element.ts';
import { rounded } from '../document/values.ts';

/** Links that the reader set aside, such as those from unknown tasks, are in neither list, and stay. */
export function patchLinks(task: XmlElement, before: readonly Link[], after: readonly Link[]): void {
  if (isSame(before, after)) return;
  const [old, wanted] = [before, after].map((links) => group(links, (link) => link.from));
  const hasChanged = (from: Uid) => !isSame(old.get(from), wanted.get(from));
  const elements = task.all('PredecessorLink');
  let last = elements.at(-1);
  for (const link of after) if (hasChanged(link.from)) last = task.add('PredecessorLink', contentOf(link), last);
  for (const element of elements) if (hasChanged(element.text('PredecessorUID') ?? '')) element.remove();
}

function contentOf({ from, type, lag = { seconds: 0, unit: 'day' } }: Link): Content {
  return {
    PredecessorUID: from,
    Type: LINK_TYPE_CODES.indexOf(type),
    CrossProject: 0,
    LinkLag: 'percent' in lag ? lag.percent : rounded(lag.seconds / TENTH),
    LagFormat: formatCodeOf(lag),
  };
}
