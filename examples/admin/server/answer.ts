export interface Answer {
  status?: number;
  type: string;
  body: string | Buffer;
}

export function json(value: unknown, status = 200): Answer {
  return { status, type: 'application/json', body: JSON.stringify(value) };
}

export const NOT_FOUND = json({ formErrors: ['This does not exist, or no longer.'] }, 404);
