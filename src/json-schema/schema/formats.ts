import { format as formats } from '@cfworker/json-schema';
import { own } from '../../model/data.js';
import { isPattern } from './patterns.js';

type Test = (text: string) => boolean;

const is = (name: string, text: string): boolean => (formats[name] as Test)(text);

/** `+01` and `+0100` as `+01:00`. */
export function withFullOffset(text: string): string {
  return text.replace(
    /(:[\d.]+[+-]\d\d)(\d\d)?$/,
    (_, start, minutes = '00') => `${start}:${minutes}`,
  );
}

/** Where the validator and ajv, which most back ends use, differ on what people really store. */
const ADJUSTED: Record<string, Test> = {
  time: (text) => is('time', withFullOffset(text)),
  'date-time': (text) => is('date-time', withFullOffset(text)),
  duration: (text) =>
    /^P(\d+W|(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+S)?)?)$/.test(text),
  email: (text) => is('email', text) && /^[^"]*@[^[].*\./.test(text),
  hostname: (text) => is('hostname', text.replace(/\.$/, '')),
  ipv4: (text) => is('ipv4', text) && !/\b0\d/.test(text),
  uuid: (text) => is('uuid', text.replace(/^urn:uuid:/i, '')),
  // The validator's own takes exponential time.
  url: (text) => /^(https?|ftp):\/\/[^\s/.]+\.[^\s/]\S*$/i.test(text),
  byte: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
  regex: isPattern,
};

/** The name under which the validator checks a format, if it does. */
export function checkedFormat(name: string): string | undefined {
  const adjusted = own(ADJUSTED, name) as Test | undefined;
  if (!adjusted) return own(formats, name) ? name : undefined;
  // Its table is shared with the app, whose own formats stay as they are.
  const alias = `bootstrap-form-kit:${name}`;
  formats[alias] = adjusted;
  return alias;
}
