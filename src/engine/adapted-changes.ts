import { equal, own, ownAt } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Adapter } from '../model/define-form.js';
import { isControl, isRepeat } from './field.js';
import type { Field } from './field.js';
import type { Scope } from './scope.js';
import { drafted, draftOf, gather } from './values.js';
import type { PickValue } from './values.js';

export function isRecord(value: unknown): value is Data {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The JSON merge patch that turns one object into another. */
export function mergePatch(before: Data, now: Data): Data {
  const names = new Set([...Object.keys(now), ...Object.keys(before)]);
  const changes = [...names].flatMap((name): [string, unknown][] => {
    const [old, value] = [own(before, name), own(now, name)];
    if (equal(old, value)) return [];
    return [[name, isRecord(old) && isRecord(value) ? mergePatch(old, value) : (value ?? null)]];
  });
  return Object.fromEntries(changes);
}

export function withValueAt(data: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValueAt(own(data, key), rest, value);
  return Array.isArray(data)
    ? Object.assign([...data], { [key]: inner })
    : { ...(data as Data), [key]: inner };
}

/** A schema's paths go on inside a value that one control holds, and end at a row of plain values. */
export function findInValue(scope: Scope, path: string): Field | undefined {
  const [head = '', index, ...rest] = path.split('.');
  const field = index === undefined ? undefined : scope.find(head);
  if (!field || !isRepeat(field)) return field && isControl(field) ? field : undefined;
  const { valueKey } = field.node;
  const row = field.visible ? field.scopes[Number(index)] : undefined;
  return valueKey ? row?.find([valueKey, ...rest].join('.')) : undefined;
}

/** What follows for a form made from a schema from how it converts its values. */
export function adapting(conversion: {
  toControls(values: unknown): unknown;
  toDraft(values: Data): Data;
}): Omit<Adapter, 'finish'> {
  return {
    toControls: conversion.toControls,
    toDraft: (root, pick) => conversion.toDraft(gather(root, pick)),
    find: findInValue,
    changes(now, before) {
      // What cannot be read yet has not been erased.
      const pick: PickValue = (field) => {
        const known = field.reading.issue ? before.find(field.path) : field;
        return known && isControl(known) ? drafted(known) : undefined;
      };
      return mergePatch(draftOf(before), conversion.toDraft(gather(now, pick)));
    },
    toControl(field, root, value) {
      const path = field.path.split('.');
      const { owner } = field.scope;
      // A row of plain values is the value itself.
      const isRowValue = owner && isRepeat(owner) && owner.node.valueKey;
      const changed = withValueAt(draftOf(root), isRowValue ? path.slice(0, -1) : path, value);
      return ownAt(conversion.toControls(changed), field.path);
    },
  };
}
