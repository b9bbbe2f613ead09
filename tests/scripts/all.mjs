// The test command: linters, type checkers and all tests. --with-redis adds the test with several servers.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { canInstall, ensure, isOnPath, run, succeeds } from './tools.mjs';

const totals = { passed: 0, failed: 0 };
const results = mkdtempSync(join(tmpdir(), 'htmx-results-'));

function count(isSuccess) {
  const before = totals.failed;
  for (const file of existsSync(results) ? readdirSync(results).filter(name => name.endsWith('.trx')) : []) {
    const [, total, passed] = readFileSync(join(results, file), 'utf8').match(
      /<Counters total="(\d+)" executed="\d+" passed="(\d+)"/,
    );
    totals.passed += Number(passed);
    totals.failed += total - passed;
  }
  // A crashed test host reports no failed test.
  if (totals.failed === before && (!isSuccess || totals.passed === 0)) totals.failed++;
}

try {
  // Elsewhere the tests install Playwright's own Chromium.
  if (
    !process.env.CHROME_BIN &&
    !['chromium-browser', 'google-chrome', 'google-chrome-stable'].some(isOnPath) &&
    canInstall()
  )
    ensure('chromium-headless-shell');
  run('npm', 'ci', '--no-audit', '--no-fund');
  run('npm', 'run', 'lint');
  run('dotnet', 'build');
  count(succeeds('dotnet', 'test', '--no-build', '-m:1', '--logger', 'trx', '--results-directory', results));

  if (process.argv.includes('--with-redis'))
    totals[succeeds('node', 'tests/scripts/several-servers.mjs') ? 'passed' : 'failed']++;
  else console.log('\nNot run: the test with several servers, which needs Redis. Use: npm test -- --with-redis');
} catch (error) {
  console.error(error.message);
  totals.failed++;
} finally {
  rmSync(results, { recursive: true, force: true });
}

console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
