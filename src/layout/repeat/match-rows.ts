import { equal, isObject } from '../../model/data.js';
import type { Data } from '../../model/data.js';

/** Equal rows have the same one, so only the few that share it have to be compared. */
function fingerprint(row: Data): string {
  return Object.values(row)
    .map((value) => (isObject(value) ? '' : String(value)))
    .join();
}

/** For each wanted row, the index of an equal old one: at its own place, or else the first free. */
export function matchRows(old: readonly Data[], wanted: readonly Data[]): (number | undefined)[] {
  const stayed = wanted.map((row, index) => equal(old[index], row));
  const free = new Map<string, number[]>();
  old.forEach((row, index) => {
    if (stayed[index]) return;
    const key = fingerprint(row);
    const alike = free.get(key) ?? [];
    free.set(key, alike);
    alike.push(index);
  });
  return wanted.map((row, index) => {
    if (stayed[index]) return index;
    const alike = free.get(fingerprint(row)) ?? [];
    const at = alike.findIndex((candidate) => equal(old[candidate], row));
    return at < 0 ? undefined : alike.splice(at, 1)[0];
  });
}
