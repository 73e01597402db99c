import { forwardRef, useMemo } from 'react';
import type {
  HTMLAttributes,
  InputHTMLAttributes,
  LabelHTMLAttributes,
  ReactNode,
  RefAttributes,
} from 'react';
import { Button } from '../drawing/button.js';
import { controlOf } from '../drawing/control.js';
import type { DrawnControl } from '../drawing/control.js';
import { useDisplay } from '../drawing/display.js';
import { drawDescription, drawFeedback } from '../drawing/feedback.js';
import { drawInput } from '../drawing/input.js';
import { drawLabel } from '../drawing/label.js';
import { drawField, drawNodes } from '../drawing/nodes.js';
import type { Place, RowLayout } from '../drawing/place.js';
import type { Props } from '../drawing/props.js';
import { useWatched } from '../drawing/use-watched.js';
import { progressOf } from '../engine/actions.js';
import { isButtonField, isControl } from '../engine/field.js';
import type { ControlField, Field } from '../engine/field.js';
import type { Definition } from '../model/define-form.js';
import { unknownName } from '../model/errors.js';
import { membersAt } from '../model/plan.js';
import { usePlace } from './place-context.js';
import { FormErrors } from './placed-errors.js';

type Part<PartProps> = (props: PartProps) => ReactNode;

type ElementProps = Omit<HTMLAttributes<HTMLElement>, 'children'>;

type Named<Path> = {
  /** The dotted path of a field: `email`, `address.city`, `items.0.qty`. */
  name: Path;
};

type OfItem = {
  /** The value of one item of a radio or checkbox list. */
  item?: string | number | boolean;
};

/** The pieces of a form, for a layout written by hand. Extra props go to the element. */
export interface FormParts<Path extends string> {
  /**
   * A control as the renderer would draw it: label, input, feedback and description. It also
   * draws a button, a `nested` or a `repeat`, whose rows a function as `children` can lay out.
   */
  Pair: Part<Named<Path> & ElementProps & { children?: (index: number) => ReactNode }>;
  /** The label of a control, or of one of its items. `children` replace its text. */
  Label: Part<Named<Path> & OfItem & LabelHTMLAttributes<HTMLElement>>;
  /** The input of a control with its add-ons, one item of a list, or a bare button. */
  Input: Part<
    Named<Path> &
      OfItem &
      Omit<InputHTMLAttributes<HTMLInputElement>, 'name' | 'value' | 'defaultValue' | 'children'> &
      RefAttributes<HTMLInputElement> & { rows?: number }
  >;
  /** The error of a control, while it has one. */
  Feedback: Part<Named<Path> & ElementProps>;
  /** The description of a control. */
  Description: Part<Named<Path> & ElementProps>;
  /** The form errors and the error summary. Without it they are drawn above the layout. */
  FormErrors: Part<ElementProps>;
  /** The whole form in its own layout, but for the paths in `except`. */
  Fields: Part<{ except?: readonly Path[] }>;
}

function checkName({ scope, mounted }: Place, name: string): void {
  const plans = [scope.plan, mounted.tree.offeredPlan];
  if (!plans.some((plan) => membersAt(plan, name.split('.')).length)) unknownName(name);
}

/** Wrapped, because results are compared key by key and two fields may look alike. */
function readField(place: Place, name: string): [Field | undefined] {
  const { scope, mounted, plaintext } = place;
  const field = scope.find(name);
  const step = plaintext ? undefined : field?.member.step;
  const onPage = step === undefined || step === progressOf(scope, mounted.tree.wantedStep).open;
  return [field?.visible && onPage ? field : undefined];
}

/** The field at a path while it is visible and its step is open, and the place to draw it. */
function useField(name: string): [Field, Place] | [] {
  const root = usePlace();
  checkName(root, name);
  const [field] = useWatched(readField, root, name);
  const scope = field?.scope;
  const place = useMemo(() => scope && { ...root, scope }, [root, scope]);
  return field && place ? [field, place] : [];
}

function Pair({ name, children, ...extra }: Named<string> & { children?: RowLayout }): ReactNode {
  const [field, place] = useField(name);
  if (!field || !place) return null;
  return drawField(field, place, extra, `${field.state.key}`, children);
}

type Piece = (control: DrawnControl, extra: Props) => ReactNode;

interface PieceProps {
  piece: Piece;
  field: ControlField;
  place: Place;
  extra: Props;
}

function ControlPiece({ piece, field, place, extra }: PieceProps): ReactNode {
  return piece(controlOf(field, place, useDisplay(field, place)), extra);
}

function NamedPiece({
  piece,
  props: { name, ...extra },
}: {
  piece: Piece;
  props: Named<string>;
}): ReactNode {
  const [field, place] = useField(name);
  if (!field || !place) return null;
  const { key } = field.state;
  if (isButtonField(field) && piece === input) {
    return <Button key={key} field={field} place={place} extra={extra} look="bare" />;
  }
  if (!isControl(field)) throw new Error(`"${name}" is not a control. Draw it with <Pair>.`);
  if (field.node.invisible) return piece === input && drawField(field, place);
  return <ControlPiece key={key} {...{ piece, field, place, extra }} />;
}

/** Draws for one item. It draws nothing while `dependsOn` does not offer the item. */
function forItem(
  control: DrawnControl,
  value: unknown,
  piece: 'input' | 'label',
  extra: Props,
): ReactNode {
  const { field, display, view, look } = control;
  const item = display.items.find((it) => it.key === String(value));
  if (!view.item || (!item && field.node.items)) {
    throw new Error(`"${display.path}" is not a list with the item "${String(value)}".`);
  }
  return (
    item &&
    look === 'list' && (
      <>
        {piece === 'input' && field.node.derivation?.draw(control)}
        {view.item[piece](control, item, extra)}
      </>
    )
  );
}

const label: Piece = (control, { item, ...extra }) => {
  if (item !== undefined) return forItem(control, item, 'label', extra);
  const slots = { check: 'checkLabel', list: 'listLabel' } as const;
  return drawLabel(control, slots[control.look as 'check'] ?? 'label', extra);
};

const input: Piece = (control, { item, ...extra }) =>
  item === undefined ? drawInput(control, false, extra)[0] : forItem(control, item, 'input', extra);

const feedback: Piece = (control, extra) => drawFeedback(control, false, extra);

const description: Piece = (control, extra) => drawDescription(control, 'description', extra);

function Fields({ except }: { except?: readonly string[] }): ReactNode {
  const place = usePlace();
  const paths = except?.join(' ');
  for (const name of except ?? []) checkName(place, name);
  return useMemo(
    () => drawNodes(place.scope.form.layout, { ...place, except: paths?.split(' ') }),
    [place, paths],
  );
}

const PARTS = {
  Pair,
  Label: (props: Named<string>) => <NamedPiece piece={label} props={props} />,
  Input: /* @__PURE__ */ forwardRef(function Input(props: Named<string>, ref) {
    return <NamedPiece piece={input} props={ref ? { ...props, ...{ ref } } : props} />;
  }),
  Feedback: (props: Named<string>) => <NamedPiece piece={feedback} props={props} />,
  Description: (props: Named<string>) => <NamedPiece piece={description} props={props} />,
  FormErrors,
  Fields,
};

/**
 * The components for laying a form out by hand, at any depth inside `<BootstrapForm>`. The
 * definition or handle gives the types of their names; the components are always the same.
 */
export const formParts: <Of extends Definition>(form: Of) => FormParts<Of['~form']['path']> = () =>
  PARTS as FormParts<string>;
