export { defineForm } from './model/define-form.js';
export type { Changes, Definition, Values } from './model/define-form.js';
export type { Errors } from './model/errors.js';
export type { EmptyText, FormNode } from './model/infer.js';
export type { DependentItems, Item, ItemValue } from './model/items.js';
export type { Condition, Derived, Ref, Rule } from './model/rule.js';
export type { WidgetProps } from './model/widget.js';

export * from './controls/index.js';
export { button, reset, submit } from './controls/button/button.js';
export { dependsOn } from './controls/choice/depends-on.js';
export { computed } from './controls/derived/computed.js';
export { derive } from './controls/derived/derive.js';
export { dateFormats, timeFormats } from './controls/date/date-formats.js';

export { buttons } from './layout/buttons/buttons.js';
export { content } from './layout/content/content.js';
export { cell, row } from './layout/grid/grid.js';
export { group } from './layout/group/group.js';
export { nested } from './layout/nested/nested.js';
export { repeat } from './layout/repeat/repeat.js';
export { table } from './layout/repeat/table.js';
export { section } from './layout/section/section.js';
export { review } from './layout/steps/review.js';
export { step, steps } from './layout/steps/steps.js';
export { tab, tabs } from './layout/tabs/tabs.js';
export { when } from './layout/when/when.js';

export { and, is, not, onlyIf, or } from './rules/conditions.js';
export { check, checkAsync, filter } from './rules/custom.js';
export { equals, noneOf, notEquals, oneOf } from './rules/equality.js';
export { image, maxFileSize, mimeType } from './rules/files.js';
export { length, maxLength, minLength } from './rules/length.js';
export { digits, pattern } from './rules/pattern.js';
export { blank, filled } from './rules/presence.js';
export { between, max, min, multipleOf } from './rules/range.js';
export { unique } from './rules/unique.js';
export { ref } from './rules/references.js';

export { createRenderer } from './renderer/create-renderer.js';
export type { Renderer } from './renderer/create-renderer.js';
export type { Mode, RendererOptions } from './renderer/settings.js';
export type { RendererConfig, SlotConfig, SlotName } from './renderer/slots.js';

export type { Locale } from './i18n/locale.js';

export { errorsFrom } from './server/api-errors/errors-from.js';
export { parseForm } from './server/parse-form.js';
export { parseRequest } from './server/parse-request.js';
export { withErrors } from './server/result.js';
export type { FormFailure, FormResult, FormSuccess } from './server/result.js';
