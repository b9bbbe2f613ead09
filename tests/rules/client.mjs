// Node 20 cannot run TypeScript, so a module of the script is bundled first.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

export function importClient(module) {
  const entry = fileURLToPath(new URL(`../../src/HtmxTagHelpers/Client/${module}.ts`, import.meta.url));
  const [{ text }] = buildSync({ entryPoints: [entry], bundle: true, format: 'esm', write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}
