// Runs and installs the programs that the other scripts need.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program with its output shown, and tells whether it succeeded. */
export function succeeds(program, ...args) {
  console.log(`\n> ${program} ${args.join(' ')}`);
  return (
    spawnSync(program, args, {
      cwd: repository,
      stdio: 'inherit',
      shell: process.platform === 'win32' && program === 'npm',
    }).status === 0
  );
}

export function run(program, ...args) {
  if (!succeeds(program, ...args)) throw new Error(`${program} ${args.join(' ')} failed`);
}

export function findOnPath(program) {
  const candidates = process.env.PATH.split(delimiter).map(folder => join(folder, program));
  return candidates.find(existsSync);
}

export const canInstall = () =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** Installs a Debian package if the program is missing. */
export function ensure(program, debianPackage = program) {
  if (findOnPath(program)) return;
  if (!canInstall()) throw new Error(`${program} is not on PATH. Install it, or run this as root on Debian.`);
  process.env.DEBIAN_FRONTEND = 'noninteractive';
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', debianPackage);
}
