/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { h } from '../../drawing/jsx.js';
import { Mirror } from '../../drawing/mirror.js';
import { useIsStatic } from '../../drawing/use-watched.js';
import { Fragment } from '../../model/borrowed-react.js';
import type { ListedItem } from '../../model/items.js';
import { PickerBox, shownText, textName } from './box.js';
import type { BoxProps } from './box.js';
import { typedText } from './source.js';

/** A combobox with one value, whose label stands in the input. */
export function SingleBox(props: BoxProps): ReactNode {
  const { control } = props;
  const { field, place, display } = control;
  const { node } = field;
  const isEditable = !node.options.readOnly;
  const postsLabel = useIsStatic() && isEditable && !display.disabled && !typedText(field);
  const choose = ([item]: ListedItem[]): void =>
    place.mounted.editor.type(field, node.write(item?.value, place.locale));
  return (
    <Fragment>
      {isEditable && <Mirror field={field} place={place} />}
      {postsLabel && (
        <input type="hidden" name={textName(control)} value={shownText(field, place)} />
      )}
      <PickerBox {...props} choose={choose} />
    </Fragment>
  );
}
