import type { Messages } from './locale.js';

/** The key of a message, and its English. Each is an export, so a bundle holds only those it uses. */
export type Phrase = {
  [Key in keyof Messages]-?: readonly [Key, NonNullable<Messages[Key]>];
}[keyof Messages];

export const required: Phrase = ['required', 'Fill in this field.'];
export const requiredChoice: Phrase = ['requiredChoice', 'Choose an option.'];
export const requiredCheckbox: Phrase = ['requiredCheckbox', 'Tick this box to continue.'];
export const requiredFile: Phrase = ['requiredFile', 'Choose a file.'];
export const invalid: Phrase = ['invalid', 'Enter a valid value.'];
export const wrongKind: Phrase = [
  'wrongKind',
  'This field was sent the wrong kind of data. Fill it in again.',
];
export const checkFailed: Phrase = ['checkFailed', 'This field could not be checked. Try again.'];
export const notOffered: Phrase = ['notOffered', 'Choose one of the available options.'];

export const blank: Phrase = ['blank', 'Leave this field empty.'];
export const equals: Phrase = ['equals', 'Enter {expected}.'];
export const equalsField: Phrase = ['equalsField', 'Enter the same value as in “{other}”.'];
export const notEquals: Phrase = ['notEquals', 'Enter something other than {expected}.'];
export const notEqualsField: Phrase = [
  'notEqualsField',
  'Enter a different value than in “{other}”.',
];
export const oneOf: Phrase = ['oneOf', 'Enter one of these: {values}.'];
export const noneOf: Phrase = ['noneOf', 'Enter something other than these: {values}.'];

export const minLength: Phrase = [
  'minLength',
  {
    one: 'Enter at least {min} character.',
    other: 'Enter at least {min} characters.',
  },
];
export const maxLength: Phrase = [
  'maxLength',
  { one: 'Enter at most {max} character.', other: 'Enter at most {max} characters.' },
];
export const length: Phrase = [
  'length',
  {
    one: 'Enter exactly {length} character.',
    other: 'Enter exactly {length} characters.',
  },
];
export const lengthRange: Phrase = ['lengthRange', 'Enter {min} to {max} characters.'];
export const minItems: Phrase = ['minItems', 'Choose at least {min}.'];
export const maxItems: Phrase = ['maxItems', 'Choose at most {max}.'];
export const items: Phrase = ['items', 'Choose exactly {length}.'];
export const itemsRange: Phrase = ['itemsRange', 'Choose {min} to {max}.'];
export const minRows: Phrase = [
  'minRows',
  { one: 'Add at least {min} row.', other: 'Add at least {min} rows.' },
];
export const maxRows: Phrase = [
  'maxRows',
  { one: 'Keep at most {max} row.', other: 'Keep at most {max} rows.' },
];
export const pattern: Phrase = ['pattern', 'Enter a value in the required format.'];
export const digits: Phrase = ['digits', 'Enter digits only.'];

export const min: Phrase = ['min', 'Enter {min} or more.'];
export const max: Phrase = ['max', 'Enter {max} or less.'];
export const between: Phrase = ['between', 'Enter a number from {min} to {max}.'];
export const minDate: Phrase = ['minDate', 'Enter {min} or later.'];
export const maxDate: Phrase = ['maxDate', 'Enter {max} or earlier.'];
export const betweenDates: Phrase = ['betweenDates', 'Enter a value from {min} to {max}.'];
export const multipleOf: Phrase = ['multipleOf', 'Enter a multiple of {step}.'];

export const maxFileSize: Phrase = [
  'maxFileSize',
  '“{file}” is too large. Choose a file of at most {max}.',
];
export const mimeType: Phrase = [
  'mimeType',
  '“{file}” is the wrong type of file. Choose one of these: {types}.',
];
export const image: Phrase = [
  'image',
  '“{file}” is not a supported image. Choose a JPEG, PNG, GIF, WebP or AVIF file.',
];

