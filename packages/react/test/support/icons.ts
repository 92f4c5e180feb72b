export { default as HeroHeart } from "@heroicons/react/24/outline/HeartIcon";
export { HeartIcon as PhosphorHeart } from "@phosphor-icons/react/Heart";
export { StarIcon as PhosphorStar } from "@phosphor-icons/react/dist/ssr/Star";
export { IconBell as TablerBell, IconBellFilled as TablerBellFilled } from "@tabler/icons-react";
export { ArrowLeft as LucideArrow, Heart as LucideHeart } from "lucide-react";
export { Heart as OldLucideHeart } from "lucide-react-0";
export { FiHeart as FeatherHeart } from "react-icons/fi";
export { GoHeart as SolidHeart } from "react-icons/go";
