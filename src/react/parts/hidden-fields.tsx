import type { ReactNode } from 'react';
import type { Spelling } from '../../i18n/locale.js';
import type { Form } from '../../model/define-form.js';
import { isHidden } from '../../model/nodes.js';
import { SPELLING, UNSEEN } from '../../model/posting.js';
import { asCondition } from '../../model/rule.js';
import { isControl } from '../../validation/field.js';
import type { ControlField, Field } from '../../validation/field.js';
import type { Scope } from '../../validation/scope.js';
import type { Place } from '../../views/place.js';
import { useIsStatic, useWatched } from '../use-watched.js';
import { Mirror } from '../widgets/mirror.js';
import { draw } from './draw.js';

type Posted = [name: string, value: string];

function readHidden({ scope, theme }: Place): ControlField[] {
  const grouped = theme.settings.groupHidden && scope.form.members.some(isHidden);
  return grouped ? scope.select(isHidden).filter(isControl) : [];
}

/** Whether another answer could offer what the page cannot offer now. */
function isUnseen(field: Field): boolean {
  if (!field.visible || !isControl(field)) return !field.visible && field.node.type !== 'button';
  const { options, dependence } = field.node;
  return (
    (!!asCondition(options.disabled) && field.disabled) || (!!dependence && !field.items.length)
  );
}

function unseenIn(scope: Scope): string[] {
  return scope.fields.flatMap((field) =>
    isUnseen(field) ? field.inputPath : field.scopes.flatMap(unseenIn),
  );
}

/** Only what the server needs, so that the URL of a search form stays short. */
function spellingEntries({ members }: Form, locale: Spelling): Posted[] {
  const localized = members.flatMap(({ node }) =>
    node.type === 'control' && node.localized ? node.kind : [],
  );
  const entries: Posted[] = localized.length ? [[SPELLING.code, locale.code]] : [];
  if (localized.includes('formattedDate')) entries.push([SPELLING.dateFormat, locale.dateFormat]);
  if (localized.includes('formattedDateTime'))
    entries.push([SPELLING.dateTimeFormat, locale.dateTimeFormat]);
  return entries;
}

/** A browser drops the query of a GET form's action. The form's own names replace theirs. */
function queryEntries({ plan }: Form, url: string): Posted[] {
  return [...new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(url)?.[1])].filter(([name]) => {
    return !name.startsWith('__') && !plan.byName.has(name.replace(/[.[].*/, ''));
  });
}

/** The hidden controls, and what else the form posts beside its fields. */
export function HiddenFields({ place, getUrl }: { place: Place; getUrl: string }): ReactNode {
  const { scope, locale, theme } = place;
  const fields = useWatched(readHidden, place);
  const unseen = useIsStatic() ? unseenIn(scope).join(' ') : '';
  const entries = [...queryEntries(scope.form, getUrl), ...spellingEntries(scope.form, locale)];
  if (unseen) entries.push([UNSEEN, unseen]);
  if (!fields.length && !entries.length) return null;
  return draw(
    theme.slot('hiddenFields'),
    undefined,
    fields.map((field) => <Mirror key={field.entry.key} field={field} place={place} />),
    entries.map(([name, value], index) => (
      <input key={index} type="hidden" name={name} value={value} />
    )),
  );
}