export const email: Phrase = ['email', 'Enter an e-mail address, like name@example.com.'];
export const url: Phrase = ['url', 'Enter a web address, like https://example.com.'];
export const color: Phrase = ['color', 'Enter a colour, like #336699.'];
export const number: Phrase = ['number', 'Enter a number, like {example}.'];
export const numberAmbiguous: Phrase = [
  'numberAmbiguous',
  'This number can be read in two ways. Enter {whole} or {fraction}.',
];
export const numberTooLong: Phrase = [
  'numberTooLong',
  'This number has too many digits. Enter one from {min} to {max}.',
];
export const integer: Phrase = ['integer', 'Enter a whole number, like 42.'];
export const date: Phrase = ['date', 'Enter a date, like {example}.'];
export const time: Phrase = ['time', 'Enter a time, like {example}.'];
export const dateTime: Phrase = ['dateTime', 'Enter a date and time, like {example}.'];
export const dateYear: Phrase = ['dateYear', 'Enter a four-digit year, like {example}.'];
export const dateImpossible: Phrase = [
  'dateImpossible',
  'There is no such date or time. Enter one like {example}.',
];
export const dateAmbiguous: Phrase = [
  'dateAmbiguous',
  'This date can be read in two ways. Enter {dayFirst} or {monthFirst}.',
];
export const dateCalendar: Phrase = [
  'dateCalendar',
  'Enter a date of the Gregorian calendar, like {example}.',
];
export const dateIncomplete: Phrase = [
  'dateIncomplete',
  'This date or time is incomplete or does not exist. Check every part of it.',
];

export const submitFailed: Phrase = ['submitFailed', 'The form could not be sent. Try again.'];
export const moreFields: Phrase = [
  'moreFields',
  'Your answers have brought up more fields. Check them and send the form again.',
];
export const buttonUnavailable: Phrase = [
  'buttonUnavailable',
  'That button is not available with these answers. Check them and try again.',
];
export const crossSite: Phrase = [
  'crossSite',
  'The form was sent from another site. Open it on this site and try again.',
];
export const unsupportedType: Phrase = [
  'unsupportedType',
  'The form was sent in an unsupported format.',
];
export const brokenBody: Phrase = ['brokenBody', 'The form arrived damaged. Try again.'];
export const wrongEncoding: Phrase = [
  'wrongEncoding',
  'The text of the form could not be read in the encoding {encoding}.',
];
export const bodyLimit: Phrase = ['bodyLimit', 'The form is too large. The size limit is {max}.'];
export const valueLimit: Phrase = [
  'valueLimit',
  'A value is too long. The limit is {max} characters.',
];
export const rowLimit: Phrase = ['rowLimit', 'A list is too long. The limit on rows is {max}.'];
export const entryLimit: Phrase = [
  'entryLimit',
  'The form is too large. The limit on entries is {max}.',
];

export const errorSummary: Phrase = ['errorSummary', 'Correct these fields:'];
export const requiredHint: Phrase = ['requiredHint', '(required)'];
export const checking: Phrase = ['checking', 'Checking…'];
export const browse: Phrase = ['browse', 'Browse'];
export const chooseFile: Phrase = ['chooseFile', 'Choose file'];
export const chooseFiles: Phrase = ['chooseFiles', 'Choose files'];
export const openCalendar: Phrase = ['openCalendar', 'Open calendar'];
export const row: Phrase = ['row', 'Row {number}'];
export const addRow: Phrase = ['addRow', 'Add row'];
export const removeRow: Phrase = ['removeRow', 'Remove'];
export const moveUp: Phrase = ['moveUp', 'Move up'];
export const moveDown: Phrase = ['moveDown', 'Move down'];
export const back: Phrase = ['back', 'Back'];
export const next: Phrase = ['next', 'Next'];
export const step: Phrase = ['step', 'Step {number} of {total}'];
export const yes: Phrase = ['yes', 'Yes'];
export const no: Phrase = ['no', 'No'];
export const retiredItem: Phrase = ['retiredItem', '{item} (no longer offered)'];

