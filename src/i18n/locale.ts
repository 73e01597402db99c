/** A text for each plural category of the language, as `Intl.PluralRules` names them. */
export type PluralMessage = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

// A new message is optional here, so that an app's own locale keeps compiling.

/**
 * The texts that the library itself shows. Any error may also hold `{label}` and `{value}`.
 * An optional one that is left out is shown in English.
 */
export interface Messages {
  /** An empty required field that is typed into. */
  required: string;
  /** An empty required select or list. */
  requiredChoice: string;
  /** A required checkbox that is not ticked. */
  requiredCheckbox: string;
  /** An empty required upload. */
  requiredFile: string;
  /** A `check` that returned `false`. */
  invalid: string;
  /** A request holds a file where text belongs, or the like. */
  wrongKind: string;
  /** A check threw. */
  checkFailed: string;
  /** A choice that is not among the items, or is disabled. */
  notOffered: string;

  blank: string;
  /** Takes `{expected}`. */
  equals: string;
  /** Takes `{other}`, the label of the other field. */
  equalsField: string;
  /** Takes `{expected}`. */
  notEquals: string;
  /** Takes `{other}`, the label of the other field. */
  notEqualsField: string;
  /** Takes `{values}`. */
  oneOf: string;
  /** Takes `{values}`. */
  noneOf: string;

  /** Takes `{min}`. */
  minLength: string | PluralMessage;
  /** Takes `{max}`. */
  maxLength: string | PluralMessage;
  /** Takes `{length}`. */
  length: string | PluralMessage;
  /** Takes `{min}` and `{max}`; the plural follows `{max}`. */
  lengthRange: string | PluralMessage;
  /** For chosen items and files. Takes `{min}`. */
  minItems: string | PluralMessage;
  /** Takes `{max}`. */
  maxItems: string | PluralMessage;
  /** Takes `{length}`. */
  items: string | PluralMessage;
  /** Takes `{min}` and `{max}`; the plural follows `{max}`. */
  itemsRange: string | PluralMessage;
  /** Takes `{min}`. */
  minRows: string | PluralMessage;
  /** Takes `{max}`. */
  maxRows: string | PluralMessage;
  pattern: string;
  digits: string;

  /** Takes `{min}`. */
  min: string;
  /** Takes `{max}`. */
  max: string;
  /** Takes `{min}` and `{max}`. */
  between: string;
  /** For dates and times. Takes `{min}`. */
  minDate: string;
  /** For dates and times. Takes `{max}`. */
  maxDate: string;
  /** For dates and times. Takes `{min}` and `{max}`. */
  betweenDates: string;
  /** Takes `{step}`. */
  multipleOf: string;

  /** Takes `{max}` and `{file}`. */
  maxFileSize: string;
  /** Takes `{types}` and `{file}`. */
  mimeType: string;
  /** Takes `{file}`. */
  image: string;

  email: string;
  url: string;
  color: string;
  /** Takes `{example}`. */
  number: string;
  /** Takes the two possible readings, `{whole}` and `{fraction}`. */
  numberAmbiguous: string;
  /** More digits than a number can hold exactly. Takes `{min}` and `{max}`. */
  numberTooLong: string;
  integer: string;
  /** Takes `{example}`. */
  date: string;
  /** Takes `{example}`. */
  time: string;
  /** Takes `{example}`. */
  dateTime: string;
  /** A year of fewer than four digits. Takes `{example}`. */
  dateYear: string;
  /** Well formed, but not in the calendar. Takes `{example}`. */
  dateImpossible: string;
  /** Takes the two possible readings, `{dayFirst}` and `{monthFirst}`. */
  dateAmbiguous?: string;
  /** A year of the Buddhist, Persian or Islamic calendar. Takes `{example}`. */
  dateCalendar?: string;
  /** The browser's picker is half filled in. */
  dateIncomplete: string;

  /** The handler threw, or the network failed. */
  submitFailed: string;
  /** Without JavaScript: the answers brought up fields that the person has not seen yet. */
  moreFields: string;
  /** A request names a button that is disabled or hidden. */
  buttonUnavailable?: string;
  crossSite: string;
  unsupportedType: string;
  brokenBody: string;
  /** The bytes of a request are not in its encoding, or that is unknown. Takes `{encoding}`. */
  wrongEncoding?: string;
  /** Takes `{max}`, a size such as "25 MB". */
  bodyLimit: string;
  /** Takes `{max}`. */
  valueLimit: string;
  /** Takes `{max}`. */
  rowLimit: string;
  /** Takes `{max}`. */
  entryLimit: string;

  /** A saved choice that is not among the items. Takes `{item}`. */
  retiredItem?: string;
  /** The heading of the error summary. */
  errorSummary: string;
  /** Read out after the caption of a required checkbox list. */
  requiredHint: string;
  /** Shown while an async check runs. */
  checking: string;
  /** The button of the Bootstrap 4 upload. */
  browse: string;
  chooseFile: string;
  chooseFiles: string;
  openCalendar: string;
  /** Names a row of a `repeat`. Takes `{number}`. */
  row: string;
  addRow: string;
  removeRow: string;
  moveUp: string;
  moveDown: string;
  back: string;
  next: string;
  /** Takes `{number}` and `{total}`. */
  step: string;
  /** A ticked checkbox in a `plaintext` form. */
  yes: string;
  no: string;

