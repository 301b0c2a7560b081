// Builds the app into dist/, unless dist/ was already built from these very sources.
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

const ROOT = import.meta.dirname;
const STAMP = join(ROOT, 'dist/.sources');

const SOURCES = [
  '{src,public}/**',
  '*.{ts,html,json}',
  '../../packages/shared/src/{contracts,geo,base/kernel}/**/*.ts',
  'languages/*.ts',
  '../../packages/shared/languages/*.json',
  '../../pnpm-lock.yaml',
];

/** The shopkeeper's page, by the name under which each script is served from /shop/. */
const SHOP_SCRIPTS = {
  'enrol.js': 'src/shop/enrol.ts',
  'codes.js': 'src/shop/codes.ts',
  'service-worker.js': 'src/service-worker/shop-worker.ts',
};

function hashSources(): string {
  const hash = createHash('sha256');

  for (const name of globSync(SOURCES, { cwd: ROOT }).sort()) {
    const path = join(ROOT, name);

    if (statSync(path).isFile()) hash.update(`${name}\0`).update(readFileSync(path));
  }

  return hash.digest('hex');
}

/** Once here, so that the API spends nothing on it. */
function compressOutput(): void {
  const brotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } };

  for (const name of globSync('dist/**/*.{js,css,json}', { cwd: ROOT })) {
    const path = join(ROOT, name);
    const bytes = readFileSync(path);

    writeFileSync(`${path}.gz`, gzipSync(bytes, { level: 9 }));
    writeFileSync(`${path}.br`, brotliCompressSync(bytes, brotli));
  }
}

const sources = hashSources();

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources) {
  process.stderr.write('Building the web app\n');

  // Under a test runner NODE_ENV is `test`, which would leave debugging code in.
  process.env['NODE_ENV'] = 'production';

  const { build } = await import('vite');

  await build({ root: ROOT, logLevel: 'warn' });

  // Each stands alone, and suits phones older than any rep's.
  for (const [name, entry] of Object.entries(SHOP_SCRIPTS)) {
    await build({
      root: ROOT,
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      define: { SOURCES_HASH: JSON.stringify(sources.slice(0, 16)) },
      build: {
        target: ['chrome70', 'safari14', 'firefox78'],
        outDir: 'dist/shop',
        emptyOutDir: false,
        lib: { entry, name: 'shop', formats: ['iife'], fileName: () => name },
      },
    });
  }

  compressOutput();
  writeFileSync(STAMP, sources);
}
