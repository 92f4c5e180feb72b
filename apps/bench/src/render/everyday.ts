// Apart from the varied page, so that a page for a first render need not load whole libraries.
import * as phosphor from "@phosphor-icons/react";
import * as tabler from "@tabler/icons-react";
import * as lucide from "lucide-react";
import { scenariosOf, type Scenario } from "./scenarios.js";

/** Twenty simple icons. */
const ICONS = [
  { Phosphor: phosphor.HouseIcon, Lucide: lucide.House, Tabler: tabler.IconHome },
  { Phosphor: phosphor.BellIcon, Lucide: lucide.Bell, Tabler: tabler.IconBell },
  { Phosphor: phosphor.HeartIcon, Lucide: lucide.Heart, Tabler: tabler.IconHeart },
  { Phosphor: phosphor.PlusIcon, Lucide: lucide.Plus, Tabler: tabler.IconPlus },
  { Phosphor: phosphor.MinusIcon, Lucide: lucide.Minus, Tabler: tabler.IconMinus },
  { Phosphor: phosphor.XIcon, Lucide: lucide.X, Tabler: tabler.IconX },
  { Phosphor: phosphor.CheckIcon, Lucide: lucide.Check, Tabler: tabler.IconCheck },
  { Phosphor: phosphor.StarIcon, Lucide: lucide.Star, Tabler: tabler.IconStar },
  { Phosphor: phosphor.UserIcon, Lucide: lucide.User, Tabler: tabler.IconUser },
  { Phosphor: phosphor.MagnifyingGlassIcon, Lucide: lucide.Search, Tabler: tabler.IconSearch },
  { Phosphor: phosphor.CaretDownIcon, Lucide: lucide.ChevronDown, Tabler: tabler.IconChevronDown },
  {
    Phosphor: phosphor.CaretRightIcon,
    Lucide: lucide.ChevronRight,
    Tabler: tabler.IconChevronRight,
  },
  { Phosphor: phosphor.ArrowLeftIcon, Lucide: lucide.ArrowLeft, Tabler: tabler.IconArrowLeft },
  { Phosphor: phosphor.EnvelopeIcon, Lucide: lucide.Mail, Tabler: tabler.IconMail },
  { Phosphor: phosphor.FolderIcon, Lucide: lucide.Folder, Tabler: tabler.IconFolder },
  { Phosphor: phosphor.BookmarkIcon, Lucide: lucide.Bookmark, Tabler: tabler.IconBookmark },
  { Phosphor: phosphor.ClockIcon, Lucide: lucide.Clock, Tabler: tabler.IconClock },
  { Phosphor: phosphor.LockIcon, Lucide: lucide.Lock, Tabler: tabler.IconLock },
  { Phosphor: phosphor.EyeIcon, Lucide: lucide.Eye, Tabler: tabler.IconEye },
  { Phosphor: phosphor.PencilIcon, Lucide: lucide.Pencil, Tabler: tabler.IconPencil },
];

export const everyday: Scenario[] = (["everyday", "everyday active"] as const).flatMap((page) =>
  scenariosOf(page, (library) => ICONS.map((icon) => icon[library])),
);
