import { checksAll, fieldsToCheck, isCheckable, progressOf } from '../engine/actions.js';
import { changesOf } from '../engine/changes.js';
import { isControl } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import { messageOf } from '../engine/messages.js';
import { NodeState, stateOf } from '../engine/node-state.js';
import { Scope } from '../engine/scope.js';
import { settle } from '../engine/settle.js';
import { conclude, gather, passing } from '../engine/values.js';
import { defaultLocale } from '../i18n/default-locale.js';
import { describeIssue } from '../i18n/issue.js';
import type { Issue } from '../i18n/issue.js';
import type { Locale, Spelling } from '../i18n/locale.js';
import * as phrases from '../i18n/phrases.js';
import { shorten } from '../i18n/quoting.js';
import { plainText } from '../i18n/text.js';
import type { Language, Translate } from '../i18n/text.js';
import type { Data } from '../model/data.js';
import { formOf } from '../model/define-form.js';
import type { Definition, Form, PathIssue } from '../model/define-form.js';
import { RETURN_TO, STEP, UNSEEN } from '../model/posting.js';
import { storedFilesIn } from '../model/stored-file.js';
import { watchRejections } from '../model/zod-internals.js';
import { settleEntries } from './entries.js';
import { isNodeRequest } from './incoming.js';
import { limitsOf, Refusal } from './limits.js';
import type { Limits } from './limits.js';
import { chooseWidgetEntries } from './mirrored.js';
import { withPartial } from './partial.js';
import { takeAction } from './posted-action.js';
import { takeShown } from './posted-shown.js';
import { postedSpelling } from './posted-spelling.js';
import { indexPosted, textAt } from './posted.js';
import { readDocument } from './read-document.js';
import { readInput } from './read-input.js';
import { applyRecord } from './record.js';
import type { Claims } from './record.js';
import { failure } from './result.js';
import type { EditResult, FormFailure, FormResult } from './result.js';

/** What `parseForm` takes. */
export interface ParseOptions<Defaults = unknown> {
  /**
   * The stored record. The result then has `changes`, saved choices that are no longer offered pass,
   * and `readOnly` fields keep the stored value.
   */
  defaultValues?: Defaults | null | undefined;
  /**
   * The data is the `changes` of a form, and a field that it leaves out keeps its value from
   * `defaultValues`. The whole record is still validated.
   */
  patch?: boolean;
  /** The language of the messages. Numbers and dates are read as the form says they were typed. */
  locale?: Locale;
  /** Translates the app's own texts. */
  translate?: Translate;
  limits?: Partial<Limits>;
}

function languageOf({ locale = defaultLocale, translate }: ParseOptions): Language {
  return { locale, translate };
}

/** The result for a request that was refused. Any other exception is the app's own, and goes on. */
export function refused(error: unknown, options: ParseOptions): FormFailure<never> {
  if (!(error instanceof Refusal)) throw error;
  const message = plainText(describeIssue(error.issue, languageOf(options)));
  return failure({ submitter: undefined, input: {} }, error.status, [[undefined, message]]);
}

/** What can be sent back to the page. An unseen field is left for the page's defaults to fill. */
function echo(root: Scope, spelling: Spelling, unseen: ReadonlySet<NodeState>): Data {
  return gather(root, (field) => {
    const { secret, shape, entries } = field.node;
    if (secret || unseen.has(field.state) || field.derivedInput) return undefined;
    const input = field.inputIn(spelling);
    if (shape !== 'files') return input;
    return entries && !field.input.unreadable ? storedFilesIn(input) : undefined;
  });
}

/** An unseen list that still has no items is nothing new. */
function hasAppeared(field: Field): boolean {
  return !isControl(field) || !field.node.dependence || field.items.length > 0;
}

function checkPatching(form: Form, { defaultValues }: ParseOptions): void {
  if (defaultValues == null) throw new Error('A patch needs the stored record as defaultValues.');
  if (form.adapter?.documents) {
    throw new Error('A form from a JSON Schema reads no patch, since its inputs have other names.');
  }
}

