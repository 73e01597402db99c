/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { Field } from '../engine/field.js';
import { labelText, messageOf } from '../engine/messages.js';
import { invalidFields } from '../engine/shown-issues.js';
import * as phrases from '../i18n/phrases.js';
import { builtIn } from '../i18n/text.js';
import { Fragment } from '../model/borrowed-react.js';
import { holdsComponent } from '../model/component-text.js';
import { ERRORS_ID, SUMMARY_ID } from '../mounted/focus.js';
import { idOf } from '../mounted/page.js';
import { h, Slot } from './jsx.js';
import { errorOf } from './message.js';
import type { Place } from './place.js';
import { keyUnlessString, withoutTags } from './text-nodes.js';
import { useIsStatic, useSteady } from './use-watched.js';

/** Away from its input, a message has to say which field it is about. */
function withLabel(field: Field, place: Place): ReactNode {
  const error = errorOf(field, place);
  const own = 'label' in field.node && field.node.label;
  const label = holdsComponent(own) ? withoutTags(own) : labelText(field, place);
  if (typeof error === 'string' && typeof label === 'string') return `${label}: ${error}`;
  return (
    error && (
      <Fragment>
        {label}: {error}
      </Fragment>
    )
  );
}

function readMessages(place: Place): ReactNode[] {
  const { formIssues, places } = place.mounted.reports;
  return [
    ...formIssues.map((issue) => messageOf(issue, undefined, place)),
    ...places.unplaced.map((field) => withLabel(field, place)),
  ].filter(Boolean);
}

/** Each field, followed by its message: a flat list, so that an unchanged one renders nothing. */
function readSummary(place: Place): unknown[] {
  const { reports, tree, focus } = place.mounted;
  if (!place.errorSummary || !reports.refused) return [];
  const unplaced = reports.places.unplaced.map((field) => field.state);
  return focus
    .inPageOrder(invalidFields(tree.root))
    .filter((field) => !unplaced.includes(field.state))
    .flatMap((field) => [field, withLabel(field, place)]);
}

function drawSummaryLink(field: Field, message: ReactNode, place: Place): ReactNode {
  const { theme, mounted, idPrefix } = place;
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    mounted.focus.field(field);
  }
  const id = mounted.inputs.of(field.state)[0]?.element.id ?? idOf(idPrefix, field.path);
  return (
    <Slot key={field.state.key} of={theme.slot('errorSummaryItem')}>
      <Slot
        key={keyUnlessString(message)}
        of={theme.slot('errorSummaryLink')}
        href={`#${id}`}
        onClick={onClick}
      >
        {message}
      </Slot>
    </Slot>
  );
}

function drawFormErrors({ theme }: Place, messages: ReactNode[], props?: object): ReactNode {
  return (
    messages.length > 0 && (
      <Slot of={theme.slot('formErrors')} {...props}>
        {messages.map((message, index) => (
          <Slot
            key={index + (keyUnlessString(message) ?? '')}
            of={theme.slot('formError')}
            role="alert"
          >
            {message}
          </Slot>
        ))}
      </Slot>
    )
  );
}

/**
 * Without JavaScript, the errors that a manual layout had no place for. They stand after it,
 * because only then does the server know. Once the form has mounted they join the form errors.
 */
export function ErrorsLeftOut({ place }: { place: Place }): ReactNode {
  const { reports, tree } = place.mounted;
  const left = (useIsStatic() ? invalidFields(tree.root) : []).filter(
    (field) => !reports.places.wasRendered(field.state) && !reports.places.isLacking(field),
  );
  return drawFormErrors(
    place,
    left.map((field) => withLabel(field, place)),
  );
}

/** The errors of the whole form, those with no place of their own, and the error summary. */
export function FormErrorList({ place, extra }: { place: Place; extra?: object }): ReactNode {
  const { theme, idPrefix, locale } = place;
  const messages = useSteady(place, readMessages, place);
  const summary = useSteady(place, readSummary, place);
  const links = summary.flatMap((field, at) =>
    at % 2 ? [] : [drawSummaryLink(field as Field, summary[at + 1] as ReactNode, place)],
  );
  const id = idPrefix + SUMMARY_ID;
  return (
    <Fragment>
      {drawFormErrors(place, messages, { id: idPrefix + ERRORS_ID, tabIndex: -1, ...extra })}
      {links.length > 0 && (
        // Not an alert: it gets the focus, and would be read out again at every correction.
        <Slot
          of={theme.slot('errorSummary')}
          id={id}
          tabIndex={-1}
          role="group"
          aria-labelledby={`${id}_title`}
        >
          <Slot of={theme.slot('errorSummaryTitle')} id={`${id}_title`}>
            {builtIn(phrases.errorSummary, locale)}
          </Slot>
          <Slot of={theme.slot('errorSummaryList')}>{links}</Slot>
        </Slot>
      )}
    </Fragment>
  );
}
