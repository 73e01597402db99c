const DOMAIN_PART = /^[\p{L}\p{M}\p{N}-]+$/u;

/** A name with a dot in it, in any script. */
export function isDomain(domain: string): boolean {
  const parts = domain.split('.');
  const wellFormed = parts.every((part) => DOMAIN_PART.test(part) && !/^-|-$/.test(part));
  return wellFormed && parts.length > 1 && !/\.\d+$/.test(domain);
}
