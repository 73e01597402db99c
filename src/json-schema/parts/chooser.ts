import { select } from '../../controls/choice/choice.js';
import type { ControlField } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import { labelFrom } from '../../i18n/label-from.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import { own } from '../../model/data.js';
import type { FormNode } from '../../model/infer.js';
import { stringOf } from '../json.js';
import type { Names } from '../names.js';
import type { Reader, Subject } from '../part.js';
import { annotation, facesOf } from '../schema/schema.js';
import type { Schema } from '../schema/schema.js';
import { joined, phrased } from '../texts.js';
import { fieldOf } from './field-of.js';

/** The select with which a person picks one of the alternatives of a schema. It has no value in the document. */
export interface Chooser {
  name: string;
  node: FormNode;
  /** Gives `undefined` where a request has not told. */
  read(scope: Scope, reader: Reader, atFirst: () => number): number | undefined;
}

export interface Alternative {
  branch: Schema | undefined;
  /** Names it if its branch does not. */
  type?: Phrase | undefined;
}

function labelsOf(alternatives: readonly Alternative[]): Text[] {
  const names = alternatives.map(({ branch, type }) => {
    const title = stringOf(annotation(facesOf(branch ? [branch] : []), 'title'));
    const isNamed = !type || type === phrases.typeObject || type === phrases.typeArray;
    const definition = isNamed && stringOf(own(branch?.source, '$ref'))?.replace(/.*[/#]/, '');
    return title ?? (labelFrom(definition || '') || type);
  });
  return names.map((name, at) => {
    const own = Array.isArray(name) ? phrased(name as Phrase) : (name as Text);
    const isUnique = name && names.indexOf(name) === names.lastIndexOf(name);
    return isUnique
      ? own
      : joined([phrased(phrases.numberedVariant, { number: at + 1 }), own], ': ');
  });
}

export function chooserOf(
  { lock }: Subject,
  names: Names,
  about: { name: string; label: Text },
  alternatives: readonly Alternative[],
  initial: number,
): Chooser {
  const name = names.claim(`${about.name}-type`);
  const items = labelsOf(alternatives).map((label, value) => ({ value, label }));
  const label = joined([about.label, phrased(phrases.variant)], ' – ');
  const node: FormNode = select(name, label, { items, defaultValue: initial, ...lock });
  return {
    name,
    node,
    read(scope, reader, atFirst) {
      const field = fieldOf(scope, name, node) as ControlField;
      return reader.isOff(field) ? atFirst() : (field.reading.value as number | undefined);
    },
  };
}
