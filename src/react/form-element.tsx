import { startTransition, useContext, useId, useImperativeHandle, useMemo, useState } from 'react';
import type { FormEvent, MouseEvent, ReactNode, Ref } from 'react';
import { ErrorsLeftOut } from '../drawing/form-errors.js';
import { HiddenFields } from '../drawing/hidden-fields.js';
import { draw } from '../drawing/jsx.js';
import { drawNodes } from '../drawing/nodes.js';
import type { Place } from '../drawing/place.js';
import { mergeProps } from '../drawing/props.js';
import { useIsStatic, useWatched } from '../drawing/use-watched.js';
import { checksAll } from '../engine/actions.js';
import type { Scope } from '../engine/scope.js';
import { defaultLocale } from '../i18n/default-locale.js';
import { useCommitEffect } from '../model/borrowed-react.js';
import type { Form } from '../model/define-form.js';
import { INTENT } from '../model/posting.js';
import { formRefOf, pressMainButton, replaySubmit, takeReset } from '../mounted/form-events.js';
import type { FormHandle } from '../mounted/handle.js';
import type { Host } from '../mounted/host.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import { passingThrough } from '../mounted/send.js';
import { submitBy } from '../mounted/submit.js';
import type { Tree } from '../mounted/tree.js';
import { themeOf } from '../renderer/create-renderer.js';
import { withTag } from '../renderer/merge.js';
import { AfterCommit, Connect, useFirstState } from './connect.js';
import { PlaceContext } from './place-context.js';
import { DefaultErrors } from './placed-errors.js';
import type { BootstrapFormProps } from './props.js';
import { KitContext } from './provider.js';
import { useSubmitTransition } from './use-submit-transition.js';

export interface FormElementProps {
  mounted: MountedForm;
  handle: FormHandle;
  formRef: Ref<HTMLFormElement>;
  props: Omit<BootstrapFormProps, 'form'>;
  reactKey?: unknown;
}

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

function rootOf(tree: Tree): Scope {
  return tree.root;
}

export function FormElement({
  mounted,
  handle,
  formRef,
  props,
  reactKey,
}: FormElementProps): ReactNode {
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
    onSubmitFailed,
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
  const hydrating = useIsStatic();
  const host: Host = {
    ...{ handle, idPrefix, locale, translate, nameStyle, validateOn, locked, manual },
    ...{ onSubmit, onPartialSubmit, onResult, action, method, ajax, transition, startTransition },
    ...{ onChange, onSubmitFailed, hydrating },
    takesResult: 'result' in props,
    hearsReset: !!attributes.onReset,
  };
  useFirstState(mounted, host, result, defaultValues);
  useCommitEffect(() => mounted.defaults.override(defaultValues), [mounted, defaultValues]);
  useCommitEffect(() => mounted.showAs(reactKey), [mounted, reactKey]);
  useCommitEffect(() => mounted.results.take(result), [mounted, result]);

  useWatched(rootOf, mounted.tree, undefined, Object.is);
  const scope = mounted.tree.toDraw;
  const { form } = scope;
  const { widgets } = kit;
  const theme = useMemo(() => themeOf(renderer, { version, mode }), [renderer, version, mode]);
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
    const button = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null;
    const cancelsDialog = button?.formNoValidate && button.formMethod === 'dialog';
    if (cancelsDialog || passingThrough.has(event.currentTarget)) return;
    event.preventDefault();
    if (!locked && !plaintext)
      void submitBy(mounted, button && button.name !== INTENT ? button : undefined);
  }

  // A server's own action is posted by the browser, and has nothing to replay.
  const replays = hydrating && typeof action === 'function' && !('$$FORM_ACTION' in action);
  const replay = (data: FormData): void => replaySubmit(mounted, data);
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
      { noValidate: true, action: replays ? replay : action, className: ajax ? 'ajax' : undefined },
      toUrl,
      attributes,
      {
        ref,
        onSubmit: handleSubmit,
        onClick: ({ target }: MouseEvent) =>
          mounted.page.adopt((target as Element).closest('[type=submit], [type=reset]')),
        onReset: (event: FormEvent) => takeReset(mounted, event.nativeEvent),
      },
    ),
    <PlaceContext.Provider value={place}>
      <Connect mounted={mounted} host={host} />
      {needsEnterButton(form) && !plaintext && (
        <button
          type="submit"
          name={INTENT}
          value="enter"
          hidden
          disabled={locked}
          onClick={(event) => pressMainButton(mounted, event)}
        />
      )}
      <DefaultErrors place={place} layout={children} />
      {body}
      {manual && <ErrorsLeftOut place={place} />}
      <HiddenFields place={place} getUrl={getUrl} />
      <AfterCommit mounted={mounted} host={host} />
    </PlaceContext.Provider>,
  );
}
