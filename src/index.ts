export { defineForm } from './model/define-form.js';
export type { Definition, Values } from './model/define-form.js';
export type { Errors } from './model/errors.js';
export type { EmptyText, FormNode } from './model/infer.js';
export type { DependentItems, Item } from './model/items.js';
export type { Condition, Ref, Rule } from './model/rule.js';
export type { WidgetProps } from './model/widget.js';

export { button, reset, submit } from './controls/buttons.js';
export { checkbox } from './controls/checkbox.js';
export { checkboxList, multiSelect, radioList, select } from './controls/choice.js';
export { color } from './controls/color.js';
export { custom } from './controls/custom.js';
export { dateFormats, timeFormats } from './controls/date-formats.js';
export { date, dateTime, time } from './controls/date.js';
export { formattedDate, formattedDateTime } from './controls/formatted-date.js';
export { integer, number } from './controls/number.js';
export { slider } from './controls/slider.js';
export { email, hidden, password, search, tel, text, textarea, url } from './controls/text.js';
export { multiUpload, upload } from './controls/upload.js';

export { cell, row } from './layout/grid.js';
export { buttons, content, group } from './layout/group.js';
export { nested, repeat } from './layout/nested.js';
export { step, steps } from './layout/steps.js';
export { when } from './layout/when.js';

export { and, is, not, onlyIf, or } from './rules/conditions.js';
export { check, checkAsync, filter } from './rules/custom.js';
export { equals, noneOf, notEquals, oneOf } from './rules/equality.js';
export { image, maxFileSize, mimeType } from './rules/files.js';
export { length, maxLength, minLength } from './rules/length.js';
export { digits, pattern } from './rules/pattern.js';
export { blank, filled } from './rules/presence.js';
export { between, max, min, multipleOf } from './rules/range.js';
export { dependsOn, ref } from './rules/references.js';

export { createRenderer } from './renderer/create-renderer.js';
export type { Renderer } from './renderer/create-renderer.js';
export type { Mode, RendererOptions } from './renderer/settings.js';
export type { RendererConfig, SlotConfig, SlotName } from './renderer/slots.js';

export type { Locale } from './i18n/locale.js';

export { parseForm } from './server/parse-form.js';
export { parseRequest } from './server/parse-request.js';
export { withErrors } from './server/result.js';
export type { FormFailure, FormResult, FormSuccess } from './server/result.js';
