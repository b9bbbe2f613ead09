// Bundles each module under bundles/ into a file of wwwroot.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { minify } from 'terser';

const client = fileURLToPath(new URL('.', import.meta.url));

// Properties that get a short name, which differs from bundle to bundle. ScriptTests checks that none is named by the
// server or by the types that the bundles share.
const PRIVATE_PROPERTIES =
  /^(firstHeader|isDecidedByApp|isTakenOver|hasAppsResponseTargets|hasBlank|hasReachedSwap|isLatest|introduce)$/;

// Bundles that the script loads have no fingerprint in their name, so their URL carries this.
function digestOfSources() {
  const hash = createHash('sha256');
  const sources = readdirSync(client, { recursive: true }).filter(file => file.endsWith('.ts'));
  for (const file of sources.sort()) hash.update(readFileSync(join(client, file)));
  return hash.digest('hex').slice(0, 8);
}

function entryPoint(folder, file) {
  const name = basename(file, '.ts');
  return { in: join('bundles', folder, file), out: name === 'index' ? 'htmx-tag-helpers' : `htmx-tag-helpers-${name}` };
}

async function bundle(folder, format) {
  const { outputFiles } = buildSync({
    absWorkingDir: client,
    entryPoints: readdirSync(join(client, 'bundles', folder)).map(file => entryPoint(folder, file)),
    outdir: '../wwwroot',
    define: { BUILD: JSON.stringify(digestOfSources()) },
    bundle: true,
    minify: true,
    sourcemap: 'inline',
    target: 'es2022',
    format,
    write: false,
  });
  for (const { path, text } of outputFiles) await writeSmaller(path, text, format);
}

// Terser inlines the many small functions, which esbuild does not.
async function writeSmaller(path, text, format) {
  const { code, map } = await minify(text, {
    ecma: 2020,
    module: format === 'esm',
    compress: { passes: 3, hoist_funs: true, pure_getters: true, unsafe_arrows: true, unsafe_methods: true },
    mangle: { properties: { regex: PRIVATE_PROPERTIES } },
    sourceMap: { content: 'inline', includeSources: true, url: `${basename(path)}.map` },
  });
  writeFileSync(path, code);
  writeFileSync(`${path}.map`, map);
}

await bundle('every_page', 'iife');
await bundle('by_option', 'iife');
await bundle('on_demand', 'esm');
await bundle('released', 'esm');
