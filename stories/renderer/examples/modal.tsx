import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  formParts,
  useBootstrapForm,
  type BootstrapFormProps,
} from 'bootstrap-form-kit/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** HTML has no form inside a form, so a portal takes the dialog out of the outer one. */
function Modal(props: { title: string; host: Element; onClose: () => void; children: ReactNode }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return createPortal(
    <dialog
      ref={dialog}
      className="border rounded shadow p-4"
      aria-label={props.title}
      onClose={props.onClose}
    >
      <h2 className="h5">{props.title}</h2>
      {props.children}
    </dialog>,
    props.host,
  );
}

const invoice = f.defineForm([
  f.text('subject', 'Subject', { required: true }),
  f.text('customer', 'Customer', { required: true }),
  f.submit('save', 'Save invoice'),
]);

const customer = f.defineForm([
  f.text('company', 'Company', { required: true }),
  f.text('city', 'City', { required: true }),
  f.submit('add', 'Add customer'),
  f.button('cancel', 'Cancel'),
]);

const Invoice = formParts(invoice);
const Customer = formParts(customer);

export default function Example(props: Partial<BootstrapFormProps<typeof invoice>>) {
  const form = useBootstrapForm(invoice);
  const [isOpen, setOpen] = useState(false);
  const [host, setHost] = useState<Element | null>(null);
  const inner = useRef<HTMLFormElement>(null);
  // Closing the dialog itself returns the focus to the button that opened it.
  const close = () => inner.current?.closest('dialog')?.close();

  return (
    <>
      <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props}>
        <Invoice.Fields except={['save']} />
        <p>
          <button type="button" className="btn btn-secondary" onClick={() => setOpen(true)}>
            New customer…
          </button>{' '}
          <Invoice.Input name="save" />
        </p>
        {isOpen && host && (
          <Modal title="New customer" host={host} onClose={() => setOpen(false)}>
            <BootstrapForm
              ref={inner}
              form={customer}
              onSubmit={({ company, city }) => {
                form.setValues({ customer: `${company}, ${city}` });
                close();
              }}
            >
              <Customer.Fields except={['add', 'cancel']} />
              <Customer.Input name="add" /> <Customer.Input name="cancel" onClick={close} />
            </BootstrapForm>
          </Modal>
        )}
      </BootstrapForm>
      <div ref={setHost} />
    </>
  );
}
