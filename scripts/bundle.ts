// Builds dist/, which is the package: Node strips no types under node_modules.
import { cpSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');
const DIST = join(ROOT, 'dist');

const BULL_BOARD_UI = 'apps/api/node_modules/@bull-board/ui';

/** Folders that the code reads from disk as it runs. */
const SHIPPED_FOLDERS = [
  'packages/shared/migrations',
  'packages/shared/languages',
  'apps/web/dist',
  'apps/api/node_modules/@fastify/swagger-ui/static',
  `${BULL_BOARD_UI}/dist`,
];

/** CommonJS libraries call `require` for Node's own modules, and cannot say `import.meta`. */
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
const __dist = import.meta.dirname;`;

/** Where a file of the checkout, or of a library, lies inside dist/. */
function shippedPath(path: string): string {
  return join('files', relative(ROOT, path).replace(/.*node_modules\//, ''));
}

function locate(path: string): string {
  return `(__dist + ${JSON.stringify(`/${shippedPath(path)}`)})`;
}

/** Bundled code keeps finding its files by the same relative paths as in the checkout. */
const keepFileLayout: Plugin = {
  name: 'keep-file-layout',

  setup(bundler) {
    const ours = /\/(apps|packages)\/[^/]+\/src\/.*\.ts$/;
    const libraries = /\/(@fastify\/swagger-ui|@bull-board\/api)\/.*\.js$/;

    bundler.onLoad({ filter: new RegExp(`${ours.source}|${libraries.source}`) }, ({ path }) => ({
      loader: 'default',
      contents: readFileSync(path, 'utf8')
        .replace(/import\.meta\.dirname|__dirname/g, () => locate(dirname(path)))
        .replace("eval(`require.resolve('@bull-board/ui/package.json')`)", () =>
          locate(join(ROOT, BULL_BOARD_UI, 'package.json')),
        ),
    }));
  },
};

/** The licences of what is bundled, which must travel with it. */
function licencesOf({ inputs }: Metafile): string {
  const folders = [...Object.keys(inputs), ...SHIPPED_FOLDERS].flatMap(
    (input) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );

  const notices = [...new Set(folders.map((folder) => realpathSync(join(ROOT, folder))))].map(
    (folder) => {
      const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
      const { name, version, license } = JSON.parse(manifest) as Record<string, string>;
      const texts = readdirSync(folder)
        .filter((file) => /^(licen[cs]e|notice)(\b|$)/i.test(file))
        .map((file) => readFileSync(join(folder, file), 'utf8'));

      return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
    },
  );

  return notices.sort().join('\n\n');
}

rmSync(DIST, { recursive: true, force: true });

const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: ['apps/cli/src/main.ts'],
  outdir: DIST,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node24',
  keepNames: true,
  // Native, so npm must fetch the right build for each machine.
  external: ['sharp'],
  banner: { js: BANNER },
  define: { __dirname: '__dist' },
  plugins: [keepFileLayout],
  metafile: true,
  logLevel: 'warning',
});

for (const folder of SHIPPED_FOLDERS.map((path) => join(ROOT, path))) {
  cpSync(folder, join(DIST, shippedPath(folder)), {
    recursive: true,
    filter: (file) => !file.endsWith('.map'),
  });
}

writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.md'), licencesOf(metafile));
