import { Fragment } from 'react';
import type { MouseEvent, ReactNode } from 'react';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { ERRORS_ID, focusField, SUMMARY_ID } from '../../state/focus.js';
import { idOf } from '../../state/ids.js';
import { invalidFields, isStray } from '../../state/reports.js';
import type { Field } from '../../validation/field.js';
import { labelText, messageOf } from '../../validation/messages.js';
import type { Place } from '../../views/place.js';
import { useIsStatic, useWatched } from '../use-watched.js';
import { draw } from './draw.js';
import { errorOf } from './field-state.js';

/** Away from its input, a message has to say which field it is about. */
function withLabel(field: Field, place: Place): ReactNode {
  const error = errorOf(field, place);
  const label = `${labelText(field, place)}: `;
  if (typeof error === 'string') return label + error;
  return (
    error && (
      <>
        {label}
        {error}
      </>
    )
  );
}

/** A field that was hidden when its error came may have been shown since. */
function straysOf({ store }: Place): Field[] {
  return store.strays.get().filter((field) => isStray(store, field));
}

function readMessages(place: Place): ReactNode[] {
  return [
    ...place.store.formIssues.get().map((issue) => messageOf(issue, undefined, place)),
    ...straysOf(place).map((field) => withLabel(field, place)),
  ].filter(Boolean);
}

/** Each field, followed by its message: a flat list, so that an unchanged one renders nothing. */
function readSummary(place: Place): unknown[] {
  const { store } = place;
  if (!place.errorSummary || !store.failed.get()) return [];
  const strays = straysOf(place).map((field) => field.entry);
  return invalidFields(store)
    .filter((field) => !strays.includes(field.entry))
    .flatMap((field) => [field, withLabel(field, place)]);
}

function drawSummaryLink(field: Field, message: ReactNode, place: Place): ReactNode {
  const { theme, store, idPrefix } = place;
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    focusField(store, field);
  }
  const id = store.inputs.of(field.entry)[0]?.element.id ?? idOf(idPrefix, field.path);
  const link = draw(theme.slot('errorSummaryLink'), { href: `#${id}`, onClick }, message);
  return (
    <Fragment key={field.entry.key}>
      {draw(theme.slot('errorSummaryItem'), undefined, link)}
    </Fragment>
  );
}

function drawFormError({ theme }: Place, message: ReactNode): ReactNode {
  return draw(theme.slot('formError'), { role: 'alert' }, message);
}

/**
 * Without JavaScript, the errors that a manual layout had no place for. They stand after it,
 * because only then does the server know. Once the form has mounted they are strays.
 */
export function UnexplainedErrors({ place }: { place: Place }): ReactNode {
  const { store } = place;
  const isStatic = useIsStatic();
  const left = (isStatic ? invalidFields(store) : []).filter(
    (field) => !store.explained.has(field.entry) && !isStray(store, field),
  );
  const errors = left.map((field) => drawFormError(place, withLabel(field, place)));
  return errors.length > 0 && draw(place.theme.slot('formErrors'), undefined, ...errors);
}

/** The errors of the whole form, those with no place of their own, and the error summary. */
export function FormErrorList({ place, extra }: { place: Place; extra?: object }): ReactNode {
  const { theme, idPrefix, locale } = place;
  const messages = useWatched(readMessages, place);
  const summary = useWatched(readSummary, place);
  const links = summary.flatMap((field, at) =>
    at % 2 ? [] : [drawSummaryLink(field as Field, summary[at + 1] as ReactNode, place)],
  );
  const title = `${idPrefix}${SUMMARY_ID}_title`;
  return (
    <>
      {messages.length > 0 &&
        draw(
          theme.slot('formErrors'),
          { id: idPrefix + ERRORS_ID, tabIndex: -1, ...extra },
          ...messages.map((message) => drawFormError(place, message)),
        )}
      {links.length > 0 &&
        draw(
          theme.slot('errorSummary'),
          // Not an alert: it gets the focus, and would be read out again at every correction.
          { id: idPrefix + SUMMARY_ID, tabIndex: -1, role: 'group', 'aria-labelledby': title },
          draw(
            theme.slot('errorSummaryTitle'),
            { id: title },
            builtIn(phrases.errorSummary, locale),
          ),
          draw(theme.slot('errorSummaryList'), undefined, links),
        )}
    </>
  );
}
