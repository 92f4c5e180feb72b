export type { IconNote } from "./system/create-name-search.js";
export { iconArgType, type IconArgType } from "./system/icon-arg-type.js";
export { IconGallery, type IconGalleryProps } from "./system/icon-gallery.js";
export { ColorTable } from "./tables/color-table.js";
export { SizeTable } from "./tables/size-table.js";
export type { TableProps } from "./tables/token-table.js";
export { VariantTable } from "./tables/variant-table.js";
