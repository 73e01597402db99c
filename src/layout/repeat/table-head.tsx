/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { decorate, h, Slot } from '../../drawing/jsx.js';
import type { Place } from '../../drawing/place.js';
import { keyOf, withoutTags } from '../../drawing/text-nodes.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { RepeatField } from '../../engine/field.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import type { Node } from '../../model/nodes.js';
import { asCondition } from '../../model/rule.js';
import { offeredIn } from './columns.js';
import type { Column } from './columns.js';

interface HeadingProps {
  field: RepeatField;
  column: Column;
  place: Place;
}

/** The branches of a `when` may word one name differently. */
function labelOf(nodes: readonly Node[], place: Place): Text {
  const all = nodes.map((node) => 'label' in node && translated(node.label as Text, place));
  const labels = [...new Map(all.filter(Boolean).map((it) => [keyOf(it), it])).values()];
  return labels.length > 1 ? withoutTags(labels.flatMap((it) => [' / ', it]).slice(1)) : labels[0];
}

function isAlwaysRequired(node: Node): boolean {
  if (node.type !== 'control') return false;
  const { required } = node.options;
  return (!!required && !asCondition(required)) || node.rules.some((rule) => rule.requires);
}

/** A button and a section show their own label in each cell. */
function hidesLabel(node: Node): boolean {
  if (node.type === 'control') return !!node.options.hideLabel;
  return node.type === 'button' || (node.type === 'layout' && node.kind === 'section');
}

function drawUnseenHeading(text: Text, { theme }: Place): ReactNode {
  return (
    <Slot of={theme.slot('tableHeading')} scope="col">
      <Slot of={theme.slot('assistiveText')}>{text}</Slot>
    </Slot>
  );
}

function Heading({ field, column, place }: HeadingProps): ReactNode {
  const { theme } = place;
  const nodes = useWatched(offeredIn, column, field).map(({ node }) => node);
  const label = labelOf(nodes, place);
  // A heading without a text would be announced as a blank one.
  if (!label) return <Slot of={theme.slot('tableHeading')} tag="td" />;
  if (nodes.every(hidesLabel)) return drawUnseenHeading(label, place);
  const [hint] = nodes.map((node) => node.type === 'control' && node.options.description);
  const marked = nodes.every(isAlwaysRequired) && !place.plaintext;
  return (
    <Slot key={keyOf(label)} of={theme.slot('tableHeading')} scope="col">
      {label}
      {marked && decorate(theme.slot('requiredMark'), undefined, '*')}
      {hint && decorate(theme.slot('tableHint'), undefined, translated(hint, place))}
    </Slot>
  );
}

export function drawHead(
  field: RepeatField,
  columns: readonly Column[],
  hasButtons: boolean,
  place: Place,
): ReactNode {
  const { theme, locale } = place;
  return (
    <Slot of={theme.slot('tableHead')}>
      <Slot of={theme.slot('tableRow')}>
        {columns.map((column) => (
          <Heading key={column.key} {...{ field, column, place }} />
        ))}
        {hasButtons && drawUnseenHeading(builtIn(phrases.rowActions, locale), place)}
      </Slot>
    </Slot>
  );
}
