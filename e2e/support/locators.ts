export const button = (within, name) => within.getByRole("button", { name, exact: true });

export const field = (within, label) => within.getByLabel(label, { exact: true });

export const region = (within, name) => within.getByRole("region", { name, exact: true });

/** Follows a link of the sidebar. */
export const openPage = (page, name) =>
  page.getByRole("navigation", { name: "Main" }).getByRole("link", { name, exact: true }).click();
