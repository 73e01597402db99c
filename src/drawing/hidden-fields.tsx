/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { isControl } from '../engine/field.js';
import type { ControlField, Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import type { Spelling } from '../i18n/locale.js';
import type { Form } from '../model/define-form.js';
import { isInvisible } from '../model/nodes.js';
import { PAGE_SPELLING, UNSEEN } from '../model/posting.js';
import { asCondition } from '../model/rule.js';
import { h, Slot } from './jsx.js';
import { HiddenInput } from './mirror.js';
import type { Place } from './place.js';
import { useIsStatic, useWatched } from './use-watched.js';

type Posted = [name: string, value: string];

function readHidden({ scope, theme }: Place): ControlField[] {
  const grouped = theme.settings.groupHidden && scope.form.members.some(isInvisible);
  return grouped ? scope.select(isInvisible).filter(isControl) : [];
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
function spellingEntries({ members }: Form, locale: Spelling, isStatic: boolean): Posted[] {
  const needed: Partial<Spelling> = {};
  for (const { node } of members) {
    if (node.type === 'control') Object.assign(needed, node.localized?.spelling(locale, isStatic));
  }
  return Object.entries(needed).map(([key, text]) => [PAGE_SPELLING[key as keyof Spelling], text]);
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
  const isStatic = useIsStatic();
  const unseen = isStatic ? unseenIn(scope).join(' ') : '';
  const entries = [
    ...queryEntries(scope.form, getUrl),
    ...spellingEntries(scope.form, locale, isStatic),
  ];
  if (unseen) entries.push([UNSEEN, unseen]);
  if (!fields.length && !entries.length) return null;
  return (
    <Slot of={theme.slot('hiddenFields')}>
      {fields.map((field) => (
        <HiddenInput key={field.state.key} field={field} place={place} />
      ))}
      {entries.map(([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
    </Slot>
  );
}
