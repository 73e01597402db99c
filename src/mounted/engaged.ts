import type { MountedForm } from './mounted-form.js';

/** The forms whose edits a hook saves or stores, also after the page has gone on. */
export const followed = new WeakSet<MountedForm>();

/** Something is at work on the record that the form holds, and must not be handed another. */
export function isEngaged(mounted: MountedForm): boolean {
  return followed.has(mounted) || mounted.activity.busyWith !== undefined;
}

/** Off the page, new defaults may be the next record's. Only the key that it comes back with tells. */
export function holdsDefaultsBack(mounted: MountedForm): boolean {
  return mounted.page.isGone && isEngaged(mounted);
}
