import type { ControlView } from '../../drawing/control.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import type { Behaviour, ControlNode } from '../../model/control-node.js';
import { definitionError } from '../../model/errors.js';
import { writeText } from '../../model/make-control.js';
import type { PageSpelling } from '../../model/posting.js';
import { splitIso } from './calendar.js';
import type { Calendar } from './calendar.js';
import { Clock } from './clock.js';
import { knownZone, localZone } from './time-zone.js';
import { readTimestamp, storedMoment } from './timestamp.js';
import { SERVED_ZONE, zonedView } from './zoned-view.js';

export interface ZoneOptions {
  /**
   * `'local'` or an IANA name, such as `'Europe/Prague'`. The value is then a moment, as an ISO
   * string in UTC, and is shown in that zone.
   */
  timeZone?: 'local' | (string & {});
}

/** All that rules ask of a control, for the page whose clock it shows. */
function onPage(plain: ControlNode, clock: Clock, page?: PageSpelling): Partial<Behaviour> {
  return {
    limit: (limit) => clock.limit(limit, page),
    inOrder: (low, high) => clock.inOrder(low, high, page),
    wallTime: (value) => clock.wallTime(value as string, page),
    show(value, locale) {
      const wall = clock.wallTime(writeText(value), page ?? locale);
      return splitIso(wall).day ? (plain.show?.(wall, locale) as string) : wall;
    },
  };
}

/** Makes a date and time give moments, if it has a zone. `plainView` draws its calendar button. */
export function zoned(
  plain: ControlNode,
  calendar: Calendar,
  plainView?: (clock: Clock) => ControlView | undefined,
): ControlNode {
  const { timeZone } = plain.options as ZoneOptions;
  if (timeZone === undefined) return plain;
  const clock = new Clock(plain, calendar, timeZone);
  const { isLocal } = clock;
  if (!isLocal && !knownZone(timeZone)) {
    const cure = 'Use "local", or an IANA name such as "Europe/Prague".';
    throw definitionError(plain.name, `there is no time zone "${timeZone}". ${cure}`);
  }
  const { localized, nearest, fromText } = plain;

  return {
    ...plain,
    ...onPage(plain, clock),
    // After Back, a browser would put a local time into the server's page, where it stands for UTC.
    attributes: { ...plain.attributes, autoComplete: isLocal ? 'off' : undefined },
    read: (input: string, page) => clock.read(input, page),
    write: (value, page) => storedMoment(value) ?? plain.write(value, page),
    nearest: nearest && ((input) => storedMoment(input) ?? nearest(input)),
    localized: {
      spelling: (locale, isStatic) => ({
        ...localized?.spelling(locale, isStatic),
        ...(isLocal && { timeZone: isStatic ? SERVED_ZONE : localZone() }),
      }),
      // A native picker has the same input in every locale, and cannot show what is no date.
      normalise: (value) =>
        storedMoment(value) ??
        (localized ? localized.normalise(value) : nearest?.(plain.write(value, defaultLocale))),
    },
    fromText(text, field, language) {
      const own = readTimestamp(text) ? text : (fromText?.(text, field, language) ?? text);
      return clock.toInput(own as string, language.locale, field);
    },
    fromPost(text, page, field, shown) {
      const [input = '', wall] = shown.split(' ', 2);
      return clock.toInput(text, page, field, wall ? [input, wall] : undefined);
    },
    onPage(page) {
      return { ...this, ...onPage(plain, clock, page) };
    },
    view: zonedView(clock, plainView?.(clock)),
  };
}
