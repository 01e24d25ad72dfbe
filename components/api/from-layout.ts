/** Query options for data that a layout rendered. It can be old: the Back button restores a layout as it first came. */
export const fromLayout = <Data>(initialData: Data) => ({ initialData, initialDataUpdatedAt: 0 });
