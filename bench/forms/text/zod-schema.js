import * as z from 'zod';
import { mapFields, MIN_LENGTH, REQUIRED, TOO_SHORT } from './shared.jsx';

export const textSchema = () =>
  z.string().min(1, { error: REQUIRED, abort: true }).min(MIN_LENGTH, TOO_SHORT);

export const formSchema = (fields) => z.object(mapFields(fields, textSchema));
