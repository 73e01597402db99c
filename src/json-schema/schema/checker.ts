import { validate } from '@cfworker/json-schema';
import type { OutputUnit, Schema as Checkable } from '@cfworker/json-schema';
import { isObject, own } from '../../model/data.js';
import { keysOf } from '../json.js';
import { enforce } from './limits.js';
import { normalise } from './normalise.js';
import { declaredKeys, facesOf } from './schema.js';
import type { Schema } from './schema.js';

const FREE_REFERENCES = 20_000;
const REFERENCES_PER_VALUE = 500;

function countValues(value: unknown): number {
  const inside = isObject(value) ? Object.values(value) : [];
  return inside.reduce<number>((sum, it) => sum + countValues(it), 1);
}

/** Judges values by a schema and its parts, with a bound on the work that this may take. */
export class Checker {
  readonly root: Schema;
  #followed = 0;
  /** The value that is being checked, and the count at which its check began. */
  #task: { value: unknown; from: number; allowed?: number } | undefined;

  constructor(schema: unknown) {
    this.root = normalise(schema, () => this.#follow());
  }

  /** A short value gets a small share of the bound, or a few bytes could keep a server busy. */
  #follow(): void {
    const task = this.#task;
    const spent = ++this.#followed - (task?.from ?? 0);
    if (task && spent > FREE_REFERENCES) {
      task.allowed ??= FREE_REFERENCES + REFERENCES_PER_VALUE * countValues(task.value);
      if (spent > task.allowed) this.#followed = Infinity;
    }
    enforce('references', this.#followed);
  }

  /** Begins a new task, which has the whole bound to itself. */
  restart(): void {
    this.#followed = 0;
  }

  /** Gives `undefined` where the check cannot be finished. */
  errorsOf(schema: Schema, value: unknown, firstOnly = false): OutputUnit[] | undefined {
    this.#task = { value, from: this.#followed };
    try {
      return validate(value, schema as Checkable, '2020-12', {}, firstOnly).errors;
    } catch {
      return undefined;
    } finally {
      this.#task = undefined;
    }
  }

  accepts(schema: Schema, value: unknown): boolean {
    return value !== undefined && this.errorsOf(schema, value, true)?.length === 0;
  }

  /** Gives the function that tells which of some schemas a value is most likely meant for. */
  closestOf(schemas: readonly Schema[]): (value: unknown) => number {
    const keys = schemas.map((schema) => declaredKeys(facesOf([schema])));
    return (value) => {
      const scores = schemas.map((schema, at) => {
        const errors = this.errorsOf(schema, value) ?? [];
        const known = (keys[at] as string[]).filter((key) => own(value, key) !== undefined);
        return errors.reduce(
          (score, it) => score - weightOf(it),
          known.length + (errors.length ? 0 : 1e6),
        );
      });
      return scores.indexOf(Math.max(...scores));
    };
  }
}

/** Another type, or another constant in a key, tells that another schema is meant. */
function weightOf({ keyword, instanceLocation }: OutputUnit): number {
  const depth = keysOf(instanceLocation).length;
  if (keyword === 'type' && !depth) return 1000;
  return keyword === 'enum' && depth < 2 ? 10 : 0;
}
