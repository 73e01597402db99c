export const kit = { id: 'kit', name: 'bootstrap-form-kit' };
export const kitAsEditPage = { id: 'kit-edit', name: 'bootstrap-form-kit, as an edit page' };
export const bareReact = { id: 'react', name: 'bare React (the limit)' };
export const registerMini = { id: 'register-mini', name: 'react-hook-form, register, zod/mini' };

export const handWritten = [
  registerMini,
  { id: 'register', name: 'react-hook-form, register' },
  { id: 'controller', name: 'react-hook-form, useController' },
];

export const otherPeers = [
  { id: 'tanstack', name: 'TanStack Form' },
  { id: 'rjsf', name: 'rjsf' },
  { id: 'uniforms', name: 'uniforms', alias: { zod: 'zod3' } },
];

/** What is compared. The forms of each are `forms/text/<id>.jsx` and `forms/order/<id>.jsx`. */
export const libraries = [kit, kitAsEditPage, bareReact, ...handWritten, ...otherPeers];
