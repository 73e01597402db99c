/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { h, Slot } from '../../drawing/jsx.js';
import type { Place } from '../../drawing/place.js';
import { useSteady, useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { writeFileSize } from '../../i18n/numbers.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { useEffect, useState } from '../../model/borrowed-react.js';
import { isBlob } from '../../model/data.js';
import { claimOf } from '../../model/stored-file.js';
import type { Attached, StoredFile } from '../../model/stored-file.js';
import { filesOf, uploadsOf } from './uploads.js';
import type { Upload } from './uploads.js';

/** A URL comes from a record or a request, and one of another scheme could run a script. */
function safeUrl(url: string | undefined): string | undefined {
  try {
    return url && /^(https?|blob):$/.test(new URL(url, 'http://localhost').protocol)
      ? url
      : undefined;
  } catch {
    return undefined;
  }
}

function isImage({ type, name }: Omit<StoredFile, 'id'>): boolean {
  return type ? type.startsWith('image/') : /\.(jpe?g|png|gif|webp|avif|svg)$/i.test(name);
}

/** Its name stands beside it, so it needs no text. One that cannot be shown is left out. */
function Picture({ of: source, place }: { of: File | string; place: Place }): ReactNode {
  const [made, setMade] = useState<string>();
  const [broken, setBroken] = useState<string>();
  useEffect(() => {
    // jsdom makes no object URLs.
    if (typeof source === 'string' || !URL.createObjectURL) return;
    const url = URL.createObjectURL(source);
    setMade(url);
    return () => URL.revokeObjectURL(url);
  }, [source]);
  const src = typeof source === 'string' ? source : made;
  if (!src || src === broken) return null;
  return (
    <Slot
      of={place.theme.slot('attachmentPicture')}
      tag="img"
      src={src}
      alt=""
      onError={() => setBroken(src)}
    />
  );
}

function readPercent({ progress }: Upload): number | undefined {
  const share = progress.get();
  return share && Math.round(share * 100);
}

function Progress({
  upload,
  name,
  place,
}: {
  upload: Upload;
  name: string;
  place: Place;
}): ReactNode {
  const { theme, locale } = place;
  const percent = useWatched(readPercent, upload);
  return (
    <Slot
      of={theme.slot('attachmentProgress')}
      role="progressbar"
      aria-label={builtIn(phrases.uploading, locale, { file: name })}
      aria-valuenow={percent}
    >
      <Slot
        of={theme.slot('attachmentBar', percent === undefined && 'attachmentBarUnknown')}
        style={{ width: `${percent ?? 100}%` }}
      />
    </Slot>
  );
}

/** A line of the list. */
export interface Listed {
  file: Attached;
  name: string;
  upload: Upload | undefined;
  failed: boolean;
}

function readListed(field: ControlField): Listed[] {
  const uploads = uploadsOf(field).get();
  return filesOf(field).map((file) => {
    const upload = uploads.get(file);
    return { file, name: file.name, upload, failed: !!upload?.failed.get() };
  });
}

interface FileListProps {
  field: ControlField;
  place: Place;
  /** Gives the name of each file an id. */
  idOf?: (index: number) => string;
  drawActions?: ((listed: Listed) => ReactNode) | undefined;
}

export function FileList({ field, place, idOf, drawActions }: FileListProps): ReactNode {
  const { theme, locale } = place;
  const lines = useSteady(place, readListed, field);

  // Keyed by place, so that the focus stays on Cancel when that turns into Remove.
  function drawLine(listed: Listed, key: number): ReactNode {
    const { file, name, upload, failed } = listed;
    const told: Omit<StoredFile, 'id'> = isBlob(file) ? file : claimOf(file);
    const href = safeUrl(told.url);
    const picture = isImage(told) && (isBlob(file) ? file : href);
    // In another tab, or the edits would be lost.
    const link = href && { tag: 'a', href, target: '_blank', rel: 'noreferrer' };
    return (
      <Slot key={key} of={theme.slot('attachmentItem', failed && 'attachmentFailed')}>
        {picture && <Picture of={picture} place={place} />}
        <Slot of={theme.slot('attachmentBody')}>
          <Slot of={theme.slot('attachmentName')} id={idOf?.(key)} {...link}>
            {name}
          </Slot>
          {upload && !failed ? (
            <Progress upload={upload} name={name} place={place} />
          ) : (
            told.size !== undefined && (
              // Runtimes disagree on the spaces in a formatted number.
              <Slot of={theme.slot('attachmentSize')} suppressHydrationWarning>
                {writeFileSize(told.size, locale)}
              </Slot>
            )
          )}
        </Slot>
        {drawActions?.(listed)}
      </Slot>
    );
  }

  return lines.length > 0 && <Slot of={theme.slot('attachmentList')}>{lines.map(drawLine)}</Slot>;
}
