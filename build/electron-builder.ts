import type { Configuration } from 'electron-builder';
import { ALL_FORMATS } from '../core/formats/registry.ts';
import { checkPackedSqlite } from './packed-sqlite.ts';

const SQLITE = 'node_modules/better-sqlite3';
/** The icons are renderer/app/mark.svg, drawn at each size. */
const ICON = 'build/icons/512x512.png';
const isTestBuild = process.env.TAUTLINE_TEST_BUILD === '1';

/** Each platform names all its files, because electron-builder packs everything for a list that only excludes. */
function filesFor(platform: NodeJS.Platform): string[] {
  return [
    'dist/**',
    '!dist/{cli.cjs,library}',
    'migrations/**',
    'samples/**',
    '!samples/*.ts',
    'LICENSE',
    ICON,
    `!${SQLITE}/{deps,src}`,
    `!${SQLITE}/prebuilds/!(${platform}-\${arch}).node`,
    '!node_modules/node-addon-api',
    '!node_modules/elkjs/lib/!(elk.bundled).js',
  ];
}

export default {
  appId: 'app.tautline.desktop',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: these are electron-builder's own macros.
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'build/icons' },
  // The package carries a Node-API binary for each platform, which Electron loads as it is.
  npmRebuild: false,
  asarUnpack: ['dist/THIRD-PARTY-LICENCES.txt'],
  afterPack: checkPackedSqlite,
  publish: null,
  fileAssociations: ALL_FORMATS.flatMap(({ extensions, association }) =>
    association ? extensions.map((ext) => ({ ext, ...association, role: 'Editor' })) : [],
  ),
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    // Playwright drives the app through the inspector, and may do so on an Electron too old for the second fuse.
    enableNodeCliInspectArguments: isTestBuild,
    grantFileProtocolExtraPrivileges: isTestBuild ? undefined : false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    // Changing fuses breaks the signature without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },
  win: { target: ['nsis', 'portable'], icon: ICON, files: filesFor('win32') },
  // Windows registers a file type only for an installation that is for all users.
  nsis: {
    oneClick: false,
    perMachine: true,
    allowToChangeInstallationDirectory: true,
    installerLanguages: ['en_US', 'ru_RU'],
  },
  // biome-ignore lint/suspicious/noTemplateCurlyInString: as above.
  portable: { artifactName: '${productName}-${version}-portable-${arch}.${ext}' },
  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    category: 'public.app-category.business',
    icon: ICON,
    files: filesFor('darwin'),
  },
  linux: {
    target: ['AppImage', 'deb'],
    category: 'Office;ProjectManagement',
    maintainer: 'The Tautline authors',
    syncDesktopName: true,
    icon: 'build/icons',
    files: filesFor('linux'),
  },
} satisfies Configuration;
