// The test command: linters, type checkers and the .NET tests. --all adds those that need Redis, nginx, Firefox and WebKit.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { canInstall, ensure, findOnPath, repository, run, succeeds } from './tools.mjs';

const totals = { passed: 0, failed: 0 };
const results = mkdtempSync(join(tmpdir(), 'htmx-results-'));

function count(isSuccess, { passed, total }) {
  totals.passed += passed;
  // A crashed test host reports no failed test.
  totals.failed += total - passed || (isSuccess && passed > 0 ? 0 : 1);
}

function runDotnetTests() {
  const isSuccess = succeeds('dotnet', 'test', '--no-build', '-m:1', '--logger', 'trx', '--results-directory', results);
  const sum = { passed: 0, total: 0 };
  for (const file of readdirSync(results).filter(name => name.endsWith('.trx'))) {
    const report = readFileSync(join(results, file), 'utf8');
    const [, total, passed] = report.match(/<Counters total="(\d+)" executed="\d+" passed="(\d+)"/);
    sum.passed += Number(passed);
    sum.total += Number(total);
  }
  count(isSuccess, sum);
}

function runNodeTests(script) {
  const file = join(results, `${basename(script)}.tap`);
  const reporters = [
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${file}`],
  ];
  const isSuccess = succeeds('node', ...reporters, script);
  const number = name => Number(readFileSync(file, 'utf8').match(RegExp(`^# ${name} (\\d+)`, 'm'))?.[1] ?? 0);
  count(isSuccess, { passed: number('pass'), total: number('tests') });
}

try {
  // Elsewhere the tests take a browser on PATH, or install Playwright's own.
  const hasChrome = process.env.CHROME_BIN || ['google-chrome', 'google-chrome-stable'].some(findOnPath);
  if (!hasChrome && canInstall()) {
    ensure('chromium-headless-shell');
    // The shell has no back/forward cache.
    ensure('chromium');
  }
  run('npm', 'ci', '--no-audit', '--no-fund');
  run('npm', 'run', 'lint');
  for (const file of readdirSync(join(repository, 'tests/rules')).filter(name => name.endsWith('.test.mjs'))) {
    runNodeTests(`tests/rules/${file}`);
  }

  run('dotnet', 'build');
  runDotnetTests();

  if (process.argv.includes('--all')) {
    for (const script of ['other-browsers', 'old-firefox']) runNodeTests(`tests/scripts/${script}.mjs`);
    for (const script of ['several-servers', 'behind-nginx']) {
      totals[succeeds('node', `tests/scripts/${script}.mjs`) ? 'passed' : 'failed']++;
    }
  } else {
    console.log('\nNot run: the tests that need Redis, nginx, Firefox and WebKit. Use: npm test -- --all');
  }
} catch (error) {
  console.error(error.message);
  totals.failed++;
} finally {
  rmSync(results, { recursive: true, force: true });
}

console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
