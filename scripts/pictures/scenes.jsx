// Runs in the browser, and draws the scene that the page's URL names.
import 'bootstrap/dist/css/bootstrap.css';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { createRoot } from 'react-dom/client';
import { BookATable } from '../../stories/guides/examples/book-a-table';
import { CardForm } from '../../stories/guides/examples/card-form';
import { EditListing } from '../../stories/guides/examples/edit-listing';
import { EditProduct } from '../../stories/guides/examples/edit-product';
import { Invite } from '../../stories/guides/examples/invite';
import { invoice } from '../../stories/guides/examples/invoice-table';
import { NewContact } from '../../stories/guides/examples/new-contact';
import { TeamForm } from '../../stories/guides/examples/team-form';
import { trip } from '../../stories/guides/examples/trip';
import { startFakeApi, storedListing } from '../../stories/guides/fake-api';
import { TeaShop } from '../../stories/guides/tea-shop';
import Columns from '../../stories/layout/examples/columns';
import FloatingLabels from '../../stories/layout/examples/floating-labels';
import Groups from '../../stories/layout/examples/groups';
import Inline from '../../stories/layout/examples/inline';
import Repeat from '../../stories/layout/examples/repeat';
import Review from '../../stories/layout/examples/review';
import Section from '../../stories/layout/examples/section';
import SideBySide from '../../stories/layout/examples/side-by-side';
import Steps from '../../stories/layout/examples/steps';
import Tabs from '../../stories/layout/examples/tabs';
import Vertical from '../../stories/layout/examples/vertical';
import * as controls from './controls';
import { Slots } from './slots';

const claim = {
  city: 'Lisbon',
  day: '2030-05-14',
  by: 'Train',
  costs: [
    { what: 'Night train', amount: 148.5 },
    { what: 'Hotel', amount: 1240 },
  ],
  receipts: [{ id: 1, name: 'ticket.pdf', size: 84_000 }],
};

const items = [
  { sku: 'TEA-100', qty: 3, price: 19.9 },
  { sku: 'POT-1', qty: 1, price: 149.5 },
];

const save = async () => false;

const scenes = {
  trip: <BootstrapForm form={trip} defaultValues={claim} showValidation={false} />,
  'first-form': <BookATable />,
  'edit-a-record': <EditProduct id={7} />,
  modal: <NewContact save={save} />,
  filters: <TeaShop url="/teas?kind=green&max=10" />,
  files: <EditListing record={storedListing} />,
  masks: <CardForm save={save} />,
  testing: <Invite send={save} />,
  'from-react-hook-form': <TeamForm save={save} />,
  texts: <controls.Texts />,
  numbers: <controls.Numbers />,
  dates: <controls.Dates />,
  choices: <controls.Choices />,
  comboboxes: <controls.Comboboxes />,
  uploads: <controls.Files />,
  groups: <Groups />,
  grid: <Columns />,
  vertical: <Vertical />,
  'side-by-side': <SideBySide />,
  inline: <Inline />,
  'floating-labels': <FloatingLabels />,
  repeat: <Repeat defaultValues={{ guests: [{ name: 'Ada' }, { name: 'Tom' }] }} />,
  steps: <Steps />,
  tabs: <Tabs showValidation={false} />,
  section: <Section showValidation={false} />,
  table: <BootstrapForm form={invoice} defaultValues={{ items }} />,
  review: <Review />,
  slots: <Slots />,
};

startFakeApi();
createRoot(document.querySelector('main')).render(scenes[location.pathname.slice(1)]);
