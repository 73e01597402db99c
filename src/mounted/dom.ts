// These go by the prototype, because a field may be named like any member of the form element.

/** Returns the function that stops it. */
export function listen<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  capture?: boolean,
): () => void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  addEventListener.call(target, type, listener as EventListener, capture);
  return () => removeEventListener.call(target, type, listener as EventListener, capture);
}

export function attributeOf(form: HTMLFormElement, name: string): string | null {
  return Element.prototype.getAttribute.call(form, name);
}

/** A member of the form element itself, and not the input of that name. */
export function memberOf<Name extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  return Reflect.get(HTMLFormElement.prototype, name, form);
}

/** The submit buttons of a form, also those outside it, in the order of the page. */
export function submittersOf(form: HTMLFormElement): HTMLButtonElement[] {
  return ([...memberOf(form, 'elements')] as HTMLButtonElement[]).filter(
    (it) => it.type === 'submit',
  );
}
