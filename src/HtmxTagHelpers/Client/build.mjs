// Bundles the script into wwwroot. Client.targets lists the same files.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const client = fileURLToPath(new URL('.', import.meta.url));

// Files that the script imports have no fingerprint in their name, so their URL carries this.
function digestOfSources() {
  const hash = createHash('sha256');
  const sources = readdirSync(client, { recursive: true }).filter(file => file.endsWith('.ts'));
  for (const file of sources.sort()) hash.update(readFileSync(join(client, file)));
  return hash.digest('hex').slice(0, 8);
}

const entry = (module, name = module) => ({
  in: `bundles/${module}.ts`,
  out: name === 'index' ? 'htmx-tag-helpers' : `htmx-tag-helpers-${name}`,
});

/** Each file name of an earlier release still answers. */
const released = (module, names) => names.map(name => entry(`released/${module}`, name));

function bundle(format, entryPoints) {
  buildSync({
    absWorkingDir: client,
    entryPoints,
    outdir: '../wwwroot',
    define: { BUILD: JSON.stringify(digestOfSources()) },
    bundle: true,
    minify: true,
    sourcemap: true,
    target: 'es2022',
    format,
  });
}

bundle('iife', [
  ...['index', 'v4', 'safeguards', 'xpath', 'development'].map(name => entry(name)),
  ...released('confirm', ['confirm']),
  ...released('empty', ['extensions', 'indicators', 'refusals']),
]);
bundle('esm', [
  entry('idiomorph'),
  ...released('working', ['commands', 'download', 'modals', 'release']),
  ...released('reloading', ['foreign', 'forms', 'live', 'refresh', 'state', 'stream', 'uploads', 'validation']),
]);
