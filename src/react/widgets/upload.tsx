import type { ReactNode } from 'react';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import type { ControlField } from '../../validation/field.js';
import type { Control } from '../../views/control.js';
import type { Place } from '../../views/place.js';
import { draw } from '../parts/draw.js';
import { useWatched } from '../use-watched.js';

/** Bootstrap 4 hides the browser's upload and paints its own. */
export function paintsFile({ field, place }: Control): boolean {
  return field.node.shape === 'files' && !!place.theme.slot('fileLabel').elementName;
}

function chosenNames(field: ControlField, { locale }: Place): string | undefined {
  return field.node.show?.(field.inputIn(locale), locale);
}

/** What Bootstrap 4 shows in place of the browser's own upload. */
export function FileLabel({ control }: { control: Control }): ReactNode {
  const { field, place, id } = control;
  const { locale, theme } = place;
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
