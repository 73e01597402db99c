/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { h, Slot } from '../../drawing/jsx.js';
import { drawInputElement } from '../../drawing/native-input.js';
import type { Place } from '../../drawing/place.js';
import { keyUnlessString } from '../../drawing/text-nodes.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { labelText } from '../../engine/messages.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { holdsComponent } from '../../model/component-text.js';
import { holdsList } from '../../model/control-node.js';
import type { Handling, InputElement } from '../../mounted/inputs.js';
import type { Theme } from '../../renderer/theme.js';

function writeFiles(element: InputElement, files: readonly File[]): void {
  element.value = '';
  if (!files.length || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  element.files = transfer.files;
}

const handling: Handling = {
  initialProps: () => ({}),
  show: writeFiles,
  peek: (element) => [...(element.files as FileList)],
};

/** Bootstrap 4 hides the browser's upload and paints its own. */
function isPainted(theme: Theme): boolean {
  return !!theme.slot('fileLabel').elementName;
}

function chosenNames(field: ControlField, { locale }: Place): string | undefined {
  return field.node.show?.(field.inputIn(locale), locale);
}

/** What Bootstrap 4 shows in place of the browser's own upload. */
function FileLabel({ control, caption }: { control: DrawnControl; caption: Text }): ReactNode {
  const { field, place, id } = control;
  const { locale, theme } = place;
  const names = useWatched(chosenNames, field, place);
  const invitation = holdsList(field.node) ? phrases.chooseFiles : phrases.chooseFile;
  const text = names || (translated(caption, place) ?? builtIn(invitation, locale));
  return (
    // The input tells assistive technology the names itself.
    <Slot
      key={keyUnlessString(text)}
      of={theme.slot('fileLabel')}
      htmlFor={id}
      aria-hidden
      data-browse={builtIn(phrases.browse, locale)}
    >
      {text}
    </Slot>
  );
}

export function uploadView(caption: Text): ControlView {
  return {
    slot: 'fileInput',
    hasOneSize: isPainted,
    isWrapped: isPainted,
    drawInput(control, extra) {
      const { field, place, id } = control;
      const painted = isPainted(place.theme);
      const name =
        holdsComponent(field.node.label) || (place.rowName && field.node.label != null)
          ? { 'aria-labelledby': `${id}_label` }
          : { 'aria-label': labelText(field, place) };
      const labelledTwice = painted || caption;
      const own = labelledTwice ? name : undefined;
      const input = drawInputElement(control, handling, own, extra);
      if (!painted) return input;
      return (
        <Slot of={place.theme.slot('file')}>
          {input}
          <FileLabel control={control} caption={caption} />
        </Slot>
      );
    },
    // Version 5 cannot change the text of the browser's button, so the caption stands before it.
    drawAddons({ place, id }) {
      if (!caption || isPainted(place.theme)) return undefined;
      const text = translated(caption, place);
      return {
        before: text && (
          <Slot of={place.theme.slot('addonText')} tag="label" htmlFor={id} aria-hidden>
            {text}
          </Slot>
        ),
      };
    },
  };
}