async function parse(form: Form, data: unknown, options: ParseOptions): Promise<FormResult> {
  if (options.patch) checkPatching(form, options);
  for (const { node } of form.members) {
    if (node.type === 'control' && node.options.schema) watchRejections(node.options.schema);
  }
  const language = languageOf(options);
  const limits = limitsOf(options.limits);
  const { defaultValues } = options;
  const stored =
    defaultValues == null ? undefined : (form.adapter?.toControls(defaultValues) ?? defaultValues);
  const document = readDocument(form, data, stored, limits);
  const posted = indexPosted(document ? {} : data, form.plan, limits);
  const spelling = postedSpelling(posted, language.locale);
  const unseenPaths = new Set(textAt(posted, UNSEEN)?.split(' ', limits.entries));
  const root = new Scope(form, form.plan, document ?? new NodeState());
  const claims: Claims = { origins: new Map(), unseen: new Set(), unchanged: new Set() };
  if (!document)
    readInput(root.state, form.plan, posted, {
      spelling,
      limits,
      unseen: unseenPaths,
      rowCounts: new Map(),
      claims,
      isPatch: !!options.patch,
    });
  const record = stored !== undefined && stateOf(form.plan, stored);
  if (record) applyRecord(root.state, form.plan, record, claims);
  takeShown(root, posted);
  await settleEntries(root, language);
  await chooseWidgetEntries(root);

  const index = Number(textAt(posted, STEP)) || 0;
  const unseen = new Set(root.select((it) => unseenPaths.has(it.inputPath)).map((it) => it.state));
  // The steps on the way back to a review may have new questions, and then none is skipped.
  const hasNews = root
    .select((it) => unseen.has(it.state) && isCheckable(it) && hasAppeared(it))
    .some((it) => it.member.step !== index);
  const returnTo = (!hasNews && Number(textAt(posted, RETURN_TO))) || undefined;
  const progress = progressOf(root, { index, returnTo });
  const action = takeAction(root, posted, progress, limits);
  const button = action.kind === 'submit' ? action.button : undefined;
  const outcome = (
    step = progress.open,
    back = step === progress.open ? returnTo : undefined,
  ): Pick<FormResult, 'submitter' | 'input'> => ({
    submitter: button?.active ? button.path : undefined,
    input: {
      ...echo(root, spelling, unseen),
      ...(step !== undefined && { [STEP]: step }),
      ...(back && { [RETURN_TO]: back }),
    },
  });
  const fail = (
    status: number,
    issues: readonly PathIssue[],
    step?: number,
    back?: number,
  ): FormFailure =>
    failure(
      outcome(step, back),
      status,
      issues.map(([path, issue]) => {
        const field = path === undefined ? undefined : root.find(path);
        return [path, shorten(plainText(messageOf(issue, field, language)))];
      }),
    );

  if (button && !button.active)
    return fail(422, [[undefined, { phrase: phrases.buttonUnavailable }]]);
  const fields = fieldsToCheck(root, action, progress);
  const failed = await settle(() => fields);
  if (failed.length) {
    const issues = failed.map((field): PathIssue => [field.path, field.verdict.issue as Issue]);
    const isWhole = action.kind === 'submit' && checksAll(button?.node);
    const early = isWhole ? await form.adapter?.earlyIssues?.(root) : undefined;
    return fail(422, issues.concat(early ?? []));
  }
  const appeared = fields.find((field) => unseen.has(field.state) && hasAppeared(field));
  if (appeared)
    return fail(422, [[undefined, { phrase: phrases.moreFields }]], appeared.member.step);
  if (action.kind !== 'submit') {
    const steps = { next: progress.next, back: progress.previous, none: progress.open };
    const step = action.step?.index ?? steps[action.kind];
    const goesOn = action.kind === 'next' && step !== returnTo;
    return fail(200, [], step, goesOn ? returnTo : action.step?.returnTo);
  }
  if (!checksAll(button?.node)) return withPartial(fail(200, []), root);

  try {
    const conclusion = await conclude(root);
    if ('issues' in conclusion) return fail(422, conclusion.issues);
    const before = record && new Scope(form, form.plan, record);
    const changes = before && { changes: changesOf(root, before, passing) };
    return { ok: true, values: conclusion.values, ...changes, ...outcome() };
  } catch (error) {
    console.error(error);
    return fail(500, [[undefined, { phrase: phrases.submitFailed }]]);
  }
}

/** Reads and validates an edit of a stored record, and also tells its `changes`. */
export function parseForm<Of extends Definition>(
  definition: Of,
  data: unknown,
  options: ParseOptions<NoInfer<Of['~form']['defaults']>> & { defaultValues: object },
): Promise<EditResult<Of>>;
/**
 * Reads and validates a posted form: FormData, URLSearchParams or a parsed body. It gives the
 * answers that the browser gives, and never throws because of its data.
 */
export function parseForm<Of extends Definition>(
  definition: Of,
  data: unknown,
  options?: ParseOptions<NoInfer<Of['~form']['defaults']>>,
): Promise<FormResult<Of['~form']['values'], Of['~form']['draft']>>;
export async function parseForm(
  definition: Definition,
  data: unknown,
  options: ParseOptions = {},
): Promise<FormResult> {
  // Jest's jsdom has no `Request`.
  if ((typeof Request === 'function' && data instanceof Request) || isNodeRequest(data)) {
    throw new Error('parseForm() takes data. Use parseRequest().');
  }
  try {
    return await parse(formOf(definition), data, options);
  } catch (error) {
    return refused(error, options);
  }
}
