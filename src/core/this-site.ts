// What the build tells a page of its course: see `astro/setup/vite-config.ts`. Node and the tests have none of it.
import type { EngineName } from './exercise.ts';
import type { Feature } from './features.ts';

/** The start of every stored name. It holds the course's id, if there is one, so that courses share no name. */
const OWNER: string = import.meta.env?.ROWCRAFT_OWNER ?? 'rowcraft';
const LEFT_OUT: string = import.meta.env?.ROWCRAFT_LEFT_OUT ?? '';

/** The key of something in `localStorage`. Two courses on one host share that storage, and must not share a key. */
export const storageKey = (name: string): string => `${OWNER}:${name}`;

/** The name of an IndexedDB database, a lock or a channel, which a host's courses share too. */
export const databaseName = (name: string): string => `${OWNER}-${name}`;

/** Nothing may link to a feature, or offer an engine, that the course has left out. */
export const siteHas = (part: Feature | EngineName): boolean => !LEFT_OUT.includes(part);
