import type { ReactNode } from 'react';
import type { DrawnControl } from '../../drawing/control.js';
import { drawInputElement } from '../../drawing/native-input.js';
import { mergeProps } from '../../drawing/props.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import { holdsList } from '../../model/control-node.js';
import { equal, toArray } from '../../model/data.js';
import type { ListedItem } from '../../model/items.js';
import { hasNews } from '../../mounted/inputs.js';
import type { Binding, Handling } from '../../mounted/inputs.js';

const handling: Handling = {
  initialProps: (input, props) => ({ defaultChecked: toArray(input).includes(props['value']) }),
  show: (element, input) => void (element.checked = toArray(input).includes(element.value)),
  peek: (element) => element.checked,
  combine(bindings, current) {
    const { field } = bindings[0] as Binding;
    const many = holdsList(field.node);
    const keys = new Set(toArray(current));
    for (const { element } of bindings.filter(hasNews)) {
      if (element.checked && !many) return element.value;
      keys[element.checked ? 'add' : 'delete'](element.value);
    }
    if (!many) return keys.size ? current : field.node.write(null, defaultLocale);
    const same = equal([...keys], current);
    return same ? current : field.items.flatMap(({ key }) => (keys.has(key) ? key : []));
  },
};

export function itemId({ id, display }: DrawnControl, item: ListedItem): string {
  return (item.attributes?.['id'] as string | undefined) ?? `${id}_${display.items.indexOf(item)}`;
}

export function drawItemInput(control: DrawnControl, item: ListedItem, extra?: object): ReactNode {
  const own = mergeProps(item.attributes, {
    id: itemId(control, item),
    value: item.key,
    disabled: item.disabled || undefined,
  });
  return drawInputElement(control, handling, own, extra);
}
