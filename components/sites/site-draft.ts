import type { Competitor, Site } from "@/lib/sites/site-schema";

/** The site or a competitor, as it stands in a form. */
export type BrandDraft = Omit<Competitor, "id" | "domain" | "displayDomain"> & { domain: string };

/** `key` tells rows apart. `id` is missing until the competitor is saved. */
export type CompetitorDraft = BrandDraft & { key: string; id?: string };

export interface SiteDraft extends BrandDraft {
  /** Empty while it follows the domain. */
  url: string;
  category: string;
  country: string;
  language: string;
  competitors: CompetitorDraft[];
}

export const EMPTY_BRAND: BrandDraft = {
  name: "",
  domain: "",
  aliases: [],
  caseSensitiveNames: [],
  ignorePhrases: [],
};

const EMPTY_SITE: SiteDraft = {
  ...EMPTY_BRAND,
  url: "",
  category: "",
  country: "US",
  language: "en",
  competitors: [],
};

export function toDraft(site?: Site): SiteDraft {
  if (!site) return EMPTY_SITE;
  const { name, aliases, caseSensitiveNames, ignorePhrases, country, language } = site;
  return {
    ...{ name, aliases, caseSensitiveNames, ignorePhrases, country, language },
    domain: site.displayDomain,
    url: site.url === `https://${site.domain}/` ? "" : site.url,
    category: site.category ?? "",
    competitors: site.competitors.map(({ displayDomain, ...saved }) => ({
      ...saved,
      key: saved.id,
      domain: displayDomain ?? "",
    })),
  };
}

export function namesOf({ name, aliases }: BrandDraft): string[] {
  return [...new Set([name, ...aliases])].filter((text) => text.trim() !== "");
}

/** A case-sensitive name stays so when it is retyped, and an alias that goes takes its mark with it. */
export function changeBrand<Brand extends BrandDraft>(brand: Brand, change: Partial<NoInfer<Brand>>): Brand {
  const changed = { ...brand, ...change };
  const marked = changed.caseSensitiveNames;
  return {
    ...changed,
    caseSensitiveNames: [
      ...new Set([
        ...(marked.includes(brand.name) ? [changed.name] : []),
        ...changed.aliases.filter((alias) => marked.includes(alias)),
      ]),
    ],
  };
}

/** Leaves out competitor rows that were added and never filled in. */
export function withoutBlankRows(draft: SiteDraft): SiteDraft {
  const isFilled = (row: CompetitorDraft) =>
    row.id !== undefined ||
    [row.name, row.domain, ...row.aliases, ...row.ignorePhrases].some((text) => text.trim());
  return { ...draft, competitors: draft.competitors.filter(isFilled) };
}
