import type { ReactNode } from 'react';
import type { ControlView } from '../../drawing/control.js';
import type { ControlField } from '../../engine/field.js';
import type { Text } from '../../i18n/text.js';
import { createElement } from '../../model/borrowed-react.js';
import type { Behaviour, ControlNode, Reading } from '../../model/control-node.js';
import { textIn, valuesIn } from '../../model/entries.js';
import type { Items, ItemValue } from '../../model/items.js';
import { makeControl } from '../../model/make-control.js';
import { comboboxTable, pickerTable } from '../../renderer/features/combobox.js';
import type { FeatureTable } from '../../renderer/version.js';
import { checkedItems, keyWriter, labelsIn } from '../choice/choice.js';
import { dependentBehaviour } from '../choice/depends-on.js';
import { itemsOf } from '../choice/items.js';
import { BadgeBox } from './badges.js';
import { asText } from './box.js';
import type { BoxProps } from './box.js';
import { fromText, listed, readChosen } from './listed.js';
import { SingleBox } from './single.js';
import { postValues, writeEntries } from './source.js';
import type { Source } from './source.js';

/** What a combobox has from where its items come from: a list, or a server. */
export interface Supply {
  source: Source;
  behaviour: Partial<Behaviour>;
  read(field: ControlField): Reading;
  writeValue(value: unknown): ItemValue;
  drawPosted: ControlView['drawPosted'];
}

export function listedSupply(name: string, given: Items): Supply {
  const items = checkedItems(name, given);
  const behaviour = { items, ...dependentBehaviour(given), listItems: itemsOf, fromText };
  return {
    source: listed,
    behaviour,
    read: (field) => readChosen(field, listed),
    writeValue: keyWriter(items),
    drawPosted: behaviour.dependence?.drawSource,
  };
}

type Make = (supply: Supply, name: string, label: Text, options: object) => ControlNode;

function controlOf(many: boolean, Box: (props: BoxProps) => ReactNode, table: FeatureTable): Make {
  return ({ source, behaviour, read, writeValue, drawPosted }, name, label, options) =>
    makeControl(many ? 'multiCombobox' : 'combobox', name, label, options, {
      ...behaviour,
      shape: many ? 'choices' : 'choice',
      empty: many ? [] : null,
      attributes: { type: 'text', autoComplete: 'off', spellCheck: false },
      read: (...[, , , , field]) => read(field as ControlField),
      write(value) {
        const entries = writeEntries(value, writeValue);
        return many ? entries : (entries[0] ?? '');
      },
      show: labelsIn(behaviour.items),
      entries: {
        meaning: (input) => [valuesIn(input).map(String).sort(), textIn(input).trim()],
        post: postValues,
      },
      view: {
        slot: 'select',
        table,
        floats: !many,
        asText,
        drawBox: (control, inPair, extra) => [
          createElement(Box, { control, inPair, extra, source }),
          false,
        ],
        drawPosted,
      },
    });
}

export const comboboxControl = /* @__PURE__ */ controlOf(false, SingleBox, pickerTable);

export const multiComboboxControl = /* @__PURE__ */ controlOf(true, BadgeBox, comboboxTable);