export const skippedTime: Phrase = [
  'skippedTime',
  'The clocks skip this time in {zone}. Enter an earlier or a later one.',
];
export const decimals: Phrase = [
  'decimals',
  { one: 'Enter at most {max} decimal place.', other: 'Enter at most {max} decimal places.' },
];
export const unique: Phrase = ['unique', 'Another row has this value. Enter a different one.'];
export const noMatch: Phrase = [
  'noMatch',
  '“{text}” is not one of the options. Choose one from the list, or clear the text.',
];
export const noResults: Phrase = ['noResults', 'No results'];
export const resultCount: Phrase = [
  'resultCount',
  { one: '{count} result', other: '{count} results' },
];
export const moreResults: Phrase = [
  'moreResults',
  'Showing {shown} of {total}. Type to narrow the list.',
];
export const typeToSearch: Phrase = ['typeToSearch', 'Type to search'];
export const searching: Phrase = ['searching', 'Searching…'];
export const searchFailed: Phrase = ['searchFailed', 'The search failed.'];
export const retry: Phrase = ['retry', 'Try again'];
export const showOptions: Phrase = ['showOptions', 'Show options'];
export const removeItem: Phrase = ['removeItem', 'Remove {item}'];
export const itemAdded: Phrase = ['itemAdded', '{item} added'];
export const itemRemoved: Phrase = ['itemRemoved', '{item} removed'];
export const itemExists: Phrase = ['itemExists', '{item} is already in the list'];
export const tagsHint: Phrase = ['tagsHint', 'Separate several with commas.'];
export const dropFile: Phrase = ['dropFile', 'Choose a file or drop it here'];
export const dropFiles: Phrase = ['dropFiles', 'Choose files or drop them here'];
export const replaceFile: Phrase = ['replaceFile', 'Choose or drop another file to replace it'];
export const uploading: Phrase = ['uploading', 'Uploading {file}'];
export const uploaded: Phrase = ['uploaded', '{file} uploaded'];
export const uploadFailed: Phrase = [
  'uploadFailed',
  '“{file}” could not be uploaded. Try again or remove it.',
];
export const cancel: Phrase = ['cancel', 'Cancel'];
export const show: Phrase = ['show', 'Show'];
export const hide: Phrase = ['hide', 'Hide'];
export const showPassword: Phrase = ['showPassword', 'Show password'];
export const hidePassword: Phrase = ['hidePassword', 'Hide password'];
export const charactersLeft: Phrase = [
  'charactersLeft',
  { one: '{count} character left', other: '{count} characters left' },
];
export const charactersOver: Phrase = [
  'charactersOver',
  { one: '{count} character too many', other: '{count} characters too many' },
];
export const errorCount: Phrase = ['errorCount', { one: '{count} error', other: '{count} errors' }];
export const duplicateRow: Phrase = ['duplicateRow', 'Duplicate'];
export const notPasted: Phrase = ['notPasted', 'This text fits no field, and was not pasted:'];
export const rowActions: Phrase = ['rowActions', 'Actions'];
export const changeStep: Phrase = ['changeStep', 'Change'];

export const moreThan: Phrase = ['moreThan', 'Enter more than {min}.'];
export const lessThan: Phrase = ['lessThan', 'Enter less than {max}.'];
export const jsonSyntax: Phrase = [
  'jsonSyntax',
  'This is not valid JSON. Check line {line}, column {column}.',
];
export const repeatedKey: Phrase = [
  'repeatedKey',
  'The key “{key}” comes twice. Remove one, or rename it.',
];
export const formatLike: Phrase = [
  'formatLike',
  'Enter a value in the required format, like {example}.',
];
export const wrongType: Phrase = ['wrongType', 'Enter a value of this type: {types}.'];
export const keyNotAllowed: Phrase = ['keyNotAllowed', 'This key is not allowed.'];
export const minEntries: Phrase = ['minEntries', 'Fill in at least {min} of the fields.'];
export const maxEntries: Phrase = ['maxEntries', 'Fill in at most {max} of the fields.'];
export const combination: Phrase = ['combination', 'This combination of values is not allowed.'];
export const severalVariants: Phrase = [
  'severalVariants',
  'This fits several alternatives, and may fit only one.',
];
export const inPlace: Phrase = ['inPlace', 'In “{place}”: {message}'];
export const entryKey: Phrase = ['entryKey', 'Key'];
export const entryValue: Phrase = ['entryValue', 'Value'];
export const otherEntries: Phrase = ['otherEntries', 'Other entries'];
export const variant: Phrase = ['variant', 'Type'];
export const numberedVariant: Phrase = ['numberedVariant', 'Option {number}'];
export const typeString: Phrase = ['typeString', 'Text'];
export const typeNumber: Phrase = ['typeNumber', 'Number'];
export const typeInteger: Phrase = ['typeInteger', 'Whole number'];
export const typeBoolean: Phrase = ['typeBoolean', 'Yes or no'];
export const typeArray: Phrase = ['typeArray', 'List'];
export const typeObject: Phrase = ['typeObject', 'Group of fields'];
export const typeNull: Phrase = ['typeNull', 'No value'];
