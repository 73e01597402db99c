import { add, div, element, set } from '../shorthands.js';
import type { ModifierConfig, SlotConfig } from '../slots.js';
import type { FeatureTable } from '../version.js';

/** The slots of attachments. */
export interface AttachmentSlots {
  /** Holds the input and its invitation. */
  dropZone?: SlotConfig;
  /** The file input of an attachment. Starts from `input`. */
  dropInput?: SlotConfig;
  /** Added to `dropInput` once JavaScript runs: it fills the zone and hides the browser's texts. */
  dropInputCovered?: ModifierConfig;
  /** Added to `dropInput` while files are dragged over it. */
  dropInputActive?: ModifierConfig;
  /** Invites a choice or a drop. */
  dropText?: SlotConfig;
  /** The list of files. */
  attachmentList?: SlotConfig;
  /** One file. */
  attachmentItem?: SlotConfig;
  /** The picture of an image. Its tag cannot change. */
  attachmentPicture?: ModifierConfig;
  /** Holds the name, the size and the progress of a file. */
  attachmentBody?: SlotConfig;
  /** The name of a file. It is an `<a>` if the file has a URL. */
  attachmentName?: SlotConfig;
  /** Added to the `attachmentItem` of a file that could not be uploaded. */
  attachmentFailed?: ModifierConfig;
  /** The size of a file. */
  attachmentSize?: SlotConfig;
  /** Holds the bar of an upload. */
  attachmentProgress?: SlotConfig;
  /** The bar of an upload. */
  attachmentBar?: SlotConfig;
  /** Added to the bar while `upload` has told no progress. */
  attachmentBarUnknown?: ModifierConfig;
  /** Removes a file, or cancels or repeats its upload. Starts from `button`. */
  attachmentButton?: SlotConfig;
  /** Without JavaScript, the checkbox that keeps a file. Its tag cannot change. */
  attachmentCheck?: ModifierConfig;
}

const withStyle = (slot: SlotConfig, style: object): SlotConfig => ({
  ...slot,
  attributes: { style },
});

export const attachmentTable: FeatureTable = {
  parents: { dropInput: 'input' },
  slots: ({ size }) => ({
    dropZone: withStyle(div('position-relative'), { minWidth: '11rem' }),
    dropInput: add('h-auto'),
    dropInputCovered: withStyle(set('position-absolute w-100'), {
      minHeight: '100%',
      maxHeight: '100%',
      borderStyle: 'dashed',
      textIndent: '-999em',
      color: 'transparent',
    }),
    dropInputActive: set('border-primary'),
    dropText: withStyle(
      div(`position-relative text-center text-muted ${size === 'sm' ? 'py-1 small' : 'py-3'}`),
      { pointerEvents: 'none', paddingInline: '2rem' },
    ),
    attachmentList: element('ul', 'list-group mb-2'),
    attachmentItem: withStyle(
      element('li', 'list-group-item d-flex flex-wrap align-items-center p-2'),
      {
        gap: '.5rem',
      },
    ),
    attachmentPicture: withStyle(set('rounded'), { width: 40, height: 40, objectFit: 'cover' }),
    attachmentBody: withStyle(div('text-break'), { flex: '1 1 6rem' }),
    attachmentName: element('span'),
    attachmentFailed: set('list-group-item-danger'),
    attachmentSize: div('small text-muted'),
    attachmentProgress: withStyle(div('progress my-1'), { height: 6 }),
    attachmentBar: div('progress-bar'),
    attachmentBarUnknown: set('progress-bar-striped progress-bar-animated'),
    attachmentButton: add('btn-secondary btn-sm'),
    attachmentCheck: set('m-1'),
  }),
};
