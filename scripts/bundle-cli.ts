// Writes lib/, the command line as plain JavaScript, because Node will not run TypeScript from inside node_modules.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { emptyDirectoryFile } from '../src/runtime/node/empty-directory.ts';

const workers = Object.entries(manifest.imports).map(([specifier, source]) => ({
  specifier,
  source,
  name: specifier.slice(1),
}));
const dependencies = Object.keys(manifest.dependencies);

// Read first, as the only copy may be the one in lib/.
const directoryFile = await emptyDirectoryFile();
const directory = readFileSync(directoryFile);

rmSync('lib', { recursive: true, force: true });
await build({
  input: { main: './src/cli/main.ts', ...Object.fromEntries(workers.map(({ name, source }) => [name, source])) },
  platform: 'node',
  transform: { target: 'node20' },
  external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
  // As deep as the sources are, since they find the package's root from their own folder.
  output: { dir: 'lib/cli' },
});
// An installed package may have nowhere to keep one of its own.
writeFileSync(join('lib', basename(directoryFile)), directory);
// Node looks for a `#name` in the nearest package.json.
const imports = Object.fromEntries(workers.map(({ specifier, name }) => [specifier, `./cli/${name}.js`]));
writeFileSync('lib/package.json', `${JSON.stringify({ type: 'module', imports }, null, 2)}\n`);
