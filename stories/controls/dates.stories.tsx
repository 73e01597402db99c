import type { Meta } from '@storybook/react-vite';
import { example, formMeta, type Story } from '../support/example';
import DateExample from './examples/date';
import dateSource from './examples/date?raw';
import TimeExample from './examples/time';
import timeSource from './examples/time?raw';
import DateTimeExample from './examples/date-time';
import dateTimeSource from './examples/date-time?raw';
import FormattedDateExample from './examples/formatted-date';
import formattedDateSource from './examples/formatted-date?raw';
import FormattedDateTimeExample from './examples/formatted-date-time';
import formattedDateTimeSource from './examples/formatted-date-time?raw';
import TimeZoneExample from './examples/time-zone';
import timeZoneSource from './examples/time-zone?raw';

/** Dates are calendar strings without a zone, such as `'2024-12-31'`. */
export default { ...formMeta, title: 'Controls/Dates' } satisfies Meta;

/** The browser's own picker. The limits of the rules reach it. */
export const NativeDate: Story = {
  ...example(DateExample, dateSource),
  name: 'Date',
};

/** A range of times may cross midnight. */
export const Time: Story = example(TimeExample, timeSource);

/** A day and a time on the wall clock. */
export const DateTime: Story = example(DateTimeExample, dateTimeSource);

/** Typed in a format, or chosen with the calendar button. The locale's format is the default. */
export const FormattedDate: Story = example(FormattedDateExample, formattedDateSource);

/** A date format, a space and a time format. */
export const FormattedDateTime: Story = example(FormattedDateTimeExample, formattedDateTimeSource);

/** With a `timeZone` the value is a moment in UTC. An untouched one keeps its seconds. */
export const TimeZone: Story = example(TimeZoneExample, timeZoneSource);
