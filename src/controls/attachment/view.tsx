/** @jsxRuntime classic */
/** @jsx h */
import type { DragEvent, ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import {
  drawKeepBox,
  drawStatus,
  elementOf,
  entryId,
  filledProps,
  onEntryClick,
} from '../../drawing/entries.js';
import { decorate, h, Slot } from '../../drawing/jsx.js';
import { Mirror } from '../../drawing/mirror.js';
import { drawInputElement } from '../../drawing/native-input.js';
import { varied } from '../../drawing/place.js';
import type { Place } from '../../drawing/place.js';
import { mergeProps, propsOf } from '../../drawing/props.js';
import { useIsStatic, useSteady, useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { Fragment, useState } from '../../model/borrowed-react.js';
import { holdsList } from '../../model/control-node.js';
import { isBlob } from '../../model/data.js';
import { claimOf } from '../../model/stored-file.js';
import type { Attached } from '../../model/stored-file.js';
import type { Binding, Handling } from '../../mounted/inputs.js';
import { attachmentTable } from '../../renderer/features/attachment.js';
import { showNames } from '../upload/upload.js';
import { FileList } from './file-list.js';
import type { Listed } from './file-list.js';
import { Uploader } from './uploader.js';
import { filesOf, isRefused, newsOf } from './uploads.js';

/** What a single attachment held before each file. It comes back if the upload is given up. */
const replaced = new WeakMap<Attached, Attached[]>();

/** The input of a field once these files have been chosen. */
function withChosen(field: ControlField, chosen: readonly File[]): Attached[] {
  const files = filesOf(field);
  const many = holdsList(field.node);
  const added = chosen.slice(0, many ? undefined : 1).filter((it) => !files.includes(it));
  const [first] = added;
  if (!first) return files;
  newsOf(field).set([phrases.itemAdded, added]);
  // Such a file is not uploaded, and the person has to learn why.
  if (added.some((file) => isRefused(field, file))) field.state.checked.set(true);
  if (many) return [...files, ...added];
  replaced.set(
    first,
    files.flatMap((it) => replaced.get(it) ?? it),
  );
  return added;
}

/** The element hands its files over and is emptied, so that it can be used again. */
const handling: Handling = {
  initialProps: () => ({}),
  show: (element) => void (element.value = ''),
  peek: (element) => [...(element.files as globalThis.FileList)],
  combine([binding], current) {
    const { field, element } = binding as Binding;
    const chosen = handling.peek(element) as File[];
    return chosen.length ? withChosen(field, chosen) : current;
  },
};

export function postedFile(file: Attached): string | File {
  return isBlob(file) ? file : JSON.stringify(claimOf(file));
}

function readNews(field: ControlField, { locale }: Place): string {
  const [phrase, files] = newsOf(field).get() ?? [];
  const names = showNames(files);
  return phrase ? builtIn(phrase, locale, { item: names, file: names }) : '';
}

function drawActions(control: DrawnControl, listed: Listed, isStatic: boolean): ReactNode {
  const { field, place, display } = control;
  const { theme, locale, mounted } = place;
  const { file, name, upload, failed } = listed;

  function remove(): void {
    const instead = (upload && replaced.get(file)) ?? [];
    newsOf(field).set([phrases.itemRemoved, [file]]);
    mounted.editor.type(
      field,
      filesOf(field).flatMap((it) => (it === file ? instead : it)),
    );
  }

  function drawButton(phrase: Phrase, press: () => void, label?: string): ReactNode {
    const text = builtIn(phrase, locale);
    return (
      <Slot
        of={theme.slot('attachmentButton')}
        tag="button"
        type="button"
        aria-label={label ?? `${text} (${name})`}
        disabled={display.disabled}
        onClick={onEntryClick(control, press)}
      >
        {text}
      </Slot>
    );
  }

  if (isStatic) {
    const value = postedFile(file);
    return (
      typeof value === 'string' &&
      drawKeepBox(control, { slot: 'attachmentCheck', value, label: name, remove })
    );
  }
  return (
    <Fragment>
      {/* A file with no upload gets a new one. */}
      {upload && failed && drawButton(phrases.retry, upload.cancel)}
      {upload && !failed
        ? drawButton(phrases.cancel, remove)
        : drawButton(
            phrases.removeRow,
            remove,
            builtIn(phrases.removeItem, locale, { item: name }),
          )}
    </Fragment>
  );
}

function Attachments({
  control,
  extra,
}: {
  control: DrawnControl;
  extra: object | undefined;
}): ReactNode {
  const { field, place } = control;
  const { theme, locale, mounted } = place;
  const { readOnly } = field.node.options;
  const isStatic = useIsStatic();
  const files = useSteady(place, filesOf, field);
  const news = useWatched(readNews, field, place);
  const [isOver, setOver] = useState(false);

  function drag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    // Left to the browser, a file that is dropped would take the place of the page.
    event.preventDefault();
    const takes = !elementOf(control).matches(':disabled');
    setOver(takes && type === 'dragover');
    if (takes && type === 'drop' && dataTransfer.files.length) {
      mounted.editor.type(field, withChosen(field, [...dataTransfer.files]));
    }
  }

  const dropping = { onDragOver: drag, onDragLeave: drag, onDrop: drag };
  const own = mergeProps(
    !isStatic && propsOf(theme.slot('dropInputCovered', isOver && 'dropInputActive')),
    filledProps(control, files),
  );
  const one = files.length ? phrases.replaceFile : phrases.dropFile;
  const invitation = builtIn(holdsList(field.node) ? phrases.dropFiles : one, locale);
  return (
    <Fragment>
      {/* First, because without JavaScript files are posted in the order of the page. */}
      <FileList
        field={field}
        place={place}
        idOf={(at) => entryId(control, at)}
        drawActions={readOnly ? undefined : (it) => drawActions(control, it, isStatic)}
      />
      {!readOnly && !isStatic && <Mirror field={field} place={place} />}
      <Slot of={theme.slot('dropZone')} hidden={readOnly && files.length > 0} {...dropping}>
        {drawInputElement(control, handling, own, extra)}
        {!isStatic && decorate(theme.slot('dropText'), undefined, readOnly ? '—' : invitation)}
      </Slot>
      {drawStatus(control, news)}
    </Fragment>
  );
}

export function attachmentView(uploads: boolean): ControlView {
  return {
    slot: 'dropInput',
    table: attachmentTable,
    drawBox: (control, _, extra) => [
      <Attachments key="files" control={control} extra={extra} />,
      false,
    ],
    drawPosted: (control) => uploads && <Uploader control={control} />,
    asText: (field, place) =>
      filesOf(field).length > 0 && (
        <FileList field={field} place={varied(place, {}, attachmentTable)} />
      ),
  };
}
