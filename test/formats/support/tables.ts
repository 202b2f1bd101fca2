import { readProject } from '../../../core/formats/read.ts';
import { RUSSIAN } from '../../../core/language/locale.ts';
import { describe as sentence } from '../../../core/language/notices/notices.ts';
import { formatLinks } from '../../../core/notation/links.ts';
import { plainNotation } from '../../../core/notation/notation.ts';

export const WORKDAY = 28_800;

export const bytesOf = (source) => (typeof source === 'string' ? new TextEncoder().encode(source) : source);
export const read = (source, choices = {}) => readProject(bytesOf(source), { fileName: 'plan.csv', choices });
export const tasksIn = async (source, choices = {}) => (await read(source, choices)).tasks;

export const daysOf = (tasks) => tasks.map((task) => task.duration.seconds / WORKDAY);
export const codesOf = ({ findings }) => findings.map((finding) => finding.code);
export const linksOf = ({ tasks, units }) =>
  tasks.map((task) => formatLinks(task.links, plainNotation(units), (uid) => uid));

/** What `work` is refused with. Its sentence must exist in Russian too. */
export async function refusalOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (error.name !== 'Refusal') throw error;
    sentence(error, RUSSIAN);
    return error;
  }
  throw new Error('Nothing was refused');
}

export const CLEAN = `id,name,duration,predecessors,cost,options
1,Excavate,10,,5000,8:5600;7:6200
2,Pour footings,6.5,1,9000.5,4:11000
3,Lay drains,5,1SS+2;2FF,300,
`;

/** Uses every column that a task table can have. */
export const FULL = `id,name,duration,predecessors,cost,options,uid,outline level,either-or,crash estimate,locked,active,constraint,constraint date,deadline,manual start,manual finish,project start,currency
1,Groundworks,0,,,,10,1,,,,,,,,,,2027-03-01 08:00,€
2,"Dig, ""deep""",2w?,,5000.25,8:5600.5 (Second crew; nights);1.125:6200,11,2,yes,,,,SNET,2027-03-02 13:00,,,,,
3,Cure,3ed,2FS+50%,0,2:100,12,2,,yes,,,,,2027-04-01,,,,
4,Фундамент,90min,2SS-1.5h;3FF+2ed,-20,,13,1,,,yes,,ALAP,,,,,,
5,検査,1,1,,,14,1,,,,no,,,,2027-03-08,2027-03-09,,
`;
