import {
  startTransition,
  useContext,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useState,
} from 'react';
import type { FormEvent, ReactNode, Ref } from 'react';
import { ErrorsLeftOut } from '../drawing/form-errors.js';
import { HiddenFields } from '../drawing/hidden-fields.js';
import { draw } from '../drawing/jsx.js';
import { drawNodes } from '../drawing/nodes.js';
import type { Place } from '../drawing/place.js';
import { mergeProps } from '../drawing/props.js';
import { useWatched } from '../drawing/use-watched.js';
import { checksAll } from '../engine/actions.js';
import type { Scope } from '../engine/scope.js';
import { defaultLocale } from '../i18n/default-locale.js';
import { useCommitEffect } from '../model/borrowed-react.js';
import type { Form } from '../model/define-form.js';
import { INTENT } from '../model/posting.js';
import { formRefOf, takeReset } from '../mounted/form-events.js';
import type { FormHandle } from '../mounted/handle.js';
import type { Host } from '../mounted/host.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import type { Page } from '../mounted/page.js';
import { passingThrough } from '../mounted/send.js';
import { submitBy } from '../mounted/submit.js';
import type { Tree } from '../mounted/tree.js';
import { createRenderer, themeOf } from '../renderer/create-renderer.js';
import { withTag } from '../renderer/merge.js';
import { PlaceContext } from './place-context.js';
import { DefaultErrors } from './placed-errors.js';
import type { BootstrapFormProps } from './props.js';
import { KitContext } from './provider.js';
import { useGivenState, useOnChange, useSubmitTransition } from './use-host.js';

export interface FormElementProps {
  mounted: MountedForm;
  handle: FormHandle;
  formRef: Ref<HTMLFormElement>;
  props: Omit<BootstrapFormProps, 'form'>;
}

/** Shared, so that its slots are resolved once and not for each form. */
const DEFAULT_RENDERER = /* @__PURE__ */ createRenderer();

/** Enter presses the first submit button of a form, which must not be Remove, Back or a draft's. */
function needsEnterButton({ members, steps }: Form): boolean {
  return (
    !!steps ||
    members.some(
      ({ node }) => node.type === 'repeat' || (node.type === 'button' && !checksAll(node)),
    )
  );
}

function hasUpload({ members }: Form): boolean {
  return members.some(({ node }) => node.type === 'control' && node.shape === 'files');
}

/** Drawn first, so that the inputs find the latest props when their own effects run. */
function Connect({ mounted, host }: { mounted: MountedForm; host: Host }): null {
  useCommitEffect(() => mounted.page.connect(host));
  // Only this kind of effect outlasts being hidden by Suspense or Activity, as a submit has to.
  useInsertionEffect(
    () => () => mounted.page.connect({ locale: mounted.page.host.locale }),
    [mounted],
  );
  return null;
}

function waitingTask(page: Page): (() => void) | undefined {
  return page.waitingTask;
}

function rootOf(tree: Tree): Scope {
  return tree.root;
}

/** Drawn last, so that its effect sees the rest of the page up to date. */
function AfterCommit({ mounted, locked }: { mounted: MountedForm; locked: boolean }): null {
  const { page, reports } = mounted;
  const task = useWatched(waitingTask, page);
  useCommitEffect(() => {
    if (!task || page.waitingTask !== task) return;
    // A locked input cannot take the focus, so that waits until the form is unlocked.
    if (locked) reports.findUnplaced();
    else page.runWaitingTask();
  }, [page, reports, task, locked]);
  return null;
}

export function FormElement({ mounted, handle, formRef, props }: FormElementProps): ReactNode {
  const kit = useContext(KitContext);
  const {
    renderer = kit.renderer,
    locale = kit.locale ?? defaultLocale,
    translate = kit.translate,
    version,
    mode,
    showValidation = 'auto',
    errorSummary = false,
    disabled: locked = false,
    plaintext = false,
    nameStyle,
    validateOn,
    onSubmit,
    onPartialSubmit,
    onChange,
    onResult,
    defaultValues,
    result,
    action,
    method,
    ajax,
    children,
    ...attributes
  } = props;
  const idPrefix = `f${useId().replace(/[^\w-]/g, '')}`;
  const manual = children !== undefined;
  const transition = useSubmitTransition();
  const host = {
    ...{ handle, idPrefix, locale, translate, nameStyle, validateOn, locked, manual },
    ...{ onSubmit, onPartialSubmit, onResult, action, method, ajax, transition, startTransition },
    hearsReset: !!attributes.onReset,
  };
  useGivenState(mounted, host, result, defaultValues);
  useOnChange(mounted, onChange);

  useWatched(rootOf, mounted.tree, undefined, Object.is);
  const scope = mounted.tree.root;
  const { form } = scope;
  const { widgets } = kit;
  const theme = useMemo(() => {
    const base = renderer ?? DEFAULT_RENDERER;
    return themeOf(version || mode ? base.extend({ version, mode }) : base);
  }, [renderer, version, mode]);
  const place = useMemo<Place>(
    () => ({
      ...{ mounted, scope, theme, idPrefix, locale, translate, nameStyle, widgets },
      ...{ showValidation, errorSummary, locked, plaintext, manual },
    }),
    [
      mounted,
      scope,
      theme,
      idPrefix,
      locale,
      translate,
      nameStyle,
      widgets,
      showValidation,
      errorSummary,
      locked,
      plaintext,
      manual,
    ],
  );
  const body = useMemo(
    () => draw(theme.slot('body'), undefined, manual ? children : drawNodes(form.layout, place)),
    [theme, manual, children, form, place],
  );

  const [ref] = useState(() => formRefOf(mounted));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another theme may draw another element
  useImperativeHandle(formRef, () => mounted.page.form as HTMLFormElement, [mounted, theme]);

  function handleSubmit(event: FormEvent<HTMLFormElement>): void {
    // React bubbles events out of a portal, where another form may be.
    if (event.target !== event.currentTarget) return;
    event.stopPropagation();
    if (passingThrough.has(event.currentTarget)) return;
    event.preventDefault();
    const button = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null;
    if (!locked && !plaintext)
      void submitBy(mounted, button && button.name !== INTENT ? button : undefined);
  }

  // React sets the method and the encoding of an action itself.
  const toUrl = typeof action !== 'function' && {
    method: method ?? 'post',
    // A page in a legacy encoding would otherwise post in that.
    acceptCharset: 'UTF-8',
    encType: hasUpload(form) ? 'multipart/form-data' : undefined,
  };
  const getUrl = method?.toLowerCase() === 'get' && typeof action === 'string' ? action : '';
  return draw(
    withTag(theme.slot('form'), 'form'),
    mergeProps(
      { noValidate: true, action, className: ajax ? 'ajax' : undefined },
      toUrl,
      attributes,
      {
        ref,
        onSubmit: handleSubmit,
        onReset: (event: FormEvent) => takeReset(mounted, event.nativeEvent),
      },
    ),
    <PlaceContext.Provider value={place}>
      <Connect mounted={mounted} host={host} />
      {needsEnterButton(form) && !plaintext && (
        <button type="submit" name={INTENT} value="enter" hidden disabled={locked} />
      )}
      <DefaultErrors place={place} layout={children} />
      {body}
      {manual && <ErrorsLeftOut place={place} />}
      <HiddenFields place={place} getUrl={getUrl} />
      <AfterCommit mounted={mounted} locked={locked} />
    </PlaceContext.Provider>,
  );
}
