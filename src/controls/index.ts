// Every control, under the name that `widgets` and `fromZod` know it by.

export { attachment, attachments } from './attachment/attachment.js';
export type { StoredFile } from '../model/stored-file.js';
export { checkbox } from './checkbox/checkbox.js';
export { checkboxList, multiSelect, radioList, select } from './choice/choice.js';
export { color } from './color/color.js';
export { combobox, multiCombobox } from './combobox/combobox.js';
export { custom } from './custom/custom.js';
export { date, dateTime, time } from './date/date.js';
export { formattedDate, formattedDateTime } from './date/formatted-date.js';
export { money } from './number/money.js';
export { integer, number } from './number/number.js';
export { slider } from './slider/slider.js';
export { tags } from './tags/tags.js';
export { email, hidden, password, search, tel, text, textarea, url } from './text/text.js';
export { multiUpload, upload } from './upload/upload.js';
