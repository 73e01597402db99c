import { useEffect, useId, useRef, type ReactNode } from 'react';

interface Props {
  title: string;
  footer: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** Bootstrap's look on the browser's own dialog, which keeps the focus and closes on Escape. */
export function Modal({ title, footer, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className="modal d-block mw-100 mh-100 m-0 p-0 border-0 bg-black bg-opacity-50"
      aria-labelledby={titleId}
      onClose={onClose}
    >
      <div className="modal-dialog modal-dialog-scrollable">
        <div className="modal-content">
          <div className="modal-header">
            <h2 className="modal-title h5" id={titleId}>
              {title}
            </h2>
          </div>
          <div className="modal-body">{children}</div>
          <div className="modal-footer">
            <button className="btn btn-secondary" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            {footer}
          </div>
        </div>
      </div>
    </dialog>
  );
}
