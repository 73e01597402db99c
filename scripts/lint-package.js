// Checks the tarball that npm would publish.
import { pack, run } from './lib/commands.js';

const tarball = await pack();
console.log(await run('npx', ['--no', '--', 'publint', 'run', tarball, '--strict']));
console.log(await run('npx', ['--no', '--', 'attw', tarball, '--format', 'table-flipped']));
