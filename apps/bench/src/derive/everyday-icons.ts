/** The 200 Lucide icons that apps use most, as a model chose them. */
export const EVERYDAY_ICONS: string[] = `
  Activity AlarmClock Archive ArrowLeft ArrowRight Award BadgeCheck Ban Banknote Battery Bell
  BellOff BellRing Book BookOpen Bookmark Bot Box Brain Briefcase Bug Building BuildingComplex
  Calculator Calendar CalendarCheck CalendarDays Camera Car ChartColumn ChartLine ChartPie Check
  ChevronDown ChevronRight CircleCheck CircleExclamationPoint CirclePlus CircleQuestionMark
  CircleUser CircleX Clipboard ClipboardCheck ClipboardList Clock Cloud CloudUpload Code Coffee
  Coins Compass Contact Copy Cpu CreditCard Crown Database DollarSign Download Droplet EighthNotes
  Ellipsis ExternalLink Eye EyeOff FaceSlightlySmiling File FilePlus FileText Files Film Flag Flame
  Folder FolderOpen FolderPlus Funnel Gamepad2 Gauge Gem Gift Globe GraduationCap Hammer HardDrive
  Headphones Heart Hourglass House Image Inbox Info Key KeyRound Keyboard Landmark Languages Laptop
  Layers LayoutDashboard LayoutGrid Leaf LifeBuoy Lightbulb Link List Lock LockOpen LogIn LogOut
  Mail MailOpen Map MapPin Megaphone Menu MessageCircle MessageSquare MessagesSquare Mic Minus
  Monitor Moon Navigation Newspaper Package Paintbrush Palette PanelLeft Paperclip Pause Pencil
  Phone PiggyBank Pin Plane Play Plus Power Printer Puzzle QrCode Receipt RefreshCw Rocket
  RotateCcwClock Save Scissors Search Send Server Settings Settings2 Share2 Shield ShieldCheck
  ShoppingBag ShoppingCart SlidersHorizontal Smartphone Sparkles SquareCheck SquarePen Star
  Stethoscope StickyNote Store Sun Table Tablet Tag Target Terminal ThumbsDown ThumbsUp Ticket Timer
  ToggleLeft Trash TrendingUp TriangleExclamationPoint Trophy Truck Tv Umbrella Upload User
  UserCheck UserPlus UserRound Users Utensils Video Volume2 Wallet Wifi Wrench X Zap ZoomIn
`
  .trim()
  .split(/\s+/);
