import type { ReactNode } from 'react';
import * as phrases from '../i18n/phrases.js';
import { builtIn, translated } from '../i18n/text.js';
import { equal } from '../model/data.js';
import type { Theme } from '../renderer/theme.js';
import type { Handling, InputElement } from '../state/inputs.js';
import type { ControlField } from '../validation/field.js';
import { labelText } from '../validation/messages.js';
import type { Control, ControlView } from './control.js';
import { drawInputElement } from './input-element.js';
import type { Place } from './place.js';

function writeFiles(element: InputElement, files: readonly File[]): void {
  element.value = '';
  if (!files.length || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  element.files = transfer.files;
}

const handling: Handling = {
  initialProps: () => ({}),
  show(binding, files) {
    if (equal(files, binding.input)) return;
    writeFiles(binding.element, files as File[]);
    binding.text = undefined;
  },
  read: ({ element }) => [...(element.files as FileList)],
};

/** Bootstrap 4 hides the browser's upload and paints its own. */
function isPainted(theme: Theme): boolean {
  return !!theme.slot('fileLabel').elementName;
}

function chosenNames(field: ControlField, { locale }: Place): string | undefined {
  return field.node.show?.(field.inputIn(locale), locale);
}

/** What Bootstrap 4 shows in place of the browser's own upload. */
function FileLabel({ control }: { control: Control }): ReactNode {
  const { field, place, id } = control;
  const { locale, theme } = place;
  const { draw, useWatched } = place.ui;
  const { kind, options } = field.node;
  const names = useWatched(chosenNames, field, place);
  const caption =
    translated(options.buttonCaption, place) ??
    builtIn(kind === 'upload' ? phrases.chooseFile : phrases.chooseFiles, locale);
  // The input tells assistive technology the names itself.
  const props = {
    htmlFor: id,
    'aria-hidden': true,
    'data-browse': builtIn(phrases.browse, locale),
  };
  return draw(theme.slot('fileLabel'), props, names || caption);
}

export const uploadView: ControlView = {
  slot: 'fileInput',
  hasOneSize: isPainted,
  isWrapped: isPainted,
  drawInput(control, extra) {
    const { field, place } = control;
    const { createElement, draw } = place.ui;
    const painted = isPainted(place.theme);
    const labelledTwice = painted || field.node.options.buttonCaption;
    const own = { 'aria-label': labelledTwice ? labelText(field, place) : undefined };
    const input = drawInputElement(control, handling, own, extra);
    if (!painted) return input;
    return draw(place.theme.slot('file'), undefined, input, createElement(FileLabel, { control }));
  },
  // Version 5 cannot change the text of the browser's button, so the caption stands before it.
  drawAddons({ field, place, id }) {
    const { buttonCaption } = field.node.options;
    if (!buttonCaption || isPainted(place.theme)) return undefined;
    const slot = { ...place.theme.slot('addonText'), elementName: 'label' };
    const caption = translated(buttonCaption, place);
    return {
      before: caption && place.ui.draw(slot, { htmlFor: id, 'aria-hidden': true }, caption),
    };
  },
};
