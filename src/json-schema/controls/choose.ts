import { checkbox } from '../../controls/checkbox/checkbox.js';
import { color } from '../../controls/color/color.js';
import { numberControl } from '../../controls/number/number.js';
import { slider } from '../../controls/slider/slider.js';
import type { ControlField } from '../../engine/field.js';
import type { ControlNode, Reading } from '../../model/control-node.js';
import { isObject, own } from '../../model/data.js';
import { makeControl } from '../../model/make-control.js';
import { decodeWidgetValue } from '../../model/posting.js';
import { asJson, asText, isOfType, listOf, stringOf, typeOf } from '../json.js';
import type { Subject } from '../part.js';
import { all, annotation } from '../schema/schema.js';
import type { FieldKind } from '../types.js';
import { choiceCodec } from './choices.js';
import { maker } from './codec.js';
import type { Codec } from './codec.js';
import { jsonCodec } from './json-text.js';
import { isMomentKind, momentCodec } from './moments.js';
import { textView } from './text-view.js';
import { textCodec } from './text.js';

/** The formats and rjsf's widgets that go by another name here. */
const KINDS: Record<string, FieldKind> = {
  uri: 'url',
  'date-time': 'dateTime',
  datetime: 'dateTime',
  'alt-date': 'date',
  'alt-datetime': 'dateTime',
  range: 'slider',
  radio: 'radioList',
  checkboxes: 'checkboxList',
};

const TEXT_KIND = /^(text|textarea|password|email|url|tel|search|hidden|color|date|time|dateTime)$/;

function kindNamed(name: unknown): string | undefined {
  return typeof name === 'string' ? ((own(KINDS, name) as string | undefined) ?? name) : undefined;
}

/** The control that the app asks for. One that cannot hold the value is passed over. */
export function wantedKind({ override, hints }: Subject): string | undefined {
  return override.kind ?? kindNamed(hints['widget']);
}

const same = (value: unknown): unknown => value;

function suggestionsOf({ kind, faces }: Subject): unknown[] {
  const values = [...kind.choices.map((it) => it.value), ...listOf(annotation(faces, 'examples'))];
  return [...new Set(values)].filter((it) => isOfType(typeOf(it), kind.type));
}

function stringCodec(subject: Subject): Codec {
  const { faces, name, override } = subject;
  const isPassword = /password(_?confirm\w*)?$/i.test(name);
  const kinds = [
    wantedKind(subject),
    kindNamed(annotation(faces, 'format')),
    isPassword && 'password',
  ];
  const kind = kinds.find((it) => it && TEXT_KIND.test(it)) || 'text';
  if (isMomentKind(kind)) return momentCodec(kind);
  if (kind === 'color') return { make: maker(color), show: asText, take: same };
  return textCodec(kind, suggestionsOf(subject), override.trim);
}

/** Whether a saved text may be the value of another field with the same name. */
function isTextOfTwin(value: unknown, field: ControlField | undefined): boolean {
  return typeof value === 'string' && field?.scope.plan.byName.get(field.node.name)?.length !== 1;
}

function numberCodec(subject: Subject): Codec {
  const { faces, kind } = subject;
  const wanted = wantedKind(subject);
  const isWhole = kind.type === 'integer' || wanted === 'integer';
  const [min, max] = [Math.max(...all(faces, 'minimum')), Math.min(...all(faces, 'maximum'))];
  const show = (value: unknown): unknown =>
    typeof value === 'number' ? value : JSON.stringify(value);
  const range = { min: isFinite(min) ? min : 0, max: isFinite(max) ? max : 100 };
  const step = all(faces, 'multipleOf')[0] ?? (isWhole ? 1 : (range.max - range.min) / 100);
  if (wanted === 'slider' && range.min < range.max && step > 0)
    return { make: maker(slider, { ...range, step }), show, take: same };
  // The keypads of iOS have no minus.
  const keypad = min >= 0 && { inputMode: isWhole ? 'numeric' : 'decimal' };
  return {
    show,
    // Only a stored value of another type is held as a text, which is its JSON.
    take: (held) => (typeof held === 'string' ? decodeWidgetValue(held) : held),
    make(...given) {
      const node = numberControl(isWhole ? 'integer' : 'number', ...given, isWhole);
      const localized = node.localized as NonNullable<ControlNode['localized']>;
      // An object is the value of another field with the same name.
      const plain = (value: unknown): unknown => (isObject(value) ? null : value);
      return {
        ...node,
        attributes: { ...node.attributes, ...keypad },
        view: textView(false, suggestionsOf(subject)),
        localized: { ...localized, normalise: (value) => localized.normalise(plain(value)) },
        write: (value, spelling) => node.write(plain(value), spelling),
        // The schema judges what is stored, which may have more digits than anybody may type.
        read(text, spelling, items, saved, field): Reading {
          const reading = node.read(text, spelling, items);
          const isStored = reading.issue && saved && text === node.write(saved.value, spelling);
          return isStored && !isTextOfTwin(saved.value, field) ? { value: saved.value } : reading;
        },
      };
    },
  };
}

const FLAG: Codec = {
  make: (...given) => ({
    ...maker(checkbox)(...given),
    // Any other value is that of another field with the same name.
    write: (value) => /^(true|on|1)$/.test(isObject(value) ? '' : `${value}`),
  }),
  show: (value) => value === true,
  take: same,
  empty: false,
};

const CUSTOM: Codec = {
  make: (name, label, options) =>
    makeControl('custom', name, label, options, {
      shape: 'any',
      view: { slot: 'input', keepsWidget: true },
      read: (value) => (value === null ? {} : { value }),
      write: (value) => value ?? null,
    }),
  show: same,
  take: asJson,
};

/** The control for a value that has no fields inside. */
export function codecFor(subject: Subject): Codec {
  const { kind, nullable, override } = subject;
  const { type, choices } = kind;
  const wanted = wantedKind(subject);
  const isText =
    type === 'string' || (type === 'choice' && choices.every((it) => stringOf(it.value)));
  if (wanted === 'hidden') return isText ? textCodec(wanted, []) : jsonCodec(true);
  if (wanted === 'custom' || (override.widget && /^(any|object|array)$/.test(type))) return CUSTOM;

  const isList = wanted === 'select' || wanted === 'radioList';
  const isFlag = choices.every(({ value, title }) => typeof value === 'boolean' && !title);
  if (type === 'boolean' || (type === 'choice' && isFlag && choices.some((it) => it.value))) {
    const isBox = wanted === 'checkbox' || !(isList || nullable);
    return isBox ? FLAG : choiceCodec([{ value: true }, { value: false }], subject, wanted);
  }
  if (type === 'choice' || override.items) return choiceCodec(choices, subject, wanted);
  if (type === 'number' || type === 'integer') return numberCodec(subject);
  return type === 'string' ||
    (type === 'any' && wanted !== 'textarea' && TEXT_KIND.test(wanted ?? ''))
    ? stringCodec(subject)
    : jsonCodec(false);
}
