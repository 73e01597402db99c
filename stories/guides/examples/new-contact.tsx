import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  useBootstrapForm,
  useSubmitState,
  type FormHandle,
} from 'bootstrap-form-kit/react';
import { useId, useState } from 'react';
import { Button, Modal } from 'react-bootstrap';

function FormModal<Of extends f.Definition>(props: {
  title: string;
  show: boolean;
  form: FormHandle<Of>;
  onSubmit: (values: f.Values<Of>) => unknown;
  onCancel: () => void;
}) {
  const id = useId();
  const { isSubmitting } = useSubmitState(props.form);
  return (
    <Modal show={props.show} onHide={props.onCancel} scrollable aria-labelledby={`${id}-title`}>
      <Modal.Header>
        <Modal.Title id={`${id}-title`}>{props.title}</Modal.Title>
      </Modal.Header>
      <Modal.Body>
        <BootstrapForm id={id} form={props.form} onSubmit={props.onSubmit} />
      </Modal.Body>
      <Modal.Footer>
        <Button variant="secondary" onClick={props.onCancel}>
          Cancel
        </Button>
        <Button type="submit" form={id}>
          {isSubmitting ? 'Saving…' : 'Save'}
        </Button>
      </Modal.Footer>
    </Modal>
  );
}

const company = f.defineForm([f.text('name', 'Company name', { required: true })]);

function defineContact(companies: string[], addCompany: () => void) {
  return f.defineForm([
    f.text('name', 'Name', { required: true }),
    f.select('company', 'Company', {
      items: companies,
      suffix: f.button('newCompany', 'New company…', { onClick: addCompany }),
    }),
    f.email('email', 'E-mail', { required: true }),
    f.textarea('notes', 'Notes', { rows: 8 }),
  ]);
}

type Contact = f.Values<ReturnType<typeof defineContact>>;

export function NewContact({ save }: { save: (contact: Contact) => Promise<void> }) {
  const [open, setOpen] = useState<'contact' | 'company'>();
  const [companies, setCompanies] = useState(['Acme', 'Globex']);
  const contactForm = useBootstrapForm(defineContact(companies, addCompany));
  const companyForm = useBootstrapForm(company);

  function addContact() {
    contactForm.reset();
    setOpen('contact');
  }

  function addCompany() {
    companyForm.reset();
    setOpen('company');
  }

  return (
    <>
      <Button onClick={addContact}>New contact</Button>
      <FormModal
        title="New contact"
        show={open === 'contact'}
        form={contactForm}
        onCancel={() => setOpen(undefined)}
        onSubmit={async (contact) => {
          await save(contact);
          setOpen(undefined);
        }}
      />
      <FormModal
        title="New company"
        show={open === 'company'}
        form={companyForm}
        onCancel={() => setOpen('contact')}
        onSubmit={({ name }) => {
          setCompanies([...new Set([...companies, name])]);
          contactForm.setValue('company', name);
          setOpen('contact');
        }}
      />
    </>
  );
}
