import { ar, de, en, es, fr, inRegion, zh } from 'bootstrap-form-kit/locales';
import { expect, test } from 'vitest';

test.each([
  [en, 'US', 'en-US', 'M/d/yyyy', 'h:mm a', '.,'],
  [en, 'gb', 'en-GB', 'dd/MM/yyyy', 'HH:mm', '.,'],
  [en, 'UK', 'en-GB', 'dd/MM/yyyy', 'HH:mm', '.,'],
  [es, 'MX', 'es-MX', 'd/M/yyyy', 'h:mm a', '.,'],
  [es, 'ES', 'es-ES', 'd/M/yyyy', 'H:mm', ',.'],
  [fr, 'CA', 'fr-CA', 'yyyy-MM-dd', 'HH:mm', ',\u00a0'],
  [ar, 'EG', 'ar-EG', 'd/M/yyyy', 'h:mm a', '.,'],
  [zh, 'TW', 'zh-TW', 'yyyy/M/d', 'h:mm a', '.,'],
  [inRegion(en, 'US'), 'AU', 'en-AU', 'dd/MM/yyyy', 'h:mm a', '.,'],
  // Intl has no data for these pairs, so the region's own language is asked.
  [en, 'BR', 'en-BR', 'dd/MM/yyyy', 'HH:mm', ',.'],
  [de, 'US', 'de-US', 'M/d/yyyy', 'h:mm a', '.,'],
  [de, 'BG', 'de-BG', 'd.MM.yyyy', 'H:mm', ',\u00a0'],
])('$0.code in $1', (locale, region, code, dateFormat, time, [decimalMark, groupMark]) => {
  expect(inRegion(locale, region)).toEqual({
    ...{ code, dateFormat, dateTimeFormat: `${dateFormat} ${time}`, decimalMark, groupMark },
    messages: locale.messages,
  });
});

test.each(['', 'USA', 'en-US', 'QQ'])('throws on %j', (region) => {
  expect(() => inRegion(en, region)).toThrow(`such as "US", and not "${region}"`);
});
