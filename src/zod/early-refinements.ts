import type { $ZodRawIssue, $ZodType } from 'zod/v4/core';
import type { Scope } from '../engine/scope.js';
import { Computed } from '../engine/signals.js';
import { draftOf, quoting } from '../engine/values.js';
import type { Issue } from '../i18n/issue.js';
import { equal } from '../model/data.js';
import type { Adapter, PathIssue } from '../model/define-form.js';
import { checkDefOf, refinementsIn } from '../model/zod-internals.js';
import type { Parsed } from '../model/zod-internals.js';
import { parse, translateIssue } from './issues.js';

/**
 * A refinement with `when` asks to run while other fields fail. So the whole schema is run on the
 * unfinished values, and only what such refinements say is kept.
 */
export function earlyRefinements(schema: $ZodType): Pick<Adapter, 'review' | 'earlyIssues'> {
  const early = new Set<unknown>(refinementsIn(schema).filter((it) => checkDefOf(it).when));
  if (!early.size) return {};
  const live = new WeakMap<Scope, Computed<Map<string | undefined, Issue>>>();
  let isAsync = false;

  function issuesIn({ issues }: Parsed, root: Scope): PathIssue[] {
    const isEarly = (raw: $ZodRawIssue): boolean => early.has(raw.inst);
    return quoting(
      root,
      issues.filter(isEarly).flatMap((raw) => translateIssue(raw)),
    );
  }

  /** The first issue of each field. An async schema is not run on every key press. */
  function byField(root: Scope): Map<string | undefined, Issue> {
    try {
      const parsed = isAsync ? undefined : parse(schema, draftOf(root));
      if (parsed instanceof Promise) {
        isAsync = true;
        parsed.catch(() => {});
      } else if (parsed) {
        const issues = issuesIn(parsed, root).reverse();
        return new Map(issues.map(([path, issue]) => [path && root.find(path)?.path, issue]));
      }
    } catch {
      // A refinement may count on finished values. It runs again once there are some.
    }
    return new Map();
  }

  return {
    review(field, verdict) {
      if (!('value' in verdict)) return verdict;
      const root = field.scope.root;
      const issues = live.get(root) ?? new Computed(() => byField(root), equal);
      live.set(root, issues);
      const issue = issues.get().get(field.path);
      return issue ? { issue } : verdict;
    },
    async earlyIssues(root) {
      try {
        const issues = issuesIn(await parse(schema, draftOf(root)), root);
        return issues.filter(([path]) => !(path && root.find(path)?.verdict.issue));
      } catch {
        return [];
      }
    },
  };
}
