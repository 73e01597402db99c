import type { Issue } from '../i18n/issue.js';
import { groupNumber, writeFileSize } from '../i18n/numbers.js';
import * as phrases from '../i18n/phrases.js';

/** How much a request may hold. Past a limit it is refused with status 413. */
export interface Limits {
  /**
   * Bytes in a body, files included.
   * @default 25_000_000
   */
  bodySize: number;
  /**
   * Characters in one value.
   * @default 1_000_000
   */
  valueLength: number;
  /**
   * Rows in one `repeat`. Those of an inner one are added up over the outer rows.
   * @default 1_000
   */
  rows: number;
  /**
   * Entries in a request.
   * @default 100_000
   */
  entries: number;
}

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const { bodySize = 25e6, valueLength = 1e6, rows = 1000, entries = 100_000 } = given;
  return { bodySize, valueLength, rows, entries };
}

/** Ends the reading of a request that will not be looked at any further. */
export class Refusal extends Error {
  readonly status: number;
  readonly issue: Issue;

  constructor(status: number, issue: Issue) {
    super(issue.phrase[0]);
    this.status = status;
    this.issue = issue;
  }
}

const PHRASES = {
  bodySize: phrases.bodyLimit,
  valueLength: phrases.valueLimit,
  rows: phrases.rowLimit,
  entries: phrases.entryLimit,
};

export function enforce(limits: Limits, name: keyof Limits, amount: number): void {
  if (amount <= limits[name]) return;
  const write = name === 'bodySize' ? writeFileSize : groupNumber;
  throw new Refusal(413, {
    phrase: PHRASES[name],
    params: (locale) => ({ max: write(limits[name], locale) }),
  });
}
