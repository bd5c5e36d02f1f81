import { describe, expect, test } from 'vitest';
import { notebookLink, readNotebookLink } from '../../../src/features/notebook/files/link.ts';
import { newCell } from '../../../src/features/notebook/model/notebook.ts';
import { scrubPasswords } from '../../../src/features/notebook/syntax/passwords.ts';
import { readIpynb } from '../../../src/features/notebook/files/read-ipynb.ts';
import { readSeedHash, seedHash } from '../../../src/core/notebook-seed.ts';
import { readSqlFile } from '../../../src/features/notebook/files/sql-file.ts';
import { writeIpynb } from '../../../src/features/notebook/files/write-ipynb.ts';
import { ipynbOf } from '../../fixtures/notebooks.ts';
import { newNotebook } from '../../support/notebook-session.ts';

const NOTEBOOK = {
  title: 'Kilns',
  cells: [newCell('markdown', '# Heat\n$x^2$'), newCell('code', "SELECT '<b>' AS tag"), newCell('code', 'import os')],
  setup: { databases: [{ name: 'shop', engine: 'sqlite', dataset: 'shop' }], variables: { n: '3' } },
};
const textsOf = ({ cells }) => cells.map(({ kind, source }) => [kind, source]);

describe('.ipynb', () => {
  test('is written as nbformat 4.5, with what Jupyter needs to run it, and reads back the same', async () => {
    const { id, source } = NOTEBOOK.cells[1];
    const text = await writeIpynb(NOTEBOOK, new Map([[id, await newNotebook().session.runCell(source)]]));
    const { cells, ...rest } = JSON.parse(text);
    expect(rest).toMatchObject({ nbformat: 4, nbformat_minor: 5, metadata: { kernelspec: { name: 'python3' } } });
    const code = ['cell_type', 'execution_count', 'id', 'metadata', 'outputs', 'source'];
    const markdown = ['cell_type', 'id', 'metadata', 'source'];
    expect(cells.map((cell) => Object.keys(cell).sort())).toEqual([code, markdown, code, code]);
    for (const cell of cells) expect(cell.id).toMatch(/^[\w-]{1,64}$/);
    expect(cells[0].source.join('')).toBe('%load_ext sql\n%sql sqlite:///shop.db\nn = 3');
    expect(cells[2].source).toEqual(['%%sql\n', source]);
    expect(cells[2].outputs.at(-1).data['text/html'].join('')).toContain('<td>&#60;b&#62;</td>');
    expect(readIpynb(text, 'other.ipynb')).toMatchObject(NOTEBOOK);
  });

  test.each([
    ['', 'it is empty'],
    ['{"cells": [', 'not valid JSON'],
    ['<!DOCTYPE html>', 'a web page'],
    ['[1]', 'not a Jupyter notebook'],
    ['{"nbformat": 3, "worksheets": []}', 'old nbformat 3'],
    ['{"nbformat": 4, "cells": [{}]}', 'its cell 1 is damaged'],
  ])('%j is refused', (text, cause) => expect(() => readIpynb(text, 'a.ipynb')).toThrow(cause));
});

describe('a link', () => {
  test('holds a small notebook', async () => {
    const read = await readNotebookLink(await notebookLink(NOTEBOOK));
    expect([read.title, textsOf(read), read.setup]).toEqual([NOTEBOOK.title, textsOf(NOTEBOOK), NOTEBOOK.setup]);
  });

  test('says when it is cut short, too new or too large', async () => {
    const link = await notebookLink(NOTEBOOK);
    await expect(readNotebookLink(link.slice(0, -20))).rejects.toThrow('damaged');
    await expect(readNotebookLink(link.replace('=1.', '=2.'))).rejects.toThrow('newer version');
    const cells = [newCell('code', 'x'.repeat(600_000))];
    await expect(notebookLink({ title: '', cells })).rejects.toThrow('too large for a link');
  });

  test('from a lesson holds its SQL and its rows', () => {
    const seed = { title: 'A & B', engine: 'postgres', dataset: 'shop', rows: '', cells: ['SELECT 1 + 1 -- #', '%'] };
    expect(readSeedHash(seedHash(seed))).toEqual(seed);
  });
});

describe('passwords', () => {
  test.each([
    '%sql postgresql://ann:hunter2@db/shop',
    '%%sql postgresql+psycopg2://ann:hunter2@x@db:5432/shop\nSELECT 1',
    '%sql postgresql://db/shop?password=hunter2',
    "engine = create_engine('mysql://ann:hunter2@db/shop')",
    "SELECT dblink_connect('host=db user=ann password=hunter2')",
    'db_password = "hunter2"',
    "shop_pass = 'hunter2'",
    "airbus_pass = 'hunter2'",
    "bus_pass = 'hunter2'\n%sql postgresql://ann:{bus_pass}@db/shop",
    "bus_pass = 'hunter2'\nconnect(user='ann', password=bus_pass)",
    '!PGPASSWORD=hunter2 psql',
    "key = 'hunter2'\n%sql postgresql://ann:{key}@db/shop",
  ])('%j is in no opened notebook, file or link', async (source) => {
    const notebook = { title: 't', cells: [newCell('code', source)] };
    const linked = await readNotebookLink(await notebookLink(notebook));
    const copies = [readIpynb(ipynbOf(source), 'a.ipynb'), await writeIpynb(notebook), linked];
    expect(JSON.stringify(copies)).not.toContain('hunter2');
  });

  test.each([
    "UPDATE users\nSET password = 'hunter2' WHERE id = 1",
    "bus_pass = 'annual'\nmy_season_pass = 'gold'",
    "INSERT INTO meeting VALUES ('https://meet.example/j/1?pwd=abc')",
    "%sql INSERT INTO meeting VALUES ('meet://example/join?id=1&pwd=abc')",
    "%%sql\nSELECT * FROM hit WHERE url LIKE '%?password=abc&x=1' OR url = 'ftp://ann:abc@files.example'",
    `q = """\nUPDATE users SET name = 'a',\n  password = 'abc'"""\n%sql {{q}}`,
    "for k in ids:\n    %sql INSERT INTO meeting VALUES ('meet://example?pwd=abc')",
    "%sql SELECT*FROM meeting WHERE url = 'meet://example?pwd=abc'",
    "SELECT 'user=ann;pwd=abc' -- see https://meet.example/?pwd=abc",
    "link = 'https://meet.example/j/1?pwd=abc'\n%sql SELECT :link",
    'cur.execute("INSERT INTO hit VALUES (\'/login?pwd=abc\')")',
  ])('%j holds data and no connection, and is left', (source) => expect(scrubPasswords(source)).toBe(source));

  test('only the connection of a cell loses one', () => {
    const cell = (password) =>
      `%%sql mysql://ann:${password}@db/shop?pwd=${password}\nSELECT 'https://a.example/?pwd=abc'`;
    expect(scrubPasswords(cell('abc'))).toBe(cell('***'));
  });
});

test('a script is one cell, unless it is divided', () => {
  expect(textsOf(readSqlFile('SELECT 1;\r\nSELECT 2;\r\n-- %% more\r\nSELECT 3', 'a.sql'))).toEqual([
    ['code', 'SELECT 1;\nSELECT 2;'],
    ['code', 'SELECT 3'],
  ]);
});
