/** `npm run check:imports`: fails if an import breaks one of the rules, or if any folders import each other. */
import { cruise, type ICruiseResult } from 'dependency-cruiser';
import { type FolderImport, folderCycles, type Import } from './folder-cycles.ts';
import rules from './import-rules.ts';

const ROOTS = ['core', 'electron', 'renderer', 'cli', 'samples'];
const MOST_IMPORTS_LISTED = 10;

const arrow = ({ from, to }: Import) => `${from} → ${to}`;

/** Lists the imports of the step that has the fewest, since that is usually where to break the cycle. */
function describeCycle(cycle: FolderImport[]): string {
  const folders = [cycle[0].from, ...cycle.map(({ to }) => to)].join(' → ');
  const [fewest] = cycle.map(({ files }) => files).sort((a, b) => a.length - b.length);
  return [`Folders import each other: ${folders}`, ...fewest.slice(0, MOST_IMPORTS_LISTED).map(arrow)].join('\n  ');
}

const { enhancedResolveOptions, ...options } = rules.options;
const ruleSet = { forbidden: rules.forbidden };
const { output } = await cruise(ROOTS, { ...options, validate: true, ruleSet }, enhancedResolveOptions);
const { modules, summary } = output as ICruiseResult;
const imports = modules.flatMap(({ source, dependencies }) =>
  dependencies.filter(({ module }) => module.startsWith('.')).map(({ resolved }) => ({ from: source, to: resolved })),
);

const faults = [
  ...summary.violations.map((violation) => `${violation.rule.name}: ${arrow(violation)}`),
  ...folderCycles(imports).map(describeCycle),
];
console.log(faults.join('\n') || `All ${imports.length} imports between our files point one way.`);
if (faults.length > 0) process.exitCode = 1;
