import { openPages, releaseIdOf } from './open-pages.ts';
import { dropRelease, openRelease, servedRelease, storedIds, storedReleases } from './release.ts';
import { save } from './save.ts';
import { isCourseWanted, saveCourse } from './whole-course.ts';

async function upgradeNow(): Promise<void> {
  if ((await storedIds()).length < 2) return;
  // The server is asked, as the newest cache is not the current release after a roll-back.
  const currentId = await servedRelease();
  if (!currentId) return;
  const current = await openRelease(currentId);
  const oldIds = (await storedIds()).filter((id) => id !== current.id);

  if (await isCourseWanted()) await saveCourse(current);
  for (const old of await storedReleases()) if (old !== current) await save(current, [...(await old.storedPaths())]);

  const inUse = await Promise.all((await openPages()).map(releaseIdOf));
  // A frozen tab does not answer, and is most likely of the release before this one.
  const spared = inUse.map((id) => id ?? oldIds[0]);
  await Promise.all(oldIds.filter((id) => !spared.includes(id)).map(dropRelease));
}

let underWay: Promise<void> | undefined;

/** Saves in the current release whatever older ones hold, and only then drops those that no open page uses. */
export const upgrade = (): Promise<void> => (underWay ??= upgradeNow().finally(() => (underWay = undefined)));
