// Writes lib/, the command line as plain JavaScript, because Node will not run TypeScript from inside node_modules.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

const workers = Object.entries(manifest.imports).map(([specifier, source]) => ({
  specifier,
  source,
  name: specifier.slice(1),
}));
const dependencies = Object.keys(manifest.dependencies);

rmSync('lib', { recursive: true, force: true });
await build({
  input: { main: './src/cli/main.ts', ...Object.fromEntries(workers.map(({ name, source }) => [name, source])) },
  platform: 'node',
  transform: { target: 'node20' },
  external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
  // As deep as the sources are, since they find the package's root from their own folder.
  output: { dir: 'lib/cli' },
});
// Node looks for a `#name` in the nearest package.json.
const imports = Object.fromEntries(workers.map(({ specifier, name }) => [specifier, `./cli/${name}.js`]));
writeFileSync('lib/package.json', `${JSON.stringify({ type: 'module', imports }, null, 2)}\n`);
