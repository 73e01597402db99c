import { isRecord, mergePatch } from '../engine/adapted-changes.js';
import { stateOf } from '../engine/node-state.js';
import type { NodeState } from '../engine/node-state.js';
import { Scope } from '../engine/scope.js';
import { drafted, passing } from '../engine/values.js';
import type { PickValue } from '../engine/values.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Adapter, PathIssue } from '../model/define-form.js';
import { asJson } from './json.js';
import { judge } from './judging.js';
import type { Judgement } from './judging.js';
import type { MarkedNode } from './parts/leaf.js';
import { Origin } from './parts/origin.js';
import { findByKeys, patchOf } from './paths.js';
import { showPosted } from './posted-document.js';
import { keepLocked } from './posted-rows.js';
import { perForm, postedDocuments, readForm, surveyOf, visitPresent } from './reading.js';
import type { DocumentForm } from './reading.js';

const judgementOf = /* @__PURE__ */ perForm((root) => judge(root, readForm(root, drafted, true)));

/** A copy, so that nothing which an app does to it reaches the form or the schema. */
function documentOf(root: Scope, pick: PickValue, keepsUnread: boolean): Data {
  return asJson(readForm(root, pick, keepsUnread).needed) as Data;
}

function listed({ byField, others }: Judgement, onlyUnshown: boolean): PathIssue[] {
  const placed = [...byField].filter(([field]) => !(onlyUnshown && field.verdict.issue));
  return [
    ...placed.map(([field, issue]): PathIssue => [field.path, issue]),
    ...others.map((issue): PathIssue => [undefined, issue]),
  ];
}

function toControls(form: DocumentForm, given: unknown): Data {
  const { part, origin, checker, plan } = form;
  const stored = asJson(given);
  // A form that starts over with no defaults is given `{}`.
  if (stored == null || (equal(stored, {}) && !part.holds(stored))) return {};
  function show(fills: boolean): Data {
    checker.restart();
    return { ...part.show(stored, { fills }), [origin.name]: new Origin(stored, fills) };
  }
  const values = show(true);
  if (!checker.accepts(checker.root, stored)) return values;
  // Defaults must not spoil a valid document, as one does that brings a dependency with it.
  const root = new Scope(form, plan, stateOf(plan, values));
  const { outcome } = surveyOf(root);
  let isSpoilt = listed(judge(root, outcome), false).length > 0;
  visitPresent(
    outcome,
    ({ value }, isRequired) => (isSpoilt ||= isRequired && value === undefined),
  );
  return isSpoilt ? show(false) : values;
}

function stateOfPosted(form: DocumentForm, body: unknown, record: unknown): NodeState {
  const values = toControls(form, body);
  if (record) keepLocked(form.plan, values, record);
  const state = stateOf(form.plan, values);
  if (record) postedDocuments.set(state, { value: asJson(body), isRemoved: false });
  return state;
}

/** Joins the engine with a form that edits a document. The schema judges the whole, at each edit. */
export function adapterFor(form: DocumentForm): Adapter {
  return {
    toControls: (given) => toControls(form, given),
    toDraft: (root, pick) => documentOf(root, pick, false),
    toPatch: patchOf,
    documents: {
      show: (body) => showPosted(form, body),
      stateOf: (body, record) => stateOfPosted(form, body, record),
    },
    toControl: (_field, _root, value) => value,
    find: findByKeys,
    changes(now, before) {
      const [old, current] = [before, now].map((root) => documentOf(root, drafted, true)) as [
        Data,
        Data,
      ];
      if (isRecord(old) && isRecord(current)) return mergePatch(old, current);
      return equal(old, current) ? {} : (current ?? null);
    },
    review(field, verdict) {
      const { onlyMarked } = field.node as MarkedNode;
      const mayBeBlank =
        onlyMarked && field.reading.value === undefined && !field.rules.some((it) => it.requires);
      if (verdict.issue && !mayBeBlank) return verdict;
      const issue = judgementOf(field.scope).byField.get(field);
      return issue ? { issue } : mayBeBlank ? { value: field.emptyValue() } : verdict;
    },
    earlyIssues: async (root) => listed(judgementOf(root), true),
    async finish(_, root) {
      const outcome = readForm(root, passing, true);
      const issues = listed(judge(root, outcome), false);
      return issues.length ? { issues } : { values: asJson(outcome.needed) as Data };
    },
  };
}
