/** Imports point one way. `npm run check:imports` holds these rules, and forbids cycles of folders too. */
import type { IConfiguration, IForbiddenRuleType } from 'dependency-cruiser';

/** Each stage of core may use only those before it. */
const STAGES = [
  'language',
  'graph',
  'calendar',
  'project',
  'notation',
  'schedule',
  'editing',
  'formats',
  'synthesis',
  'decomposition',
  'crashing',
  'plans',
  'analysis',
  'diagram',
  'charts',
  'report',
];
const SHARED_WITH_RENDERER = [
  'language/',
  'calendar/',
  'project/',
  'notation/',
  'schedule/',
  'editing/',
  // These hold plain data about files. No reader or writer is shared.
  'formats/input/(limits|extensions)\\.ts$',
  'crashing/model/cost-curve',
  'analysis/checks/wording',
  'diagram/',
  'charts/',
];

const NODE = { dependencyTypes: ['core' as const] };
const AT_RUN_TIME = { dependencyTypesNot: ['type-only' as const] };
const anyOf = (names: string[]) => `(${names.join('|')})`;

function forbid(name: string, from: IForbiddenRuleType['from'], to: object): IForbiddenRuleType {
  return { name, severity: 'error', from, to };
}

export default {
  forbidden: [
    ...STAGES.map((stage, index) =>
      forbid(
        'stages-use-only-earlier-ones',
        { path: `^core/${stage}/` },
        { path: '^core/', pathNot: `^core/${anyOf(STAGES.slice(0, index + 1))}/` },
      ),
    ),
    forbid(
      'core-stands-alone',
      { path: '^core/' },
      { path: '^(electron|renderer|cli|samples|node_modules/(electron|react|react-dom|better-sqlite3))/' },
    ),
    forbid('core-and-renderer-need-no-node', { path: '^(core|renderer)/' }, NODE),
    forbid(
      'renderer-knows-the-service-by-types',
      { path: '^renderer/' },
      { path: '^(electron|cli|node_modules/electron)/', ...AT_RUN_TIME },
    ),
    forbid(
      'renderer-asks-for-heavy-work',
      { path: '^renderer/' },
      { path: '^core/', pathNot: `^core/${anyOf(SHARED_WITH_RENDERER)}`, ...AT_RUN_TIME },
    ),
    forbid(
      'only-the-desktop-uses-electron',
      { pathNot: '^electron/desktop/' },
      { path: '^(electron/desktop|node_modules/electron)/' },
    ),
    forbid('service-knows-no-host', { path: '^electron/service/' }, { path: '^electron/browser/' }),
    forbid('hosts-use-no-front-end', { path: '^electron/' }, { path: '^(renderer|cli)/' }),
    forbid(
      'commands-load-no-database',
      { path: '^cli/' },
      { path: '^(electron|renderer)/', pathNot: '^electron/service/saved-file', dynamic: false },
    ),
    forbid('source-uses-no-tests', {}, { path: '^(test|build)/' }),
    forbid('no-cycles', {}, { circular: true, viaOnly: AT_RUN_TIME }),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
} satisfies IConfiguration;
