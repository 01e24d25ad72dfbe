/** Most addresses are this plain, and parsing one costs several times as much. */
const PLAIN =
  /^(?:https?:\/\/)?(?:www\.)?((?:[a-z\d]{1,63}(?:-[a-z\d]{1,63}){0,8}\.){1,8}[a-z]{1,63})(?=\/|$)/;

/** The lower-case ASCII host of an address or domain as a person might type it, without "www.". */
export function hostOf(address: string): string | undefined {
  const plain = PLAIN.exec(address)?.[1];
  if (plain) return plain;
  const trimmed = address.trim().replace(/^\*?\.|^\/\//, "");
  const url = URL.parse(/^[a-z][a-z\d+.-]*:\/\//i.test(trimmed) ? trimmed : `https://${trimmed}`);
  return url?.hostname.toLowerCase().replace(/^www\.(?=.*\.)|\.$/g, "") || undefined;
}

/** The brands that a host belongs to. Where one's domain lies under another's, the longer has it. */
export function ownersOf(host: string | undefined, domains: readonly (string | undefined)[]): number[] {
  let owners: number[] = [];
  let longest = 0;
  domains.forEach((domain, brand) => {
    if (!host || !domain || domain.length < longest || !host.endsWith(domain)) return;
    if (host.length > domain.length && host[host.length - domain.length - 1] !== ".") return;
    owners = domain.length > longest ? [brand] : [...owners, brand];
    longest = domain.length;
  });
  return owners;
}
