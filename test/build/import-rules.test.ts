import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderCycles } from '../../build/folder-cycles.ts';
import { scratchFolder } from '../support/scratch.ts';

/** The importing file, how it imports, what it imports, and the rule that this breaks. */
const IMPORTS = [
  ['core/crashing/a.ts', 'value', 'core/schedule/leaf.ts', undefined],
  ['core/schedule/b.ts', 'type', 'core/crashing/leaf.ts', 'stages-use-only-earlier-ones'],
  ['core/project/c.ts', 'value', 'electron/service/leaf.ts', 'core-stands-alone'],
  ['core/project/d.ts', 'value', 'node:fs', 'core-and-renderer-need-no-node'],
  ['renderer/e.tsx', 'type', 'electron/service/leaf.ts', undefined],
  ['renderer/f.tsx', 'value', 'electron/service/leaf.ts', 'renderer-knows-the-service-by-types'],
  ['renderer/g.tsx', 'value', 'core/formats/leaf.ts', 'renderer-asks-for-heavy-work'],
  ['renderer/n.tsx', 'value', 'core/formats/input/limits.ts', undefined],
  ['renderer/o.tsx', 'value', 'core/formats/input/extensions.ts', undefined],
  ['renderer/p.tsx', 'value', 'core/formats/input/encodings.ts', 'renderer-asks-for-heavy-work'],
  ['electron/service/h.ts', 'value', 'electron/desktop/leaf.ts', 'only-the-desktop-uses-electron'],
  ['electron/service/i.ts', 'value', 'electron/browser/leaf.ts', 'service-knows-no-host'],
  ['electron/browser/j.ts', 'value', 'renderer/leaf.ts', 'hosts-use-no-front-end'],
  ['cli/k.ts', 'dynamic', 'electron/browser/leaf.ts', undefined],
  ['cli/l.ts', 'value', 'electron/browser/leaf.ts', 'commands-load-no-database'],
  ['cli/m.ts', 'value', 'test/leaf.ts', 'source-uses-no-tests'],
];

const STATEMENTS = {
  value: (path: string) => `import { leaf } from '${path}'; leaf();`,
  type: (path: string) => `import type { Leaf } from '${path}'; export type Mine = Leaf;`,
  dynamic: (path: string) => `import('${path}');`,
};

/** Runs the check on a tree that has only these imports. */
function check(imports: (string | undefined)[][]) {
  const cwd = scratchFolder();
  function write(path: string, text: string) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  for (const root of ['core', 'electron', 'renderer', 'cli', 'samples']) mkdirSync(join(cwd, root));
  for (const [from, how, to] of imports) {
    const isBuiltIn = to.startsWith('node:');
    write(from, STATEMENTS[how](isBuiltIn ? to : `./${relative(dirname(from), to)}`));
    if (!isBuiltIn) write(to, 'export type Leaf = 1; export const leaf = () => 1;');
  }
  return spawnSync(process.execPath, [resolve('build/check-imports.ts')], { cwd, encoding: 'utf8' });
}

test('each wrong-way import breaks its rule, and no right one does', () => {
  const { status, stdout } = check(IMPORTS);
  const broken = stdout.split('\n').filter((line) => /^[a-z-]+: /.test(line));
  const wrong = IMPORTS.flatMap(([from, , to, rule]) => (rule ? `${rule}: ${from} → ${to.replace('node:', '')}` : []));
  expect(broken.sort()).toEqual(wrong.sort());
  expect(status).toBe(1);
});

test('the check passes while two folders import one way, and fails once a type comes back', () => {
  const oneWay = ['x', 'y'].map((name) => [`renderer/a/${name}.ts`, 'value', 'renderer/b/leaf.ts']);
  expect(check(oneWay).status).toBe(0);
  const { status, stdout } = check([...oneWay, ['renderer/b/two.ts', 'type', 'renderer/a/leaf.ts']]);
  expect(status).toBe(1);
  expect(stdout).toContain('renderer/a/ → renderer/b/ → renderer/a/');
  expect(stdout).toContain('renderer/b/two.ts → renderer/a/leaf.ts');
});

test.each([
  ['siblings at any depth', ['a/b/c/x/1 a/b/d/2', 'a/b/d/y/3 a/b/c/4'], ['a/b/c/ a/b/d/']],
  ['top folders', ['a/1 b/x/2', 'b/3 a/y/4'], ['a/ b/']],
  ['three folders in a ring', ['r/a/1 r/b/2', 'r/b/3 r/c/4', 'r/c/5 r/a/6', 'r/d/7 r/a/6'], ['r/a/ r/b/ r/c/']],
  ['a folder’s own files and its subfolder', ['a/1 a/b/c/2', 'a/b/3 a/4'], ['a/* a/b/']],
  ['two cycles', ['a/1 b/2', 'b/2 a/1', 'c/1 d/2', 'd/2 c/1'], ['a/ b/', 'c/ d/']],
  ['no cycle in a diamond', ['a/1 b/2', 'a/1 c/3', 'b/2 d/4', 'c/3 d/4'], []],
  ['no cycle among the files of one folder', ['a/1 a/2', 'a/2 a/1'], []],
])('folder cycles: %s', (_, pairs, expected) => {
  const imports = pairs.map((pair) => pair.split(' ')).map(([from, to]) => ({ from, to }));
  expect(folderCycles(imports).map((cycle) => cycle.map(({ from }) => from).join(' '))).toEqual(expected);
});
