import type { $ZodType } from 'zod/v4/core';
import type { Issue } from '../i18n/issue.js';
import type { ControlNode } from '../model/control-node.js';
import type { RuleSpec } from '../model/rule.js';
import type { Parsed } from '../model/zod-internals.js';
import { parse, translateIssue } from './issues.js';

/** Checks a filled field with its own schema, and leaves the value as it is. */
export function schemaRule(schema: $ZodType, toInput: (value: unknown) => unknown): RuleSpec {
  let control: ControlNode | undefined;
  let isAsync = false;
  /** The run that showed the schema to be async. Its answer is still good for that value. */
  let first: { value: unknown; parsed: Promise<Parsed> } | undefined;

  const issueIn = ({ issues: [raw] }: Parsed, value: unknown): Issue | undefined =>
    raw && translateIssue(raw, { control, value })[0]?.[1];

  async function testLater(value: unknown): Promise<Issue | undefined> {
    const started = first && first.value === value ? first.parsed : undefined;
    first = undefined;
    return issueIn(await (started ?? parse(schema, toInput(value))), value);
  }

  return {
    kind: 'schema',
    limits: {},
    refs: [],
    test(value, context) {
      ({ control } = context);
      if (isAsync) return undefined;
      const parsed = parse(schema, toInput(value));
      if (!(parsed instanceof Promise)) return issueIn(parsed, value);
      isAsync = true;
      first = { value, parsed };
      // Nobody may ever ask for this result. Whoever does still gets the rejection.
      parsed.catch(() => {});
    },
    // A schema shows that it is async only by being run. From then on it is debounced.
    get testLater() {
      return isAsync ? testLater : undefined;
    },
  };
}
