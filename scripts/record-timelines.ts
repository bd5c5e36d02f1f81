// Records the scenarios in content/timelines, or those named, from a PostgreSQL server of its own.
import { writeFileSync } from 'node:fs';
import { fingerprintOf, readScenario, recordingFile, scenarioNames } from '../src/course/timeline-files.ts';
import { CONTENT_DIR } from '../src/astro/content/content-dir.ts';
import { problemText } from '../src/course/problem.ts';
import type { Recording } from '../src/figures/timeline/recording.ts';
import { levelsOf, type Scenario } from '../src/figures/timeline/scenario.ts';
import { messageOf } from '../src/core/failure.ts';
import { recordRun } from './timelines/record.ts';
import { withServer, type Server } from './timelines/server.ts';

function requireScenario(name: string, known: string[]): Scenario {
  if (!known.includes(name)) throw new Error(`There is no scenario named ${name}. Use one of: ${known.join(', ')}.`);
  const { scenario, problems } = readScenario(CONTENT_DIR, name);
  if (!scenario) throw new Error(problems.map(problemText).join('\n'));
  return scenario;
}

async function versionOf(server: Server): Promise<string> {
  const client = await server.connect();
  const { rows } = await client.query("SELECT split_part(current_setting('server_version'), ' ', 1) AS version");
  await client.end();
  return rows[0].version;
}

async function recordAll(asked: string[]): Promise<void> {
  const known = scenarioNames(CONTENT_DIR);
  const scenarios = (asked.length > 0 ? asked : known).map((name) => [name, requireScenario(name, known)] as const);
  await withServer(async (server) => {
    const version = await versionOf(server);
    for (const [name, scenario] of scenarios) {
      const recording: Recording = { version, fingerprint: fingerprintOf(scenario), runs: [] };
      for (const level of levelsOf(scenario)) {
        const run = await recordRun(server, scenario, level).catch((error: unknown) => {
          throw new Error(`${name}, at ${level}: ${messageOf(error)}.`);
        });
        recording.runs.push(run);
      }
      writeFileSync(recordingFile(CONTENT_DIR, name), `${JSON.stringify(recording, null, 1)}\n`);
      console.log(`Recorded ${name} on PostgreSQL ${version}.`);
    }
  });
}

await recordAll(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
