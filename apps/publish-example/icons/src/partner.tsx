// The /ssr entry loads in Server Components as well as in the browser.
import {
  ArrowLeftIcon,
  BellIcon,
  BookmarkSimpleIcon,
  CalendarIcon,
  CameraIcon,
  CaretDownIcon,
  CheckIcon,
  DownloadSimpleIcon,
  EnvelopeIcon,
  GearIcon,
  HeartIcon,
  HouseIcon,
  LockIcon,
  MagnifyingGlassIcon,
  PencilSimpleIcon,
  PlusIcon,
  StarIcon,
  TrashIcon,
  UserIcon,
  XIcon,
} from "@phosphor-icons/react/ssr";
import type { ReactElement, ReactNode } from "react";
import { IconProvider } from "./index.js";

const partnerIcons = {
  add: PlusIcon,
  back: ArrowLeftIcon,
  bookmark: BookmarkSimpleIcon,
  calendar: CalendarIcon,
  camera: CameraIcon,
  check: CheckIcon,
  close: XIcon,
  delete: TrashIcon,
  download: DownloadSimpleIcon,
  edit: PencilSimpleIcon,
  expand: CaretDownIcon,
  favorite: StarIcon,
  home: HouseIcon,
  like: HeartIcon,
  lock: LockIcon,
  mail: EnvelopeIcon,
  notification: BellIcon,
  search: MagnifyingGlassIcon,
  settings: GearIcon,
  user: UserIcon,
};

/** Draws the partner's icons below it. A name that the partner lacks keeps Acme's icon. */
export function PartnerBrand({ children }: { children: ReactNode }): ReactElement {
  return <IconProvider icons={partnerIcons}>{children}</IconProvider>;
}
