import { randomUUID } from 'node:crypto';
import { encode } from '@msgpack/msgpack';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { NO_ADDITIONS } from '../../../core/project/additions.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Service } from '../../../electron/service/service.ts';
import { newProject } from '../../../electron/service/store/projects.ts';

const CHANGES = ['edit', 'undo', 'redo', 'importNewer'];

/** Talks to a service as a page does. A change that names no revision is made against the latest. */
export function clientOf(service: Service) {
  const withRevision = (args: { projectId?: number }) => ({
    revision: service.overview().projects.find(({ id }) => id === args.projectId)?.revision,
    ...args,
  });
  return async function call(name: string, given: unknown = {}, id: string = randomUUID()) {
    const args = CHANGES.includes(name) ? withRevision(given) : given;
    const reply = await service.answer(encode({ id, name, args }, { ignoreUndefined: true }), () => {});
    if ('refusal' in reply) throw new Refusal(reply.refusal.code, reply.refusal.params);
    return 'json' in reply ? JSON.parse(reply.json) : reply.document;
  };
}

/** A project as the store takes it, with no file and no additions. */
export const toInsert = (imported: Project) => newProject({ versions: [{ imported }], additions: NO_ADDITIONS });

export function tableFile(name: string, ...rows: string[]) {
  return { name, bytes: new TextEncoder().encode(['id,name,duration,predecessors,cost,options', ...rows].join('\n')) };
}

export const SHED = tableFile('Shed.csv', '1,Dig,10,,5000,8:5600', '2,Pour,6,1,9000,4:11000');

export const renaming = (uid: string, name: string) => ({ kind: 'changeTasks', changes: [{ uid, name }] });
export const lasting = (uid: string, days: number) => ({
  kind: 'changeTasks',
  changes: [{ uid, duration: { seconds: days * 8 * 3600, unit: 'day' } }],
});
