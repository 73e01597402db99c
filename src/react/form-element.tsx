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
import { defaultLocale } from '../i18n/default-locale.js';
import type { Form } from '../model/define-form.js';
import { INTENT } from '../model/posting.js';
import { createRenderer, themeOf } from '../renderer/create-renderer.js';
import { formRefOf, takeReset } from '../state/form-events.js';
import type { FormHandle } from '../state/handle.js';
import type { Host } from '../state/host.js';
import { findStrays } from '../state/reports.js';
import { passingThrough } from '../state/send.js';
import type { Store } from '../state/store.js';
import { submitBy } from '../state/submit.js';
import { checksAll } from '../validation/actions.js';
import { valueOf } from '../validation/signals.js';
import type { Place } from '../views/place.js';
import { mergeProps } from '../views/props.js';
import { draw, drawAs } from './parts/draw.js';
import { UnexplainedErrors } from './parts/form-errors.js';
import { HiddenFields } from './parts/hidden-fields.js';
import { DefaultErrors } from './parts/placed-errors.js';
import { drawInRuns, runsOf } from './parts/runs.js';
import { PlaceContext } from './place-context.js';
import type { BootstrapFormProps } from './props.js';
import { KitContext } from './provider.js';
import { toolkit } from './toolkit.js';
import { useGivenState, useOnChange, useSubmitTransition } from './use-host.js';
import { useCommitEffect, useWatched } from './use-watched.js';

export interface FormElementProps {
  store: Store;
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
function Connect({ store, host }: { store: Store; host: Host }): null {
  useCommitEffect(() => store.connect(host));
  // Only this kind of effect outlasts being hidden by Suspense or Activity, as a submit has to.
  useInsertionEffect(() => () => store.connect({ locale: store.host.locale }), [store]);
  return null;
}

/** Drawn last, so that its effect sees the rest of the page up to date. */
function AfterCommit({ store, locked }: { store: Store; locked: boolean }): null {
  const task = useWatched(valueOf<(() => void) | undefined>, store.afterCommit);
  useCommitEffect(() => {
    if (!task || store.afterCommit.value !== task) return;
    // A locked input cannot take the focus, so that waits until the form is unlocked.
    if (locked) return findStrays(store);
    store.afterCommit.set(undefined);
    task();
  }, [store, task, locked]);
  return null;
}

export function FormElement({ store, handle, formRef, props }: FormElementProps): ReactNode {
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
  useGivenState(store, host, result, defaultValues);
  useOnChange(store, onChange);

  useWatched(valueOf, store.committedRoot, undefined, Object.is);
  const { root: scope } = store;
  const { form } = scope;
  const { widgets } = kit;
  const theme = useMemo(() => {
    const base = renderer ?? DEFAULT_RENDERER;
    return themeOf(version || mode ? base.extend({ version, mode }) : base);
  }, [renderer, version, mode]);
  const place = useMemo<Place>(
    () => ({
      ...{ ui: toolkit, store, scope, theme, idPrefix, locale, translate, nameStyle, widgets },
      ...{ showValidation, errorSummary, locked, plaintext, manual },
    }),
    [
      store,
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
  const [runs] = useState(() => runsOf(form.layout));
  const body = useMemo(
    () =>
      draw(theme.slot('body'), undefined, manual ? children : drawInRuns(form.layout, place, runs)),
    [theme, manual, children, form, place, runs],
  );

  const [ref] = useState(() => formRefOf(store));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another theme may draw another element
  useImperativeHandle(formRef, () => store.element as HTMLFormElement, [store, theme]);

  function handleSubmit(event: FormEvent<HTMLFormElement>): void {
    // React bubbles events out of a portal, where another form may be.
    if (event.target !== event.currentTarget) return;
    event.stopPropagation();
    if (passingThrough.has(event.currentTarget)) return;
    event.preventDefault();
    const button = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null;
    if (!locked && !plaintext)
      void submitBy(store, button && button.name !== INTENT ? button : undefined);
  }

  // React sets the method and the encoding of an action itself.
  const toUrl = typeof action !== 'function' && {
    method: method ?? 'post',
    encType: hasUpload(form) ? 'multipart/form-data' : undefined,
  };
  const getUrl = method?.toLowerCase() === 'get' && typeof action === 'string' ? action : '';
  return drawAs(
    'form',
    theme.slot('form'),
    mergeProps(
      { noValidate: true, action, className: ajax ? 'ajax' : undefined },
      toUrl,
      attributes,
      {
        ref,
        onSubmit: handleSubmit,
        onReset: (event: FormEvent) => takeReset(store, event.nativeEvent),
      },
    ),
    <PlaceContext.Provider value={place}>
      <Connect store={store} host={host} />
      {needsEnterButton(form) && !plaintext && (
        <button type="submit" name={INTENT} value="enter" hidden disabled={locked} />
      )}
      <DefaultErrors place={place} layout={children} />
      {body}
      {manual && <UnexplainedErrors place={place} />}
      <HiddenFields place={place} getUrl={getUrl} />
      <AfterCommit store={store} locked={locked} />
    </PlaceContext.Provider>,
  );
}