  /** A time that daylight saving skips. Takes `{zone}`. */
  skippedTime?: string;
  /** Takes `{max}`. */
  decimals?: string | PluralMessage;
  /** Two rows hold the same value. */
  unique?: string;
  /** Text in a combobox that is none of its items. Takes `{text}`. */
  noMatch?: string;
  /** In the list of a combobox. */
  noResults?: string;
  /** Read out when the list of a combobox changes. Takes `{count}`. */
  resultCount?: string | PluralMessage;
  /** Ends a list that is cut short. Takes `{shown}` and `{total}`. */
  moreResults?: string;
  /** In the list of a combobox, before anything is typed. */
  typeToSearch?: string;
  /** In the list of a combobox. */
  searching?: string;
  /** In the list of a combobox. */
  searchFailed?: string;
  /** Repeats a search or an upload. */
  retry?: string;
  /** Names the button that opens a combobox. */
  showOptions?: string;
  /** Names the button that removes a tag, a choice or a file. Takes `{item}`. */
  removeItem?: string;
  /** Read out for a tag, a choice or a file. Takes `{item}`. */
  itemAdded?: string;
  /** Read out for a tag, a choice or a file. Takes `{item}`. */
  itemRemoved?: string;
  /** Read out for a tag that is entered twice. Takes `{item}`. */
  itemExists?: string;
  /** How several tags are entered. */
  tagsHint?: string;
  /** Invites one attachment. */
  dropFile?: string;
  /** Invites several attachments. */
  dropFiles?: string;
  /** Invites another attachment in place of the present one. */
  replaceFile?: string;
  /** Names a progress bar. Takes `{file}`. */
  uploading?: string;
  /** Read out when an upload has ended. Takes `{file}`. */
  uploaded?: string;
  /** Takes `{file}`. */
  uploadFailed?: string;
  /** Stops an upload. */
  cancel?: string;
  /** The button that shows a password. */
  show?: string;
  /** The button that hides a password. */
  hide?: string;
  /** Names that button. It should hold the text of `show`. */
  showPassword?: string;
  /** Names that button. It should hold the text of `hide`. */
  hidePassword?: string;
  /** Takes `{count}`. */
  charactersLeft?: string | PluralMessage;
  /** Takes `{count}`. */
  charactersOver?: string | PluralMessage;
  /** Read out after the name of a tab. Takes `{count}`. */
  errorCount?: string | PluralMessage;
  /** The button that copies a row. */
  duplicateRow?: string;
  /** Stands before the cells of a paste that a `table` could not take. */
  notPasted?: string;
  /** The unseen heading of the buttons in a `table`. */
  rowActions?: string;
  /** The button in a `review` that opens a step again. */
  changeStep?: string;

  /** Takes `{min}`. */
  moreThan?: string;
  /** Takes `{max}`. */
  lessThan?: string;
  /** Takes `{line}` and `{column}`. */
  jsonSyntax?: string;
  /** A key that one object of a JSON text has twice. Takes `{key}`. */
  repeatedKey?: string;
  /** A text that does not fit its format or pattern. Takes `{example}`. */
  formatLike?: string;
  /** A value of another JSON type than its schema has. Takes `{types}`. */
  wrongType?: string;
  /** A key that its schema forbids. */
  keyNotAllowed?: string;
  /** An object with too few keys. Takes `{min}`. */
  minEntries?: string;
  /** An object with too many keys. Takes `{max}`. */
  maxEntries?: string;
  /** Values that their schema refuses together. */
  combination?: string;
  /** Values that fit more than one branch of a `oneOf`. */
  severalVariants?: string;
  /** An error in a part that has no field of its own. Takes `{place}` and `{message}`. */
  inPlace?: string;
  /** The key in a row of a map. */
  entryKey?: string;
  /** The value in a row of a map. */
  entryValue?: string;
  /** The rows for the keys that a schema does not name. */
  otherEntries?: string;
  /** Names the choice among the alternatives of a schema. */
  variant?: string;
  /** An alternative with no title. Takes `{number}`. */
  numberedVariant?: string;
  /** The JSON type. */
  typeString?: string;
  /** The JSON type. */
  typeNumber?: string;
  /** The JSON type. */
  typeInteger?: string;
  /** The JSON type. */
  typeBoolean?: string;
  /** The JSON type. */
  typeArray?: string;
  /** The JSON type. */
  typeObject?: string;
  /** The JSON type. */
  typeNull?: string;
}

/** How numbers and dates are written. */
export interface Spelling {
  /** A BCP 47 tag. It decides the decimal mark, plural forms and the names of months. */
  code: string;
  /** The decimal mark. By default, the one that the runtime's `Intl` has for `code`. */
  decimalMark?: string;
  /** The mark between thousands. By default, the one that the runtime's `Intl` has for `code`. */
  groupMark?: string;
  /** The format of a `formattedDate` that names none, in Unicode tokens. */
  dateFormat: string;
  /** The format of a `formattedDateTime` that names none, in Unicode tokens. */
  dateTimeFormat: string;
}

/** A language. To change one message: `{ ...en, messages: { ...en.messages, required: '…' } }`. */
export interface Locale extends Spelling {
  messages: Messages;
}

/** What our own locales satisfy: they leave no message out. */
export interface CompleteLocale extends Spelling {
  messages: Required<Messages>;
}
