import type { Reading } from '../../model/control-node.js';
import { codeTable } from '../../renderer/features/json-schema.js';
import type { Codec } from './codec.js';
import { issueInJson } from './json-syntax.js';
import { textView } from './text-view.js';
import { verbatim } from './text.js';

const pretty = (value: unknown): string => JSON.stringify(value, null, 2);

function read(text: string): Reading {
  if (!text.trim()) return {};
  const issue = issueInJson(text);
  return issue ? { issue } : { value: pretty(JSON.parse(text)) };
}

/** Any value, typed as JSON. */
export function jsonCodec(hidden: boolean): Codec {
  const behaviour = {
    placeholder: () => 'JSON',
    attributes: { dir: 'ltr', spellCheck: false, autoCapitalize: 'none' },
    view: { ...textView(true), table: codeTable },
  };
  return {
    make: verbatim(hidden ? 'hidden' : 'textarea', {
      read,
      ...(hidden ? { invisible: true } : behaviour),
    }),
    show: pretty,
    take: (held) => JSON.parse(held as string),
  };
}
