/** Common date formats, for a control's `format` or a locale's `dateFormat`. */
export const dateFormats = {
  dmyDots: 'd.M.yyyy',
  dmyDotsPadded: 'dd.MM.yyyy',
  dmySlashes: 'd/M/yyyy',
  dmySlashesPadded: 'dd/MM/yyyy',
  dmyDashes: 'd-M-yyyy',
  dmyDashesPadded: 'dd-MM-yyyy',
  ymdDots: 'yyyy.M.d',
  ymdDotsPadded: 'yyyy.MM.dd',
  ymdSlashes: 'yyyy/M/d',
  ymdSlashesPadded: 'yyyy/MM/dd',
  ymdDashes: 'yyyy-M-d',
  ymdDashesPadded: 'yyyy-MM-dd',
  mdyDots: 'M.d.yyyy',
  mdyDotsPadded: 'MM.dd.yyyy',
  mdySlashes: 'M/d/yyyy',
  mdySlashesPadded: 'MM/dd/yyyy',
  mdyDashes: 'M-d-yyyy',
  mdyDashesPadded: 'MM-dd-yyyy',
} as const;

/** Common time formats. Put one after a date format and a space. */
export const timeFormats = {
  h24: 'H:mm',
  h24Padded: 'HH:mm',
  h12Lower: 'h:mm aaa',
  h12LowerPadded: 'hh:mm aaa',
  h12Upper: 'h:mm a',
  h12UpperPadded: 'hh:mm a',
} as const;
