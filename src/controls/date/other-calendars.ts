import type { Spelling } from '../../i18n/locale.js';
import { byLanguage } from './by-language.js';

/** The years that a calendar gives to the times that people enter: about 1860 to 2160. */
const CALENDARS = [
  { name: /buddhist/, regions: ['TH'], digits: /[\u0e50-\u0e59]/, from: 2400, to: 2700 },
  {
    name: /persian|islamic/,
    regions: ['IR', 'AF', 'SA'],
    digits: /[\u0660-\u0669\u06f0-\u06f9]/,
    from: 1230,
    to: 1590,
  },
];

const calendarsOf = byLanguage((code) => {
  const { region, calendar } = new Intl.Locale(code).maximize();
  return CALENDARS.filter((it) => it.regions.includes(`${region}`) || it.name.test(`${calendar}`));
});

/** Whether people of this locale may count the years in another way. */
export function hasOtherCalendar(spelling: Spelling): boolean {
  return calendarsOf(spelling.code).length > 0;
}

/** Whether the locale or the typed digits make this a year of another calendar. */
export function isOtherYear(year: number, typed: string, spelling: Spelling): boolean {
  const calendar = CALENDARS.find(({ from, to }) => year >= from && year <= to);
  return (
    !!calendar && (calendar.digits.test(typed) || calendarsOf(spelling.code).includes(calendar))
  );
}
