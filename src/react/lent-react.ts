import * as react from 'react';
import * as runtime from 'react/jsx-runtime';
import type { LentReact } from '../model/borrowed-react.js';

/** The React that views draw with. */
export const lentReact: LentReact = { react, runtime };
