import type { FeatureSlots } from './features/all.js';

/** Class names, in an array or separated by spaces. */
export type Classes = string | readonly string[];

/** Attributes in React's spelling. Classes have their own keys. */
export type Attributes = Readonly<Record<string, unknown>> & { class?: never; className?: never };

/** Changes the classes and attributes of an element. */
export interface ModifierConfig {
  /** Merged into those of earlier layers; `undefined` takes one away. */
  attributes?: Attributes;
  /** Replaces the classes. Applied first. */
  classSet?: Classes;
  /** Adds classes. Applied second. */
  classAdd?: Classes;
  /** Takes classes away. Applied last. */
  classRemove?: Classes;
}

/** Changes one element that the library draws. */
export interface SlotConfig extends ModifierConfig {
  /** The tag. `null` draws the children alone. */
  elementName?: string | null;
  /** An element around this one, a `div` unless it says otherwise. `null` takes it away. */
  container?: SlotConfig | null;
}

/** Every element that the library draws. "Starts from" means that the other slot applies first. */
export interface RendererConfig extends FeatureSlots {
  /** The `<form>`. Its tag cannot change. */
  form?: SlotConfig;
  /** Holds all the fields. */
  body?: SlotConfig;
  /** Holds the hidden inputs at the end of the form. */
  hiddenFields?: SlotConfig;
  /** Holds the form errors, when there are any. */
  formErrors?: SlotConfig;
  /** One error of the whole form. */
  formError?: SlotConfig;
  /** The box of links to the invalid fields. */
  errorSummary?: SlotConfig;
  /** The heading of the error summary. */
  errorSummaryTitle?: SlotConfig;
  /** The list in the error summary. */
  errorSummaryList?: SlotConfig;
  /** One line of the error summary. */
  errorSummaryItem?: SlotConfig;
  /** The link to one invalid field. */
  errorSummaryLink?: SlotConfig;

  /** The fieldset of a `group`. */
  group?: SlotConfig;
  /** The legend of a `group`. */
  groupLabel?: SlotConfig;
  /** The description of a `group` or `repeat`. Starts from `description`. */
  groupDescription?: SlotConfig;
  /** Holds the fields of a group, a step or a repeated row. Drawn in inline mode only. */
  groupBody?: SlotConfig;
  /** A grid `row`. */
  gridRow?: SlotConfig;
  /** A grid `cell`. The classes of its width are added. */
  gridCell?: SlotConfig;
  /** Static `content`. */
  content?: SlotConfig;

  /** Holds a label, its input, the feedback and the description. */
  pair?: SlotConfig;
  /** The pair of a radio or checkbox list: a fieldset. Starts from `pair`. */
  listPair?: SlotConfig;
  /** The label of a field. */
  label?: SlotConfig;
  /** The caption of a list: a legend. Starts from `label`. */
  listLabel?: SlotConfig;
  /** A label that floats in its input. Starts from `label`. */
  floatingLabel?: SlotConfig;
  /** Added to a label under `hideLabel`. */
  labelHidden?: ModifierConfig;
  /** The asterisk of a required field. `elementName: null` removes it. */
  requiredMark?: SlotConfig;
  /** Text for screen readers alone. */
  assistiveText?: SlotConfig;
  /** Holds everything in a pair but the label. Not drawn in vertical mode. */
  nonLabel?: SlotConfig;
  /** Added to `nonLabel` where no label stands before it. */
  nonLabelOffset?: ModifierConfig;
  /** The help text of a field. */
  description?: SlotConfig;

  /** Every kind of input. The tag of an input cannot change. */
  input?: SlotConfig;
  /** An input that is typed into, or a date picker. Starts from `input`. */
  textInput?: SlotConfig;
  /** A textarea. Starts from `input`. */
  textarea?: SlotConfig;
  /** A select. Starts from `input`. */
  select?: SlotConfig;
  /** An option of a select. */
  option?: ModifierConfig;
  /** A group of options in a select. */
  optionGroup?: ModifierConfig;
  /** A checkbox, radio or switch. Starts from `input`. */
  checkInput?: SlotConfig;
  /** A slider. Starts from `input`. */
  rangeInput?: SlotConfig;
  /** A colour picker. Starts from `input`. */
  colorInput?: SlotConfig;
  /** An upload. Starts from `input`. */
  fileInput?: SlotConfig;
  /** Added to an input that is marked valid. */
  inputValid?: ModifierConfig;
  /** Added to an input that has an error. */
  inputInvalid?: ModifierConfig;
  /** A value in a `plaintext` form. */
  plaintext?: SlotConfig;
  /** Holds an input and its floating label. */
  floating?: SlotConfig;
  /** Added to `floating` between add-ons. */
  floatingInGroup?: ModifierConfig;

