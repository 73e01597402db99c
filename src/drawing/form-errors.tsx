/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { inBlocks } from '../engine/blocks.js';
import type { Field } from '../engine/field.js';
import { labelText, messageOf } from '../engine/messages.js';
import { invalidFields, shownIssues } from '../engine/shown-issues.js';
import type { Computed } from '../engine/signals.js';
import * as phrases from '../i18n/phrases.js';
import { builtIn } from '../i18n/text.js';
import { Fragment } from '../model/borrowed-react.js';
import { holdsComponent } from '../model/component-text.js';
import { ERRORS_ID, SUMMARY_ID } from '../mounted/focus.js';
import { fieldId } from '../mounted/page.js';
import { h, Slot } from './jsx.js';
import { memoised } from './memoised.js';
import { errorOf } from './message.js';
import type { Place } from './place.js';
import { keyUnlessString, withoutTags } from './text-nodes.js';
import { shallowEqual, useIsStatic, useSteady } from './use-watched.js';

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

/** Each invalid field, followed by its message: a flat list, so that an unchanged one renders nothing. */
type Entries = unknown[];

/** Every field has its block, valid or not, so that a correction changes that block alone. */
function readSummaryBlocks(place: Place): Computed<Entries>[] {
  const { reports, tree, focus } = place.mounted;
  if (!place.errorSummary || !reports.refused) return [];
  const unplaced = new Set(reports.places.unplaced.map((field) => field.state));
  // Nothing tells when a manual layout moves a field, so its order is looked up at each correction.
  const fields = place.manual ? invalidFields(tree.root) : tree.root.select(() => true);
  return inBlocks(
    focus.inPageOrder(fields).filter((field) => !unplaced.has(field.state)),
    (block) => block.filter(shownIssues).flatMap((field) => [field, withLabel(field, place)]),
    shallowEqual,
  );
}

function readBlocks(blocks: Computed<Entries>[]): Entries[] {
  return blocks.map((block) => block.get());
}

function drawSummaryLink(field: Field, message: ReactNode, place: Place): ReactNode {
  const { theme, mounted, idPrefix } = place;
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    mounted.focus.field(field);
  }
  const id = mounted.inputs.of(field.state)[0]?.element.id ?? fieldId(idPrefix, field);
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

function SummaryLinks({ entries, place }: { entries: Entries; place: Place }): ReactNode {
  return entries.flatMap((field, at) =>
    at % 2 ? [] : [drawSummaryLink(field as Field, entries[at + 1] as ReactNode, place)],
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
  const blocks = useSteady(place, readSummaryBlocks, place);
  const Links = memoised(SummaryLinks);
  const links = useSteady(place, readBlocks, blocks).flatMap((entries, at) =>
    entries.length ? [<Links key={at} entries={entries} place={place} />] : [],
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
