/**
 * What is compared. `forms/<id>.jsx` holds each form; `feedback` selects its error messages where
 * the library's own Bootstrap theme does not use `.invalid-feedback`.
 */
export const libraries = [
  { id: 'kit', name: 'bootstrap-form-kit' },
  { id: 'react', name: 'bare React (the limit)' },
  { id: 'register', name: 'react-hook-form, register' },
  { id: 'register-mini', name: 'react-hook-form, register, zod/mini' },
  { id: 'controller', name: 'react-hook-form, useController' },
  { id: 'tanstack', name: 'TanStack Form' },
  { id: 'rjsf', name: 'rjsf', feedback: 'small.text-danger' },
  { id: 'uniforms', name: 'uniforms', feedback: '.form-text.text-danger', alias: { zod: 'zod3' } },
];

export const kit = libraries.find(({ id }) => id === 'kit');
