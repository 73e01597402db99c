import { own } from '../model/data.js';
import { definitionError } from '../model/errors.js';
import { hintsOf } from './hints.js';
import { asJson, orElse, stringOf } from './json.js';
import type { Site, Subject } from './part.js';
import { annotation, facesOf, made } from './schema/schema.js';
import type { Schema } from './schema/schema.js';
import type { Kind } from './schema/shape.js';
import { joined } from './texts.js';

/** Adds to a site what its schemas, the `uiSchema` and `fields` say. */
export function subjectOf(
  site: Site,
  kind: Kind,
  nullable: boolean,
  isRecursive: boolean,
): Subject {
  const { builder, path, lock } = site;
  const faces = facesOf(kind.schemas);
  const hints = hintsOf(faces, site.ui);
  const override = builder.overrideAt(path) ?? {};
  // What they follow could itself follow them through the schema's conditions.
  if (own(override.items, '~dependsOn') ?? own(override.defaultValue, '~derivation'))
    throw definitionError(
      path,
      'in a form from a JSON Schema, use if and then to follow another field.',
    );

  const text = (keyword: string, among: readonly Schema[] = faces): string | undefined =>
    stringOf(hints[keyword]) ?? stringOf(annotation(among, keyword));
  const title = text('title', site.ownLabel ? kind.schemas : faces);
  const whole = made({ allOf: [...kind.schemas] });
  const accepts = (value: unknown): boolean =>
    (value === null && nullable) || builder.checker.accepts(whole, value);
  const defaults = [asJson(override.defaultValue), ...faces.map(({ source }) => source['default'])];
  const preset = defaults.find(accepts);
  const {
    readOnly = (hints['readonly'] ?? annotation(faces, 'readOnly')) === true || lock.readOnly,
  } = override;
  const { disabled = hints['disabled'] === true || lock.disabled } = override;
  // A spread would make this several times slower.
  return Object.assign(
    { title, kind, faces, hints, override, nullable, isRecursive, accepts, preset },
    site,
    {
      label: orElse(override.label, title ?? site.label) as Subject['label'],
      description: joined([text('description'), stringOf(hints['help'])], ' '),
      initial: orElse(site.initial, preset),
      lock: { readOnly, disabled: disabled === true },
    },
  );
}
