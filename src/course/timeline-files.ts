import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { recordingSchema } from '../figures/timeline/recording.ts';
import { scenarioSchema, scriptOf, type Scenario } from '../figures/timeline/scenario.ts';
import { timelineOf, type TimelineModel } from '../figures/timeline/timeline.ts';
import type { Problem } from './problem.ts';
import { readYamlFile } from './yaml-file.ts';

export const scenarioFile = (content: string, name: string): string => join(content, 'timelines', `${name}.yaml`);

export const recordingFile = (content: string, name: string): string =>
  join(content, 'timelines', `${name}.recording.json`);

export const scenarioNames = (content: string): string[] =>
  globSync('timelines/*.yaml', { cwd: content })
    .map((path) => basename(path, '.yaml'))
    .sort();

export const fingerprintOf = (scenario: Scenario): string => hash('sha256', scriptOf(scenario)).slice(0, 16);

export function readScenario(content: string, name: string): { scenario?: Scenario; problems: Problem[] } {
  const { value, problems } = readYamlFile(scenarioFile(content, name), scenarioSchema);
  const pointed = problems.map((one) => ({ ...one, remedy: one.remedy.replace('authoring.md', 'figures.md') }));
  return { scenario: value, problems: pointed };
}

/** A scenario with its recording, or what keeps the two from being shown. */
export function readTimeline(content: string, name: string): { timeline?: TimelineModel; problems: Problem[] } {
  const { scenario, problems } = readScenario(content, name);
  if (!scenario) return { problems };
  const remedy = `Run: npm run record:timelines -- ${name}`;
  const refuse = (fault: string): { problems: Problem[] } => ({
    problems: [{ file: scenarioFile(content, name), line: 1, fault, remedy }],
  });
  const file = recordingFile(content, name);
  if (!existsSync(file)) return refuse('the scenario has not been recorded.');
  const recording = readYamlFile(file, recordingSchema).value;
  if (!recording) return refuse('the recording of this scenario cannot be read.');
  if (recording.fingerprint !== fingerprintOf(scenario)) {
    return refuse('the scenario has changed since it was recorded.');
  }
  return { timeline: timelineOf(scenario, recording), problems: [] };
}
