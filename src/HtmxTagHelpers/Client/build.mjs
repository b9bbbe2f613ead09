// Bundles each module under bundles/ into a file of wwwroot.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const client = fileURLToPath(new URL('.', import.meta.url));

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

function bundle(folder, format) {
  buildSync({
    absWorkingDir: client,
    entryPoints: readdirSync(join(client, 'bundles', folder)).map(file => entryPoint(folder, file)),
    outdir: '../wwwroot',
    define: { BUILD: JSON.stringify(digestOfSources()) },
    bundle: true,
    minify: true,
    sourcemap: true,
    target: 'es2022',
    format,
  });
}

bundle('every_page', 'iife');
bundle('by_option', 'iife');
bundle('on_demand', 'esm');
