import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { handInText } from '../fixtures/hand-ins.ts';
import { courseWith, folderWith } from '../support/small-course.ts';

const LOCK = 'chapters/01-bees/exercises/big-hives.lock.json';
const content = courseWith({ 'big-hives': { sqliteOnly: 'It keeps this test quick.' } }, { [LOCK]: 'earlier' });

/** `ulimit -f` stands in for a full disk. */
const shell = (script, cwd = content) =>
  spawnSync('bash', ['-o', 'pipefail', '-c', `rowcraft() { "$NODE" "$MAIN" "$@"; }; ${script}`], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, MAIN: join(process.cwd(), 'src/cli/main.ts'), CONTENT: content },
  });

describe.runIf(existsSync('/dev/full'))('output that cannot be written', () => {
  const classFolder = () => folderWith({ 'ada.json': handInText({ name: 'Ada' }), 'm.csv': 'earlier' });
  const GRADE = 'rowcraft grade --content "$CONTENT" --csv --mistakes m.csv ada.json';

  test('a write that only partly fits gives one line and status 2', () => {
    const { status, stderr } = shell('ulimit -f 1; printf %900s > help; rowcraft --help >> help', folderWith({}));
    expect([status, stderr]).toEqual([2, 'Cannot write standard output: file too large.\n']);
  });

  test('a closed pipe does not hide a failure', () => {
    expect(shell('rowcraft check --content . --json | true')).toMatchObject({ status: 1, stderr: '' });
    const script = `echo 'SELECT nothing' | rowcraft run - | true`;
    expect(shell(script)).toMatchObject({ status: 1, stderr: '1 cell failed.\n' });
  });

  test('the mistakes are written although both streams are full', () => {
    const folder = classFolder();
    expect(shell(`${GRADE} > /dev/full 2>&1`, folder).status).toBe(2);
    expect(readFileSync(join(folder, 'm.csv'), 'utf8')).toContain('mistake');
  });

  test('the gradebook is printed and the earlier mistakes are kept, when the disk is full', () => {
    const folder = classFolder();
    const { status, stdout, stderr } = shell(`ulimit -f 0; ${GRADE}`, folder);
    expect([status, stdout]).toEqual([2, expect.stringContaining('Ada')]);
    expect(stderr).toMatch(/Cannot write .*m\.csv: file too large\.\n$/);
    expect([readdirSync(folder), readFileSync(join(folder, 'm.csv'), 'utf8')]).toEqual([
      ['ada.json', 'm.csv'],
      'earlier',
    ]);
  });

  test.each(['check --update big-hives', 'new small-hives'])('%s leaves the content as it was', (command) => {
    const { status, stderr } = shell(`ulimit -f 0; rowcraft ${command} --content .`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^Cannot write .*: file too large\.\n$/)]);
    expect(readFileSync(join(content, LOCK), 'utf8')).toBe('earlier');
    expect(readdirSync(join(content, LOCK, '..'))).toEqual(['big-hives.lock.json', 'big-hives.yaml']);
  });
});
