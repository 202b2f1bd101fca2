/**
 * Finds folders that import each other, directly or through others.
 *
 * An import counts where its two paths part: from `a/b/c/x.ts` to `a/d/y.ts`, it is one from `a/b/` to `a/d/`.
 * The files that lie in `a` itself count as one more folder beside those, `a/*`.
 * Cost: one breadth-first search for each folder.
 */
export interface Import {
  from: string;
  to: string;
}

/** One folder's use of another, with the imports between their files. */
export interface FolderImport extends Import {
  files: Import[];
}

/** The shortest cycle through each folder that lies on one, unless an earlier cycle already passes through it. */
export function folderCycles(imports: Import[]): FolderImport[][] {
  const leaving = new Map<string, Map<string, FolderImport>>();
  for (const file of imports) {
    const { from, to } = foldersOf(file);
    if (from === to) continue;
    const uses = leaving.get(from) ?? new Map<string, FolderImport>();
    leaving.set(from, uses.set(to, { from, to, files: [...(uses.get(to)?.files ?? []), file] }));
  }

  const cycles: FolderImport[][] = [];
  for (const folder of [...leaving.keys()].sort()) {
    if (cycles.flat().some(({ from }) => from === folder)) continue;
    const paths = new Map<string, FolderImport[]>();
    const queue = [folder];
    for (const reached of queue) {
      for (const use of leaving.get(reached)?.values() ?? []) {
        if (paths.has(use.to)) continue;
        paths.set(use.to, [...(paths.get(reached) ?? []), use]);
        queue.push(use.to);
      }
    }
    const cycle = paths.get(folder);
    if (cycle) cycles.push(cycle);
  }
  return cycles;
}

function foldersOf({ from, to }: Import): Import {
  const [source, target] = [from, to].map((path) => path.split('/').slice(0, -1));
  let depth = 0;
  while (depth < source.length && source[depth] === target[depth]) depth++;
  const nameOf = (path: string[]) => [...path.slice(0, depth), depth < path.length ? `${path[depth]}/` : '*'].join('/');
  return { from: nameOf(source), to: nameOf(target) };
}
