/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { h, Slot } from '../../drawing/jsx.js';
import type { Place } from '../../drawing/place.js';
import { RewordedInput } from '../../drawing/reworded-input.js';
import type { Rewording } from '../../drawing/reworded-input.js';
import { useIsStatic, useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import type { Locale } from '../../i18n/locale.js';
import { isElement, textOf } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { Fragment } from '../../model/borrowed-react.js';
import { postedName, SHOWN } from '../../model/posting.js';
import type { PageSpelling } from '../../model/posting.js';
import { zoneTable } from '../../renderer/features/field-extras.js';
import type { Clock } from './clock.js';

/** A server cannot know its visitor's zone, so until scripts run a local time is in this one. */
export const SERVED_ZONE = 'UTC';

function pageOf(locale: Locale, isStatic: boolean): Locale & PageSpelling {
  return isStatic ? { ...locale, timeZone: SERVED_ZONE } : locale;
}

interface ZonedProps {
  control: DrawnControl;
  clock: Clock;
  extra?: object | undefined;
}

function ZonedInput({ control, clock, extra }: ZonedProps): ReactNode {
  const { field, place, id } = control;
  const { attributes, options } = field.node;
  const isStatic = useIsStatic();
  const locale = pageOf(place.locale, isStatic);
  const rewording: Rewording = {
    toText: (input, page) => clock.toText(input, page),
    toInput: (...given) => clock.retyped(...given),
  };
  const { min, max } = { ...clock.pickerRange(locale), ...options.attributes };
  const own = {
    ...(attributes?.['type'] !== 'text' && { min, max }),
    'aria-describedby': isStatic && clock.isLocal ? `${id}_zone` : undefined,
  };
  const onPage = { ...control, place: { ...place, locale } };
  return <RewordedInput control={onPage} rewording={rewording} own={own} extra={extra} />;
}

function ZoneNote({ place, id }: DrawnControl): ReactNode {
  return (
    useIsStatic() && (
      <Slot of={place.theme.slot('zoneNote')} id={`${id}_zone`}>
        {SERVED_ZONE}
      </Slot>
    )
  );
}

function readPosted(field: ControlField, { locale, nameStyle }: Place): [name: string, unknown] {
  const name = postedName(field.scope.qualify(SHOWN + field.node.name), nameStyle);
  return [name, field.inputIn(locale)];
}

/** The text alone does not tell the seconds of a moment, nor which of two hours it is in. */
function PostedMoment({ control: { field, place, display }, clock }: ZonedProps): ReactNode {
  const [name, input] = useWatched(readPosted, field, place);
  const wall = clock.exactWallTime(input, pageOf(place.locale, useIsStatic()));
  return (
    wall && !display.disabled && <input type="hidden" name={name} value={`${input} ${wall}`} />
  );
}

function TextByPage({ served, live }: { served: string; live: string }): ReactNode {
  return useIsStatic() ? served : live;
}

function localText(field: ControlField, place: Place): Text {
  const { node, reading } = field;
  const { locale } = place;
  if (reading.value === undefined) return field.inputIn(locale) as string;
  const [prefix, suffix] = [node.options.prefix, node.options.suffix].map((addon) =>
    isElement(addon) ? '' : textOf(addon as Text, place),
  );
  const between = (text: unknown): string => `${prefix} ${text} ${suffix}`.trim();
  // A time without an offset is the same on every clock.
  const shown = (isStatic: boolean): unknown =>
    node.show?.(field.inputIn(locale), pageOf(locale, isStatic));
  return (
    <TextByPage served={between(`${shown(true)} ${SERVED_ZONE}`)} live={between(shown(false))} />
  );
}

/** Shows a moment as a wall time. The `plain` view has the calendar button, if there is one. */
export function zonedView(clock: Clock, plain: ControlView | undefined): ControlView {
  const view: ControlView = {
    ...plain,
    slot: 'textInput',
    drawInput: (control, extra) => <ZonedInput control={control} clock={clock} extra={extra} />,
    drawPosted: (control) =>
      control.look === 'box' && <PostedMoment control={control} clock={clock} />,
  };
  if (!clock.isLocal) return view;
  return {
    ...view,
    table: zoneTable,
    asText: localText,
    drawAddons(control) {
      const addons = plain?.drawAddons?.(control);
      const outside = (
        <Fragment>
          {addons?.outside}
          <ZoneNote {...control} />
        </Fragment>
      );
      return { ...addons, outside };
    },
  };
}