  /** Holds the items of a list. */
  list?: SlotConfig;
  /** Holds one checkbox, radio or switch, and its label. */
  check?: SlotConfig;
  /** The holder of a checkbox. Starts from `check`. */
  checkbox?: SlotConfig;
  /** The holder of a radio. Starts from `check`. */
  radio?: SlotConfig;
  /** The holder of a switch. Starts from `check`. */
  switch?: SlotConfig;
  /** Added to `check` in an inline list. */
  checkInline?: ModifierConfig;
  /** The label beside a checkbox, radio or switch. */
  checkLabel?: SlotConfig;
  /** Holds an upload and its `fileLabel`. Version 4 only. */
  file?: SlotConfig;
  /** Shows the names of the chosen files. Version 4 only. */
  fileLabel?: SlotConfig;

  /** Holds an input and its add-ons. */
  inputGroup?: SlotConfig;
  /** Holds the add-ons before an input. Version 4 only. */
  prefix?: SlotConfig;
  /** Holds the add-ons after an input. Version 4 only. */
  suffix?: SlotConfig;
  /** An add-on that is not a button. */
  addonText?: SlotConfig;
  /** Opens the calendar of a formatted date. Starts from `button`. */
  pickerButton?: SlotConfig;
  /** The icon in the calendar button. `elementName: null` shows its name instead. */
  pickerIcon?: SlotConfig;
  /** The unseen native input that owns the calendar. */
  pickerInput?: SlotConfig;

  /** The message under an input. */
  feedback?: SlotConfig;
  /** Added to `feedback` for a control's `validFeedback`. */
  feedbackValid?: SlotConfig;
  /** Added to `feedback` for an error. */
  feedbackInvalid?: SlotConfig;
  /** Added to `feedback` while an async check runs. */
  feedbackPending?: SlotConfig;
  /** Added to `feedback` that does not directly follow its input, which Bootstrap would hide. */
  feedbackDetached?: ModifierConfig;

  /** Holds buttons that share a line. */
  buttons?: SlotConfig;
  /** Every button. The tag of a button cannot change. */
  button?: SlotConfig;
  /** Added to a button that sits in `buttons`. */
  buttonInLine?: ModifierConfig;
  /** A `submit` button. Starts from `button`. */
  submitButton?: SlotConfig;
  /** A `button` that does not submit. Starts from `button`. */
  plainButton?: SlotConfig;
  /** A `reset` button. Starts from `button`. */
  resetButton?: SlotConfig;
  /** Holds the text of a button that is busy, or whose label is a React node. */
  buttonText?: SlotConfig;
  /** Shown in a busy button. `elementName: null` removes it. */
  spinner?: SlotConfig;

  /** The fieldset of a `repeat`. Starts from `group`. */
  repeat?: SlotConfig;
  /** The legend of a `repeat`. Starts from `groupLabel`. */
  repeatLabel?: SlotConfig;
  /** One repeated row. */
  repeatRow?: SlotConfig;
  /** Holds the buttons of one row. Starts from `buttons`. */
  repeatButtons?: SlotConfig;
  /** Adds a row. Starts from `button`. */
  addButton?: SlotConfig;
  /** Removes a row. Starts from `button`. */
  removeButton?: SlotConfig;
  /** Moves a row up or down. Starts from `button`. */
  moveButton?: SlotConfig;

  /** The progress indicator of `steps`. */
  stepList?: SlotConfig;
  /** One step in the progress indicator. */
  stepItem?: SlotConfig;
  /** The name of a step in the progress indicator. */
  stepName?: SlotConfig;
  /** Added to the `stepName` of the open step. */
  stepCurrent?: ModifierConfig;
  /** Added to the `stepName` of a step still to come. */
  stepUpcoming?: ModifierConfig;
  /** Holds a `step`, and is hidden while that is closed. Its tag cannot change. */
  stepPanel?: ModifierConfig;
  /** The fieldset of a `step`. */
  step?: SlotConfig;
  /** The legend of a `step`. */
  stepLabel?: SlotConfig;
  /** Opens the step before. Starts from `button`. */
  backButton?: SlotConfig;
  /** Checks the step and opens the next. Starts from `button`. */
  nextButton?: SlotConfig;
}

/** The name of an element that the library draws. */
export type SlotName = keyof RendererConfig;

const FAMILIES: Partial<Record<SlotName, SlotName[]>> = {
  description: ['groupDescription'],
  pair: ['listPair'],
  label: ['listLabel', 'floatingLabel'],
  input: ['textInput', 'textarea', 'select', 'checkInput', 'rangeInput', 'colorInput', 'fileInput'],
  check: ['checkbox', 'radio', 'switch'],
  group: ['repeat'],
  groupLabel: ['repeatLabel'],
  buttons: ['repeatButtons'],
};

/** The slot that this one starts from. */
export function parentSlot(name: SlotName): SlotName | undefined {
  if (name.endsWith('Button')) return 'button';
  return (Object.keys(FAMILIES) as SlotName[]).find((parent) => FAMILIES[parent]?.includes(name));
}
